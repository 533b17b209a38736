// RUN: %swiftc -typecheck -verify %s
enum Choice { var stored: Int } // expected-error {{enums must not contain stored properties}}
extension Int { var stored: Int } // expected-error {{extensions must not contain stored properties}}
struct Box<T> { static var stored = 0 } // expected-error {{not supported in generic types}}
class Owner { weak var count: Int? } // expected-error {{may only be applied to class}}
