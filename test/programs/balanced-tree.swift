// A persistent red-black tree, a trie and a union-find.
enum Color { case red, black }
indirect enum Tree<Element: Comparable> {
    case leaf
    case node(Color, Tree, Element, Tree)

    init<S: Sequence>(_ elements: S) where S.Element == Element { self = elements.reduce(.leaf) { $0.inserting($1) } }
    func inserting(_ x: Element) -> Tree {
        func insert(into tree: Tree) -> Tree {
            guard case let .node(color, left, y, right) = tree else { return .node(.red, .leaf, x, .leaf) }
            if x < y { return Tree.balance(color, insert(into: left), y, right) }
            return y < x ? Tree.balance(color, left, y, insert(into: right)) : tree
        }
        guard case let .node(_, left, y, right) = insert(into: self) else { fatalError("unreachable") }
        return .node(.black, left, y, right)
    }
    private static func balance(_ color: Color, _ left: Tree, _ value: Element, _ right: Tree) -> Tree {
        switch (color, left, value, right) {
        case let (.black, .node(.red, .node(.red, a, x, b), y, c), z, d), let (.black, .node(.red, a, x, .node(.red, b, y, c)), z, d),
             let (.black, a, x, .node(.red, .node(.red, b, y, c), z, d)), let (.black, a, x, .node(.red, b, y, .node(.red, c, z, d))):
            .node(.red, .node(.black, a, x, b), y, .node(.black, c, z, d))
        default: .node(color, left, value, right)
        }
    }
    var height: Int { if case let .node(_, l, _, r) = self { 1 + Swift.max(l.height, r.height) } else { 0 } }
}
extension Tree: Sequence {
    struct Iterator: IteratorProtocol {
        var pending: [(Element, Tree)] = []
        var current: Tree
        mutating func next() -> Element? {
            while case let .node(_, left, x, right) = current { pending.append((x, right)); current = left }
            guard let (x, right) = pending.popLast() else { return nil }
            current = right
            return x
        }
    }
    func makeIterator() -> Iterator { Iterator(current: self) }
}

struct Trie<Key: Hashable & Comparable> {
    var isEnd = false
    var children: [Key: Trie] = [:]
    mutating func insert<C: Collection>(_ keys: C) where C.Element == Key {
        if let first = keys.first { children[first, default: Trie()].insert(keys.dropFirst()) } else { isEnd = true }
    }
    func all(after prefix: [Key] = []) -> [[Key]] {
        (isEnd ? [prefix] : []) + children.sorted { $0.key < $1.key }.flatMap { $0.value.all(after: prefix + [$0.key]) }
    }
    subscript(path: some Sequence<Key>) -> Trie? { path.reduce(Optional(self)) { $0?.children[$1] } }
}

struct Groups {
    private var parent: [Int]
    init(_ n: Int) { parent = .init(0..<n) }
    mutating func find(_ x: Int) -> Int { if parent[x] != x { parent[x] = find(parent[x]) }; return parent[x] }
    mutating func join(_ a: Int, _ b: Int) { let root = find(a); parent[root] = find(b) }
}

let numbers = Tree((1...100).map { $0 * 37 % 101 })
print(numbers.height, Array(numbers.prefix(5)), numbers.reduce(0, +), numbers.inserting(0).first { _ in true }!)
print(Tree(["pear", "fig", "apple", "fig"]).joined(separator: "<"), Tree([2, 1]))
var trie = Trie<Character>()
for word in ["car", "cart", "cat", "dog", "do"] { trie.insert(word) }
let before = trie
trie.insert("cab")
print(trie["ca"]?.all().map { String($0) } ?? [], before.all().count, trie["x"] == nil)
var groups = Groups(8)
[(0, 1), (2, 3), (1, 3), (6, 7)].forEach { groups.join($0, $1) }
print((0..<8).map { groups.find($0) })
