// RUN: %run-optimized | %FileCheck %s
// A property or global that a pointer is made to, and rebound memory, lose their alias facts.
final class Holder { var value = 1 }
var global = 1

func poke(_ pointer: UnsafeMutablePointer<Int>, _ step: Int) { pointer[step] += 10 }

@inline(never)
func run(_ holder: Holder, _ zero: Int, _ floats: UnsafeMutablePointer<Double>) {
  holder.value = 2
  global = 3
  withUnsafeMutablePointer(to: &holder.value) { poke($0, zero) }
  poke(&global, zero)
  floats.pointee = 1
  floats.withMemoryRebound(to: UInt64.self, capacity: 1) { $0[zero] += 1 << 52 }
  print(holder.value, global, floats.pointee)
}
run(Holder(), CommandLine.arguments.count - 1, .allocate(capacity: 1))
// CHECK: 12 13 2.0
