// RUN: %swiftc -typecheck -verify %s
let smallest: Int8 = -128
let tooBig: Int8 = 128 // expected-error {{overflows when stored into 'Int8'}}
let negative: UInt = -1 // expected-error {{unsigned type 'UInt'}}
