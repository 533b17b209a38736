// A client keeps working when its library adds requirements with defaults, and changes the type
// behind a `some` result.
// RUN: %swiftc %s -D LIBRARY -module-name Lib -enable-library-evolution -emit-library -static -emit-module
// RUN: %swiftc -c %s -I . -o client.o
// RUN: %swiftc %s -D LIBRARY -D NEW -module-name Lib -enable-library-evolution -emit-library -static
// RUN: %swiftc client.o libLib.a -o client && ./client | %FileCheck %s
#if LIBRARY
public protocol Named {
  #if NEW
  func greet<T>(_ other: T) throws -> String
  var initial: Character { get }
  #endif
  var name: String { get }
}
#if NEW
extension Named {
  public func greet<T>(_ other: T) -> String { "\(name) greets \(other)" }
  public var initial: Character { name.first! }
}
public func describe(_ value: some Named) -> String { "\(value.initial): \(try! value.greet(2))" }
public func numbers() -> some Collection<Int> { [1, 2, 3].lazy.map { $0 * 2 } }
#else
public func describe(_ value: some Named) -> String { value.name }
public func numbers() -> some Collection<Int> { 0..<2 }
#endif
public class Base { public init() {} }
public class Derived: Base { public var count = 5 }
#else
import Lib
struct Box<T>: Named { var name: String { "Box" } }
print(describe(Box<Int>())) // CHECK: B: Box greets 2
print(Array(numbers()), Derived().count) // CHECK-NEXT: [2, 4, 6] 5
#endif
