// RUN: %run | %FileCheck %s
// RUN: %run-optimized | %FileCheck %s
// An enum that concrete code builds has the same case and payload when generic code reads it.
enum Either<A, B> { case left(A), nothing, right(B) }
enum Reply<T> { case first, value(T), second }

@inline(never)
func flipped<A, B>(_ either: Either<A, B>) -> Either<B, A> {
  switch either {
  case .left(let a): .right(a)
  case .right(let b): .left(b)
  case .nothing: .nothing
  }
}

@inline(never)
func next<T>(_ reply: Reply<T>, _ value: T) -> Reply<T> {
  switch reply {
  case .first: .value(value)
  case .value: .second
  case .second: .first
  }
}

let mixed: [Either<(Int8, Float), Double>] = [.left((-3, 1.5)), .right(2.25), .nothing]
for either in mixed {
  switch flipped(either) {
  case .left(let double): print("left", double)
  case .right(let (byte, float)): print("right", byte, float)
  case .nothing: print("nothing")
  }
}
// CHECK: right -3 1.5
// CHECK-NEXT: left 2.25
// CHECK-NEXT: nothing

var reply = Reply<Bool?>.first
for _ in 0..<3 {
  reply = next(reply, nil)
  switch reply {
  case .first: print("first")
  case .value(let flag): print("value", flag == nil)
  case .second: print("second")
  }
}
// CHECK-NEXT: value true
// CHECK-NEXT: second
// CHECK-NEXT: first
