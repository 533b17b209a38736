// RUN: %swiftc -typecheck -verify %s
class Source<Element> {}
final class Adapter<S: Sequence>: Source<S.Element> { init(_: S) {} }
let source: Source<Int> = Adapter(1...3)
let wrong: Source<String> = Adapter([true]) // expected-error {{cannot convert value of type}}
