// RUN: %run | %FileCheck %s
// Temporaries of an opened type outlive a `yield`, and a suspension of an async function.
protocol Loader {
  associatedtype Item
  var name: String { get set }
  func twin() -> Self
  func load() async -> Item
}

struct Wide: Loader {
  var name = "wide"
  var item = (1, 2.5, "a string too long to be inline")
  func twin() -> Wide { self }
  func load() async -> (Int, Double, String) {
    await Task.yield()
    return item
  }
}

struct Holder {
  var loader: any Loader
  var name: String {
    get { loader.name }
    _modify {
      let before = loader.twin()
      yield &loader.name
      print(before.name, "->", loader.name)
    }
  }
}

var holder = Holder(loader: Wide())
holder.name += "r"
// CHECK: wide -> wider
print(await holder.loader.twin().load())
// CHECK-NEXT: (1, 2.5, "a string too long to be inline")
