// A constant property with a literal value is not read; one that an initializer sets is.
// RUN: %swiftc -O -module-name main -emit-sil %s | %FileCheck %s --check-prefix=SIL
// RUN: %run-optimized | %FileCheck %s

final class Ring {
  let size = 128
  let step: Int
  var turns = 2
  init(step: Int) { self.step = step }
}

struct Scale {
  let low = 1, high = 9
  let factor: Float = 0.5
}

// SIL-LABEL: // wrapped
// SIL-NOT: property_address 0
// SIL: integer 128
// SIL: {{^}}}
@inline(never) func wrapped(_ n: Int, in ring: Ring) -> Int { n * ring.step * ring.turns % ring.size }
@inline(never) func scaled(by scale: Scale) -> Float { Float(scale.high - scale.low) * scale.factor }

let ring = Ring(step: 3)
ring.turns = 5
print(wrapped(10, in: ring), scaled(by: Scale()))  // CHECK: 22 4.0
