struct Point { var x = 1, name = "a\"b'\n" }
class Node {}
enum Token { case end, number(Int), pair(Int, label: String), named(value: Double) }
struct Loud: CustomDebugStringConvertible { var debugDescription: String { "LOUD" } }
struct Box<T> { let value: T }

print(Point(), [Point()], Node(), Loud(), Box(value: Optional(2)))
print(Token.end, Token.number(1), Token.pair(1, label: "x"), Token.named(value: 2), [Token.end])
print((1, b: "two"), (), Optional("x") as Any, Int??.some(nil) as Any, [1: [true]], Set([1]))
print(Int.self, [String?].self, 1..<3, [1...2], [1, 2][1...], [String: Int](), { 1 })
debugPrint("text", 1.5, Point(), Character("c"), "x".unicodeScalars.first!, [1][...], Int.self)
print(1, 2, separator: "-", terminator: "!\n")
var log = ""
print("to", "a stream", to: &log)
print(log.debugDescription, String(describing: Token.end), String(reflecting: Token.end))
