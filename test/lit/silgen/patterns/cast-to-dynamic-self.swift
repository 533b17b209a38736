class Shape {
  func isLike(_ other: AnyObject) -> Bool { other is Self }
  class func from(_ value: Any) -> Self? { if case let match as Self = value { match } else { nil } }
  func twin(of other: Shape) -> Self { other as! Self }
}
class Circle: Shape {}
print(Circle().isLike(Shape()), Shape().isLike(Circle()), Circle.from(Shape()) == nil, Circle.from(Circle()) == nil)
print(type(of: Circle().twin(of: Circle())))
