// Classifies values with every kind of pattern and control flow.
enum Reply { case ok(code: Int, body: String?), redirect(to: String, permanent: Bool), failure(any Error), timeout }
struct Offline: Error {}
enum Planet: Int, CaseIterable, Comparable { case mercury = 1, venus, earth, mars = 10, jupiter
    static func < (a: Self, b: Self) -> Bool { a.rawValue < b.rawValue } }
struct Even {}
func ~= (_: Even, value: Int) -> Bool { value % 2 == 0 }

func describe(_ reply: Reply) -> String {
    switch reply {
    case .ok(200, let body?) where !body.isEmpty: "body \(body)"
    case .ok(code: 200..<300, body: nil), .ok(_, ""): "empty"
    case .ok(let code, _): "odd \(code)"
    case .redirect(let url, true): "moved \(url)"
    case let .redirect(details): "\(details)"
    case .failure(is Offline), .timeout: "retry"
    case .failure: "give up"
    }
}
let replies: [Reply] = [.ok(code: 200, body: "hi"), .ok(code: 204, body: nil), .ok(code: 418, body: "tea"), .redirect(to: "/a", permanent: true),
                        .redirect(to: "/b", permanent: false), .failure(Offline()), .timeout]
replies.map(describe).forEach { print($0) }
print(replies[0], replies[5], replies[6])

for value in [0, 3, "text", 2.5, (1, "one"), [1, 2], Optional<Int>.none as Any, Planet.mars, { (x: Int) in x + 1 }] as [Any] {
    switch value {
    case 0 as Int: print("zero")
    case let n as Int where n > 0: print("positive", n)
    case is Double, is String: print("scalar", value)
    case let (n, name) as (Int, String): print("pair", n, name)
    case let list as [Int]: print("list", list.count)
    case let f as (Int) -> Int: print("function", f(1))
    case Optional<Any>.none: print("nothing")
    default: print("other", value)
    }
}
for n in [1, 4, 15, 100] {
    var notes: [String] = []
    switch n {
    case 100...: notes.append("big"); fallthrough
    case Even(): notes.append("even")
    case ...9: break
    default: notes.append("rest")
    }
    let size = switch (n % 3, n % 5) { case (0, 0): "fizzbuzz"; case (0, _): "fizz"; case (_, 0): "buzz"; default: String(n) }
    print(size, notes)
}
let nested: [Int??] = [1, .some(nil), nil]
for case let x? in nested { print(x as Any, terminator: " ") }
for case .some(.some(let x)) in nested { print(x) }
outer: for i in 1... {
    defer { print("leave", i) }
    check: do {
        if i == 1 { continue outer } else if i == 2 { break check }
        break outer
    }
    print("after check")
}
var (a, b, (c, _)) = (1, 2, (3, 4))
(a, b, c) = (b, c, a)
let label: String
if case 2...3 = a, b > a, let planet = Planet(rawValue: b) { label = "\(planet)" } else { label = "?" }
print(a, b, c, label, Planet.allCases.map(\.rawValue), Planet.allCases.max()!, (Planet.venus...Planet.mars).contains(.earth))
