struct Token: ~Copyable {
  let n: Int
  deinit { print("end", n) }
}
struct Pair: ~Copyable { var first: Token, second: Token }
func spend(_ token: consuming Token) { print("spend", token.n) }
func run(_ body: () -> Void) { body() }
func maybe(_ n: Int) -> Token? { Token(n: n) }

func replacesInClosure() {
  var token = Token(n: 1)
  run { spend(token); token = Token(n: 2) }
  _ = token
  print("discarded")
}
func takesTemporariesApart() {
  spend(maybe(3)!)
  spend(Pair(first: Token(n: 4), second: Token(n: 5)).second)
}
func unwrap(_ token: consuming Token?) -> Token? {
  switch token {
  case .some(let held): return held
  case .none: return nil
  }
}
replacesInClosure()
takesTemporariesApart()
spend(unwrap(Token(n: 6))!)

enum Both: ~Copyable { case pair(Token, Token) }
switch Both.pair(Token(n: 7), Token(n: 8)) {
case .pair(_, let second): print("second", second.n)
}

struct Plain: ~Copyable { var a = 1, b = 2 }
func total(_ plain: consuming Plain) { print(plain.a + plain.b) }
func sometimes(_ flag: Bool) {
  let plain = Plain()
  if flag { total(plain) }
}
[false, true].forEach(sometimes)
