// RUN: %run | %FileCheck %s
// RUN: %run-optimized | %FileCheck %s
// An override gets its own class's type arguments, the method's, and its own calling convention.
class Base<T> {
  var flag = true
  var item: T
  init(_ item: T) { self.item = item }
  func echo(_ value: T) -> T { value }
  func pair<U>(_ other: U) -> String { "base \(T.self) \(U.self)" }
}
class Numbers<Extra>: Base<Int> {
  var extra: Extra?
  override func echo(_ value: Int) -> Int { value + item }
  override func pair<U>(_ other: U) -> String { "numbers \(Extra.self) \(U.self)" }
}
final class Leaf: Numbers<String> {}

func use<T>(_ base: Base<T>) { print(base.echo(base.item), base.pair(1.5)) }
use(Base("text"))
use(Numbers<Bool>(2))
use(Leaf(4))
// CHECK: text base String Double
// CHECK-NEXT: 4 numbers Bool Double
// CHECK-NEXT: 8 numbers String Double

// The witness of a class gets one more type argument, which is not the type that it opens.
final class Counted<T>: CustomStringConvertible {
  let count: any BinaryInteger = UInt8(1)
  func spell<N: BinaryInteger>(_ number: N) -> String { "\(T.self) \([N].self) \(number)" }
  var description: String { spell(count) }
}
print(Counted<Bool>())
// CHECK-NEXT: Bool Array<UInt8> 1
