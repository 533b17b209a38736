// A client makes its own copy of a specialization whose body the library left out of its module.
// RUN: echo 'var calls = 0; @inline(never) public func count() -> Int { calls += 1; return calls }' > lib.swift
// RUN: echo 'func bump() -> Int { calls += 1; return calls }' >> lib.swift
// RUN: echo 'public protocol Counted { static func next() -> Int }' >> lib.swift
// RUN: echo 'extension Int: Counted { public static func next() -> Int { bump() } }' >> lib.swift
// RUN: echo '@inline(never) public func next<T: Counted>(_: T.Type) -> Int { T.next() }' >> lib.swift
// RUN: echo 'public func first() -> Int { next(Int.self) }' >> lib.swift
// RUN: %swiftc -O lib.swift -module-name Lib -emit-module -emit-library -static
// RUN: %swiftc -O -module-name main %s -I . -L . -lLib -o %t && %t | %FileCheck %s
// CHECK: 1 2 3
import Lib

print(first(), next(Int.self), count())
