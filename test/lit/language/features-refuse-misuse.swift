// RUN: %swiftc -typecheck -verify -enable-upcoming-feature ExistentialAny %s
struct Point { let x = 0 }
func keyPaths(_ point: inout Point) { point[keyPath: \Point.x] = 1 } // expected-error {{cannot assign}}

@dynamicMemberLookup struct NoSubscript {} // expected-error {{'subscript(dynamicMember:)'}}
@dynamicCallable struct NoMethod {} // expected-error {{'dynamicallyCall(withArguments:)'}}
struct Adder { func callAsFunction(_: Int) {} }
func calls() { Adder()("one") } // expected-error {{cannot convert}}

func constrained(_: any Sequence<Int, Int>) {} // expected-error {{too many type parameters}}
func iterate(_ values: Int) { for _ in repeat each values {} } // expected-error {{pack}}

@_specialize(where U == Int) func same<T>(_: T) {} // expected-error {{cannot find type 'U'}}
func hidden() {}
@_alwaysEmitIntoClient public func copied() { hidden() } // expected-error {{is internal}}
@export(everything) public func exported() {} // expected-error {{'interface' or 'implementation'}}
@cdecl(fails) func fails() throws {} // expected-error {{cannot be 'async' or throw}}
@_extern(c) var defined: Int32 = 0 // expected-error {{defined elsewhere}}

@freestanding(expression) macro stringify<T>(_: T) -> String = #externalMacro(module: "M", type: "S")
func expand() { _ = #stringify(1) } // expected-error {{macro}}

func bare(_: CustomStringConvertible) {} // expected-error {{must be written 'any CustomStringConvertible'}}

@inline(always) func spin() { spin() } // expected-error {{cannot call itself}}
