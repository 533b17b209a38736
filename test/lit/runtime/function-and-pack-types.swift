func labelled<each T>(_: repeat each T) -> Any.Type { (first: Int, repeat each T).self }
func changing<each T>(_: repeat each T) -> Any.Type { ((inout Int, repeat each T) -> Void).self }
print(labelled("a", true), labelled(), changing(1.5) == ((inout Int, Double) -> Void).self)

let lazy: Any = { (_: @autoclosure () -> Int) in }
print(lazy is (() -> Int) -> Void, lazy is (@autoclosure () -> Int) -> Void)

struct Outer<T> {}
extension Outer where T == Int { struct Inner {} }
print(String(reflecting: Outer<Int>.Inner.self))

struct Handle: ~Copyable { let number = 1 }
final class Owner { let handle = Handle() }
print(Mirror(reflecting: Owner()).children.map { "\($0.value)" })

@_alignment(16) struct Aligned<T> { var value: T }
func stride<T>(of _: T.Type) -> Int { MemoryLayout<Aligned<T>>.stride }
print(MemoryLayout<Aligned<Int8>>.stride, stride(of: Int8.self))
