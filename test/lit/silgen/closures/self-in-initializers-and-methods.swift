struct Totals {
  let base: Int
  var values: [Int]
  let ready: Bool
  init(_ input: [Int]) {
    base = 10
    let offset = base
    values = input.map { $0 + offset }
    ready = base > 0 && !values.isEmpty
    values = values.filter { $0 > base + 1 }
    func twice() { values += values }
    twice()
  }
  mutating func each() { values.indices.forEach { values[$0] += base } }
}
final class Timer {
  var ticks = 0
  lazy var tick: () -> Void = { [unowned self] in ticks += 1 }
  var onDone: (() -> Int)?
  convenience init(start: Int) { self.init(); ticks = start; onDone = { [weak self] in guard let self else { return -1 }; return ticks } }
  static func make() -> Self { { self.init(required: ()) }() }
  init() {}
  required init(required: ()) {}
}
var totals = Totals([1, 2, 3])
totals.each()
let timer = Timer(start: 2)
timer.tick()
print(totals, timer.onDone!(), Timer.make().ticks)
