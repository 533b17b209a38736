/// A type that chooses the text that `print` and interpolation show for its values.
public protocol CustomStringConvertible {
  var description: String { get }
}

/// A type whose values can be read back from their descriptions.
public protocol LosslessStringConvertible: CustomStringConvertible {
  init?(_ description: String)
}

/// A type that chooses the text that `debugPrint` shows, as do collections for their elements.
public protocol CustomDebugStringConvertible {
  var debugDescription: String { get }
}

/// Somewhere that text can be written.
public protocol TextOutputStream {
  mutating func write(_ string: String)
}

/// A type whose values write themselves to a stream.
public protocol TextOutputStreamable {
  func write<Target: TextOutputStream>(to target: inout Target)
}

extension String {
  public init<T: LosslessStringConvertible>(_ value: T) {
    self = value.description
  }

  /// The text that `print` shows for `instance`.
  public init<Subject>(describing instance: Subject) {
    self = _describe(instance)
  }

  public init<Subject: CustomStringConvertible>(describing instance: Subject) {
    self = instance.description
  }

  public init<Subject: TextOutputStreamable>(describing instance: Subject) {
    self.init()
    instance.write(to: &self)
  }

  public init<Subject: CustomStringConvertible & TextOutputStreamable>(describing instance: Subject)
  {
    self = instance.description
  }

  /// The text that `debugPrint` shows for `subject`.
  public init<Subject>(reflecting subject: Subject) {
    self = _debugDescribe(subject)
  }
}
