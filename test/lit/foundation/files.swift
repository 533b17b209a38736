// RUN: %run | %FileCheck --match-full-lines %s
import Foundation

let manager = FileManager.default
let root = manager.temporaryDirectory.appendingPathComponent(UUID().uuidString)
let file = root.appendingPathComponent("a/b/notes.txt")
try manager.createDirectory(at: file.deletingLastPathComponent(), withIntermediateDirectories: true)
try "one\n".write(to: file, atomically: true, encoding: .utf8)
let handle = try FileHandle(forWritingTo: file)
try handle.seekToEnd()
try handle.write(contentsOf: Data("two\n".utf8))
try handle.close()
print(try String(contentsOf: file, encoding: .utf8).debugDescription)
// CHECK: "one\ntwo\n"
print(try manager.attributesOfItem(atPath: file.path)[.size]!)
// CHECK-NEXT: 8
try manager.copyItem(at: root.appendingPathComponent("a"), to: root.appendingPathComponent("c"))
try manager.moveItem(at: file, to: root.appendingPathComponent("moved"))
print(try manager.subpathsOfDirectory(atPath: root.path).sorted())
// CHECK-NEXT: ["a", "a/b", "c", "c/b", "c/b/notes.txt", "moved"]
var isDirectory: ObjCBool = false
print(manager.fileExists(atPath: root.path, isDirectory: &isDirectory), isDirectory.boolValue)
// CHECK-NEXT: true true
do {
  _ = try Data(contentsOf: file)
} catch let error as CocoaError {
  print(error.code == .fileReadNoSuchFile, error.localizedDescription)
}
// CHECK-NEXT: true The operation could not be completed. The file doesn’t exist.
try manager.removeItem(at: root)
print(manager.fileExists(atPath: root.path))
// CHECK-NEXT: false
