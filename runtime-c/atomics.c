// Atomic operations, for the library. All are sequentially consistent, and answer the old value.
#include <stdbool.h>
#include <stdint.h>

uint64_t swift_atomicLoad(uint64_t *word) { return __atomic_load_n(word, __ATOMIC_SEQ_CST); }

uint64_t swift_atomicExchange(uint64_t *word, uint64_t desired) {
  return __atomic_exchange_n(word, desired, __ATOMIC_SEQ_CST);
}

uint64_t swift_atomicAdd(uint64_t *word, uint64_t delta) {
  return __atomic_fetch_add(word, delta, __ATOMIC_SEQ_CST);
}

uint64_t swift_atomicCompareExchange(uint64_t *word, uint64_t expected, uint64_t desired) {
  __atomic_compare_exchange_n(word, &expected, desired, false, __ATOMIC_SEQ_CST, __ATOMIC_SEQ_CST);
  return expected;
}

#ifdef __x86_64__
__attribute__((target("cx16")))
#endif
unsigned __int128
swift_atomicCompareExchangePair(unsigned __int128 *pair, unsigned __int128 expected,
                                unsigned __int128 desired) {
  return __sync_val_compare_and_swap(pair, expected, desired);
}

void swift_atomicFence(void) { __atomic_thread_fence(__ATOMIC_SEQ_CST); }
