// RUN: %swiftc -typecheck -verify -swift-version 6 -parse-as-library %s
final class Box { var value = 0 }
struct Parcel: Sendable {
  var label: [String]
  var box: Box // expected-error {{non-sendable type 'Box'}}
}
var total = 0 // expected-error {{not concurrency-safe}}
func run(_: @Sendable () -> Void) {}
func share(_ box: Box, _ name: String) {
  run { print(name, box.value) } // expected-error {{captures 'box' of non-sendable type}}
}
