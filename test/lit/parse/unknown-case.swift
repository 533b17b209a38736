// RUN: %swiftc -parse -verify %s
switch x {
@unknown case .a: break // expected-error {{only applies to 'default' or to 'case _'}}
}
switch x {
@unknown case _: break // expected-error {{last case}}
case .a: break
}
switch x {
@frozen default: break // expected-error {{a case takes only '@unknown'}}
}
