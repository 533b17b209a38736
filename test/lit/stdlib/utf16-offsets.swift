// Offsets and distances agree with single steps, from every position of mixed text and of its slices.
let text = String(repeating: "a😀é中😀😀bcdefghij\r\n", count: 3)
func check<View: BidirectionalCollection>(_ view: View) -> Int {
  var all = [view.startIndex]
  while all.last != view.endIndex { all.append(view.index(after: all.last!)) }
  for (a, start) in all.enumerated() {
    for (b, end) in all.enumerated() {
      precondition(view.index(start, offsetBy: b - a) == end && view.distance(from: start, to: end) == b - a)
      precondition(view.index(start, offsetBy: b - a, limitedBy: end) == end)
      precondition(view.index(start, offsetBy: b - a + (b >= a ? 1 : -1), limitedBy: end) == nil)
    }
  }
  return view.count
}
print(check(text.utf16), check(text.utf16.dropFirst(2).dropLast(12)))
print("a--b\r\n--".ranges(of: "--").count, "a\r\nb\n".split(separator: "\n" as String), "aaa".replacing("aa", with: "b"))
