// RUN: %swiftc -emit-sil -verify -suppress-warnings %s -o /dev/null
struct Ticket: ~Copyable {
  var seat = 0
  consuming func use(_ refunds: Bool) {
    if refunds { return } // expected-error {{must consume 'self' before exiting}}
    discard self
  }
  deinit {}
}
func spend(_ ticket: consuming Ticket) {}
func twice(_ ticket: consuming Ticket) { // expected-error {{'ticket' consumed more than once}}
  for _ in 0..<2 { spend(ticket) } // expected-note {{consumed again here}}
}
func later(_ flag: Bool) {
  let ticket = Ticket() // expected-error {{'ticket' used after consume}}
  if flag { spend(ticket) }
  print(ticket.seat) // expected-note {{used here}}
}
func steal(_ ticket: inout Ticket) { // expected-error {{missing reinitialization of inout parameter or capture 'ticket'}}
  spend(ticket)
} // expected-note {{left here}}
func copyable() {
  let text = "a" // expected-error {{'text' used after consume}}
  _ = consume text
  print(text) // expected-note {{used here}}
}
