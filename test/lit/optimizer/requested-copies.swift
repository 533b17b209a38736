// A generic function with `@_specialize` sends calls with those types to a specialized copy.
// RUN: %swiftc -O -module-name main -emit-sil %s | %FileCheck %s --check-prefix=SIL
// RUN: %swiftc -O -module-name main -sil-verify-all %s -o %t
// RUN: env SWIFT_RUNTIME_LEAKS=1 %t 2>&1 | %FileCheck %s

struct Empty: Error {}

// SIL-LABEL: // largest
// SIL-DAG: builtin equal
// SIL-DAG: metatype : String.Type
@_specialize(where T == Int)
@_specialize(where T == String)
@inline(never)
public func largest<T: Comparable>(in values: [T], and extra: T?, seen: inout T) throws -> (T, Int) {
  guard let best = (values + (extra.map { [$0] } ?? [])).max() else { throw Empty() }
  seen = best
  return (best, values.count)
}

@inline(never) func report<T: Comparable>(_ value: T, count: Int) {
  var seen = value
  do {
    print(try largest(in: Array(repeating: value, count: count), and: nil, seen: &seen), seen)
  } catch { print(error) }
}

// Opened values reach the function through its generic entry.
for value in [7, String(repeating: "long ", count: 4), 2.5] as [any Comparable] {
  report(value, count: 2)
}
report("" as any Comparable, count: 0)
// CHECK: (7, 2) 7
// CHECK-NEXT: ("long long long long ", 2) long long long long
// CHECK-NEXT: (2.5, 2) 2.5
// CHECK-NEXT: Empty()
// CHECK-NEXT: 0 leaked objects
