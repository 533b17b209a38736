struct Failure: Error {}
func spoil(_ value: inout Int) throws { value += 1; throw Failure() }
struct Meter {
  var simple = 0 { didSet { print("simple") } }
  var comparing = 0 { didSet { print("was", oldValue) } }
}
var global = 0 { didSet { print("global") } }
var meter = Meter()
try? spoil(&meter.simple)
try? spoil(&meter.comparing)
try? spoil(&global)
meter.simple += 1
print(meter.simple, meter.comparing, global)
