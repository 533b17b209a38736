// RUN: %swiftc -emit-sil -verify %s -o /dev/null
var late: Int // expected-note 2 {{defined here}}
func early() -> Int { late } // expected-error {{'late' captured by a closure before being initialized}}
_ = { late } // expected-error {{'late' captured by a closure before being initialized}}
late = 1
func fine() -> Int { late }

func forever(_ n: Int) -> Int { forever(n + 1) } // expected-warning {{infinite recursion}}
func ends(_ n: Int) -> Int { n > 0 ? ends(n - 1) : 0 }
@_transparent func ping() { pong() } // expected-error {{would never end}}
@_transparent func pong() { ping() } // expected-error {{would never end}}
func impossible(_: Never) -> Int {}
func largest() -> Int { Int.max + 1 } // expected-error {{results in an overflow}}
func pointer<T>(_: T) -> @convention(c) () -> Int {
  { MemoryLayout<T>.size } // expected-error {{captures generic parameters}}
}
