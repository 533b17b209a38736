// A miniature declarative interface, laid out as text.
protocol View {
    associatedtype Body: View
    @ViewBuilder var body: Body { get }
}
protocol Primitive: View where Body == Never { func lines(_ environment: Environment) -> [String] }
extension Never: View { var body: Never { fatalError() } }
extension Primitive { var body: Never { fatalError("primitive") } }
struct Environment { var bullet = "-", shout = false }
func draw(_ view: some View, _ environment: Environment) -> [String] {
    (view as? any Primitive)?.lines(environment) ?? draw(view.body, environment)
}
struct Text: Primitive {
    let text: String
    init(_ text: String) { self.text = text }
    func lines(_ e: Environment) -> [String] { [e.shout ? text.uppercased() : text] }
}
struct Group<each Child: View>: Primitive {
    let children: (repeat each Child)
    func lines(_ e: Environment) -> [String] {
        var all: [String] = []
        repeat all += draw(each children, e)
        return all
    }
}
enum Either<A: View, B: View>: Primitive {
    case a(A), b(B)
    func lines(_ e: Environment) -> [String] {
        switch self {
        case .a(let v): draw(v, e)
        case .b(let v): draw(v, e)
        }
    }
}
extension Optional: View, Primitive where Wrapped: View {
    typealias Body = Never
    func lines(_ e: Environment) -> [String] { map { draw($0, e) } ?? [] }
}
@resultBuilder struct ViewBuilder {
    static func buildBlock<V: View>(_ view: V) -> V { view }
    static func buildBlock<each V: View>(_ views: repeat each V) -> Group<repeat each V> {
        Group(children: (repeat each views))
    }
    static func buildIf<V: View>(_ view: V?) -> V? { view }
    static func buildEither<A, B>(first: A) -> Either<A, B> { .a(first) }
    static func buildEither<A, B>(second: B) -> Either<A, B> { .b(second) }
}
struct Box<Content: View>: Primitive {
    var title = ""
    @ViewBuilder let content: Content
    func lines(_ e: Environment) -> [String] { ["+ " + title] + draw(content, e).map { "| " + $0 } }
}
struct ForEach<Data: Sequence, Row: View>: Primitive {
    let data: Data
    @ViewBuilder let row: (Data.Element) -> Row
    func lines(_ e: Environment) -> [String] { data.flatMap { draw(row($0), e) }.map { e.bullet + " " + $0 } }
}
struct Changed<Base: View, Value>: Primitive {
    let base: Base, path: WritableKeyPath<Environment, Value>, value: Value
    func lines(_ e: Environment) -> [String] {
        var e = e
        e[keyPath: path] = value
        return draw(base, e)
    }
}
extension View {
    func environment<V>(_ path: WritableKeyPath<Environment, V>, _ value: V) -> some View {
        Changed(base: self, path: path, value: value)
    }
}
@propertyWrapper @dynamicMemberLookup struct Binding<Value> {
    let get: () -> Value, set: (Value) -> Void
    var wrappedValue: Value {
        get { get() }
        nonmutating set { set(newValue) }
    }
    var projectedValue: Binding { self }
    subscript<T>(dynamicMember path: WritableKeyPath<Value, T>) -> Binding<T> {
        Binding<T>(get: { wrappedValue[keyPath: path] }, set: { wrappedValue[keyPath: path] = $0 })
    }
}
@propertyWrapper struct State<Value> {
    private final class Cell {
        var value: Value
        init(_ value: Value) { self.value = value }
    }
    private let cell: Cell
    init(wrappedValue: Value) { cell = Cell(wrappedValue) }
    var wrappedValue: Value {
        get { cell.value }
        nonmutating set { cell.value = newValue }
    }
    var projectedValue: Binding<Value> { Binding(get: { wrappedValue }, set: { wrappedValue = $0 }) }
}
struct Todo { var title: String, done = false }
struct Row: View {
    @Binding var todo: Todo
    var body: some View {
        if todo.done {
            Text("[x] \(todo.title)")
        } else {
            Text("[ ] \(todo.title)").environment(\.shout, true)
        }
    }
}
struct App: View {
    @State var todos = [Todo(title: "milk"), Todo(title: "tea")]
    @State private(set) var note: String?
    var body: some View {
        Box(title: "Todo") {
            ForEach(data: todos.indices) { Row(todo: $todos[$0]) }.environment(\.bullet, "*")
            if let note {
                Box {
                    Text(note)
                    Text("(end)")
                }
            }
        }
        let left = todos.filter { !$0.done }.count
        switch left {
        case 0: Text("all done")
        case 1: Text("one left")
        default: Group(children: (Text("many"), Text("left")))
        }
    }
    func finish(_ i: Int) {
        Row(todo: $todos[i]).$todo.done.wrappedValue.toggle()
        note = "finished \(todos[i].title)"
    }
}
let app = App()
for step in 0...2 {
    draw(app, Environment()).forEach { print($0) }
    if step < 2 { app.finish(step) }
}
print(type(of: Row(todo: app.$todos[0]).body))
