/// A type whose values have a strict total order.
public protocol Comparable: Equatable {
  static func < (lhs: Self, rhs: Self) -> Bool
  static func <= (lhs: Self, rhs: Self) -> Bool
  static func >= (lhs: Self, rhs: Self) -> Bool
  static func > (lhs: Self, rhs: Self) -> Bool
}

extension Comparable {
  public static func > (lhs: Self, rhs: Self) -> Bool {
    return rhs < lhs
  }

  public static func <= (lhs: Self, rhs: Self) -> Bool {
    return !(rhs < lhs)
  }

  public static func >= (lhs: Self, rhs: Self) -> Bool {
    return !(lhs < rhs)
  }
}

/// The lesser of two values; `x` if they are equal.
public func min<T: Comparable>(_ x: T, _ y: T) -> T {
  if y < x { return y }
  return x
}

/// The least of the values; the first of them if several are equal.
public func min<T: Comparable>(_ x: T, _ y: T, _ z: T, _ rest: T...) -> T {
  var least: T = min(min(x, y), z)
  for value in rest where value < least { least = value }
  return least
}

/// The least of three values. Unlike the variadic form, it makes no array.
public func min<T: Comparable>(_ x: T, _ y: T, _ z: T) -> T {
  return min(min(x, y), z)
}

/// The greater of two values; `y` if they are equal.
public func max<T: Comparable>(_ x: T, _ y: T) -> T {
  if y >= x { return y }
  return x
}

/// The greatest of the values; the last of them if several are equal.
public func max<T: Comparable>(_ x: T, _ y: T, _ z: T, _ rest: T...) -> T {
  var greatest: T = max(max(x, y), z)
  for value in rest where value >= greatest { greatest = value }
  return greatest
}

/// The greatest of three values. Unlike the variadic form, it makes no array.
public func max<T: Comparable>(_ x: T, _ y: T, _ z: T) -> T {
  return max(max(x, y), z)
}
