// Entry points of runtime-c/ that suspend and resume async functions. The result of starting or
// resuming is the suspended chain of calls, to be resumed once on any thread, or nil at its end.

/// Runs `body` until it suspends. The caller keeps `body` alive until it has ended.
@_extern(c, "swift_startAsync")
func _runtimeStart(_ body: () async -> Void) -> UnsafeMutableRawPointer?

@_extern(c, "swift_resumeAsync")
func _runtimeResume(_ chain: UnsafeMutableRawPointer) -> UnsafeMutableRawPointer?

/// Makes the running `_runtimeStart` or `_runtimeResume` return.
@_extern(c, "swift_suspend")
func _runtimeSuspend() async
