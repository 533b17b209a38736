@propertyWrapper struct Logged {
  var wrappedValue: Int { didSet { print("set", wrappedValue) } }
  init(wrappedValue: Int) { self.wrappedValue = wrappedValue; print("init", wrappedValue) }
}
final class Gauge {
  @Logged var level: Int
  init(early: Bool) {
    if early { level = 1; level = 2 }
    level = 3
    level = 4
  }
}
_ = Gauge(early: true)
_ = Gauge(early: false)
