// RUN: %swiftc -typecheck %s -parse-as-library -module-name M -D FAST -enable-library-evolution \
// RUN:   -emit-module-interface-path - | %FileCheck %s --implicit-check-not=secret
// CHECK: // swift-module-flags: {{.*}} -module-name M -enable-library-evolution

// CHECK:      public struct Open {
// CHECK-NEXT:   public var a: Swift.Int{{$}}
public struct Open { public var a = 1; var secret = 2 }

// CHECK: @_hasStorage public var b: Swift.Int = 1 { @_accessorBlock get set }
@frozen public struct Frozen { public var b = 1 { didSet {} } }

// CHECK:      @inlinable public func pick() -> Int {
// CHECK-NEXT:   return 1
// CHECK-NEXT: }
@inlinable public func pick() -> Int {
  // A secret.
  #if FAST
  return 1
  #else
  return secret
  #endif
}
