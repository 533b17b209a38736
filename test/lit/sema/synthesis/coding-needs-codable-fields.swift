// RUN: %swiftc -typecheck -verify %s
struct Opaque {}
struct Record: Encodable { // expected-error {{does not conform to protocol 'Encodable'}}
  var inner: Opaque // expected-note {{'Opaque' does not conform}}
}
struct Partial: Decodable { // expected-error {{does not conform to protocol 'Decodable'}}
  var kept: Int
  var dropped: Int // expected-note {{neither a coding key nor a default value}}
  enum CodingKeys: CodingKey { case kept }
}
