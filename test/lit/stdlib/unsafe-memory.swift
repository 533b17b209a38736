// RUN: %run | %FileCheck --match-full-lines %s
// RUN: %run-optimized | %FileCheck --match-full-lines %s
let names = UnsafeMutablePointer<String>.allocate(capacity: 3)
names.initialize(repeating: "a name that needs the heap", count: 3)
names[1] = "b"
print((names + 1).pointee, (names + 2) - names, names < names + 1, (names + 2).move().count)
// CHECK: b 2 true 26
names.deinitialize(count: 2).deallocate()

let raw = UnsafeMutableRawBufferPointer.allocate(byteCount: 8, alignment: 8)
raw.initializeMemory(as: UInt8.self, repeating: 0)
raw.storeBytes(of: 0x0102_0304, toByteOffset: 1, as: UInt32.self)
print(Array(raw), raw.load(as: UInt16.self), raw.loadUnaligned(fromByteOffset: 3, as: UInt16.self), Array(raw.bindMemory(to: UInt32.self)))
// CHECK-NEXT: [0, 4, 3, 2, 1, 0, 0, 0] 1024 258 [33752064, 1]
raw.deallocate()

var value = 1.0
withUnsafeMutablePointer(to: &value) { $0.withMemoryRebound(to: UInt64.self, capacity: 1) { $0.pointee += 1 << 52 } }
print(value, withUnsafeBytes(of: UInt16(258)) { Array($0) }, unsafeBitCast(Float(1), to: UInt32.self))
// CHECK-NEXT: 2.0 [2, 1] 1065353216
var numbers = [3, 1, 2]
numbers.withUnsafeMutableBufferPointer { $0.sort(); $0[0] = 9 }
print(numbers, MemoryLayout<(Int, Bool)>.size, MemoryLayout<(Int, Bool)>.stride, MemoryLayout<UnsafeRawPointer?>.size)
// CHECK-NEXT: [9, 2, 3] 9 16 8

final class Noisy { deinit { print("freed") } }
let opaque = Unmanaged.passRetained(Noisy()).toOpaque()
print("held")
// CHECK-NEXT: held
// CHECK-NEXT: freed
Unmanaged<Noisy>.fromOpaque(opaque).release()
