// RUN: %swiftc -typecheck -verify %s
func tidy(words: [String]) {
  words.shuffled // expected-error {{function is unused}}
  let count: some Collection = 1 // expected-error {{does not meet the requirements}}
  print(count)
}
