// RUN: %swiftc -typecheck -verify -swift-version 6 %s
@available(swift, obsoleted: 6)
struct Old {} // expected-note {{explicitly marked unavailable}}
@available(swift 6)
struct New {}
func use(_: Old, _: New) {} // expected-error {{'Old' is unavailable}}
