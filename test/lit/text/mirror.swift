class Animal { var legs = 4 }
class Dog: Animal { var name = "Rex"; var friend: Dog? }
struct Secret: CustomReflectable {
  var customMirror: Mirror { Mirror(self, children: ["shown": 1], displayStyle: .struct) }
}
enum Shape { case dot, line(length: Int) }

let dog = Dog()
dog.friend = dog
let mirror = Mirror(reflecting: dog)
print(mirror, mirror.displayStyle!, mirror.children.map { $0.label! }, mirror.superclassMirror!)
print(Secret(), Mirror(reflecting: (1, [5, 6])).descendant(".1", 1) as Any)
dump(dog)
dump([Shape.dot, .line(length: 2)], name: "shapes")
dump(["key": (1, 2.5)])
dump([[1, 2], [3]], maxDepth: 1)
dump([1, 2, 3], maxItems: 2)
dog.friend = nil
