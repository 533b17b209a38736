protocol Source { associatedtype Item; var items: [Item] { get } }
extension Source { func each(_ body: (Item) -> Void) { items.forEach(body) } }
struct Numbers: Source { let items = [1, 2] }
let source: any Source = Numbers()
source.each { print($0) }
let values: any Collection<Int> = [3, 4]
print(values.map { $0 * 2 })
