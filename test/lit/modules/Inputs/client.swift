import Lib

final class Runner: Base {
  var extra = 10
  override func run() -> Int { super.run() + extra }
}

var point = Point(y: 2)
point.watched = 5
point[axis: 0] += 3
point.inPlace += 1
print(point.x, point.y, point.moves, point == Point.origin, point.name as Any)
print(inlined(3), copied(), 1 <+> 2, generic(1...3), overloaded(1) as Int)
defaulted()
variable.append(constant)
observed = 1
print(variable, left, right, computed)
print(Direction.allCases.map(\.rawValue), Level.low < .high, Array(Countdown()))
print(Pair(1, 2).both, Pair(1, "a") == Pair(1, "a"), Int.describe())
let objects: [Base] = [Base(visible: 4), Derived(), Runner()]
print(objects.map { $0.run() }, objects[0].visible, objects[2], Box(1).map { "\($0)!" }.value)
