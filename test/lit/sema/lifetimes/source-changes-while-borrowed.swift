// RUN: %swiftc -typecheck -verify %s
func grow() -> Int {
  var numbers = [1]
  let view = numbers.span
  numbers.append(2) // expected-error {{'view' still depends on it}}
  return view.count // expected-note {{used again here}}
}
