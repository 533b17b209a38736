// RUN: %swiftc -emit-sil -verify -suppress-warnings %s -o /dev/null
struct Token: ~Copyable { deinit {} }
struct Pair: ~Copyable { var first = Token(), second = Token() }
enum Slot: ~Copyable { case empty, full(Token) }
func spend<T: ~Copyable>(_: consuming T) {}
func look(_: borrowing Token) {}
func run(_ body: () -> Void) {}

func consumedWhileLent(_ slot: consuming Slot) { // expected-error {{'slot' used after consume}}
  switch slot {
  case .full(let token):
    spend(slot)
    look(token) // expected-note {{used here}}
  default: break
  }
}
func changedWhileLent(_ slot: inout Slot) {
  switch slot {
  case .full(let token):
    slot = .empty // expected-error {{modified while a part of it is borrowed}}
    look(token) // expected-note {{used here}}
  default: break
  }
}
func bindingIsLent(_ slot: consuming Slot) {
  switch slot {
  case .full(let token): // expected-error {{'token' is borrowed and cannot be consumed}}
    spend(token) // expected-note {{consumed here}}
  default: break
  }
}
func closureMustRestore(_ token: inout Token) { // expected-error {{missing reinitialization}}
  run { spend(token) } // expected-note {{left here}}
}
func partly(_ pair: inout Pair) {
  spend(pair.first)
  pair.first = Token() // expected-error {{cannot partially reinitialize 'pair'}}
}
func inAggregate(_ text: borrowing String) -> [String] { // expected-error {{'text' is borrowed}}
  [text] // expected-note {{consumed here}}
}
func notOwned<T>(_ value: T) { // expected-error {{'value' is borrowed and cannot be consumed}}
  _ = consume value // expected-note {{consumed here}}
}
func trivial() -> Int {
  let n = 1
  return (consume n) + n
}
struct Named: ~Copyable {
  let name: String
  consuming func forget() { discard self } // expected-error {{trivially destroyed}}
  deinit {}
}
