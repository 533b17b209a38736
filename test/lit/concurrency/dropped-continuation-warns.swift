// RUN: %swiftc %s -o %t && %t 2>&1 | %FileCheck %s
func forget(_ dropped: CheckedContinuation<Void, Never>) async {
  await withUnsafeContinuation { (inner: UnsafeContinuation<Void, Never>) in
    _ = CheckedContinuation(continuation: inner)
    dropped.resume()
  }
}

await withCheckedContinuation { outer in Task { await forget(outer) } }
// CHECK: SWIFT TASK CONTINUATION MISUSE: forget(_:) leaked its continuation!
