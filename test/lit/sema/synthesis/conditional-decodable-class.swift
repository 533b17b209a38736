// RUN: %swiftc %s -o %t && %t | FileCheck %s
import Foundation
final class Box<Value> {
  var value: Value
  init(value: Value) { self.value = value }
}
extension Box: Decodable where Value: Decodable {}
print(try JSONDecoder().decode(Box<Int>.self, from: Data(#"{"value":3}"#.utf8)).value) // CHECK: 3
