// RUN: %swiftc -I %S/Inputs %s -o %t && %t | %FileCheck %s
import CSQLite

var database: OpaquePointer?
precondition(sqlite3_open(":memory:", &database) == SQLITE_OK)
sqlite3_exec(
  database, "create table t(name, n); insert into t values('a', 1), ('b', 2)", nil, nil, nil)

var statement: OpaquePointer?
sqlite3_prepare_v2(database, "select name, n * ? from t", -1, &statement, nil)
sqlite3_bind_double(statement, 1, 1.5)
// CHECK: a 1.5
// CHECK-NEXT: b 3.0
while sqlite3_step(statement) == SQLITE_ROW {
  print(String(cString: sqlite3_column_text(statement, 0)), sqlite3_column_double(statement, 1))
}
sqlite3_finalize(statement)

// CHECK-NEXT: total = 3
sqlite3_exec(
  database, "select sum(n) as total from t",
  { _, _, values, names in
    print(String(cString: names![0]!), "=", String(cString: values![0]!))
    return 0
  }, nil, nil)
sqlite3_close(database)
