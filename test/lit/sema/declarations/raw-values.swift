// RUN: %swiftc -typecheck -verify %s
enum Level: Int {
  case low = 1 // expected-note {{previously used here}}
  case lower = 0
  case again // expected-error {{raw value for enum case is not unique}}
  case sum = 1 + 2 // expected-error {{must be a literal}}
}
enum Mark: Character { case dot } // expected-error {{need explicit raw values}}
