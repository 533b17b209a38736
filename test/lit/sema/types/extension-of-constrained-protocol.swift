// RUN: %swiftc -typecheck -verify %s
extension Sequence<String> { var text: String { joined() } }
let _: String = ["a"].text
