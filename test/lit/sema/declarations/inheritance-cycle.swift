// RUN: %swiftc -typecheck -verify %s
class A: B {} // expected-error {{'A' inherits from itself}}
class B: A {}
protocol P: Q {} // expected-error {{'P' inherits from itself}}
protocol Q: P {}
