// RUN: %swiftc %s -o %t && %t | %FileCheck %s
// RUN: %swiftc -O %s -o %t && %t | %FileCheck %s
// Nothing names these variables, so no initializer can have run when their section is read.
enum Level { case low, high }
typealias Entry = (
  level: Level, weights: [2 of Float], missing: Int?, plain: @convention(c) (Int) -> Int,
  closure: (Int) -> String
)

func twice(_ n: Int) -> Int { 2 * n }

@section("entries") @used let entry: Entry = (.high, [0.5, 1.5], nil, twice, { "<\($0)>" })

@_extern(c, "__start_entries") var first: Int

let found = withUnsafeMutablePointer(to: &first) { UnsafeRawPointer($0).load(as: Entry.self) }
print(found.level, found.weights[1], found.missing as Any, found.plain(4), found.closure(7))
// CHECK: high 1.5 nil 8 <7>
