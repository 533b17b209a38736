// RUN: %run | %FileCheck --match-full-lines %s
// Random bit patterns print as text that reads back exactly. The checksum of all the text pins each
// spelling to the shortest one.
var state: UInt64 = 88_172_645_463_325_252
var failures = 0
var checksum: UInt64 = 0
for _ in 0..<20_000 {
  state ^= state << 13
  state ^= state >> 7
  state ^= state << 17
  let double = Double(bitPattern: state)
  let float = Float(bitPattern: UInt32(truncatingIfNeeded: state))
  if double.isNaN || float.isNaN { continue }
  if Double(double.description) != double { failures += 1 }
  if Float(float.description) != float { failures += 1 }
  for byte in "\(double) \(float)".utf8 { checksum = checksum &* 31 &+ UInt64(byte) }
}
print(failures, checksum)
// CHECK: 0 1488435833630337012
