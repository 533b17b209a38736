import Foundation

let files = FileManager.default
let root = files.temporaryDirectory.appendingPathComponent(UUID().uuidString)
try files.createDirectory(at: root.appendingPathComponent("a/deep"), withIntermediateDirectories: true)
for name in ["a/one", "a/deep/two", ".hidden"] {
  _ = files.createFile(atPath: root.path + "/" + name, contents: Data(name.utf8), attributes: [.posixPermissions: 0o640])
}
try files.createSymbolicLink(atPath: root.path + "/link", withDestinationPath: "a")
print(files.enumerator(atPath: root.path)!.map { $0 as! String }.sorted())

let walker = files.enumerator(at: root, includingPropertiesForKeys: [.isDirectoryKey], options: .skipsHiddenFiles)!
var seen: [String] = []
for case let url as URL in walker {
  if url.lastPathComponent == "deep" { walker.skipDescendants() }
  seen.append("\(url.lastPathComponent) \(try url.resourceValues(forKeys: [.isDirectoryKey]).isDirectory!)")
}
print(seen.sorted())

let facts = try files.attributesOfItem(atPath: root.path + "/a/one")
print(facts[.size] as! Int, facts[.size] as! UInt64, (facts[.posixPermissions] as! NSNumber).intValue, facts[.type] as! FileAttributeType == .typeRegular)
try files.copyItem(atPath: root.path + "/a", toPath: root.path + "/b")
print(files.contentsEqual(atPath: root.path + "/a", andPath: root.path + "/b"), try files.destinationOfSymbolicLink(atPath: root.path + "/link"))
try files.removeItem(at: root)
