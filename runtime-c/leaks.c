// SWIFT_RUNTIME_LEAKS: reports the objects that are alive at exit although nothing can reach them.
//
// What a global variable holds is never released, and is no leak. So at exit the writable data of
// the process is scanned for words that point into tracked blocks, and those blocks in turn. The
// objects that remain were over-retained or are part of a cycle.
#define _GNU_SOURCE
#include "runtime.h"

#include <link.h>
#include <malloc.h>
#include <search.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

typedef struct Block {
  const char *start;
  size_t size;
  BlockKind kind;
  bool isReached;
  struct Block *nextToScan;
} Block;

typedef struct Root {
  const struct Root *next;
  /// Of the bytes that follow.
  size_t size;
} Root;

bool isTrackingLeaks;
static const Root *roots;
/// A search tree of all live blocks, by address range.
static void *blocks;
static Block *blocksToScan;
static size_t leakCount;

static int compareRanges(const void *first, const void *second) {
  const Block *a = first, *b = second;
  if (a->start + a->size <= b->start) return -1;
  return b->start + b->size <= a->start;
}

static Block *blockAround(const void *address) {
  Block **found = tfind(&(Block){.start = address, .size = 1}, &blocks, compareRanges);
  return found ? *found : NULL;
}

static void removeBlock(Block *block) {
  tdelete(block, &blocks, compareRanges);
  free(block);
}

void trackBlock(void *memory, size_t size, BlockKind kind) {
  Block *block = malloc(sizeof(Block));
  if (!block) crash("Fatal error: no memory to track leaks\n");
  // Collections use all the room that malloc gave them.
  size_t usable = malloc_usable_size(memory);
  *block = (Block){.start = memory, .size = usable > size ? usable : size, .kind = kind};
  // Stale pointers in recycled memory would hide leaks.
  memset(memory, 0, block->size);
  lockMetadata();
  // Raw memory that C's `free` took back is still in the tree.
  for (Block **stale; (stale = tfind(block, &blocks, compareRanges));) removeBlock(*stale);
  tsearch(block, &blocks, compareRanges);
  unlockMetadata();
}

void forgetBlock(void *memory) {
  lockMetadata();
  Block *block = blockAround(memory);
  if (block) removeBlock(block);
  unlockMetadata();
}

static void scan(const char *start, size_t size) {
  const char *end = start + size;
  for (const char *at = (const char *)alignUp((size_t)start, 8); at + 8 <= end; at += 8) {
    Block *block = blockAround(*(void *const *)at);
    if (!block || block->isReached) continue;
    block->isReached = true;
    block->nextToScan = blocksToScan;
    blocksToScan = block;
  }
}

/// Counts what these bytes, a copy of a global variable at the end of `main`, lead to as reachable.
void swift_addLeakRoot(const char *bytes, size_t size) {
  if (!isTrackingLeaks) return;
  lockMetadata();
  char *copy = memcpy(allocatePermanent(sizeof(Root) + size), &(Root){roots, size}, sizeof(Root));
  memcpy(copy + sizeof(Root), bytes, size);
  roots = (Root *)copy;
  unlockMetadata();
}

static int scanImage(struct dl_phdr_info *image, size_t size, void *context) {
  (void)size, (void)context;
  // The C library's own bookkeeping points at blocks that it handed out.
  if (strstr(image->dlpi_name, "/libc.so")) return 0;
  for (int i = 0; i < image->dlpi_phnum; i++) {
    const ElfW(Phdr) *segment = &image->dlpi_phdr[i];
    if (segment->p_type == PT_LOAD && (segment->p_flags & PF_W))
      scan((const char *)(image->dlpi_addr + segment->p_vaddr), segment->p_memsz);
  }
  return 0;
}

/// The block at a node of the tree, on only one of the walk's visits to it.
static Block *visitedBlock(const void *node, VISIT visit) {
  return visit == postorder || visit == leaf ? *(Block *const *)node : NULL;
}

static bool isLeaked(const Block *block) {
  return block && !block->isReached && block->kind == BLOCK_OBJECT;
}

static void unmarkBlock(const void *node, VISIT visit, int depth) {
  (void)depth;
  Block *block = visitedBlock(node, visit);
  if (block) block->isReached = false;
}

static void countBlock(const void *node, VISIT visit, int depth) {
  (void)depth;
  leakCount += isLeaked(visitedBlock(node, visit));
}

static void reportBlock(const void *node, VISIT visit, int depth) {
  (void)depth;
  const Block *block = visitedBlock(node, visit);
  if (!isLeaked(block)) return;
  const Type *type = ((const HeapObject *)block->start)->type;
  bool isInstance = type && argumentsOf(type) && type->kind == KIND_CLASS;
  fprintf(stderr, "leaked: %s\n", isInstance ? swift_typeName(type, true) : "a box or closure");
}

static void findLeaks(void) {
  twalk(blocks, unmarkBlock);
  dl_iterate_phdr(scanImage, NULL);
  for (const Root *root = roots; root; root = root->next)
    scan((const char *)(root + 1), root->size);
  while (blocksToScan) {
    Block *block = blocksToScan;
    blocksToScan = block->nextToScan;
    scan(block->start, block->size);
  }
  leakCount = 0;
  twalk(blocks, countBlock);
}

static void reportLeaks(void) {
  fflush(stdout);
  lockMetadata();
  findLeaks();
  // Other threads may still be letting go of the work that they have finished.
  for (unsigned pause = 1000; leakCount && !__libc_single_threaded && pause < 1000000; pause *= 2) {
    unlockMetadata();
    usleep(pause);
    lockMetadata();
    findLeaks();
  }
  twalk(blocks, reportBlock);
  fprintf(stderr, "%zu leaked %s\n", leakCount, leakCount == 1 ? "object" : "objects");
  unlockMetadata();
}

void startTrackingLeaks(void) {
  isTrackingLeaks = true;
  atexit(reportLeaks);
}
