func double(_ span: inout MutableSpan<Int32>) {
  for place in span.indices { span[place] *= 2 }
  span.swapAt(0, 2)
}
func run() {
  var numbers: [Int32] = [1, 2, 3]
  let copy = numbers
  var span = numbers.mutableSpan
  double(&span)
  print(numbers, copy)

  let bytes = copy.span.extracting(droppingFirst: 1).bytes
  print(bytes.byteCount, bytes.unsafeLoad(fromByteOffset: 4, as: Int32.self), bytes.extracting(first: 3).byteOffsets)
  let text = "añb"
  print(text.utf8.span.count, text.utf8.span[3])
}
run()
