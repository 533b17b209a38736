// RUN: %swiftc -emit-sil -verify -suppress-warnings %s -o /dev/null
struct Ticket: ~Copyable {}
final class Wallet { var ticket = Ticket() }
func spend(_ ticket: consuming Ticket) {}
func borrowed(_ ticket: borrowing Ticket) { // expected-error {{'ticket' is borrowed and cannot be consumed}}
  spend(ticket) // expected-note {{consumed here}}
}
func stored(_ wallet: Wallet) {
  spend(wallet.ticket) // expected-error {{cannot be consumed out of this storage}}
}
