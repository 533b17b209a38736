// RUN: %swiftc -typecheck -verify %s
@discardableResult var value = 0 // expected-error {{cannot be applied to this variable}}
@objc class Bridged {} // expected-error {{Objective-C interoperability is disabled}}
@Nonsense func f() {} // expected-error {{unknown attribute 'Nonsense'}}
class Open { @inline(always) func g() {} } // expected-error {{cannot be overridden}}
