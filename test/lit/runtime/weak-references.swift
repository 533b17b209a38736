// RUN: %run | %FileCheck %s
// RUN: %run-optimized | %FileCheck %s
// Weak references are copied with their struct, and are nil from the start of the deinitializer.
final class Target {
  var onDeinit: () -> Void = {}
  deinit { onDeinit() }
}
struct Link { weak var target: Target? }

func run() {
  var target: Target? = Target()
  let links = Array(repeating: Link(target: target), count: 3)
  target!.onDeinit = { print("in deinit:", links[0].target == nil) }
  print("alive:", links.allSatisfy { $0.target === target })
  target = nil
  print("gone:", links.allSatisfy { $0.target == nil })
}
run()
// CHECK: alive: true
// CHECK-NEXT: in deinit: true
// CHECK-NEXT: gone: true
