func parse<P: Unicode.Parser>(_ parser: P, _ units: [P.Encoding.CodeUnit]) -> [Int] {
  var (parser, input, found) = (parser, units.makeIterator(), [Int]())
  while true {
    switch parser.parseScalar(from: &input) {
    case .valid(let encoded): found.append(Int(P.Encoding.decode(encoded).value))
    case .error(let length): found.append(-length)
    case .emptyInput: return found
    }
  }
}
let bytes: [UInt8] = [0x61, 0xC3, 0xA9, 0xE2, 0x82, 0x62, 0x80, 0xF0, 0x9F, 0x98, 0x80]
print(parse(UTF8.ForwardParser(), bytes), parse(UTF8.ReverseParser(), bytes.reversed()), parse(UTF16.ForwardParser(), [0xD83D, 0xDE00, 0xD83D, 65]))
print(Array(UTF16.encode("😀")!), Unicode.ASCII.encode("é") == nil, UTF16.transcodedLength(of: bytes.makeIterator(), decodedAs: UTF8.self, repairingIllFormedSequences: true)!)
print("añ😀".withCString(encodedAs: UTF16.self) { String(decodingCString: $0, as: UTF16.self) })
let (face, odd): (Unicode.Scalar, Unicode.Scalar) = ("😀", "\u{1A2}")
print(face.properties.age!, odd.properties.nameAlias!, face.properties.nameAlias as Any, ("+" as Unicode.Scalar).properties.isPatternSyntax, odd.properties.changesWhenCaseFolded)
