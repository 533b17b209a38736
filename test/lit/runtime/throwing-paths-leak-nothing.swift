// RUN: %swiftc %s -o %t && env SWIFT_RUNTIME_LEAKS=1 %t 2>&1 | %FileCheck %s
// RUN: %swiftc -O %s -o %t && env SWIFT_RUNTIME_LEAKS=1 %t 2>&1 | %FileCheck %s
class Resource {}
struct Failure: Error { let held = [Resource()]; let detail: (String, String) }

final class Session: Resource {
  let first = Resource()
  let second: Resource
  init(_ step: Int) throws {
    second = try open(step)
    super.init()
    _ = try open(step - 1)
  }
}

func open(_ step: Int) throws -> Resource {
  if step == 0 { throw Failure(detail: ("a message too long to be inline", "\(step)")) }
  return Resource()
}

func run() {
  var failures = 0
  for step in 0..<4 {
    do {
      _ = try [step + 1, step].map { (Resource(), try Session($0)) }
    } catch {
      failures += 1
    }
  }
  print("failures:", failures)
}
run()
// CHECK: failures: 2
// CHECK-NEXT: {{^}}0 leaked objects
