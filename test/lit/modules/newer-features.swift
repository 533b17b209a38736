// Wrappers, builders, packs, typed throws, noncopyable types and actors, across a module boundary.
// RUN: for mode in '' -enable-library-evolution; do \
// RUN:   %swiftc %s -D LIBRARY -module-name Lib $mode -emit-library -static -emit-module -emit-tbd || exit; \
// RUN:   %swiftc %s -I . libLib.a -o client && ./client | %FileCheck %s || exit; \
// RUN: done
#if LIBRARY
@propertyWrapper public struct Clamped {
  var value: Int
  public init(wrappedValue: Int, to limit: Int = 9) { value = min(wrappedValue, limit) }
  public var wrappedValue: Int { get { value } set { value = min(newValue, 9) } }
  public var projectedValue: Bool { value == 9 }
}
public struct Volume { @Clamped(to: 5) public var level = 7; public init() {} }
public struct Record: Codable { public var id: Int; public init(id: Int) { self.id = id } }
public struct Handle: ~Copyable { public let n: Int; public init(_ n: Int) { self.n = n }; deinit { print("close") } }
public enum Failure: Error { case bad }
public func attempt(_ n: Int) throws(Failure) -> Int { if n < 0 { throw .bad }; return n }
public func count<each T>(_ items: repeat each T) -> Int { var n = 0; for _ in repeat each items { n += 1 }; return n }
public func later() async -> Int { 4 }
public actor Counter { public var n = 0; public init() {}; public func bump() { n += 1 } }
@resultBuilder public enum Lines { public static func buildBlock(_ p: String...) -> String { p.joined(separator: "|") } }
public func lines(@Lines _ body: () -> String) -> String { body() }
#else
import Lib
var v = Volume(); print(v.level, v.$level); v.level = 20; print(v.level, v.$level, v[keyPath: \.level])
func isCodable(_ value: Any) -> Bool { value is any Codable }
func useHandle() { let x = Handle(2); print(x.n) }
useHandle()
print(isCodable(Record(id: 1)), try attempt(1), count(1, "a"), await later(), lines { "a"; "b" })
let c = Counter(); await c.bump(); print(await c.n)
#endif
// CHECK:      5 false
// CHECK-NEXT: 9 true 9
// CHECK-NEXT: 2
// CHECK-NEXT: close
// CHECK-NEXT: true 1 2 4 a|b
// CHECK-NEXT: 1
