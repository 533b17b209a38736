// RUN: %swiftc -emit-sil -verify -suppress-warnings %s -o /dev/null
func bump(_ n: inout Int) { n += 1 }
func work(_ flag: Bool) {
  let a: Int // expected-note {{constant defined here}}
  if flag { a = 1 }
  print(a) // expected-error {{constant 'a' used before being initialized}}
  var b: Int // expected-note {{variable defined here}}
  bump(&b) // expected-error {{variable 'b' passed by reference before being initialized}}
  var pair: (x: Int, y: Int) // expected-note {{variable defined here}}
  pair.x = 1
  print(pair.x)
  print(pair) // expected-error {{variable 'pair.y' used before being initialized}}
  let c: Int // expected-note {{constant defined here}}
  _ = [1].map { $0 + c } // expected-error {{constant 'c' captured by a closure before being initialized}}
}
