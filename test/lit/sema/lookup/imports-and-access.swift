// RUN: mkdir -p %t && echo 'public struct Point {}; public struct Size {}' > %t/shapes.swift
// RUN: %swiftc -emit-module -module-name Flat %t/shapes.swift -o %t/Flat.swiftmodule
// RUN: %swiftc -emit-module -module-name Solid %t/shapes.swift -o %t/Solid.swiftmodule
// RUN: %swiftc -typecheck -verify -I %t -enable-upcoming-feature InternalImportsByDefault %s
import Flat
public import Solid
import struct Solid.Size

func draw(_: Point) {} // expected-error {{ambiguous for type lookup}} expected-note 2 {{found this candidate}}
public func measure(_: Size, _: Solid.Point) {}
public func draw(flat: Flat.Point) {} // expected-error {{'Flat' is imported as 'internal'}}
