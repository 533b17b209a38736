// RUN: %swiftc -typecheck -verify %s
extension Outer.Inner { var size: Int { 1 } }
extension Outer { struct Inner {} }
struct Outer {}
let _: Int = Outer.Inner().size
