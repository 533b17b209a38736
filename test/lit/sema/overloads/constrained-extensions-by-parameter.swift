// RUN: %run | %FileCheck %s
struct Job<Failure> {}
extension Job where Failure == Never { init(_: () -> Int) {} }
extension Job where Failure == any Error { init(_: () throws -> Int) {} }
print(type(of: Job { 1 }))
// CHECK: Job<Never>
