// RUN: %swiftc %s -o %t && %t none | %FileCheck %s --check-prefix=APART
// RUN: for kind in method overridable deinit witness loan; do \
// RUN:   not --crash %t $kind 2>&1 | %FileCheck %s || exit; \
// RUN: done
final class Ledger {
  var total = 0, count = 0
  func add(to value: inout Int) { value += total + 1 }
}
class Account {
  var balance = 0
  func add(to value: inout Int) { value += balance }
}
class Audited: Account { override var balance: Int { didSet {} } }
final class Member { deinit { print(members.count) } }
struct Rank: Comparable {
  let n: Int
  static func < (a: Rank, b: Rank) -> Bool { a.n * ranks.count < b.n }
}
struct Token: ~Copyable { let n: Int }
var token = Token(n: 1)
func replace(while lent: borrowing Token) { token = Token(n: lent.n + 1) }
let ledger = Ledger(), other = Ledger(), account = Account()
var members = [Member(), Member()], ranks = [Rank(n: 2), Rank(n: 1)]
ledger.add(to: &ledger.count)
ledger.add(to: &other.total)
switch CommandLine.arguments[1] {
case "method": ledger.add(to: &ledger.total)
case "overridable": account.add(to: &account.balance)
case "deinit": members.removeAll()
case "witness": ranks.sort()
case "loan": replace(while: token)
default: print("apart", ledger.count, other.total)
}
// APART: apart 1 1
// CHECK: Fatal access conflict detected.
