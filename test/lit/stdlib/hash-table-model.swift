// RUN: %run | %FileCheck --match-full-lines %s
// RUN: %run-optimized | %FileCheck --match-full-lines %s
// Random changes to a dictionary and a set agree with a plain array, also when hashes collide.
struct Key: Hashable {
  let number: Int
  func hash(into hasher: inout Hasher) { hasher.combine(number / 3) }
}
var seed = 7
func next(_ bound: Int) -> Int {
  seed = seed * 48271 % 2_147_483_647
  return seed % bound
}
var failures = 0
for size in [4, 30, 500] {
  var model = [String?](repeating: nil, count: size)
  var dictionary: [Key: String] = [:]
  var set: Set<Key> = []
  var saved = (dictionary, model)
  for step in 0..<5000 {
    let key = Key(number: next(size))
    switch next(7) {
    case 0, 1:
      if dictionary.removeValue(forKey: key) != model[key.number] { failures += 1 }
      set.remove(key)
      model[key.number] = nil
    case 2:
      dictionary[key, default: ""] += "more"
      set.insert(key)
      model[key.number] = (model[key.number] ?? "") + "more"
    case 3 where step % 50 == 0:
      if saved.0.count != saved.1.compactMap({ $0 }).count { failures += 1 }
      saved = (dictionary, model)
    default:
      if set.insert(key).inserted != (model[key.number] == nil) { failures += 1 }
      dictionary[key] = "the value of step \(step)"
      model[key.number] = "the value of step \(step)"
    }
  }
  if (0..<size).map({ dictionary[Key(number: $0)] }) != model || Set(dictionary.keys) != set { failures += 1 }
  while let member = set.popFirst() { dictionary[member] = nil }
  if !dictionary.isEmpty { failures += 1 }
}
print(failures)
// CHECK: 0
