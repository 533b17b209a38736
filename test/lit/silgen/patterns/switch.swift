indirect enum Tree { case leaf(Int), pair(Tree, Tree), named(name: String, Tree?) }
func describe(_ tree: Tree) -> String {
  switch tree {
  case .leaf(0): return "zero"
  case .leaf(let n) where n < 0: return "negative"
  case .pair(.leaf(let n), .leaf(1...3)), .named(_, .leaf(let n)?): return "near \(n)"
  case .leaf(var n): n += 1; return "leaf \(n)"
  case .named(let name, nil): return name
  case let .pair(left, right): return describe(left) + "+" + describe(right)
  default: return "other"
  }
}
for tree in [Tree.leaf(0), .leaf(-1), .leaf(4), .pair(.leaf(7), .leaf(2)), .pair(.leaf(7), .leaf(9)), .named(name: "n", nil), .named(name: "n", .leaf(5)), .named(name: "n", .named(name: "m", nil))] {
  print(describe(tree))
}
for pair in [(true, "a"), (false, "a"), (false, "b")] {
  switch pair {
  case (true, let text): print("first", text); fallthrough
  case (_, "a"): print("second")
  case (false, _): print("third")
  }
}
