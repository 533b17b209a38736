// RUN: not %swiftc -typecheck %s 2>&1 | %FileCheck %s
#sourceLocation(file: "template.gyb", line: 70)
let value = missing  // CHECK: template.gyb:70:13: error:
