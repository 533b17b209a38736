import Sample

final class Derived: Base {
  override func name(_ suffix: String) -> String { "derived" + suffix }
}
print(Square() <> Square(), Color.allCases.map(\.rawValue), shape().area, Settings().$level)
print((Derived() as Base).name(), Base().count, twice(Square() == Square()))
