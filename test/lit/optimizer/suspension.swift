// A value that was read before a suspension is not borrowed across it, since other tasks run then.
// RUN: %swiftc -O -module-name main -emit-sil %s | %FileCheck %s
// CHECK-LABEL: // snapshot
// CHECK: load_copy {{.*}} : [Int]
final class Shared { var items = [1] }
@inline(never) func snapshot(_ shared: Shared) async -> Int {
  let items = shared.items
  await Task.yield()
  return items.count
}
print(await snapshot(Shared()))
