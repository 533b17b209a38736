// RUN: %swiftc %s -module-name M -emit-library -emit-tbd-path old.tbd
// RUN: %swiftc verify-tbd old.tbd libM.so
// RUN: %swiftc %s -module-name M -emit-library -static -D NEW
// RUN: not %swiftc verify-tbd old.tbd libM.a 2>&1 | %FileCheck %s
// RUN: not %swiftc verify-tbd libM.so old.tbd 2>&1 | %FileCheck %s --check-prefix=SWAPPED
public func kept() {}
#if NEW
// CHECK: error: symbol '$s1M5added1nySi_tF' (M.added(n: Swift.Int) -> ()) is in 'libM.a', but not in the TBD file
public func added(n: Int) {}
#else
// CHECK: error: symbol '$s1M7removedyyF' (M.removed() -> ()) is in the TBD file, but not in 'libM.a'
public func removed() {}
#endif
// SWAPPED: error: 'libM.so' is not a TBD file
// SWAPPED: error: 'old.tbd' is not a 64-bit ELF
