// RUN: %swiftc %s -o %t
// RUN: not --crash %t 2>&1 | %FileCheck %s
final class Account { var balance = 0 }
func modify(_ value: inout Int, then body: () -> Void) { body(); value += 1 }
func deposit(to account: Account, and other: Account) {
  modify(&account.balance) { other.balance += 1 }
}
let account = Account()
deposit(to: account, and: account)
// CHECK: {{[Ss]imultaneous access|[Oo]verlapping access}}
