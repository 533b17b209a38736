// RUN: %swiftc -typecheck -verify %s
struct Jam: Error {}
@rethrows protocol Tap { func pour() throws -> Int }
struct Clear: Tap { func pour() -> Int { 1 } }
struct Rusty: Tap { func pour() throws -> Int { throw Jam() } }
struct Mixer<Hot: Tap, Cold: Tap>: Tap {
  let hot: Hot, cold: Cold
  func pour() rethrows -> Int { try hot.pour() + cold.pour() }
}
func fill(_ tap: some Tap) rethrows -> Int { try tap.pour() }
func spill(_ tap: some Tap) rethrows -> Int {
  try Rusty().pour() // expected-error {{may only throw if its parameter does}}
}
func run() {
  _ = fill(Clear())
  _ = fill(Mixer(hot: Clear(), cold: Clear()))
  _ = fill(Mixer(hot: Clear(), cold: Rusty())) // expected-error {{not marked with 'try'}}
}
