import Foundation

var rows = IndexSet(integersIn: 2..<6)
rows.insert(9)
rows.remove(4)
print(Array(rows), rows, rows.last!, rows.integerGreaterThan(5)!, Array(rows.subtracting([2, 9])), rows.contains(integersIn: 2...3), Array(rows.rangeView))
print(IndexPath(indexes: [1, 2]).appending(3), ([1, 2] as IndexPath) < [1, 3])

struct Person { let name: String, age: Int }
let people = [Person(name: "b", age: 3), Person(name: "a", age: 3), Person(name: "c", age: 9)]
print(people.sorted(using: [KeyPathComparator(\.age, order: .reverse), KeyPathComparator(\.name)]).map(\.name))

let box = CGRect(x: 0, y: 0, width: 4, height: 2)
print(box.intersection(box.offsetBy(dx: 3, dy: 1)), box.contains(CGPoint(x: 4, y: 1)), box.midX, box.insetBy(dx: 3, dy: 0).isNull)

let bytes = Data((0..<60).map { $0 % 7 })
print(bytes.base64EncodedString(options: [.lineLength64Characters, .endLineWithLineFeed]), bytes.range(of: Data([5, 6]), options: .backwards)!)
var word: UInt32 = 0
print(withUnsafeMutableBytes(of: &word) { bytes.copyBytes(to: $0, from: 1..<5) }, word)

let encoder = JSONEncoder()
encoder.outputFormatting = .sortedKeys
func json(_ value: some Encodable) -> String { String(decoding: try! encoder.encode(value), as: UTF8.self) }
print(json(box), json(DateComponents(year: 2024, day: 3)), json([1].difference(from: [2])))
print("abc".contains(""), "中".data(using: .isoLatin1) as Any, "ﬁ①".precomposedStringWithCompatibilityMapping)
