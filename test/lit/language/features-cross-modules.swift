// RUN: mkdir -p %t/binary %t/textual
// RUN: %swiftc -c -parse-as-library -module-name Features %S/Inputs/Features.swift -o %t/binary.o -emit-module -emit-module-path %t/binary/Features.swiftmodule -validate-tbd-against-ir=all
// RUN: %swiftc -O -I %t/binary %s %t/binary.o -o %t/binary/main && %t/binary/main | FileCheck %s
// RUN: %swiftc -c -parse-as-library -module-name Features %S/Inputs/Features.swift -o %t/textual.o -enable-library-evolution -emit-module-interface-path %t/textual/Features.swiftinterface -validate-tbd-against-ir=all
// RUN: %swiftc -I %t/textual %s %t/textual.o -o %t/textual/main && %t/textual/main | FileCheck %s
import Features

print(aliasPath == \Point.alias, Point()[keyPath: \.[1]], type(of: \Point.y))
// CHECK: true 2 KeyPath<Point, Int>

var proxy = Proxy()
proxy.alias = 5
struct Parts: Summed { var body: Int { 1; 2 } }
print(proxy.x, proxy(1, 2), Holder().$value.wrappedValue, total { 2; 2 }, Parts().body)
// CHECK-NEXT: 5 2 3 4 3

do { try refuse() } catch { print(error == .always) } // CHECK-NEXT: true
Ticket(1).lose()
start(Ticket(2))
// CHECK-NEXT: run 2
// CHECK-NEXT: end 2

print(listed(1, "a"), numbers().count, unwrapped + 1, pick(1), isSame(1), exportedToC())
// CHECK-NEXT: ([1], ["a"]) 1 5 generic true 2
print(Features::`raw name`(`raw label`: 1), pair().cells[1], Row<3>.width)
// CHECK-NEXT: 1 2 3

func read(_ reader: some Reader) { reader.read() }
unsafe read(Unchecked()) // CHECK-NEXT: unchecked
read(Renamed()) // CHECK-NEXT: other
func first(of values: [Int]) -> Int { Window(values.span).span[0] }
print(first(of: [4]), placed, inlined(), emitted(), exported(), MemoryLayout<Aligned>.alignment)
// CHECK-NEXT: 4 5 6 7 8 16
print(Account().balance, $depth.withValue(2) { depth }) // CHECK-NEXT: 9 2
