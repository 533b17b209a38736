func trace<T>(_ label: String, _ value: T) -> T { print(label); return value }
struct Grid {
  var cells = [0, 0, 0]
  subscript(index: Int) -> Int {
    get { print("get", index); return cells[index] }
    set { print("set", index); cells[index] = newValue }
  }
}
func add(_ target: inout Int, _ amount: Int, scale: Int = trace("default", 1)) { target += amount * scale }
var grid = Grid()
grid[trace("index", 1)] = trace("value", 5)
grid[trace("index", 1)] += trace("amount", 2)
add(&grid[trace("index", 2)], trace("amount", 3))
(grid[0], grid[1]) = (grid[1], grid[0])
print(grid.cells)
