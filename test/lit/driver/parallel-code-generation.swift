// A large optimized module is compiled in parts, which shows in nothing but the names of hidden symbols.
// RUN: %swiftc -O -module-name main -c %s -o %t.many.o
// RUN: %swiftc -O -module-name main -c -j 1 %s -o %t.one.o
// RUN: cmp %t.many.o %t.one.o
// RUN: readelf --syms --wide %t.one.o | %FileCheck %s --check-prefix=SHARED
// RUN: %swiftc %t.one.o -o %t && %t | %FileCheck %s

// SHARED: HIDDEN {{.*}}.{{[0-9a-f]{8}$}}
var calls = 0

@inline(never) func ranked<Key: Hashable & Comparable>(_ keys: [Key]) -> [Key] {
  calls += 1
  let counts = Dictionary(keys.map { ($0, 1) }, uniquingKeysWith: +)
  return Set(keys).sorted { (counts[$1]!, $0) < (counts[$0]!, $1) }
}

print(ranked([3, 1, 3]), ranked(["b", "a", "b"]), ranked([2.5, 0.5]), ranked(Array("noon!")), calls)
// CHECK: [3, 1] ["b", "a"] [0.5, 2.5] ["n", "o", "!"] 4
