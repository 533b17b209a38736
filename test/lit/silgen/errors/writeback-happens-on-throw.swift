struct Failure: Error {}
struct Counter {
  var stored = 0
  var value: Int {
    get { print("get"); return stored }
    set { print("set", newValue); stored = newValue }
  }
}
func bump(_ n: inout Int) throws { n += 1; throw Failure() }
var counter = Counter()
print((try? bump(&counter.value)) == nil, counter.stored)
