// RUN: %swiftc -typecheck -verify %s
func later(_ work: @escaping () -> Void) {}
final class Bell {
  func ring() {}
  func arm() {
    later { [self] in ring() }
    later { [weak self] in
      guard let self else { return }
      ring()
      later { ring() } // expected-error {{requires explicit 'self.'}}
    }
    later { [self = Bell()] in ring() } // expected-error {{requires explicit 'self.'}}
    later { func inner() { ring() } } // expected-error {{requires explicit 'self.'}}
  }
}
