// RUN: %swiftc %s -o %t
// RUN: not --crash %t 2>&1 | %FileCheck %s
let value: Any = [1]
print(value as! String)
// CHECK: Could not cast value of type 'Swift.Array<Swift.Int>' ({{.*}}) to 'Swift.String'
