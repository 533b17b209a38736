protocol Counter { var count: Int { get set }; mutating func bump(by n: Int); subscript(i: Int) -> Int { get set } }
extension Counter { mutating func reset(to n: Int = 0) { count = n }; var doubled: Int { get { count * 2 } set { count = newValue / 2 } } }
struct Big: Counter {
  var count = 0, rest = (1, 2, 3, 4, 5)
  mutating func bump(by n: Int) { count += n }
  subscript(i: Int) -> Int { get { count + i } set { count = newValue - i } }
}
protocol Shared: AnyObject { var level: Int { get set } }
final class Object: Counter, Shared {
  var count = 0, level = 0
  func bump(by n: Int) { count += n }
  subscript(i: Int) -> Int { get { i } set { level = newValue } }
}
var all: [any Counter] = [Big(), Object()]
let before = all
for i in all.indices { all[i].bump(by: all[i].count + 2); all[i].doubled += 2; all[i][1] += 10 }
var table: [String: any Counter] = ["k": Big()]
table["k"]?.reset(to: 4)
table["k"]!.count += table.count
let shared: any Shared = Object()
shared.level += 3
print(all.map(\.count), before.map(\.count), table["k"]!.count, shared.level)
