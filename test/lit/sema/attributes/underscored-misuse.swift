// RUN: %swiftc -typecheck -verify %s
protocol Named { func name() }
struct Plain {
  @_implements(Int, name()) func a() {} // expected-error {{needs a protocol}}
  @_implements(Named, other()) func b() {} // expected-error {{has no requirement}}
  @_implements(Named, name()) func c() {} // expected-error {{does not conform}}
}
@_alignment(3) struct Odd {} // expected-error {{a power of two}}
@_alignment(8) class Boxed {} // expected-error {{cannot be applied}}

@_specialize(where T == Int, U == Int)
@_specialize(where T == Int) // expected-error {{no type to generic parameter 'U'}}
@_specialize(kind: partial, where T == Int)
@_specialize(where T == Plain, U == Int) // expected-error {{does not conform to protocol 'Equatable'}}
@_specialize(where T: Named, U == Int) // expected-error {{can only equate}}
func pick<T: Equatable, U>(_: T, _: U) {}

@available(macOS, introduced: soon) func d() {} // expected-error {{a version number}}
@available(*, deprecated, renamed: "two words") func e() {} // expected-error {{the name of a declaration}}
@available(*, deprecated, message: 3) func f() {} // expected-error {{a string literal}}
@_expose(Java) func g() {} // expected-error {{'Cxx' or 'wasm'}}
@dynamicCallable struct Numbered { // expected-error {{requires 'Numbered' to have}}
  func dynamicallyCall(withKeywordArguments: [Int: Int]) {}
}
@_specialize(where C == [Int]) func first<C: Collection, E>(_: C) -> E? where C.Element == E { nil }
