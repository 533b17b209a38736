// RUN: %swiftc -typecheck -verify %s
@MainActor class Screen { func draw() {} }
class Dialog: Screen { func show() { draw() } }
func background(_ dialog: Dialog) {
  dialog.show() // expected-error {{main actor-isolated instance method 'show()'}}
}
@preconcurrency @MainActor func legacy() {}
func unconverted() { legacy() }
