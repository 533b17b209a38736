// RUN: %swiftc -typecheck -verify %s
enum Coin {
  case heads, worth(Int)
  static func value(of coin: Coin) -> Int {
    switch coin {
    case heads: return 0
    case worth(let cents): return cents
    }
  }
}
func made<T>() -> T { fatalError() }
if case Coin.worth(let cents) = .worth(5) { print(cents) }
if case Coin.heads = made() {}
if case (Coin.heads, let count) = (.heads, 2) { print(count) }
if case 1.5 = 1 {}
if case 1...3 = 2 {}
