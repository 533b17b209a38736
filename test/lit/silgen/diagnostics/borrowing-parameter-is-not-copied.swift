// RUN: %swiftc -emit-sil -verify -suppress-warnings %s -o /dev/null
func keep(_ text: borrowing String) -> String { // expected-error {{'text' is borrowed and cannot be consumed}}
  return text // expected-note {{consumed here}}
}
func keepCopy(_ text: borrowing String) -> String { copy text }
func legacy(_ text: __shared String) -> String { text }
