// RUN: %swiftc -typecheck %s -parse-as-library -module-name M -emit-module-interface-path - | %FileCheck %s --match-full-lines
public struct S {
  // CHECK: public var computed: Int { get set }
  public var computed: Int { get { 0 } set {} }
  // CHECK-NEXT: public let stored: Int
  public let stored: Int
  // CHECK-NEXT: @_hasStorage public var observed: Int { get set }
  public var observed: Int { didSet {} }
  // CHECK-NEXT: @_hasStorage public var guarded: Int { get }
  public private(set) var guarded: Int
  // CHECK-NEXT: @_hasInitialValue private var inferred: Swift.Double
  private var inferred = 1.5
  // CHECK-NEXT: }
  func hidden() {}
}
open class C {
  // A hidden property that nothing overrides has no vtable slot.
  // CHECK: @_hasInitialValue private final var hidden: Swift.Int
  private var hidden = 1
}
