// RUN: %run | %FileCheck --match-full-lines %s
import Foundation

let file = URL(fileURLWithPath: "/no such/dir/archive.tar.gz")
print(file, file.path, file.pathComponents, file.lastPathComponent, file.pathExtension)
// CHECK: file:///no%20such/dir/archive.tar.gz /no such/dir/archive.tar.gz ["/", "no such", "dir", "archive.tar.gz"] archive.tar.gz gz
print(file.deletingPathExtension().path, file.deletingLastPathComponent(), file.appendingPathExtension("sig").lastPathComponent)
// CHECK-NEXT: /no such/dir/archive.tar file:///no%20such/dir/ archive.tar.gz.sig
print(file.appendingPathComponent("x", isDirectory: true), URL(fileURLWithPath: "/a/./b/../c").standardized.path)
// CHECK-NEXT: file:///no%20such/dir/archive.tar.gz/x/ /a/c
let web = URL(string: "https://user@example.com:8080/a/b%20c.html?q=1&r=2#top")!
print(web.scheme!, web.host!, web.port!, web.path, web.query!, web.fragment!, web.isFileURL, web)
// CHECK-NEXT: https example.com 8080 /a/b c.html q=1&r=2 top false https://user@example.com:8080/a/b%20c.html?q=1&r=2#top
print(URL(fileURLWithPath: "/.profile").pathExtension.isEmpty)
// CHECK-NEXT: true
