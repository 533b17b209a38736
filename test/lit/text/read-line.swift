// RUN: %swiftc %s -o %t
// RUN: printf 'one\r\n\nlast' | %t first 'second argument' | %FileCheck %s

// CHECK: ["first", "second argument"]
print(Array(CommandLine.arguments.dropFirst()))
// CHECK-NEXT: "one"
// CHECK-NEXT: ""
// CHECK-NEXT: "last"
while let line = readLine() { debugPrint(line) }
