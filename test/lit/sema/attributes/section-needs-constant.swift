// RUN: %swiftc -typecheck -verify %s
@section(".mydata") @used let pair: (Int, Bool) = (1, true)
@section(".mydata") let computed = [1].count // expected-error {{must be a constant}}
@_used func old() {} // expected-warning {{is now spelled '@used'}}
