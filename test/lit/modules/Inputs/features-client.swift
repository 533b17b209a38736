import Features

func show(_ value: some View) -> String { "\(value.body)" }
func area<S: Shape>(_ shape: S) -> S.Unit { shape.area }
let kept = square(2)
var label = Label()
label.stored += 1
print(kept.area, area(square(5)), Array(doubled([1, 2])), maybe(true)!, maybe(false) == nil)
print(pair().0 == pair().0, pair().1.count, local(), show(label), label.stored, label[1] == label[1])
print(Factory().make().area, type(of: label.body), [kept, square(1)].map(\.area))

var volume = Volume()
print(volume.level, volume.$level)
volume.level = 20
struct Home: Page { var text: String { "a"; "b" } }
print(volume.$level, clamp(30), Angle(degrees: 90).degrees, lines { "a"; if volume.level < 0 { "b" } }, Home().text)

var record = Record(id: 1)
record[keyPath: \.twice] = 8
print(record[keyPath: idPath()], idPath() == \Record.id, Lens(record).name, Sum()(1, 2), Adder()(1))
print((record as Any) is any Codable)

func own() {
  let handle = Handle(2)
  print(number(of: handle), Handle(3).release())
  let slot = Slot.full(Handle(4))
  switch slot {
  case .full(let held): print(held.n)
  default: break
  }
  _ = consume slot
  print(Owner().handle.n)
}
own()

do { _ = try retry { () throws(Failure) in try attempt(-1) } } catch { print(error == .bad) }
print(count(1, "a"), Row(1, "b").cells, anyShape().area, forced() + 1)

let counter = Counter()
await counter.bump()
print(await later(), await peek(counter), onMain { 3 }, hand(Record(id: 2)).id)

let vector = Vector<3>(2)
let numbers = [1, 2, 3]
print(`raw name`(`the label`: 1, 2), vector.items[2], total(numbers.span), unsafe risky())
print(plainC(1), Features::namedC(), placed, eager(), copied(), linked(), emitted(1), same(1), pick(1))
func caller() { print(line()) }
caller()
