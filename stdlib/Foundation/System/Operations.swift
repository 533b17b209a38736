public enum QualityOfService: Int, Sendable {
  case userInteractive, userInitiated, utility, background, `default`
}

/// A piece of work that may wait for others. It is finished when its `main()` returns.
open class Operation: NSObject, @unchecked Sendable {
  public enum QueuePriority: Int, Sendable {
    case veryLow = -8, low = -4, normal = 0, high = 4, veryHigh = 8
  }

  private enum Stage {
    case waiting, executing, finished
  }

  open var name: String?
  open var queuePriority = QueuePriority.normal
  open var qualityOfService = QualityOfService.default
  open var completionBlock: (@Sendable () -> Void)?

  private let _state = NSCondition()
  private var _stage = Stage.waiting
  private var _isCancelled = false
  private var _dependencies: [Operation] = []
  private var _observers: [() -> Void] = []

  public override init() {}

  open var isCancelled: Bool { _state.withLock { _isCancelled } }
  open var isExecuting: Bool { _state.withLock { _stage == .executing } }
  open var isFinished: Bool { _state.withLock { _stage == .finished } }
  open var isReady: Bool { isCancelled || dependencies.allSatisfy(\.isFinished) }
  open var dependencies: [Operation] { _state.withLock { _dependencies } }

  open func addDependency(_ other: Operation) { _state.withLock { _dependencies.append(other) } }
  open func removeDependency(_ other: Operation) {
    _state.withLock { _dependencies.removeAll { $0 === other } }
  }
  open func cancel() { _change { _isCancelled = true } }
  open func main() {}

  open func start() {
    if !isCancelled {
      _change { _stage = .executing }
      main()
    }
    _change { _stage = .finished }
    completionBlock?()
  }

  open func waitUntilFinished() {
    _state.withLock {
      while _stage != .finished { _state.wait() }
    }
  }

  /// Has `observer` called after each change of state.
  fileprivate func _observe(_ observer: @escaping () -> Void) {
    _state.withLock { if _stage != .finished { _observers.append(observer) } }
  }

  private func _change(_ body: () -> Void) {
    let observers = _state.withLock {
      body()
      _state.broadcast()
      return _stage == .finished ? exchange(&_observers, with: []) : _observers
    }
    for observer in observers { observer() }
  }
}

open class BlockOperation: Operation, @unchecked Sendable {
  public private(set) var executionBlocks: [@Sendable () -> Void] = []

  public override init() {}
  public init(block: @escaping @Sendable () -> Void) { executionBlocks = [block] }

  open func addExecutionBlock(_ block: @escaping @Sendable () -> Void) {
    executionBlocks.append(block)
  }
  open override func main() { for block in executionBlocks { block() } }
}

/// Runs operations as they become ready, those of higher priority first.
open class OperationQueue: NSObject, @unchecked Sendable {
  public static var defaultMaxConcurrentOperationCount: Int { -1 }

  public static let main: OperationQueue = {
    let queue = OperationQueue()
    (queue.underlyingQueue, queue.maxConcurrentOperationCount) = (.main, 1)
    return queue
  }()

  open var name: String?
  open var qualityOfService = QualityOfService.default
  open var underlyingQueue: DispatchQueue?
  open var maxConcurrentOperationCount = -1 { didSet { _startReadyOperations() } }
  open var isSuspended = false { didSet { _startReadyOperations() } }

  private let _state = NSCondition()
  private var _waiting: [Operation] = []
  private var _running: [Operation] = []
  private var _barrier: Operation?

  public override init() {}

  open var operations: [Operation] { _state.withLock { _running + _waiting } }
  open var operationCount: Int { operations.count }

  open func addOperation(_ operation: Operation) {
    if let barrier = _state.withLock({ _barrier }) { operation.addDependency(barrier) }
    for awaited in operation.dependencies + [operation] {
      awaited._observe { self._startReadyOperations() }
    }
    _state.withLock { _waiting.append(operation) }
    _startReadyOperations()
  }

  open func addOperation(_ block: @escaping @Sendable () -> Void) {
    addOperation(BlockOperation(block: block))
  }

  open func addOperations(_ operations: [Operation], waitUntilFinished waits: Bool) {
    for operation in operations { addOperation(operation) }
    for operation in operations where waits { operation.waitUntilFinished() }
  }

  /// Runs `block` after all earlier operations, and before all later ones.
  open func addBarrierBlock(_ block: @escaping @Sendable () -> Void) {
    let barrier = BlockOperation(block: block)
    for earlier in operations { barrier.addDependency(earlier) }
    addOperation(barrier)
    _state.withLock { _barrier = barrier }
  }

  open func cancelAllOperations() { for operation in operations { operation.cancel() } }

  open func waitUntilAllOperationsAreFinished() {
    _state.withLock {
      while !_waiting.isEmpty || !_running.isEmpty { _state.wait() }
    }
  }

  private func _startReadyOperations() {
    _state.withLock {
      let limit = maxConcurrentOperationCount < 0 ? 16 : maxConcurrentOperationCount
      while !isSuspended && _running.count < limit {
        let ready = _waiting.indices.filter { _waiting[$0].isReady }
        let next = ready.max {
          _waiting[$0].queuePriority.rawValue < _waiting[$1].queuePriority.rawValue
        }
        guard let next else { return }
        let operation = _waiting.remove(at: next)
        _running.append(operation)
        (underlyingQueue ?? .global()).async { self._run(operation) }
      }
    }
  }

  private func _run(_ operation: Operation) {
    operation.start()
    _state.withLock {
      _running.removeAll { $0 === operation }
      _state.broadcast()
    }
    _startReadyOperations()
  }
}
