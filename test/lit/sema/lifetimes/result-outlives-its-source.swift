// RUN: %swiftc -typecheck -verify %s
@_lifetime(borrow first)
func pick(_ first: [Int], _ second: [Int]) -> Span<Int> { // expected-note {{depends on 'second'}}
  second.span // expected-error {{escapes its scope}}
}
func unsaid(_ first: [Int], _ second: [Int]) -> Span<Int> { first.span } // expected-error {{needs '@_lifetime'}}
func inner(_ outer: [Int]) -> Int {
  var view = outer.span
  do {
    let local = [1] // expected-note {{depends on 'local'}}
    view = local.span // expected-error {{escapes its scope}}
  }
  return view.count
}
