// RUN: %run | %FileCheck --match-full-lines %s
import Foundation

struct Item: Codable, Equatable {
  var myURLValue = "a/b \"q\" \u{1} é\n"
  var ratio = 2.0
  var tiny = 1e-7
  var huge = 1e21
  var single: Float = 0.1
  var missing: Int?
  var list: [Int?] = [1, nil]
  var byName = ["camelKey": 1]
  var byNumber = [2: "b"]
  var byFlag = [true: 1]
  var bytes = Data([1, 2, 3])
  var when = Date(timeIntervalSince1970: 1_000_000_000)
}
let encoder = JSONEncoder()
encoder.outputFormatting = .sortedKeys
func show<T: Encodable>(_ value: T) throws -> String { String(decoding: try encoder.encode(value), as: UTF8.self) }
print(try show(Item()))
// CHECK: {"byFlag":[true,1],"byName":{"camelKey":1},"byNumber":{"2":"b"},"bytes":"AQID","huge":1e+21,"list":[1,null],"myURLValue":"a\/b \"q\" \u0001 é\n","ratio":2,"single":0.1,"tiny":1e-07,"when":21692800}
print(try JSONDecoder().decode(Item.self, from: encoder.encode(Item())) == Item())
// CHECK-NEXT: true
encoder.keyEncodingStrategy = .convertToSnakeCase
encoder.dateEncodingStrategy = .iso8601
encoder.outputFormatting = [.sortedKeys, .withoutEscapingSlashes]
print(try show(Item()))
// CHECK-NEXT: {"by_flag":[true,1],"by_name":{"camelKey":1},"by_number":{"2":"b"},"bytes":"AQID","huge":1e+21,"list":[1,null],"my_url_value":"a/b \"q\" \u0001 é\n","ratio":2,"single":0.1,"tiny":1e-07,"when":"2001-09-09T01:46:40Z"}
print(try show(["b": 1, "B": 2, "a10": 3, "a9": 4, "_": 5]), try show("top"), try show(Int?.none))
// CHECK-NEXT: {"B":2,"_":5,"a10":3,"a9":4,"b":1} "top" null
encoder.outputFormatting = [.prettyPrinted, .sortedKeys]
print(try show(["empty": [], "full": [[String: Int](), ["k": 1]]]))
// CHECK-NEXT: {
// CHECK-NEXT:   "empty" : [
// CHECK-EMPTY:
// CHECK-NEXT:   ],
// CHECK-NEXT:   "full" : [
// CHECK-NEXT:     {
// CHECK-EMPTY:
// CHECK-NEXT:     },
// CHECK-NEXT:     {
// CHECK-NEXT:       "k" : 1
// CHECK-NEXT:     }
// CHECK-NEXT:   ]
// CHECK-NEXT: }
do { _ = try show([Double.infinity]) } catch EncodingError.invalidValue(_, let context) { print(context.debugDescription) }
// CHECK-NEXT: Unable to encode Double.inf directly in JSON.
encoder.outputFormatting = []
print(try show(Duration.seconds(-20.5)), try show(3...), try JSONDecoder().decode(Duration.self, from: encoder.encode(Duration.seconds(-20.5))))
// CHECK-NEXT: [-2,16393488147419103232] [3] -20.5 seconds
