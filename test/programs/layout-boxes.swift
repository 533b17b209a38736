// Lays out nested views on a character canvas, with generic modifiers and opaque types.
struct Size: Equatable { var width: Int, height: Int }
struct Canvas {
    var cells: [[Character]]
    init(_ size: Size) { cells = Array(repeating: Array(repeating: " ", count: size.width), count: size.height) }
}
protocol View { associatedtype Body: View; var body: Body { get } }
protocol Primitive: View where Body == Never { var size: Size { get }; func draw(on canvas: inout Canvas, x: Int, y: Int) }
extension Never: View { var body: Never { fatalError() } }
extension Primitive { var body: Never { fatalError("primitive") } }
extension View {
    var resolved: any Primitive { if let p = self as? any Primitive { return p }; return body.resolved }
    func padded(_ n: Int = 1) -> some View { Inset(content: self, amount: Size(width: n, height: 0), border: nil) }
    func boxed(_ c: Character = "#") -> Inset<Self> { Inset(content: self, amount: Size(width: 1, height: 1), border: c) }
    func render() { let p = resolved; var canvas = Canvas(p.size); p.draw(on: &canvas, x: 0, y: 0); canvas.cells.forEach { print(String($0) + "|") } }
}
extension String: Primitive {
    var size: Size { Size(width: count, height: 1) }
    func draw(on canvas: inout Canvas, x: Int, y: Int) { canvas.cells[y].replaceSubrange(x..<x + count, with: self) }
}
struct Inset<Content: View>: Primitive {
    let content: Content, amount: Size, border: Character?
    var size: Size { let s = content.resolved.size; return Size(width: s.width + 2 * amount.width, height: s.height + 2 * amount.height) }
    func draw(on canvas: inout Canvas, x: Int, y: Int) {
        if let border {
            for row in 0..<size.height { for column in 0..<size.width where [0, size.height - 1].contains(row) || [0, size.width - 1].contains(column) { canvas.cells[y + row][x + column] = border } }
        }
        content.resolved.draw(on: &canvas, x: x + amount.width, y: y + amount.height)
    }
}
struct Stack: Primitive {
    enum Axis { case across, down }
    let axis: Axis, children: [any Primitive]
    init(_ axis: Axis, _ children: any View...) { self.init(axis, children: children) }
    init(_ axis: Axis, children: [any View]) { self.axis = axis; self.children = children.map { $0.resolved } }
    var size: Size {
        let (w, h) = (children.map(\.size.width), children.map(\.size.height))
        return axis == .across ? Size(width: w.reduce(0, +), height: h.max() ?? 0) : Size(width: w.max() ?? 0, height: h.reduce(0, +))
    }
    func draw(on canvas: inout Canvas, x: Int, y: Int) {
        var (x, y) = (x, y)
        for child in children { child.draw(on: &canvas, x: x, y: y); if axis == .across { x += child.size.width } else { y += child.size.height } }
    }
}
struct List<Data: Sequence, Row: View>: View { let data: Data, row: (Data.Element) -> Row; var body: Stack { Stack(.down, children: data.map(row)) } }
struct Card: View {
    let title: String, items: [Int]
    var body: some View { Stack(.down, title.uppercased(), List(data: items) { "- \($0)".padded() }).boxed(items.isEmpty ? "." : "*") }
}
Stack(.across, Card(title: "odd", items: [1, 333]), Card(title: "none", items: []).padded(2)).boxed().render()
print(type(of: "a".boxed().boxed()))
