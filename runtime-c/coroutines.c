// The memory of suspended coroutines: a chain of blocks, of which the first is nearly always alone.
#include "runtime.h"

typedef struct Link {
  struct Link *next;
} Link;

/// The first word of the block is the runtime's.
Link *swift_allocateCoroutine(size_t size) {
  Link *block = swift_allocate(size);
  block->next = NULL;
  return block;
}

/// More memory that lasts as long as `coroutine`.
void *swift_extendCoroutine(Link *coroutine, size_t size) {
  enum { LINK_SIZE = 16 };
  if (size == 0) return coroutine;
  Link *block = swift_allocate(LINK_SIZE + size);
  block->next = coroutine->next;
  coroutine->next = block;
  return (char *)block + LINK_SIZE;
}

void swift_deallocateCoroutine(void *coroutine) {
  Link *block = coroutine;
  while (block) {
    Link *next = block->next;
    swift_deallocate(block);
    block = next;
  }
}
