func work() -> Int {
  var total = 0
  defer { total = -1; print("last") }
  outer: for i in 0..<4 {
    defer { print("leaving", i) }
    var j = 0
    repeat {
      j += 1
      if j == 2 { continue }
      if i == 1 { continue outer }
      if i == 2 { break outer }
      total += j
    } while j < 3
  }
  check: do { if total > 0 { break check }; print("not reached") }
  let size = switch total { case 0: "none"; case 1..<4: "few"; default: "many" }
  print(size)
  return total
}
print(work())
