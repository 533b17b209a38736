// A call that is guarded for its own caller's class is not inlined into itself.
// RUN: %swiftc -O -module-name main -emit-sil %s | %FileCheck %s
// CHECK-LABEL: // notify
// CHECK: [witness]
// CHECK-NOT: [witness]
// CHECK: {{^}}}
protocol Listener: AnyObject { func notify() }
final class Relay: Listener {
  var next: (any Listener)?
  func notify() { next?.notify() }
}
let relay = Relay()
relay.next = Relay()
relay.notify()
