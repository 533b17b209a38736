// What every random program starts with. `fuel` makes all of them end soon.
protocol Digestible { var digest: Int { get } }
extension String: Digestible { var digest: Int { utf8.reduce(0) { mix($0, Int($1)) } } }
struct Failure: Error { let note: String }

enum State {
  static var total = 0
  static var fuel = 400
  static var alive = 0
}

struct Wrapper<Value> {
  var value: Value
  var computed: Value {
    get { value }
    set { value = newValue }
  }
  var lent: Value {
    _read { yield value }
    _modify { yield &value }
  }
}

extension Array {
  subscript(wrapping index: Int) -> Element {
    get { self[index % count] }
    _modify { yield &self[index % count] }
  }
  mutating func push(_ element: Element) {
    if count > 3 { removeFirst() }
    append(element)
  }
}

func mix(_ a: Int, _ b: Int) -> Int { (a &* 31 &+ b) & 0xff_ffff }
func test(_ n: Int) -> Bool { (n ^ State.total >> 3) & 1 == 0 }
func record(_ n: Int) { State.total = mix(State.total, n) }
func join(_ text: String, _ n: Int) -> String { text.utf8.count > 60 ? "\(n)" : text + String(n) }
func check(_ n: Int) throws { if mix(n, State.total) % 5 == 0 { throw Failure(note: join("a note on the heap: ", n)) } }
func enter() throws { State.fuel -= 1; if State.fuel < 0 { throw Failure(note: "") } }

func fold<T>(_ values: [T], _ each: (T) -> Int) -> Int { values.reduce(1) { mix($0, each($1)) } }
func fold<T>(_ value: T?, _ each: (T) -> Int) -> Int { value.map(each) ?? 7 }
func fold<T>(_ table: [Int: T], _ each: (T) -> Int) -> Int { (0..<4).reduce(2) { mix($0, fold(table[$1], each)) } }

func choose<T>(_ a: T, _ b: T, _ first: Bool) -> T { first ? a : b }
func replace<T>(_ place: inout T, _ value: T) { place = value }
func replaceOrThrow<T>(_ place: inout T, _ value: T) throws { let old = place; place = value; try check(0); if test(1) { place = old } }
func recover<T>(_ work: () throws -> T, _ fallback: T) -> T { do { return try work() } catch { return fallback } }
func once(_ work: () throws -> Void) rethrows { try work() }
@inline(never) func twice(_ work: @escaping () throws -> Void) throws { for step in [work, work] { try step() } }

protocol Relay { func pass<T>(_ value: T) -> T }
struct Direct: Relay { func pass<T>(_ value: T) -> T { value } }
struct Listed: Relay { func pass<T>(_ value: T) -> T { [value, value].last! } }
func unspecialized<T>(_ value: T) -> T { (test(0) ? Direct() as any Relay : Listed()).pass(value) }
