// RUN: %swiftc -typecheck -verify %s
struct Account {
  var balance = 0
  var limit = balance * 2 // expected-error {{cannot use instance member 'balance' in an initial value}}
  static let fee = 1
  private var secret = 0 // expected-note {{declared here}}
}
func use(_ account: Account, amount: Int) {
  _ = account.balence // expected-error {{has no member 'balence'}} expected-note {{did you mean 'balance'?}}
  _ = amuont // expected-error {{cannot find 'amuont' in scope}} expected-note {{did you mean 'amount'?}}
  _ = Account.balance // expected-error {{instance member 'balance' cannot be used on type 'Account'}}
  _ = account.fee // expected-error {{static member 'fee' cannot be used on instance}}
  _ = account.secret // expected-error {{inaccessible due to 'private'}}
  _ = account[0] // expected-error {{has no subscripts}}
}
