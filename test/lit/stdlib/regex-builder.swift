import RegexBuilder

let amount = Reference(Int.self)
let row = Regex {
  Capture {
    ChoiceOf {
      "CREDIT"
      "DEBIT"
    }
  }
  OneOrMore(.whitespace)
  TryCapture(as: amount) {
    Optionally("-")
    OneOrMore(.word)
  } transform: { Int($0) }
  Optionally {
    "."
    Capture(Repeat(.digit, count: 2))
  }
}
for match in "CREDIT  12.50\nDEBIT x\nDEBIT -4kg".matches(of: row) { print(match.0, match.1, match[amount], match.3 as Any) }

let quote = Reference(Substring.self)
let quoted = Regex {
  Capture(CharacterClass.anyOf("'\""), as: quote)
  Capture(ZeroOrMore(.any, .reluctant)) { $0.count }
  quote
  #/=(\d+)/#
  Anchor.endOfLine
}
print(type(of: quoted), "\"it's\"=77".wholeMatch(of: quoted)!.output)

let name = Regex {
  NegativeLookahead { "if" }
  Repeat(2...) { CharacterClass("a"..."z", .digit) }
}.ignoresCase()
print(["IF1", "Ab9", "a"].map { $0.wholeMatch(of: name) != nil }, "k=v".firstMatch { "="; Capture(.word) }!.1, "a-b".replacing("-", with: "+"), "ab".contains("b"))
