// RUN: %swiftc %s -D LIBRARY -module-name Lib -enable-library-evolution -emit-library -static -emit-module
// RUN: %swiftc -emit-sil %s -I . | %FileCheck %s --check-prefix=SIL
// RUN: %swiftc %s -I . libLib.a -o client && ./client | %FileCheck %s
#if LIBRARY
@usableFromInline func base() -> Int { 40 }
@inline(always) public func answer() -> Int { base() + 2 }
#else
import Lib
// SIL-LABEL: sil {{.*}}$main
// SIL-NOT: apply {{.*}}answer
// SIL: apply {{.*}}base
print(answer()) // CHECK: 42
#endif
