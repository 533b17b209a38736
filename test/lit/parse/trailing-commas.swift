func pair<A, B,>(_ a: A, _ b: B,) -> (A, B) { (a, b,) }
let (x, y,) = pair(1, "two",)
let show = { [x, y,] in "\(x,) \(y)" }
print(show(), [5, 6][1,],)
