// RUN: %swiftc -typecheck -verify %s
enum Token { case number(Int), word(String), end }
func show(_ token: Token) {
  switch token {
  case .number(let value), .word(let value): print(value) // expected-error {{must have type 'Int'}}
  case .end: break
  }
  switch token {
  case .number(let value), .end: print(value) // expected-error {{bound in every pattern}}
  case .word: break
  }
}
