// RUN: %run | %FileCheck --match-full-lines %s
final class Storage: ManagedBuffer<Int, String> {
  deinit {
    withUnsafeMutablePointers { count, elements in _ = elements.deinitialize(count: count.pointee) }
    print("destroyed", header)
  }
}
do {
  let buffer = Storage.create(minimumCapacity: 4) { _ in 0 }
  for word in ["first", "a second, which needs the heap"] {
    buffer.withUnsafeMutablePointerToElements { ($0 + buffer.header).initialize(to: word) }
    buffer.header += 1
  }
  print(buffer is Storage, buffer.capacity >= 4, buffer.withUnsafeMutablePointerToElements { $0[1] })
}
// CHECK: true true a second, which needs the heap
// CHECK-NEXT: destroyed 2
