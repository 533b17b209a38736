struct Point { var x: Int; var y: Double }
class Named { let name = "a name too long to be inline" }
final class Shape: Named { var corners = [Point(x: 1, y: 2.5)] }
enum Colour { case red, green }
enum Stroke { case plain, dashed(Int), tinted(Colour) }

func measure(_ shape: Shape, scale: Int) -> Int {
  let origin = Point(x: 3, y: 0.5)
  var total = origin.x * scale
  let label: String? = "short"
  let missing: Int? = nil
  let stroke = Stroke.tinted(.green)
  total += shape.corners.count
  _ = (label, missing, stroke)
  return shape.corners[total].x
}

let factor = 2
print(measure(Shape(), scale: factor))
