protocol Growing { mutating func grow(_ report: (Self) -> Void) }
extension Int: Growing { mutating func grow(_ report: (Int) -> Void) { self += 1; report(self) } }
var value: any Growing = 1
value.grow { print($0) }
