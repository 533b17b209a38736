// RUN: %swiftc -typecheck -verify %s
enum Shape { case dot, line(Bool), box(Int, Int) }
func describe(_ shape: Shape, _ pair: (Bool, Int?), _ number: Int) {
  switch shape { // expected-error {{exhaustive}} expected-note {{'.line(false)'}} expected-note {{'.box(_, _)'}}
  case .dot, .line(true): break
  case .box(let width, _) where width > 0: break
  }
  switch pair { // expected-error {{exhaustive}} expected-note {{'(false, .none)'}}
  case (true, _), (_, _?): break
  }
  switch number { // expected-error {{exhaustive}} expected-note {{'default'}}
  case 0: break
  }
}
