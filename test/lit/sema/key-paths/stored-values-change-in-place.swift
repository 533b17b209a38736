// RUN: %run | %FileCheck %s
final class Storage {}
struct Handle { var storage = Storage() }
struct Shelf { var handle = Handle() }
final class Room { var shelf = Shelf() }
func isUnshared(_ handle: inout Handle) -> Bool { isKnownUniquelyReferenced(&handle.storage) }
var shelf = Shelf()
let room = Room()
print(isUnshared(&shelf[keyPath: \.handle]), isUnshared(&room[keyPath: \.shelf.handle]))
// CHECK: true true
