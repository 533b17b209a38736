for character in "aZ7 \n_+$é٣½中F" {
  let kinds = [
    character.isLetter, character.isNumber, character.isWhitespace, character.isUppercase,
    character.isLowercase, character.isPunctuation, character.isSymbol, character.isASCII,
  ]
  print(
    kinds.map { $0 ? "x" : "." }.joined(), character.wholeNumberValue as Any,
    character.hexDigitValue as Any)
}
for scalar in "ß😀한½".unicodeScalars {
  let properties = scalar.properties
  print(
    properties.name!, properties.generalCategory, properties.isEmoji, properties.uppercaseMapping)
}
print(Unicode.Scalar(0xD800 as UInt32) as Any, Character(UnicodeScalar(UInt8(ascii: "a") + 1)))
