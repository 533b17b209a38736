import Foundation

let path = "/usr/local/archive.tar.gz" as NSString
print(path.lastPathComponent, path.pathExtension, path.deletingPathExtension, path.deletingLastPathComponent, path.pathComponents)
print(path.appendingPathComponent("../x/"), ("a/./b//c" as NSString).standardizingPath, path as String, String(format: "%-6s|", ("ab" as NSString).utf8String!))
let text = NSString(string: "añb😀c")
print(text.length, text.range(of: "c"), text.substring(with: NSRange(location: 1, length: 2)), text.character(at: 1), text.range(of: "z").location == NSNotFound)
print(("12.5kg" as NSString).doubleValue, (" -7x" as NSString).integerValue, ("yes" as NSString).boolValue)

let numbers: [Any] = [NSNumber(value: 1), NSNumber(value: 2.5), NSNumber(value: 300), 7, "7"]
for value in numbers { print(value as? Int as Any, value as? Double as Any, value as? UInt8 as Any, value as? Bool as Any, (value as? NSNumber)?.intValue as Any) }
print(3 as NSNumber == NSNumber(value: 3.0), NSNumber(value: true), NSNumber(value: 2.75).intValue, NSNull())

enum Failure: Error { case first, second }
struct Coded: CustomNSError, LocalizedError {
  static var errorDomain: String { "Coded" }
  var errorCode: Int { 42 }
  var errorDescription: String? { "It broke." }
}
for error: any Error in [Failure.second, Coded(), NSError(domain: "Own", code: 3, userInfo: [NSLocalizedDescriptionKey: "Own words."]), POSIXError(.ENOENT)] {
  let bridged = error as NSError
  print(bridged.domain.split(separator: ".").last!, bridged.code)
}
print(Coded().localizedDescription, POSIXError(.EACCES).localizedDescription)
do { _ = try Data(contentsOf: URL(fileURLWithPath: "/no/such")) } catch CocoaError.fileReadNoSuchFile { print("missing") }

print(NSCountedSet(array: ["a", "b", "a"]).count(for: "a"), [1, 2] as NSArray)
let table = NSMutableDictionary()
table["one"] = 1
print(table["one"] as? Int as Any, table.count)
