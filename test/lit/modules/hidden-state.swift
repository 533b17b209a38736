// A client that inlines library code still shares the library's hidden variables and types.
// RUN: %swiftc -O %s -D LIBRARY -module-name Lib -emit-library -static -emit-module
// RUN: %swiftc -O %s -I . libLib.a -o client && ./client | %FileCheck %s
#if LIBRARY
private var count = 0
private struct Token {}
public func bump() { count += 1 }
@inline(never) public func current() -> Int { count }
public func token() -> Any { Token() }
@inline(never) public func isToken(_ value: Any) -> Bool { value is Token }
public func opaque() -> some CustomStringConvertible {
  struct Local: CustomStringConvertible { var description: String { "local" } }
  return Local()
}
#else
import Lib
bump()
bump()
print(current(), isToken(token()), opaque().description)
#endif
// CHECK: 2 true local
