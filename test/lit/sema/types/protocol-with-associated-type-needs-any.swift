// RUN: %swiftc -typecheck -verify %s
protocol Shape { func scaled() -> Self }
func plain(_: Shape) {}
func explicit(_: any Sequence) {}
func bare(_: Sequence) {} // expected-error {{must be written 'any Sequence'}}
