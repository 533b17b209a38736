/// A message that is posted to whoever observes its name.
public struct Notification {
  public struct Name: RawRepresentable, Hashable, Sendable {
    public let rawValue: String

    public init(rawValue: String) { self.rawValue = rawValue }
    public init(_ rawValue: String) { self.rawValue = rawValue }
  }

  public var name: Name
  public var object: Any?
  public var userInfo: [AnyHashable: Any]?

  public init(name: Name, object: Any? = nil, userInfo: [AnyHashable: Any]? = nil) {
    self.name = name
    self.object = object
    self.userInfo = userInfo
  }
}

public enum NSNotification {
  public typealias Name = Notification.Name
}

open class NotificationCenter: NSObject, @unchecked Sendable {
  private final class Observer: NSObject {
    let receive: (Notification) -> Void

    init(_ receive: @escaping (Notification) -> Void) { self.receive = receive }
  }

  public static let `default` = NotificationCenter()

  private let _lock = NSLock()
  private var _observers: [Observer] = []

  public override init() {}

  /// A `nil` name or object matches all. The result is what to remove.
  @discardableResult
  open func addObserver(
    forName name: Notification.Name?, object: Any?, queue: OperationQueue?,
    using block: @escaping @Sendable (Notification) -> Void
  ) -> any NSObjectProtocol {
    func identity(_ object: Any?) -> ObjectIdentifier? {
      object.map { ObjectIdentifier($0 as AnyObject) }
    }
    let sender = identity(object)
    let observer = Observer { notification in
      guard name == nil || name == notification.name,
        sender == nil || sender == identity(notification.object)
      else { return }
      guard let queue, !(queue === OperationQueue.main && Thread.isMainThread) else {
        return block(notification)
      }
      queue.addOperations([BlockOperation { block(notification) }], waitUntilFinished: true)
    }
    _lock.withLock { _observers.append(observer) }
    return observer
  }

  open func removeObserver(_ observer: Any) {
    _lock.withLock { _observers.removeAll { $0 === observer as? Observer } }
  }

  open func post(_ notification: Notification) {
    for observer in _lock.withLock({ _observers }) { observer.receive(notification) }
  }

  open func post(name: Notification.Name, object: Any?, userInfo: [AnyHashable: Any]? = nil) {
    post(Notification(name: name, object: object, userInfo: userInfo))
  }
}
