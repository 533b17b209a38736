// RUN: %swiftc -typecheck -verify %s
@c func fine(_: Int32, _: UnsafePointer<CChar>?) -> Double { 0 }
@c(take_text) func text(_: String) {} // expected-error {{'String' cannot be represented in C}}
@_cdecl("generic") func generic<T>(_: T) {} // expected-error {{cannot be used in a generic context}}
