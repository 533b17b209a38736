// RUN: %run | %FileCheck %s
@globalActor actor Store { static let shared = Store() }
let onStore: @Store @Sendable (Int) -> Int = { Store.assertIsolated(); return $0 + 1 }
let onMain: [@MainActor @Sendable () -> Int] = [{ MainActor.assertIsolated(); return 5 }]
await Task.detached { print(await onStore(onMain[0]()) * 2) }.value // CHECK: 12
