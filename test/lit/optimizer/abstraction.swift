// Generics, closures, coroutines and dispatch leave no trace in the functions that use them.
// RUN: %swiftc -O -module-name main -emit-sil %s -o %t.sil
// RUN: %FileCheck %s --check-prefix=PIPELINE < %t.sil
// RUN: %FileCheck %s --check-prefix=READS < %t.sil
// RUN: %FileCheck %s --check-prefix=GUARDED < %t.sil
// RUN: %FileCheck %s --check-prefix=GROWING < %t.sil

// PIPELINE-LABEL: // pipeline
// PIPELINE-NOT: {{make_closure|\[value\]|\[witness\]|alloc_box}}
// PIPELINE: {{^}}}
@inline(never) func pipeline(_ values: [Int], scale: Int) -> Int {
  var total = 0
  values.forEach { total += $0 * scale }
  return total
}

// READS-LABEL: // reads
// READS-NOT: {{= copy |destroy|begin_apply}}
// READS: {{^}}}
final class Grid { var rows: [[Int]] = [[1]] }
@inline(never) func reads(_ grid: Grid) -> Int { grid.rows[0][0] + grid.rows.count }

// GUARDED-LABEL: // guarded
// GUARDED: metatype : Square.Type
// GUARDED: [witness]
protocol Shape { var area: Int { get } }
struct Square: Shape { let area: Int }
@inline(never) func guarded(_ shape: any Shape) -> Int { shape.area }

// Polymorphic recursion is specialized for the first few types only.
// GROWING: sil shared {{.*}}: ((Int, Int), Int) -> Int
// GROWING-NOT: sil shared {{.*}}: (((((Int
func growing<T>(_ value: T, _ depth: Int) -> Int { depth == 0 ? 0 : 1 + growing((value, value), depth - 1) }

print(pipeline([1, 2], scale: 3), reads(Grid()), guarded(Square(area: 4)), growing(0, 6))
