// RUN: echo 'public func f() {}' > lib.swift && mkdir good bad
// RUN: %swiftc lib.swift -module-name Lib -emit-module-path good/Lib.swiftmodule -emit-module-interface-path Lib.swiftinterface

// RUN: head -c 500 good/Lib.swiftmodule > bad/Lib.swiftmodule
// RUN: not %swiftc -typecheck %s -I bad 2>&1 | %FileCheck %s --check-prefix=TRUNCATED
// TRUNCATED: error: module 'bad/Lib.swiftmodule' is truncated

// RUN: sed 's/"compilerVersion":"./"compilerVersion":"?/' good/Lib.swiftmodule > bad/Lib.swiftmodule
// RUN: not %swiftc -typecheck %s -I bad 2>&1 | %FileCheck %s --check-prefix=STALE
// STALE: error: module 'bad/Lib.swiftmodule' was written by another version of the compiler

// The interface beside it takes its place.
// RUN: cp Lib.swiftinterface bad && %swiftc -typecheck %s -I bad

// RUN: sed 's/format-version: 1/format-version: 2/' Lib.swiftinterface > bad/Lib.swiftinterface
// RUN: not %swiftc -typecheck %s -I bad 2>&1 | %FileCheck %s --check-prefix=NEWER
// NEWER: error: module interface 'bad/Lib.swiftinterface' has the format version 2.0

// RUN: head -c -3 Lib.swiftinterface > bad/Lib.swiftinterface
// RUN: not %swiftc -typecheck %s -I bad 2>&1 | %FileCheck %s --check-prefix=DAMAGED
// DAMAGED: error: module interface 'bad/Lib.swiftinterface' is damaged at line 4
import Lib
f()
