// A ring buffer and a linked stack that conform to the library's collection protocols.
struct Ring<Element>: RandomAccessCollection, MutableCollection {
    private var slots: [Element?]
    private var head = 0
    private(set) var count = 0
    init(capacity: Int) { slots = Array(repeating: nil, count: capacity) }
    var startIndex: Int { 0 }
    var endIndex: Int { count }
    subscript(position: Int) -> Element {
        _read { yield slots[(head + position) % slots.count]! }
        _modify { yield &slots[(head + position) % slots.count]! }
    }
    @discardableResult mutating func push(_ element: Element) -> Element? {
        let evicted = count == slots.count ? slots[head] : nil
        slots[(head + count) % slots.count] = element
        if count == slots.count { head = (head + 1) % slots.count } else { count += 1 }
        return evicted
    }
}
extension Ring: CustomStringConvertible { var description: String { "<" + map { "\($0)" }.joined(separator: " ") + ">" } }

struct Stack<Element>: Sequence, ExpressibleByArrayLiteral {
    private final class Node { let value: Element; let next: Node?; init(_ v: Element, _ n: Node?) { value = v; next = n } }
    private var top: Node?
    init(arrayLiteral elements: Element...) { elements.forEach { push($0) } }
    mutating func push(_ value: Element) { top = Node(value, top) }
    func makeIterator() -> AnyIterator<Element> {
        var node = top
        return AnyIterator { defer { node = node?.next }; return node?.value }
    }
}

extension Collection {
    func chunks(of size: Int) -> [SubSequence] {
        var result: [SubSequence] = [], start = startIndex
        while start != endIndex {
            let end = index(start, offsetBy: size, limitedBy: endIndex) ?? endIndex
            result.append(self[start..<end])
            start = end
        }
        return result
    }
    subscript(safe position: Index) -> Element? { indices.contains(position) ? self[position] : nil }
}
extension RandomAccessCollection where Element: Comparable {
    func lowerBound(_ target: Element) -> Index {
        var low = startIndex, high = endIndex
        while low < high {
            let middle = index(low, offsetBy: distance(from: low, to: high) / 2)
            if self[middle] < target { low = index(after: middle) } else { high = middle }
        }
        return low
    }
}
extension Sequence where Element: BinaryInteger {
    var mean: Double { let (sum, n) = reduce((0.0, 0)) { ($0.0 + Double($1), $0.1 + 1) }; return n == 0 ? .nan : sum / Double(n) }
}

var ring = Ring<Int>(capacity: 5)
print((1...8).compactMap { ring.push($0 * $0 % 11) }, ring)
ring[1] += 100
ring.swapAt(0, 4)
print(ring, ring.reversed().map { $0 }, ring.last!, ring.mean, ring[safe: 7] as Any)
ring.sort()
print(ring, ring.lowerBound(6), ring.chunks(of: 2).map(Array.init), ring.dropFirst(2).startIndex)
print(ring.suffix(2).elementsEqual([9, 103]), ring.firstIndex(of: 5) ?? -1, ring.partition { $0 % 2 == 1 }, ring.allSatisfy { $0 > 0 })
var words = Ring<[String]>(capacity: 2)
words.push(["a"]); words.push([]); words[1].append("b"); words[0][0] += "!"
print(words, Array(words.joined()))
let stack: Stack<UInt8> = [250, 3, 7]
print(Array(stack), stack.mean, stack.contains(3), stack.max()!, Array(zip(stack, "xyz")), stack.sorted(by: >))
print("collection".chunks(of: 4), [UInt8]().mean, Array(stride(from: 10, to: 0, by: -3)), Array(stride(from: 0.0, through: 1, by: 0.25)))
print(Array([1, 2, 3, 4, 5, 6].lazy.filter { $0 % 2 == 0 }.map { "n\($0)" }.reversed()), [3, 1, 0, 4, 0, 0, 5].split(separator: 0))
