// What the library builds its executors and locks from. See stdlib/Swift/Runtime/Threads.swift.
#define _GNU_SOURCE
#include "runtime.h"

#include <linux/futex.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

#define NANOSECONDS 1000000000

static __thread void *threadWords[2] __attribute__((tls_model("initial-exec")));

void *swift_threadWord(size_t index) { return threadWords[index]; }

void swift_setThreadWord(size_t index, void *word) { threadWords[index] = word; }

typedef struct {
  void (*entry)(void *result, void *error, HeapObject *context);
  HeapObject *context;
} Closure;

static void *runClosure(void *argument) {
  Closure body = *(Closure *)argument;
  swift_deallocate(argument);
  // At the top of the thread's own stack, far from where that overflows.
  char signalStack[SIGNAL_STACK_SIZE];
  watchStack(signalStack);
  body.entry(NULL, NULL, body.context);
  release(body.context);
  sigaltstack(&(stack_t){.ss_flags = SS_DISABLE}, NULL);
  return NULL;
}

void swift_startThread(void (*entry)(void *, void *, HeapObject *), HeapObject *context) {
  Closure *body = swift_allocate(sizeof(Closure));
  *body = (Closure){entry, context};
  retain(context);
  pthread_t thread;
  if (pthread_create(&thread, NULL, runClosure, body))
    crash("Fatal error: failed to start a thread\n");
  pthread_detach(thread);
}

bool swift_isMainThread(void) { return gettid() == getpid(); }

intptr_t swift_coreCount(void) {
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
}

int64_t swift_monotonicTime(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (int64_t)now.tv_sec * NANOSECONDS + now.tv_nsec;
}

int64_t swift_wallTime(void) {
  struct timespec now;
  clock_gettime(CLOCK_REALTIME, &now);
  return (int64_t)now.tv_sec * NANOSECONDS + now.tv_nsec;
}

static void sleepOnWord(uint32_t *word, uint32_t expected, int64_t deadline) {
  struct timespec end = {deadline / NANOSECONDS, deadline % NANOSECONDS};
  syscall(SYS_futex, word, FUTEX_WAIT_BITSET_PRIVATE, expected, deadline < 0 ? NULL : &end, NULL,
          FUTEX_BITSET_MATCH_ANY);
}

static void wakeOnWord(uint32_t *word, int32_t count) {
  syscall(SYS_futex, word, FUTEX_WAKE_PRIVATE, count);
}

static inline void relax(void) {
#ifdef __x86_64__
  __builtin_ia32_pause();
#else
  __asm__ volatile("isb");
#endif
}

enum { UNLOCKED, LOCKED, CONTENDED };

bool swift_tryLock(uint32_t *lock) {
  uint32_t expected = UNLOCKED;
  return __atomic_compare_exchange_n(lock, &expected, LOCKED, false, __ATOMIC_ACQUIRE,
                                     __ATOMIC_RELAXED);
}

void swift_lock(uint32_t *lock) {
  // Locks are held briefly, so a short spin usually saves two system calls.
  for (int spin = 0; spin < 50; spin++, relax())
    if (__atomic_load_n(lock, __ATOMIC_RELAXED) == UNLOCKED && swift_tryLock(lock)) return;
  while (__atomic_exchange_n(lock, CONTENDED, __ATOMIC_ACQUIRE) != UNLOCKED)
    sleepOnWord(lock, CONTENDED, -1);
}

void swift_unlock(uint32_t *lock) {
  if (__atomic_exchange_n(lock, UNLOCKED, __ATOMIC_RELEASE) == CONTENDED) wakeOnWord(lock, 1);
}

typedef struct {
  uint32_t signalCount;
  /// The threads that have stopped spinning, and that only a system call wakes.
  uint32_t sleeperCount;
} Event;

/// Waking a thread takes longer than most replies do, so a thread looks this often before it
/// sleeps.
#define SPIN_COUNT 200

void swift_awaitEvent(Event *event, uint32_t *lock, int64_t deadline) {
  uint32_t seen = OBSERVE(event->signalCount);
  swift_unlock(lock);
  for (int spin = 0; spin < SPIN_COUNT && OBSERVE(event->signalCount) == seen; spin++) relax();
  if (OBSERVE(event->signalCount) == seen) {
    __atomic_add_fetch(&event->sleeperCount, 1, __ATOMIC_SEQ_CST);
    sleepOnWord(&event->signalCount, seen, deadline);
    __atomic_sub_fetch(&event->sleeperCount, 1, __ATOMIC_SEQ_CST);
  }
  swift_lock(lock);
}

void swift_signalEvent(Event *event, int32_t count) {
  __atomic_add_fetch(&event->signalCount, 1, __ATOMIC_SEQ_CST);
  if (__atomic_load_n(&event->sleeperCount, __ATOMIC_SEQ_CST))
    wakeOnWord(&event->signalCount, count);
}
