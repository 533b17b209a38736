// RUN: %swiftc -typecheck -verify %s
@resultBuilder enum Sum {
  static func buildBlock(_ parts: Int...) -> Int { parts.reduce(0, +) }
}
@Sum func total(_ flag: Bool) -> Int {
  if flag { 1 } // expected-error {{needs a 'buildOptional' method}}
  while flag {} // expected-error {{'while' cannot be used}}
}
