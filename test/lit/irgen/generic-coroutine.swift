// RUN: %run | %FileCheck %s
// RUN: %run-optimized | %FileCheck %s
// Values of unknown size and plain registers both survive a coroutine's suspension.
protocol Cell {
  associatedtype Value
  var value: Value { get set }
}

struct Logged<Value>: Cell {
  var history: [Value]
  var value: Value {
    get { history[history.count - 1] }
    _modify {
      var draft = history[history.count - 1]
      let count = history.count
      yield &draft
      history.append(draft)
      print("revision", count)
    }
  }
}

func update<C: Cell>(_ cell: inout C, _ change: (inout C.Value) -> Void) { change(&cell.value) }

var cell = Logged(history: [("a", 1)])
update(&cell) { $0.0 += "b" }
cell.value.1 += 1
print(cell.history)
// CHECK: revision 1
// CHECK-NEXT: revision 2
// CHECK-NEXT: [("a", 1), ("ab", 1), ("ab", 2)]
