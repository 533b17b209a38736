// RUN: %swiftc -typecheck -verify %s
typealias Counts<Key: Hashable> = [Key: Int]
func needsHashable<T: Hashable>(_: T.Type) {}
func viaType<T>(_: Set<T>) { needsHashable(T.self) }
func viaAlias<T>(_: Counts<T>) { needsHashable(T.self) }
struct Box<T: Hashable> {
  func viaCondition<U>(_: U) where T == [U] { needsHashable(U.self) }
}
