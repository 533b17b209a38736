import Foundation

var parts = URLComponents(string: "https://ann:secret@example.com:8080/a%20b?q=1%262&flag#top")!
print(parts.user!, parts.password!, parts.host!, parts.port!, parts.path, parts.queryItems!, parts.fragment!)
parts.queryItems = [URLQueryItem(name: "s", value: "a&b=c d+é"), URLQueryItem(name: "empty", value: nil)]
(parts.user, parts.password, parts.port, parts.path) = (nil, nil, nil, "/x y")
print(parts.url!)
parts.path = "relative"
print(parts.url as Any, URL(string: "http://a b/") as Any, URL(string: "a b")!)

let base = URL(string: "http://host/b/c/d?q")!
print(["g", "../g", "/g", "//other/g", "?y", "#s", "./", "ftp:x"].map { URL(string: $0, relativeTo: base)!.absoluteString })
let file = URL(fileURLWithPath: "src/main.swift", relativeTo: URL(fileURLWithPath: "/project", isDirectory: true))
print(file, file.path, file.relativePath, file.deletingLastPathComponent().deletingLastPathComponent().path, file.deletingPathExtension().relativeString)
print(base.appending(path: "e/f").appending(queryItems: [URLQueryItem(name: "k", value: "v")]), URL(fileURLWithPath: "/usr"))
