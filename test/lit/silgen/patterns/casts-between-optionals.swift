class A {}
class B: A {}
func describe(_ value: B??) -> String { value == nil ? "failed" : value! == nil ? "nil" : "B" }
extension B: Equatable { static func == (a: B, b: B) -> Bool { a === b } }
let noA: A? = nil, noOptional: A?? = nil
let values: [A???] = [B() as A???, A() as A???, noA as A???, noOptional as A???, nil]
print(values.map { describe($0 as? B?) })

func forced<T>(_ value: Int?, _: T.Type) -> T? { value as! T? }
func checked<T>(_ value: String?, _: T.Type) -> T?? { value as? T? }
print(forced(nil, Int?.self) == nil, forced(1, Int?.self) == 1)
print(checked(nil, String?.self) == .some(nil), checked("a", String.self) == "a", checked("a", Int.self) == nil)
