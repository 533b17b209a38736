// Objects and array literals that stay in their function are not allocated, and still die in time.
// RUN: %swiftc -O -module-name main -emit-sil %s | %FileCheck %s --check-prefix=SIL
// RUN: %swiftc -O -module-name main -sil-verify-all %s -o %t
// RUN: env SWIFT_RUNTIME_LEAKS=1 %t 2>&1 | %FileCheck %s

final class Tracer {
  let name: String
  init(_ name: String) { self.name = name }
  deinit { print("bye", name) }
  @inline(never) func greet() { print("hello", name) }
}

// SIL-LABEL: // local
// SIL-NOT: {{alloc_object|allocateWithTail}}
// SIL: allocateInFrame
// SIL: {{^}}}
@inline(never) func local(_ n: Int) -> Int {
  var total = 0
  for step in [n, 2, 3] {
    let tracer = Tracer("a name that needs storage, number " + String(step))
    tracer.greet()
    total += step
  }
  return total
}

// SIL-LABEL: // carried
// SIL: alloc_object
@inline(never) func carried(_ count: Int) {
  var previous: Tracer?
  for number in 0..<count {
    let tracer = Tracer(String(number))
    previous?.greet()
    previous = tracer
  }
}

print(local(1))
// CHECK: hello {{.*}} 1
// CHECK-NEXT: bye {{.*}} 1
// CHECK: bye {{.*}} 3
// CHECK-NEXT: 6
carried(2)
// CHECK-NEXT: hello 0
// CHECK-NEXT: bye 0
// CHECK-NEXT: bye 1
// CHECK-NEXT: 0 leaked objects
