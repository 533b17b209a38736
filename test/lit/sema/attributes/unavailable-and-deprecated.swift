// RUN: %swiftc -typecheck -verify %s
@available(*, unavailable, message: "too slow")
func gone() {} // expected-note {{explicitly marked unavailable}}
@available(*, deprecated, renamed: "fresh")
func stale() {}
@available(macOS, unavailable)
func elsewhere() {}
@available(*, deprecated)
func alsoStale() { stale() }
gone() // expected-error {{'gone()' is unavailable: too slow}}
stale() // expected-warning {{is deprecated: renamed to 'fresh'}}
elsewhere()
