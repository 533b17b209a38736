// RUN: %run | %FileCheck %s
protocol Wrapping {
  associatedtype Payload
  static func wrap(_ payload: Payload) -> Self
}
enum Message: Wrapping { case wrap(Int) }
func make<T: Wrapping>(_: T.Type, _ payload: T.Payload) -> T { T.wrap(payload) }
print(make(Message.self, 4))
// CHECK: wrap(4)
