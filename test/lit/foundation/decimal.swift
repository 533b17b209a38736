import Foundation

let price = Decimal(string: "19.99")!
print(price * 3, price + 0.01, price - 20, price / 4, -price, Decimal(1) / 3, Decimal(100) / 7, Decimal(1) / 0)
print(Decimal(19.99), Decimal(0.1), Decimal(1e30), Decimal(string: "1.50e3 apples")!, Decimal(string: "x") as Any, Decimal(string: "-.5")!)
print(price.exponent, price.significand, Decimal(sign: .minus, exponent: -3, significand: 1500), price < 20, price == Decimal(1999) / 100)
print(pow(Decimal(string: "1.05")!, 10), pow(2, 100) as Decimal, Decimal.pi, Set<Decimal>([1, 1.0, Decimal(10) / 10]).count)
for text in ["2.345", "-2.345", "2.355", "0.004", "99.999"] {
  var (value, result) = (Decimal(string: text)!, Decimal())
  print([Decimal.RoundingMode.plain, .down, .up, .bankers].map { NSDecimalRound(&result, &value, 2, $0); return result })
}
print(NSDecimalNumber(decimal: price).doubleValue, (price as NSDecimalNumber).intValue, Double(truncating: price as NSNumber))

var seed: UInt64 = 1
func next(_ limit: UInt64) -> Int {
  seed = seed &* 6_364_136_223_846_793_005 &+ 1_442_695_040_888_963_407
  return Int(seed >> 20 % limit)
}
for _ in 0..<8 {
  let (a, b) = (Decimal(next(1 << 40)) / 1000, Decimal(next(100_000) + 1) / 100)
  print(a * b, a / b, a / b * b, a / b + a, a - a / b)
}
