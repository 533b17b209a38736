// The standard streams, arguments, randomness and the initialization of globals.
#define _GNU_SOURCE
#include "runtime.h"

#include <errno.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/auxv.h>
#include <sys/random.h>
#include <unistd.h>

static int argumentCount;
static char **arguments;
uint64_t swift_hashSeedValue;

// The GNU C library passes constructors the arguments of main.
__attribute__((constructor(101))) static void startProcess(int count, char **values) {
  argumentCount = count;
  arguments = values;
  if (getenv("SWIFT_DETERMINISTIC_HASHING")) return;
  // The C library's stack and pointer guards are the two halves: reveal neither.
  uint64_t halves[2];
  memcpy(halves, (const void *)getauxval(AT_RANDOM), sizeof halves);
  swift_hashSeedValue = halves[0] ^ halves[1];
}

int32_t swift_argumentCount(void) { return argumentCount; }

char **swift_arguments(void) { return arguments; }

uint64_t swift_hashSeed(void) { return swift_hashSeedValue; }

uint64_t swift_random(void) {
  enum { BATCH = 32 };
  static __thread uint64_t batch[BATCH];
  static __thread size_t remaining;
  if (remaining == 0) {
    // Requests of up to 256 bytes are never cut short.
    while (getrandom(batch, sizeof batch, 0) < 0)
      if (errno != EINTR) crash("Fatal error: the system gave no random bytes\n");
    remaining = BATCH;
  }
  return batch[--remaining];
}

void swift_writeStandardOutput(const void *bytes, size_t count) {
  if (__libc_single_threaded) fwrite_unlocked(bytes, 1, count, stdout);
  else fwrite(bytes, 1, count, stdout);
}

void swift_writeStandardError(const void *bytes, size_t count) { fwrite(bytes, 1, count, stderr); }

const char *swift_readLine(size_t *count) {
  static __thread char *line;
  static __thread size_t capacity;
  ssize_t length;
  while ((length = getline(&line, &capacity, stdin)) < 0) {
    if (!ferror(stdin) || errno != EINTR) return NULL;
    clearerr(stdin);
  }
  *count = (size_t)length;
  return line;
}

enum { ONCE_NOT_STARTED, ONCE_DONE, ONCE_RUNNING };

/// Runs `initialize` if no call with this `state` has yet, and otherwise waits until that has
/// ended.
void swift_once(uint8_t *state, void (*initialize)(void)) {
  typedef struct Running {
    const uint8_t *state;
    const struct Running *outer;
  } Running;
  static __thread const Running *running;
  static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
  static pthread_cond_t finished = PTHREAD_COND_INITIALIZER;

  if (OBSERVE(*state) == ONCE_DONE) return;
  for (const Running *each = running; each; each = each->outer)
    if (each->state == state) crash("Fatal error: a global's initial value depends on itself\n");
  pthread_mutex_lock(&lock);
  while (*state == ONCE_RUNNING) pthread_cond_wait(&finished, &lock);
  if (*state == ONCE_NOT_STARTED) {
    PUBLISH(*state, ONCE_RUNNING);
    pthread_mutex_unlock(&lock);
    Running current = {state, running};
    running = &current;
    initialize();
    running = current.outer;
    pthread_mutex_lock(&lock);
    PUBLISH(*state, ONCE_DONE);
    pthread_cond_broadcast(&finished);
  }
  pthread_mutex_unlock(&lock);
}

char **swift_environment(void) { return environ; }
