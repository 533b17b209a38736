// RUN: %swiftc -typecheck -verify %s
func mixed(_ flag: Bool) -> some Equatable { // expected-error {{different underlying types}}
  if flag { return 1 }
  return "one"
}
struct Plain {}
func unfit() -> some Equatable { Plain() } // expected-error {{does not meet the requirements}}
