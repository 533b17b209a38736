// RUN: %run | %FileCheck --match-full-lines %s
// RUN: %run-optimized | %FileCheck --match-full-lines %s
protocol Source { associatedtype Item; var items: [Item] { get } }
extension Source { func each(_ body: (Item) -> Void) { items.forEach(body) } }
struct Numbers: Source { let items = [1, 2] }
let source: any Source = Numbers()
source.each { print($0) }
let values: any Collection<Int> = [3, 4]
print(values.map { $0 * 2 })

// CHECK: 1
// CHECK-NEXT: 2
// CHECK-NEXT: [6, 8]
// CHECK-NOT: {{.+}}
