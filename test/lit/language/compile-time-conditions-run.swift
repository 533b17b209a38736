// RUN: %swiftc -enable-upcoming-feature ExistentialAny -define-disabled-availability-domain Fast %s -o %t
// RUN: %t | %FileCheck %s
#if hasAttribute(discardableResult)
@discardableResult
#endif
func name() -> String { #function }
name()
let count = [1, 2]
#if compiler(>=6.0) && swift(>=5.9)
  .count
#endif
#if hasFeature(ExistentialAny) && canImport(Glibc) && !canImport(Absent)
print(name(), count)
#endif
// CHECK: name() 2
if #available(Fast) { print("fast") } else { print("slow") }
// CHECK-NEXT: slow
#sourceLocation(file: "moved.swift", line: 40)
print(#filePath, #line)
#sourceLocation()
// CHECK-NEXT: moved.swift 40
