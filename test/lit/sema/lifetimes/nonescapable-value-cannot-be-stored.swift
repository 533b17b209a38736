// RUN: %swiftc -typecheck -verify %s
struct Cursor: ~Escapable { var rest: Span<UInt8> }
struct Holder { var cursor: Cursor } // expected-error {{cannot store a value of non-escapable type 'Cursor'}}
func collect(_: [Cursor]) {} // expected-error {{does not conform to protocol 'Escapable'}}
func later(_ cursor: Cursor) -> () -> Int {
  { cursor.rest.count } // expected-error {{cannot be captured by an escaping closure}}
}
