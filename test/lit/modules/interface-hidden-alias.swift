// A conformance or an extension that goes through a hidden alias is printed by its meaning.
// RUN: %swiftc -typecheck %s -parse-as-library -module-name M -emit-module-interface-path - \
// RUN:   | %FileCheck %s --implicit-check-not=Secret
public protocol Mode {}
public protocol Other {}
typealias SecretMode = Mode & Other
typealias SecretCounter = Counter
typealias SecretList = [Int]
// CHECK: public struct Counter: M.Mode & M.Other
public struct Counter: SecretMode {}
// CHECK: extension M.Counter {
extension SecretCounter { public func next() {} }
// CHECK: extension [Swift.Int] {
extension SecretList { public func total() {} }
typealias SecretNumber = Int
// CHECK: public enum Level: Swift.Int {
public enum Level: SecretNumber { case low }
public struct Outer<T> { public struct Inner {} }
typealias Inner = Int
// CHECK: extension M.Outer.Inner {
extension Outer.Inner { public func run() {} }
