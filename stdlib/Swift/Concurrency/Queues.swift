/// A first-in, first-out list.
public struct _Queue<Element> {
  private var incoming: [Element] = []
  /// In reverse order.
  private var outgoing: [Element] = []

  public init() {}

  public var count: Int { incoming.count + outgoing.count }

  public var first: Element? { outgoing.last ?? incoming.first }

  public mutating func append(_ element: Element) { incoming.append(element) }

  public mutating func popFirst() -> Element? {
    if outgoing.isEmpty {
      swap(&incoming, &outgoing)
      outgoing.reverse()
    }
    return outgoing.popLast()
  }
}

/// Jobs in the order they came.
struct _JobQueue {
  private var first: _Job?
  private unowned(unsafe) var last: _Job?

  var isEmpty: Bool { first == nil }

  mutating func append(_ job: _Job) {
    if let last { last.nextInQueue = job } else { first = job }
    last = job
  }

  mutating func popFirst() -> _Job? {
    guard let job = first.take() else { return nil }
    first = job.nextInQueue.take()
    if first == nil { last = nil }
    return job
  }
}

/// Jobs by the priority that they had when they came, and then in that order.
struct _PriorityQueue {
  private var high = _JobQueue()
  private var medium = _JobQueue()
  private var low = _JobQueue()
  private var background = _JobQueue()

  var isEmpty: Bool { high.isEmpty && medium.isEmpty && low.isEmpty && background.isEmpty }

  mutating func append(_ job: _Job) {
    let priority = job.priority
    if priority >= .high {
      high.append(job)
    } else if priority >= .medium {
      medium.append(job)
    } else if priority >= .low {
      low.append(job)
    } else {
      background.append(job)
    }
  }

  mutating func popFirst() -> _Job? {
    high.popFirst() ?? medium.popFirst() ?? low.popFirst() ?? background.popFirst()
  }
}
