// REQUIRES: cross
// RUN: %swiftc -g -c %S/Inputs/program.swift -o %t.o && llvm-dwarfdump-19 --verify %t.o | %FileCheck %s
// RUN: %swiftc -g %S/Inputs/async-program.swift -o %t && llvm-dwarfdump-19 --verify %t | %FileCheck %s
// RUN: %swiftc -g -O %S/Inputs/async-program.swift -o %t && llvm-dwarfdump-19 --verify %t | %FileCheck %s
// RUN: %cross-swiftc -g %S/Inputs/async-program.swift -o %t && llvm-dwarfdump-19 --verify %t | %FileCheck %s
// RUN: %cross-swiftc -g -O %S/Inputs/async-program.swift -o %t && llvm-dwarfdump-19 --verify %t | %FileCheck %s
// CHECK: Verifying unit: 1 / 1, "{{.*}}program.swift"
// CHECK: No errors.
