// RUN: %run | %FileCheck --match-full-lines %s
struct Failure: Error {}
func slow() async -> Int {
  do { try await Task.sleep(for: .seconds(600)) } catch { print("cancelled:", error is CancellationError) }
  return 0
}
func fail() async throws -> Int { throw Failure() }
func work() async throws -> Int {
  async let unused = slow()
  async let (a, b) = (1, 2)
  async let failing = fail()
  return try await a + b + failing
}
print((try? await work()) == nil)

// CHECK: cancelled: true
// CHECK-NEXT: true
// CHECK-NOT: {{.+}}
