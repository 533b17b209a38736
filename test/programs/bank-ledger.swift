// Moves money between accounts, with typed errors, rollback and an audit trail.
struct Money: Comparable, Hashable, CustomStringConvertible, ExpressibleByIntegerLiteral, AdditiveArithmetic {
    var cents: Int
    init(cents: Int) { self.cents = cents }
    init(integerLiteral value: Int) { cents = value * 100 }
    static func < (a: Money, b: Money) -> Bool { a.cents < b.cents }
    static func + (a: Money, b: Money) -> Money { Money(cents: a.cents + b.cents) }
    static func - (a: Money, b: Money) -> Money { Money(cents: a.cents - b.cents) }
    static prefix func - (a: Money) -> Money { Money(cents: -a.cents) }
    var description: String {
        let (whole, part) = abs(cents).quotientAndRemainder(dividingBy: 100)
        return (cents < 0 ? "-" : "") + "$\(whole)." + (part < 10 ? "0" : "") + String(part)
    }
}

enum BankError: Error, Equatable {
    case noSuchAccount(String)
    case insufficient(needed: Money, available: Money)
    case frozen
}

final class Account {
    let owner: String
    fileprivate(set) var balance: Money = 0 {
        willSet { history.append(balance) }
    }
    var isFrozen = false
    private(set) var history: [Money] = []
    unowned let bank: Bank
    init(owner: String, bank: Bank) { self.owner = owner; self.bank = bank }
    deinit { print("closing \(owner)") }
}

final class Bank {
    private var accounts: [String: Account] = [:]
    private(set) var log: [String] = []
    let name = "First"

    @discardableResult func open(_ owner: String, deposit: Money = .zero) -> Account {
        let account = Account(owner: owner, bank: self)
        account.balance += deposit
        accounts[owner] = account
        return account
    }
    func close(_ owner: String) { accounts[owner] = nil }
    func account(_ owner: String) throws -> Account {
        guard let found = accounts[owner] else { throw BankError.noSuchAccount(owner) }
        return found
    }
    func atomically<T>(_ label: String, _ body: () throws -> T) rethrows -> T {
        let saved = accounts.mapValues { $0.balance }
        var succeeded = false
        defer { log.append("\(label): \(succeeded ? "ok" : "rolled back")") }
        do {
            let result = try body()
            succeeded = true
            return result
        } catch {
            for (owner, balance) in saved where accounts[owner]?.balance != balance { accounts[owner]?.balance = balance }
            throw error
        }
    }
    func transfer(_ amount: Money, from: String, to: String) throws {
        try atomically("\(from)->\(to)") {
            let source = try account(from)
            guard source.balance >= amount else { throw BankError.insufficient(needed: amount, available: source.balance) }
            source.balance -= amount
            let target = try account(to)
            if target.isFrozen { throw BankError.frozen }
            target.balance += amount
        }
    }
    var total: Money { accounts.values.map(\.balance).reduce(.zero, +) }
}

let bank = Bank()
bank.open("ann", deposit: 120)
bank.open("bob", deposit: Money(cents: 505))
bank.open("cy").isFrozen = true
for (amount, from, to) in [(30 as Money, "ann", "bob"), (99, "bob", "ann"), (5, "ann", "cy"), (1, "ann", "zed")] {
    do {
        try bank.transfer(amount, from: from, to: to)
        print("moved", amount)
    } catch let BankError.insufficient(needed, available) where needed > 50 {
        print("short by \(needed - available)")
    } catch let error as BankError where error == .frozen {
        print("frozen")
    } catch {
        print("failed: \(error)")
    }
}
print(bank.log.joined(separator: " | "))
print(try bank.account("ann").history, bank.total, -bank.total)
let outcome = Result { try bank.account("nobody").balance }
if case .failure(let error) = outcome { print(error) }
print((try? bank.account("bob"))?.bank.name ?? "none", Result<Int, BankError>.success(3).map { $0 * 2 })
bank.close("bob")
print("done")
