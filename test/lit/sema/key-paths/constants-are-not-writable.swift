// RUN: %swiftc -typecheck -verify %s
struct Point { let id: Int }
let path: WritableKeyPath<Point, Int> = \.id // expected-error {{KeyPath<Point, Int>}}
