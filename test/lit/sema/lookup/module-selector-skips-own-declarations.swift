// RUN: %swiftc -typecheck -verify %s
struct Int {}
let _: Swift::Int = 1
let _: Missing::Int // expected-error {{module 'Missing' is not imported}} expected-error {{no type named 'Int'}}
