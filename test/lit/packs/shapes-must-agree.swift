// RUN: %swiftc -typecheck -verify %s
func pairs<each T, each U>(_ a: repeat each T, with b: repeat each U)
where (repeat (each T, each U)): Any {
  repeat print(each a, each b)
}

func unrelated<each T, each U>(_ a: repeat each T, with b: repeat each U) {
  repeat print(each a, each b) // expected-error {{'each T' and 'each U' to have the same shape}}
  pairs(repeat each a, with: repeat each a)
  pairs(repeat each a, with: repeat each b) // expected-error {{must have the same length}}
}

pairs(1, 2, with: "a", "b")
pairs(1, 2, with: "a") // expected-error {{must have the same length}}

func firsts<each C: Collection>(_ all: repeat each C) -> (repeat (each C).Element) {
  (repeat (each all).first!)
}
_ = firsts([1], "a") == (1, "a")
