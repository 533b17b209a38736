// RUN: %run | %FileCheck --match-full-lines %s
import Foundation

enum Kind: String, Codable { case small, large }
struct Order: Decodable { var orderId: Int; var kind: Kind; var tags: [String]? }

func attempt<T: Decodable>(_ type: T.Type, _ text: String) -> String {
  let decoder = JSONDecoder()
  decoder.keyDecodingStrategy = .convertFromSnakeCase
  func describe(_ context: DecodingError.Context) -> String {
    "\(context.codingPath.map(\.stringValue)) \(context.debugDescription)"
  }
  do {
    return "\(try decoder.decode(type, from: Data(text.utf8)))"
  } catch DecodingError.keyNotFound(_, let context) {
    return "key " + describe(context)
  } catch DecodingError.typeMismatch(let type, let context) {
    return "type \(type) " + describe(context)
  } catch DecodingError.valueNotFound(let type, let context) {
    return "value \(type) " + describe(context)
  } catch DecodingError.dataCorrupted(let context) {
    return "data " + describe(context)
  } catch {
    return "other"
  }
}
print(attempt(Order.self, #"{"order_id": 1e2, "kind": "large", "tags": ["\ud83d\ude00\t"],}"#))
// CHECK: Order(orderId: 100, kind: main.Kind.large, tags: Optional(["😀\t"]))
print(attempt(Order.self, #"{"kind": "small"}"#))
// CHECK-NEXT: key [] No value associated with key CodingKeys(stringValue: "orderId", intValue: nil) ("orderId").
print(attempt(Order.self, #"{"order_id": "1"}"#))
// CHECK-NEXT: type Int ["orderId"] Expected to decode Int but found a string instead.
print(attempt(Order.self, #"{"order_id": null}"#))
// CHECK-NEXT: value Int ["orderId"] Cannot get value of type Int -- found null value instead
print(attempt(Order.self, #"{"order_id": 1.5}"#))
// CHECK-NEXT: data [] The given data was not valid JSON.
print(attempt(Order.self, #"{"order_id": 1, "kind": "huge"}"#))
// CHECK-NEXT: data ["kind"] Cannot initialize Kind from invalid String value huge
print(attempt(Order.self, #"{"order_id": 1, "kind": "small", "tags": ["a", 2]}"#))
// CHECK-NEXT: type String ["tags", "Index 1"] Expected to decode String but found number instead.
print(attempt(Order.self, "[]"))
// CHECK-NEXT: type Dictionary<String, Any> [] Expected to decode Dictionary<String, Any> but found an array instead.
print(attempt(Order.self, "null"))
// CHECK-NEXT: value Dictionary<String, Any> [] Cannot get keyed decoding container -- found null value instead
print(attempt([Int].self, "null"))
// CHECK-NEXT: value Array<Any> [] Cannot get unkeyed decoding container -- found null value instead
print(attempt([String].self, "[null]"))
// CHECK-NEXT: value String ["Index 0"] Cannot get value of type String -- found null value instead
print(attempt([Bool].self, "[1]"))
// CHECK-NEXT: type Bool ["Index 0"] Expected to decode Bool but found number instead.
print(attempt([Double].self, "[true]"))
// CHECK-NEXT: type Double ["Index 0"] Expected to decode Double but found bool instead.
print(attempt([UInt8].self, "[256]"))
// CHECK-NEXT: data [] The given data was not valid JSON.
print(attempt([Int].self, "[1 2]"))
// CHECK-NEXT: data [] The given data was not valid JSON.
print(attempt([String: Int].self, #"{"snake_key": 1, "snake_key": 2}"#))
// CHECK-NEXT: ["snake_key": 1]
print(attempt([Int: Int].self, #"{"x": 1}"#))
// CHECK-NEXT: type Int ["x"] Expected Int key but found String key instead.
do { _ = try JSONDecoder().decode(Order.self, from: Data("{}".utf8)) } catch { print(error.localizedDescription) }
// CHECK-NEXT: The operation could not be completed. The data is missing.
do { _ = try JSONDecoder().decode(Order.self, from: Data("[]".utf8)) } catch { print(error.localizedDescription) }
// CHECK-NEXT: The operation could not be completed. The data isn’t in the correct format.
do { _ = try JSONDecoder().decode(Order.self, from: Data("{".utf8)) } catch { print(error.localizedDescription) }
// CHECK-NEXT: The operation could not be completed. The data isn’t in the correct format.
