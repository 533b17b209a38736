@MainActor func onMain() -> Int {
  MainActor.assertIsolated()
  return 1
}
let isolated: @MainActor () -> Int = onMain
let converted: @Sendable () async -> Int = isolated
let named: @Sendable () async -> Int = onMain
print(await Task.detached { await isolated() + converted() + named() }.value)
