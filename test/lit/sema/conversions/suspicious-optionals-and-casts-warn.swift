// RUN: %swiftc -typecheck -verify %s
enum Light { case red, green }
func report(_ count: Int, _ limit: Int?, _ light: Light) {
  print(limit) // expected-warning {{implicitly coerced to 'Any'}}
  print("\(limit)") // expected-warning {{interpolating an optional}}
  print(limit as Any, "\(String(describing: limit))")
  print(count ?? 0) // expected-warning {{right side is never used}}
  print(count is Int) // expected-warning {{always succeeds}}
  print(count is String) // expected-warning {{always fails}}
  switch light {
  case .red, .green: break
  case .red: break // expected-warning {{already handled}}
  }
}
