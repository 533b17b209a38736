// RUN: %swiftc -typecheck -verify %s
func run(_: () -> Void) {}
func both() {
  run {}
  { print("called at once") }()
}
[1].forEach {
  #if TRACE
    print($0)
  #endif
}
