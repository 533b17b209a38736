// RUN: %swiftc -typecheck -verify %s
func jumps(_ flag: Bool) {
  if flag { break } // expected-error {{unlabeled 'break'}}
  continue // expected-error {{only allowed inside a loop}}
}
func labels() {
  outer: for i in 0..<3 {
    while i > 0 { continue outer }
    break inner // expected-error {{cannot find label 'inner'}}
  }
}
