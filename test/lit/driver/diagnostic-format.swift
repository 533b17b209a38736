// RUN: not %swiftc -typecheck %s 2>&1 | %FileCheck --strict-whitespace %s
// RUN: not %swiftc -typecheck -color-diagnostics %s 2>&1 | cat -v | %FileCheck %s --check-prefix=COLOR

let value = missing
// CHECK: {{^}}{{.*}}diagnostic-format.swift:4:13: error: {{.*}}'missing'
// CHECK-NEXT: {{^}}4 | let value = missing
// CHECK-NEXT: {{^}}  |             ^
// COLOR: [31merror:
