// RUN: %swiftc -g %S/Inputs/async-program.swift -o %t
// RUN: gdb -batch -nx -iex 'add-auto-load-safe-path %t' -x %S/Inputs/async-session.gdb %t | %FileCheck %s
// RUN: not --crash %t 2>&1 | %FileCheck %s --check-prefix=TRAP

// CHECK: Counter.add.async.resume (n=0, self={{0x[0-9a-f]+}}) at async-program.swift:6
// CHECK: before = 0
// CHECK: count = 0}
// CHECK: work.async.resume (n=3) at async-program.swift:30
// CHECK-NOT: $counter
// CHECK-DAG: doubled = 2 values = {5, 10}
// CHECK-DAG: pair = {_elements = {7, 8}}
// CHECK-DAG: ch = "e"
// CHECK-DAG: shape = (Sq) {side = 2}
// CHECK-DAG: set = 1 value = {4}
// CHECK-DAG: table = 1 value = {["a"] = 1}
// CHECK-DAG: total = 5

// TRAP: 0 pick at async-program.swift:13
// TRAP-NEXT: 1 work at async-program.swift:31
