// RUN: %swiftc -typecheck -verify %s
protocol Named { func name() -> String }
protocol Pingable { func ping() async }
actor Server: Named, Pingable {
  func name() -> String { "" } // expected-error {{cannot be used to satisfy a nonisolated requirement}}
  func ping() {}
}
