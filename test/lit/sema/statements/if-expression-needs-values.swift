// RUN: %swiftc -typecheck -verify %s
func pick(_ flag: Bool) -> Int {
  let a: Int = if flag { 1 } // expected-error {{unconditional 'else'}}
  let b: Int = if flag { 1 } else {
    print("no")
    print("value")
  } // expected-error {{must be a single expression}}
  return a + b
}
