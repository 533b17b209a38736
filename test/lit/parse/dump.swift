// RUN: %swiftc -dump-parse %s | %FileCheck %s
public func twice(_ n: inout Int) throws { n *= 2 }
// CHECK:      (func "twice(_:)" public throws
// CHECK-NEXT:   (param "n" inout
// CHECK-NEXT:     (named_type "Int"))
// CHECK-NEXT:   (block
// CHECK-NEXT:     (expression_stmt
// CHECK-NEXT:       (sequence binary
// CHECK-NEXT:         (name "n")
// CHECK-NEXT:         (name "*=")
// CHECK-NEXT:         (integer_literal 2))))))
