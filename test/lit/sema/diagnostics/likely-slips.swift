// RUN: %swiftc -typecheck -verify %s
struct Plain { func run(times: Int) {} }
enum Token { case end, number(Int) }
func sum(_ values: Int...) {}
func same<T: Equatable>(_ a: T, _ b: T) {} // expected-note {{where 'T' = '[Plain]'}}
func bump(_ value: inout Int) {}

func check(n: Int, maybe: Int?, list: [Int], plains: [Plain], text: String, anything: Any) {
  var count = n
  Plain.run(times: 1) // expected-error {{instance member 'run' cannot be used on type 'Plain'}}
  sum(list) // expected-error {{as variadic arguments}}
  bump(1) // expected-error {{needs a variable}}
  same(plains, plains) // expected-error {{'[Plain]' conform to 'Equatable'}} expected-note {{here 'Element' = 'Plain'}}
  _ = plains[0] == plains[1] // expected-error {{two 'Plain' operands}} expected-note {{comes with 'Equatable'}}
  _ = Double(maybe) // expected-error {{must be unwrapped}} expected-note {{'??'}} expected-note {{'!'}}
  if count = 1 {} // expected-error {{did you mean '=='?}}
  if let _ = maybe ?? 0 {} // expected-error {{must have Optional type}}
  count++ // expected-error {{cannot find operator}} expected-note {{write '+= 1'}}
  bump(&count)
  let _: Token = .number // expected-error {{needs its arguments}}
  let _: Token = .end(1) // expected-error {{has no associated values}}
  let _: String = text.dropFirst() // expected-error {{'Substring'}} expected-note {{'String(...)'}}
  let _: Int = anything // expected-error {{'Any'}} expected-note {{'as! Int'}}
  let _: () -> Int = {} // expected-error {{closure result type 'Int'}}
  let _ = [1, "a", nil] // expected-error {{'[Any?]'}}
  let _ = if n > 0 { 1 } else { 2.5 } // expected-error {{mismatching types}}
  let _ = (if n > 0 { 1 } else { 2 }) // expected-error {{can be an expression only as}}
}

func parse() throws -> Int { 0 }
func total(_ sum: inout Int) throws {
  sum += try parse()
  sum = 1 + try parse() // expected-error {{'try' cannot appear to the right}}
}
