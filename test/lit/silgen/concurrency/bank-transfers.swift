// RUN: %swiftc -parse-as-library %s -o %t && %t | %FileCheck --match-full-lines %s
enum BankError: Error, Equatable { case insufficient(needed: Int), closed }
actor Account: Identifiable, CustomStringConvertible {
  nonisolated let id: Int
  private(set) var balance: Int
  private var history: [String] = []
  static let fee = 1
  init(id: Int, balance: Int) { self.id = id; self.balance = balance }
  nonisolated var description: String { "Account#\(id)" }
  func withdraw(_ amount: Int) throws(BankError) {
    guard balance >= amount else { throw .insufficient(needed: amount - balance) }
    balance -= amount
    history.append("-\(amount)")
  }
  func deposit(_ amount: Int) { balance += amount; history.append("+\(amount)") }
  func transfer(_ amount: Int, to other: Account) async throws {
    try withdraw(amount + Self.fee)
    await other.deposit(amount)
  }
  subscript(index: Int) -> String { history[index] }
  func run<T: Sendable>(_ body: @Sendable (isolated Account) throws -> T) rethrows -> T { try body(self) }
}
extension Account: Hashable {
  static func == (a: Account, b: Account) -> Bool { a.id == b.id }
  nonisolated func hash(into hasher: inout Hasher) { hasher.combine(id) }
}
@main struct App {
  static func main() async throws {
    let accounts = (0..<3).map { Account(id: $0, balance: 100) }
    try await withThrowingTaskGroup(of: Void.self) { group in
      for i in 0..<30 { group.addTask { try await accounts[i % 3].transfer(2, to: accounts[(i + 1) % 3]) } }
      try await group.waitForAll()
    }
    for account in accounts { print(account, await account.balance, await account.run { $0.balance * 2 }) }
    do { try await accounts[0].withdraw(1000) } catch { print(error) }
    print(Set(accounts).count, await accounts[0][0].count)
  }
}

// CHECK: Account#0 90 180
// CHECK-NEXT: Account#1 90 180
// CHECK-NEXT: Account#2 90 180
// CHECK-NEXT: insufficient(needed: 910)
// CHECK-NEXT: 3 2
// CHECK-NOT: {{.+}}
