// RUN: %swiftc -g %S/Inputs/program.swift -o %t
// RUN: gdb -batch -nx -iex 'add-auto-load-safe-path %t' -x %S/Inputs/session.gdb %t | %FileCheck %s

// CHECK: Breakpoint 1, measure (shape={{0x[0-9a-f]+}}, scale=2) at program.swift:8
// CHECK: Breakpoint 2, measure {{.*}} at program.swift:13
// CHECK-DAG: origin = {x = 3, y = 0.5}
// CHECK-DAG: total = 6
// CHECK-DAG: label = "short"
// CHECK-DAG: missing = nil
// CHECK-DAG: stroke = {{.*}}tinted = green}
// CHECK: {{^}}15
// CHECK-NEXT: $1 = 7
// CHECK-NEXT: $2 = {name = "a name too long to be inline", corners = 1 value = {{[{][{]}}x = 1, y = 2.5}}}
// CHECK-NEXT: $3 = 2
// CHECK-NEXT: #0 measure {{.*}} at program.swift:15
// CHECK-NEXT: #1 {{.*}} main () at program.swift:19
