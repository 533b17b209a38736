// Clients compile a default argument themselves, so it must not come to use a hidden variable.
// RUN: %swiftc -O %s -D LIBRARY -module-name Lib -emit-library -static -emit-module
// RUN: %swiftc %s -I . libLib.a -o client && ./client | %FileCheck %s
#if LIBRARY
private var counter = 0
public func next() -> Int { counter += 1; return counter }
public func ticket(_ n: Int = next()) -> Int { n }
public func own() -> Int { ticket() }
#else
import Lib
print(ticket(), own()) // CHECK: 1 2
#endif
