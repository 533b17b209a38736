// RUN: %run | %FileCheck %s
// The compiler lays out a concrete type, and the runtime the same type as a generic argument.
final class Object {}
enum Colour { case red, green, blue }
enum Either<A, B> { case left(A), right(B), neither }
enum Reply<T> { case first, value(T), second, third }
struct Pair<A, B> { var a: A; var b: B }
struct Links { weak var parent: Object?; unowned let owner: Object; var flag: Bool }

@inline(never)
func atRunTime<T>(_: T.Type) -> [Int] {
  [MemoryLayout<T>.size, MemoryLayout<T>.stride, MemoryLayout<T>.alignment]
}

func compare(_ size: Int, _ alignment: Int, _ measured: [Int]) {
  print(size == measured[0] && alignment == measured[2] ? "same" : "DIFFERENT", measured)
}

compare(MemoryLayout<Void>.size, MemoryLayout<Void>.alignment, atRunTime((Void).self))
// CHECK: same [0, 1, 1]
compare(
  MemoryLayout<(Int8, Int, Bool)>.size, MemoryLayout<(Int8, Int, Bool)>.alignment,
  atRunTime(((Int8, Int, Bool)).self))
// CHECK: same [17, 24, 8]
compare(
  MemoryLayout<Pair<Pair<Int, Bool>, Int16>>.size, MemoryLayout<Pair<Pair<Int, Bool>, Int16>>.alignment,
  atRunTime((Pair<Pair<Int, Bool>, Int16>).self))
// CHECK: same [12, 16, 8]
compare(
  MemoryLayout<Pair<Int8, Int128>>.size, MemoryLayout<Pair<Int8, Int128>>.alignment,
  atRunTime((Pair<Int8, Int128>).self))
// CHECK: same [32, 32, 16]
compare(MemoryLayout<Int?>.size, MemoryLayout<Int?>.alignment, atRunTime((Int?).self))
// CHECK: same [9, 16, 8]
compare(MemoryLayout<Int??>.size, MemoryLayout<Int??>.alignment, atRunTime((Int??).self))
// CHECK: same [10, 16, 8]
compare(MemoryLayout<Bool??>.size, MemoryLayout<Bool??>.alignment, atRunTime((Bool??).self))
// CHECK: same [1, 1, 1]
compare(MemoryLayout<String??>.size, MemoryLayout<String??>.alignment, atRunTime((String??).self))
// CHECK: same [16, 16, 8]
compare(MemoryLayout<[Int]?>.size, MemoryLayout<[Int]?>.alignment, atRunTime(([Int]?).self))
// CHECK: same [8, 8, 8]
compare(MemoryLayout<Object??>.size, MemoryLayout<Object??>.alignment, atRunTime((Object??).self))
// CHECK: same [8, 8, 8]
compare(MemoryLayout<Colour?>.size, MemoryLayout<Colour?>.alignment, atRunTime((Colour?).self))
// CHECK: same [1, 1, 1]
compare(
  MemoryLayout<UnsafeRawPointer?>.size, MemoryLayout<UnsafeRawPointer?>.alignment,
  atRunTime((UnsafeRawPointer?).self))
// CHECK: same [8, 8, 8]
compare(
  MemoryLayout<UnsafeRawPointer??>.size, MemoryLayout<UnsafeRawPointer??>.alignment,
  atRunTime((UnsafeRawPointer??).self))
// CHECK: same [9, 16, 8]
compare(
  MemoryLayout<(() -> Int)?>.size, MemoryLayout<(() -> Int)?>.alignment,
  atRunTime(((() -> Int)?).self))
// CHECK: same [16, 16, 8]
compare(MemoryLayout<Any?>.size, MemoryLayout<Any?>.alignment, atRunTime((Any?).self))
// CHECK: same [32, 32, 8]
compare(
  MemoryLayout<Pair<Int, Bool>?>.size, MemoryLayout<Pair<Int, Bool>?>.alignment,
  atRunTime((Pair<Int, Bool>?).self))
// CHECK: same [9, 16, 8]
compare(
  MemoryLayout<Either<Int, Double>?>.size, MemoryLayout<Either<Int, Double>?>.alignment,
  atRunTime((Either<Int, Double>?).self))
// CHECK: same [9, 16, 8]
compare(
  MemoryLayout<Either<Int16, (Int8, Int8, Int8)>>.size, MemoryLayout<Either<Int16, (Int8, Int8, Int8)>>.alignment,
  atRunTime((Either<Int16, (Int8, Int8, Int8)>).self))
// CHECK: same [4, 4, 2]
compare(
  MemoryLayout<Reply<String>>.size, MemoryLayout<Reply<String>>.alignment,
  atRunTime((Reply<String>).self))
// CHECK: same [16, 16, 8]
compare(
  MemoryLayout<Reply<Int32>>.size, MemoryLayout<Reply<Int32>>.alignment,
  atRunTime((Reply<Int32>).self))
// CHECK: same [5, 8, 4]
compare(MemoryLayout<Links?>.size, MemoryLayout<Links?>.alignment, atRunTime((Links?).self))
// CHECK: same [17, 24, 8]
