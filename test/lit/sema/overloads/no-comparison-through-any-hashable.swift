// RUN: %swiftc -typecheck -verify %s
enum Suit { case hearts }
_ = Suit.hearts == "hearts" // expected-error {{'==' cannot be applied to operands of type 'Suit' and 'String'}}
_ = AnyHashable(1) == 1
