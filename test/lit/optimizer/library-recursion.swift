// A recursive function of the library, here the one that cancels child tasks, is not unrolled.
// RUN: %swiftc -O -module-name main -emit-sil %s -o %t.sil
// RUN: test $(wc -l < %t.sil) -lt 3500
await withTaskGroup(of: Void.self) { group in
  for number in 0..<8 { group.addTask { print(number) } }
}
