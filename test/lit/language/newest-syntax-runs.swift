// RUN: %run | %FileCheck %s
// RUN: %run-optimized | %FileCheck %s
// The syntax and attributes that are newer than Swift 6.0, and the older attributes like them.
func `adds two numbers`(_ a: Int, _ b: Int,) -> Int { a + b }
enum Shade: Int { case `100` = 100, `light gray` }
struct Array { static let own = 1 }
@c(twice_it) func twice(_ x: Int32) -> Int32 { x * 2 }
@cdecl(thrice_it) func thrice(_ x: Int32) -> Int32 { x * 3 }
@_cdecl("half_it") func half(_ x: Int32) -> Int32 { x / 2 }
@_extern(c, "twice_it") func viaC(_ x: Int32) -> Int32
@_extern(c, "thrice_it") func viaC3(_ x: Int32) -> Int32
@_extern(c, "half_it") func viaC2(_ x: Int32) -> Int32
@_extern(c) var optind: Int32
@inline(always) func inlined() -> Int { 1 }
@export(interface) public func exported() -> Int { 2 }
@export(implementation) public func emitted() -> Int { 3 }
@_alwaysEmitIntoClient public func copied() -> Int { 4 }
@_specialize(where T == Int) func same<T>(_ x: T) -> T { x }
@_disfavoredOverload func pick(_ x: Int) -> String { "int" }
func pick(_ x: Double) -> String { "double" }
@unsafe func risky() -> Int { 5 }
@available(macOS 13, *) func modern() -> Int { 6 }
@freestanding(expression) macro stringify<T>(_ value: T) -> String = #externalMacro(module: "M", type: "S")
print(`adds two numbers`(1, 2,), Shade.`light gray`.rawValue, Shade.`100`)
print(Swift::Array(1...2), Array.own, [2, 1].Swift::sorted())
print(viaC(2), viaC3(2), viaC2(8), optind)
print(inlined(), exported(), emitted(), copied(), same(7), pick(1))
let unsafe = [unsafe risky()]
print(unsafe[0], unsafe.count)
if #available(macOS 13, *) { print(modern()) }
if #unavailable(iOS 17) { print("old") } else { print("new") }
// CHECK: 3 101 100
// CHECK-NEXT: [1, 2] 1 [1, 2]
// CHECK-NEXT: 4 6 4 1
// CHECK-NEXT: 1 2 3 4 7 double
// CHECK-NEXT: 5 1
// CHECK-NEXT: 6
// CHECK-NEXT: new
