// RUN: %swiftc -typecheck -verify %s
func risky() throws {}
func habits(a: Int?, b: Int?) {
  do { } while true // expected-error {{use 'repeat'}}
  try { try risky() } catch {} // expected-error {{starts with 'do'}}
  if let x = a, y = b { print(x, y) } // expected-error {{needs its own 'let'}}
  if let x = a where x > 0 { print(x) } // expected-error {{joined with ','}}
}
let digits: Int[] // expected-error {{brackets around its element type}}
var blank: Int {} // expected-error {{missing return}}
var late: Int { get { 0 } set async {} } // expected-error {{only 'get' can}}
typealias Step = () rethrows -> Void // expected-error {{only a function declaration}}
#if os(Windows)
let size = 1 2 // expected-error {{consecutive statements}}
#elseif compiler(>=99)
a syntax of later years
#endif
