// RUN: %swiftc -typecheck -verify %s
struct Failing<Failure> {}
extension Failing where Failure == any Error {
  static func describe(_: Failure.Type = Failure.self) {}
}
