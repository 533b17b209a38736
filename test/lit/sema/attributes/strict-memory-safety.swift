// RUN: %swiftc -typecheck -verify -strict-memory-safety %s
@unsafe func risky() -> Int { 0 }
func use() -> Int {
  let marked = unsafe 1 + risky()
  let needless = unsafe marked + 1 // expected-warning {{no unsafe operations occur}}
  return needless + risky() // expected-warning {{not marked with 'unsafe'}} expected-note {{'risky()' is unsafe}}
}
