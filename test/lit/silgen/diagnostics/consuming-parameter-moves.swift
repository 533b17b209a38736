// RUN: %swiftc -emit-sil -verify -suppress-warnings %s -o /dev/null
func twice(_ text: consuming String) -> String { // expected-error {{'text' consumed more than once}}
  let first = text
  let second = text // expected-note {{consumed again here}}
  return first + second
}
