/// What the argument of a `let` generic parameter is: an integer, spelled in binary as a type.
public protocol _IntegerArgument {
  static var _value: Int { get }
}

public enum _Zero: _IntegerArgument {
  public static var _value: Int { 0 }
}

public enum _Twice<Half: _IntegerArgument>: _IntegerArgument {
  public static var _value: Int { 2 &* Half._value }
}

public enum _TwicePlusOne<Half: _IntegerArgument>: _IntegerArgument {
  public static var _value: Int { 2 &* Half._value &+ 1 }
}

public enum _Negated<Magnitude: _IntegerArgument>: _IntegerArgument {
  public static var _value: Int { 0 &- Magnitude._value }
}
