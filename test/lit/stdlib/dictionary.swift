// RUN: %run | %FileCheck --match-full-lines %s
func show<K: Comparable, V>(_ d: [K: V]) -> String { d.sorted { $0.key < $1.key }.map { "\($0)=\($1)" }.joined(separator: ",") }
var stock = ["apple": 1, "pear": 2]
let before = stock
stock["fig", default: 10] += 1
stock["pear"]? *= 5
stock["kiwi"]? += 1
stock["apple"] = nil
print(show(stock), show(before), stock.updateValue(0, forKey: "fig")!, stock.removeValue(forKey: "no") as Any)
// CHECK: fig=11,pear=10 apple=1,pear=2 11 nil
print(show(stock.merging(before, uniquingKeysWith: +)), show(stock.mapValues { [$0] }), show(stock.filter { $0.value > 0 }))
// CHECK-NEXT: apple=1,fig=0,pear=12 fig=[0],pear=[10] pear=10
print(show(Dictionary(grouping: 1...5) { $0 % 2 }), show(Dictionary([(1, 1), (1, 2)], uniquingKeysWith: max)))
// CHECK-NEXT: 0=[2, 4],1=[1, 3, 5] 1=2
print(show(Dictionary(uniqueKeysWithValues: zip("ab", 0...))), show(["a": "1", "b": "x"].compactMapValues { Int($0) }))
// CHECK-NEXT: a=0,b=1 a=1
stock.values[stock.index(forKey: "fig")!] = 7
print(stock.keys.sorted(), stock.values.sorted(), stock.keys.contains("fig"), stock == ["pear": 10, "fig": 7])
// CHECK-NEXT: ["fig", "pear"] [7, 10] true true
var optionals: [Int: Int?] = [1: nil]
optionals[2] = .some(nil)
optionals[1] = nil
print(optionals, [1: 2, 3: 4].hashValue == [3: 4, 1: 2].hashValue)
// CHECK-NEXT: [2: nil] true
