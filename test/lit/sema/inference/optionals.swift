// RUN: %run | %FileCheck %s
func show<T>(_: T) { print(T.self) }
let maybe = Int("1"), text: String? = "a"
let implicit: Int! = 2
show(maybe ?? 0) // CHECK: Int
show(maybe ?? maybe) // CHECK-NEXT: Optional<Int>
show(text?.first?.isLetter) // CHECK-NEXT: Optional<Bool>
show(implicit) // CHECK-NEXT: Optional<Int>
show(implicit + 1) // CHECK-NEXT: Int
show(implicit.description) // CHECK-NEXT: String
show(maybe == .max) // CHECK-NEXT: Bool
