// A generic result builder gets its arguments from the rest of the call, or else from its body.
// RUN: %swiftc -typecheck -verify %s
struct Field<Root> { init<Value>(_ path: KeyPath<Root, Value>) {} }
@resultBuilder enum Fields<Root> {
  static func buildExpression(_ field: Field<Root>) -> Field<Root> { field }
  static func buildBlock(_ fields: Field<Root>...) -> [Field<Root>] { fields }
}
func describe<Root>(_ root: Root, @Fields<Root> _ fields: () -> [Field<Root>]) {}
func collect<Root>(@Fields<Root> _ fields: () -> [Field<Root>]) -> [Field<Root>] { fields() }

describe("text") { Field(\.count); Field(\.first) }
let total: Int = collect { Field(\String.count) }.count + 1
