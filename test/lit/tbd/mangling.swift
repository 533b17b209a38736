// The expected names are those that Swift 6.0 gives these declarations.
// RUN: %swiftc -typecheck %s -parse-as-library -module-name test -emit-tbd-path test.tbd
// RUN: %FileCheck %s < test.tbd
// RUN: %swiftc demangle < test.tbd | %FileCheck %s --check-prefix=READ --implicit-check-not='$s'

// CHECK-DAG: "$s4test10WordSetterV03setB0_5countySS_SitF"
// READ-DAG: "test.WordSetter.setWord(_: Swift.String, count: Swift.Int) -> ()"
public struct WordSetter { public func setWord(_ word: String, count: Int) {} }

// CHECK-DAG: "$s4test5firsty7ElementQzSgxSlRzSQADRQlF"
// READ-DAG: "test.first<A where A: Swift.Collection, A.Element: Swift.Equatable>(A) -> A.Element?"
public func first<C: Collection>(_ items: C) -> C.Element? where C.Element: Equatable { nil }

// CHECK-DAG: "$sSa4testSiRszlE5totalSivg"
// READ-DAG: "(extension in test):Swift.Array<A where A == Swift.Int>.total.getter : Swift.Int"
extension Array where Element == Int { public var total: Int { 0 } }

// CHECK-DAG: "$s4test0012vergenza_JFayyF"
// READ-DAG: "test.vergüenza() -> ()"
public func vergüenza() {}

// CHECK-DAG: "$s4test3lpgoiySaySiGSiz_SiyKXKtF"
// READ-DAG: "test.<+> infix(inout Swift.Int, @autoclosure () throws -> Swift.Int) -> [Swift.Int]"
infix operator <+>
public func <+> (a: inout Int, b: @autoclosure () throws -> Int) -> [Int] { [] }
