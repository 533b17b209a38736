// RUN: %swiftc -typecheck -verify -strict-memory-safety %s
protocol Reader { func read() }
struct Silent: Reader { // expected-warning {{involves unsafe code}}
  @unsafe func read() {} // expected-note {{satisfies a safe requirement}}
}
struct Honest: @unsafe Reader { @unsafe func read() {} }
func use(_: some Reader) {}
func uses() {
  use(Honest()) // expected-warning {{not marked with 'unsafe'}} expected-note {{is '@unsafe'}}
  unsafe use(Honest())
}
class Base { func run() {} }
class Derived: Base {
  @unsafe override func run() {} // expected-warning {{override of a safe instance method}}
}
@unsafe class Raw {}
class Cooked: Raw {} // expected-warning {{superclass involving unsafe types}}
func sum(_ buffer: UnsafeBufferPointer<Int>) { for unsafe _ in unsafe buffer {} }
