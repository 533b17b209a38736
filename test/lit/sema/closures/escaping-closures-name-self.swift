// RUN: %swiftc -typecheck -verify %s
func later(_ body: @escaping () -> Void) {}
final class Timer {
  var ticks = 0
  func start() {
    later { ticks += 1 } // expected-error {{explicit 'self.'}}
    later { self.ticks += 1 }
    later { [self] in ticks += 1 }
    [1].forEach { ticks += $0 }
  }
}
