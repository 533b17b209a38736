// RUN: %swiftc -emit-sil -verify -suppress-warnings %s -o /dev/null
func work(_ n: Int) {
  let top: Int8 = 127
  print(top - 1 + 1)
  print(top + 1) // expected-error {{arithmetic operation '127 + 1' (on type 'Int8') results in an overflow}}
  print(n / (2 - 2)) // expected-error {{division by zero}}
}
