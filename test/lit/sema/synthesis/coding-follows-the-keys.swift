// RUN: %run | %FileCheck %s
import Foundation

enum Command: Codable, Equatable { case stop, move(Int, to: String) }
struct Step: Codable, Equatable {
  var command: Command
  var note: String?
  var cache = 0
  enum CodingKeys: String, CodingKey { case command = "do", note }
}
let encoder = JSONEncoder()
encoder.outputFormatting = .sortedKeys
let steps = [Step(command: .move(2, to: "north")), Step(command: .stop, note: "done")]
let data = try encoder.encode(steps)
print(String(decoding: data, as: UTF8.self))
// CHECK: [{"do":{"move":{"_0":2,"to":"north"}}},{"do":{"stop":{}},"note":"done"}]
print(try JSONDecoder().decode([Step].self, from: data) == steps)
// CHECK-NEXT: true
