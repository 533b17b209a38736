actor Counter {
  var count = 0
  func add(_ n: Int) async -> Int {
    let before = count
    await Task.yield()
    count += n
    return before + count
  }
}
protocol Shape { var area: Double { get } }
struct Sq: Shape { var side: Double; var area: Double { side * side } }
func pick<T>(_ items: [T], _ index: Int) -> T {
  let item = items[index]
  return item
}
func work(_ n: Int) async -> Int {
  let counter = Counter()
  var total = 0
  let table = ["a": 1]
  let set: Set = [4]
  let shape: any Shape = Sq(side: 2)
  let ch: Character = "e"
  let pair: [2 of Int] = [7, 8]
  for i in 0..<n {
    total += await counter.add(i)
  }
  let doubled = [1, 2].map { x in
    x * total
  }
  print(table.count, set, shape.area, ch, pair[0], doubled)
  return pick([total], total)
}
print(await work(3))
