// RUN: %swiftc -parse-as-library -emit-ir %s | %FileCheck %s
public final class Table {
  var entries = [1000 of Int](repeating: 0)
}

// CHECK-LABEL: define {{.*}}readOne
// CHECK-NOT: memcpy
// CHECK: {{^}}}
public func readOne(_ table: Table, _ index: Int) -> Int { table.entries[index] }

// CHECK-LABEL: define {{.*}}readAfterWrite
// CHECK: memcpy{{.*}}i64 8000
public func readAfterWrite(_ table: Table, _ index: Int) -> Int {
  let old = table.entries
  table.entries[index] = 1
  return old[index]
}
