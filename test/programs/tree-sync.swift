// Mirrors one directory tree into another and reports what changed.
import Foundation

let manager = FileManager.default
let root = URL(fileURLWithPath: NSTemporaryDirectory(), isDirectory: true).appendingPathComponent(
    "sync-\(ProcessInfo.processInfo.processIdentifier)", isDirectory: true)
let (source, mirror) = (root.appendingPathComponent("src"), root.appending(path: "dst"))
defer { try? manager.removeItem(atPath: root.path) }

func plant(_ files: KeyValuePairs<String, String>, in folder: URL) throws {
    for (path, contents) in files {
        let url = folder.appendingPathComponent(path)
        try manager.createDirectory(at: url.deletingLastPathComponent(), withIntermediateDirectories: true)
        guard manager.createFile(atPath: url.path, contents: contents.data(using: .utf8)) else {
            fatalError("cannot create \(path)")
        }
    }
}
func listing(_ folder: URL) -> Set<String> {
    var found = Set<String>()
    guard let walker = manager.enumerator(atPath: folder.path) else { return found }
    while let path = walker.nextObject() as? String {
        var isFolder: ObjCBool = false
        if manager.fileExists(atPath: folder.path + "/" + path, isDirectory: &isFolder), !isFolder.boolValue {
            found.insert(path)
        }
    }
    return found
}
try plant(
    ["a.txt": "alpha", "docs/guide.md": "# Guide\n", "docs/img/logo.tar.gz": "xx", ".hidden": ""], in: source)
try plant(["a.txt": "ALPHA", "docs/guide.md": "# Guide\n", "old file.bak": "gone"], in: mirror)
let (wanted, present) = (listing(source), listing(mirror))
for path in wanted.union(present).sorted() {
    let (from, to) = (source.appendingPathComponent(path), mirror.appendingPathComponent(path))
    switch (wanted.contains(path), present.contains(path)) {
    case (true, false):
        try manager.createDirectory(
            atPath: to.deletingLastPathComponent().path, withIntermediateDirectories: true, attributes: nil)
        try manager.copyItem(at: from, to: to)
        print("+", path, to.pathExtension.debugDescription, to.deletingPathExtension().lastPathComponent)
    case (false, _):
        try manager.moveItem(
            at: to, to: root.appendingPathComponent(to.lastPathComponent).appendingPathExtension("trash"))
        print("-", path, to.absoluteString.hasSuffix("old%20file.bak"))
    default:
        let same = manager.contentsEqual(atPath: from.path, andPath: to.path)
        if !same { try Data(contentsOf: from).write(to: to, options: .atomic) }
        print(same ? "=" : "*", path)
    }
}
print(try manager.contentsOfDirectory(atPath: root.path).sorted())
print(
    try manager.contentsOfDirectory(at: mirror, includingPropertiesForKeys: nil, options: [.skipsHiddenFiles])
        .map(\.lastPathComponent).sorted())
print(try manager.subpathsOfDirectory(atPath: mirror.path).sorted())
let guide = mirror.appendingPathComponent("docs/img/../guide.md").standardized
let handle = try FileHandle(forUpdating: guide)
print(try handle.seekToEnd())
try handle.write(contentsOf: Data("more text\n".utf8))
try handle.seek(toOffset: 2)
print(
    String(decoding: try handle.read(upToCount: 5) ?? Data(), as: UTF8.self), try handle.offset(),
    handle.readDataToEndOfFile().count)
try handle.close()
let attributes = try manager.attributesOfItem(atPath: guide.path)
print(
    attributes[.size] as? UInt64 ?? 0, attributes[.size] as? Int ?? -1,
    attributes[.type] as? FileAttributeType == .typeRegular, guide.pathComponents.suffix(3))
do { try manager.removeItem(at: root.appendingPathComponent("nothing")) } catch let error as CocoaError {
    print(error.code == .fileNoSuchFile)
}
do { _ = try String(contentsOfFile: "/no/such/file.txt", encoding: .utf8) } catch {
    print(error.localizedDescription)
}
