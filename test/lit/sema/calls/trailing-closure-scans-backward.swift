// RUN: %swiftc -typecheck -verify %s
func observe(start: ((Int) -> Void)? = nil, finish: (() -> Void)? = nil) {}
observe { print($0) }
observe { print("done") } // expected-warning {{label the argument 'finish:'}}

func steps(_ all: (() -> Void)...) {}
steps {} _: {} _: {}
