// RUN: %run | %FileCheck %s
@resultBuilder enum Words {
  static func buildExpression(_ number: Int) -> String { "#\(number)" }
  static func buildExpression(_ word: String) -> String { word }
  static func buildPartialBlock(first: String) -> String { first }
  static func buildPartialBlock(accumulated: String, next: String) -> String { accumulated + " " + next }
  static func buildArray(_ parts: [String]) -> String { parts.joined(separator: ",") }
  static func buildFinalResult(_ text: String) -> [String] { [text] }
}
protocol Speaker { @Words var speech: [String] { get } }
struct Counter: Speaker {
  var speech: [String] {
    "count"
    let limit = 3
    for number in 1...limit where number != 2 { number }
  }
}
print(Counter().speech)
// CHECK: ["count #1,#3"]
