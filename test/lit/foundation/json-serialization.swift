import Foundation

let text = #"{"name": "A\u00e9", "tags": ["x", "y"], "size": 3, "ratio": 0.5, "ok": true, "none": null, "inner": {"ids": [1, 2]}}"#
let object = try JSONSerialization.jsonObject(with: Data(text.utf8)) as! [String: Any]
print(object["name"] as! String, object["tags"] as! [String], object["size"] as! Int, object["size"] as! Double, object["ratio"] as? Int as Any)
print(object["ok"] as! Bool, object["none"] is NSNull, object["inner"] as! [String: [Int]])
print(String(decoding: try JSONSerialization.data(withJSONObject: object, options: .sortedKeys), as: UTF8.self))
let mixed: [String: Any] = ["b10": [1, 2.0, false, "a/b"] as [Any], "B9": [String: Any](), "a": NSNull()]
print(String(decoding: try JSONSerialization.data(withJSONObject: mixed, options: [.sortedKeys, .prettyPrinted]), as: UTF8.self))
print(JSONSerialization.isValidJSONObject([Date()]), JSONSerialization.isValidJSONObject([Double.nan]), JSONSerialization.isValidJSONObject(1))
print(try JSONSerialization.jsonObject(with: Data("7".utf8), options: .fragmentsAllowed))
do { _ = try JSONSerialization.jsonObject(with: Data("[1,".utf8)) } catch { print(error) }

struct Bill: Codable {
  var total: Decimal
  var due: Date
  var serial: Int128
}
let days = DateFormatter()
(days.dateFormat, days.timeZone) = ("yyyy-MM-dd", TimeZone(identifier: "UTC"))
let (decoder, encoder) = (JSONDecoder(), JSONEncoder())
(decoder.dateDecodingStrategy, encoder.dateEncodingStrategy, encoder.outputFormatting) = (.formatted(days), .formatted(days), .sortedKeys)
let bill = try decoder.decode(Bill.self, from: Data(#"{"total": 19.99, "due": "2024-02-29", "serial": 170141183460469231731687303715884105727}"#.utf8))
print(bill.total, bill.due, String(decoding: try encoder.encode(bill), as: UTF8.self))
