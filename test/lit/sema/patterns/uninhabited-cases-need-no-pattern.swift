// RUN: %swiftc -typecheck -verify %s
func value(of result: Result<Int, Never>) -> Int {
  switch result {
  case .success(let value): value
  }
}
