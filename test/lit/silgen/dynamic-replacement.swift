// RUN: %run | %FileCheck %s
// RUN: %run-optimized | %FileCheck %s
// RUN: not %swiftc -emit-sil -D REFUSED %s 2>&1 | grep ':[0-9]*:1: error: not supported yet: a replacement'
dynamic func greet<T>(_ name: T) throws -> String { "hello \(name)" }
@_dynamicReplacement(for: greet(_:))
func shout<T>(_ name: T) throws -> String { try greet(name) + "!" }

struct Size {
  var n = 0
  init() {}
  dynamic init(n: Int) { self.n = n }
  dynamic var half: Int { get { n / 2 } set { n = newValue * 2 } }
  dynamic static func unit() -> Int { 1 }
}
extension Size {
  @_dynamicReplacement(for: init(n:)) init(doubling n: Int) { self.init(n: 2 * n) }
  @_dynamicReplacement(for: half) var third: Int { get { n / 3 } set { n = newValue * 3 } }
  @_dynamicReplacement(for: unit()) static func ten() -> Int { unit() * 10 }
}

class Base { dynamic func name() -> String { "base" } }
class Derived: Base { override func name() -> String { "derived of " + super.name() } }
extension Base {
  @_dynamicReplacement(for: name()) func quoted() -> String { "<" + name() + ">" }
}

var size = Size(n: 3)
size.half += 1
// CHECK: hello 1! 9 10 <base> derived of <base>
print(try greet(1), size.n, Size.unit(), Base().name(), (Derived() as Base).name())

#if REFUSED
@_dynamicReplacement(for: readLine(strippingNewline:))
func foreign(strippingNewline: Bool) -> String? { nil }
#endif
