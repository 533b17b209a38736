// Suspends and resumes chains of async functions. Which chain runs when and where is the library's
// business: see stdlib/Swift/Runtime/Async.swift.
//
// A function that suspends returns to its caller, which then suspends too. On the way out each adds
// its frame to the chain. So when `swift_resumeAsync` returns, nothing of the chain is on any
// stack, and the library may hand it to another thread.
#include "runtime.h"

typedef struct AsyncFrame {
  /// See coroutines.c.
  void *extensions;
  /// The frame to resume when this one has finished. Set when this one first suspends.
  struct AsyncFrame *caller;
  /// The start of the frame that LLVM lays out.
  void (*resume)(void *handle);
} AsyncFrame;

static __thread struct {
  /// The ends of the chain that is being suspended.
  AsyncFrame *innermost, *outermost;
  /// How the frame that finished last did so.
  uint8_t status;
} current __attribute__((tls_model("initial-exec")));

/// An async function that suspends at once.
uint8_t swift_suspend(void) { return ASYNC_SUSPENDED; }

void swift_suspendAsyncFrame(AsyncFrame *frame) {
  if (current.outermost) current.outermost->caller = frame;
  else current.innermost = frame;
  current.outermost = frame;
}

void swift_finishAsyncFrame(AsyncFrame *frame, uint8_t status) {
  current.status = status;
  swift_deallocateCoroutine(frame);
}

uint8_t swift_asyncStatus(void) { return current.status; }

/// Ends the chain that has just suspended with `rest`, and answers its innermost frame.
static AsyncFrame *takeChain(AsyncFrame *rest) {
  current.outermost->caller = rest;
  current.outermost = NULL;
  return current.innermost;
}

/// Calls a `() async -> Void`. Answers what to resume if it suspends, and null if it finishes.
AsyncFrame *swift_startAsync(uint8_t (*entry)(void *, void *, HeapObject *), HeapObject *context) {
  return entry(NULL, NULL, context) == ASYNC_SUSPENDED ? takeChain(NULL) : NULL;
}

/// Continues a suspended chain, and answers likewise.
AsyncFrame *swift_resumeAsync(AsyncFrame *frame) {
  current.status = ASYNC_RETURNED;
  while (frame) {
    AsyncFrame *caller = frame->caller;
    frame->resume(&frame->resume);
    if (current.outermost) return takeChain(caller);
    frame = caller;
  }
  return NULL;
}
