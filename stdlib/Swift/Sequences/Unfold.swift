/// The sequence `first`, `next(first)`, `next(next(first))`, and so on until `next` gives `nil`.
public func sequence<T>(first: T, next: @escaping (T) -> T?) -> UnfoldFirstSequence<T> {
  let start: (T?, Bool) = (Optional<T>.some(first), true)
  return sequence(
    state: start,
    next: { (state: inout (T?, Bool)) -> T? in
      // Each element is computed when it is asked for, and no sooner.
      if state.1 {
        state.1 = false
      } else if let previous = state.0 {
        state.0 = next(previous)
      }
      return state.0
    })
}

/// The values that repeated calls of `next` make from a changing state, until it gives `nil`.
public func sequence<T, State>(
  state: State, next: @escaping (inout State) -> T?
) -> UnfoldSequence<T, State> {
  return UnfoldSequence<T, State>(_state: state, _next: next, _done: false)
}

/// The result of `sequence(first:next:)`.
public typealias UnfoldFirstSequence<T> = UnfoldSequence<T, (T?, Bool)>

/// The result of `sequence(state:next:)`.
public struct UnfoldSequence<Element, State>: Sequence, IteratorProtocol {
  public typealias Iterator = UnfoldSequence<Element, State>

  internal var _state: State
  internal let _next: (inout State) -> Element?
  internal var _done: Bool

  public mutating func next() -> Element? {
    if _done { return nil }
    let element: Element? = _next(&_state)
    _done = element._isNone
    return element
  }
}
