// RUN: %swiftc -static-executable %s -o %t && %t | %FileCheck %s
// RUN: llvm-readelf --program-headers %t | not grep INTERP
print("no shared libraries")  // CHECK: no shared libraries
