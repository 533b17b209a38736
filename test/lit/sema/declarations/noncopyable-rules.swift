// RUN: %swiftc -typecheck -verify %s
struct Token: ~Copyable {}
struct Purse { var token: Token } // expected-error {{cannot store a value of noncopyable type 'Token'}}
func spend(_ token: Token) {} // expected-error {{must be 'borrowing', 'consuming' or 'inout'}}
func inspect(_ token: borrowing Token) {}
