// RUN: %run | %FileCheck %s
struct Pair<A, B> { let a: A, b: B }
enum Either<A, B> { case a(A), b(B) }
@resultBuilder enum Tree {
  static func buildBlock<A>(_ a: A) -> A { a }
  static func buildBlock<A, B>(_ a: A, _ b: B) -> Pair<A, B> { Pair(a: a, b: b) }
  static func buildEither<A, B>(first: A) -> Either<A, B> { .a(first) }
  static func buildEither<A, B>(second: B) -> Either<A, B> { .b(second) }
  static func buildOptional<A>(_ a: A?) -> A? { a }
}
struct Stack<Content> { @Tree let content: Content }
let number = 1
let stack = Stack {
  if number > 1 { "large" }
  if number == 0 { 0 } else if number == 1 { true } else { 2.5 }
}
print(type(of: stack.content))
// CHECK: Pair<Optional<String>, Either<Either<Int, Bool>, Double>>
