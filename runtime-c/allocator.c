// The allocator of objects.
//
// Small blocks come from one reserved range of addresses, cut into pages that each serve one size.
// Every thread has its own free lists, so neither allocating nor freeing takes a lock, and a block
// needs no header: its address tells its page, and the page its size. Large blocks, and all blocks
// under SWIFT_RUNTIME_MALLOC (for valgrind) or SWIFT_RUNTIME_LEAKS, come from malloc.
//
// A thread that frees what others allocate must not hoard it. So once there are threads, each
// counts what it frees, and now and then moves its list to a depot, where the others look before
// they take a new page.
#include "runtime.h"

#include <malloc.h>
#include <pthread.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#define GRANULE 16
#define LARGEST_SMALL_BLOCK 1024
#define PAGE_SIZE ((size_t)1 << 14)
#define HUGE_PAGE_SIZE ((size_t)1 << 21)
#define LARGEST_ARENA ((size_t)1 << 35)
#define SMALLEST_ARENA ((size_t)1 << 24)

#define SIZE_COUNT (LARGEST_SMALL_BLOCK / GRANULE + 1)
#define FREES_PER_DEPOSIT 4096

typedef struct FreeBlock {
  struct FreeBlock *next;
  /// In the first block of a list in the depot.
  struct FreeBlock *nextList;
} FreeBlock;

static __thread FreeBlock *freeLists[SIZE_COUNT] __attribute__((tls_model("initial-exec")));
static __thread uint16_t freeCounts[SIZE_COUNT] __attribute__((tls_model("initial-exec")));

static struct {
  pthread_mutex_t lock;
  FreeBlock *lists[SIZE_COUNT];
  /// Its destructor deposits the lists of a thread that ends.
  pthread_key_t threadEnd;
} depot = {.lock = PTHREAD_MUTEX_INITIALIZER};

static COLD void deposit(size_t granules) {
  FreeBlock *list = freeLists[granules];
  freeLists[granules] = NULL;
  freeCounts[granules] = 0;
  if (!list) return;
  pthread_mutex_lock(&depot.lock);
  list->nextList = depot.lists[granules];
  depot.lists[granules] = list;
  pthread_mutex_unlock(&depot.lock);
}

static void depositAll(void *unused) {
  (void)unused;
  for (size_t granules = 1; granules < SIZE_COUNT; granules++) deposit(granules);
}

static FreeBlock *withdraw(size_t granules) {
  if (__libc_single_threaded) return NULL;
  pthread_setspecific(depot.threadEnd, &depot);
  pthread_mutex_lock(&depot.lock);
  FreeBlock *list = depot.lists[granules];
  if (list) depot.lists[granules] = list->nextList;
  pthread_mutex_unlock(&depot.lock);
  return list;
}

static struct {
  char *start;
  size_t size;
  size_t used;
  /// For each page, the size of its blocks in granules.
  uint8_t *granules;
} arena;

static void *reserve(size_t size) {
  void *start =
      mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  return start == MAP_FAILED ? NULL : start;
}

__attribute__((constructor(101))) static void reserveArena(void) {
  if (getenv("SWIFT_RUNTIME_LEAKS")) startTrackingLeaks();
  if (isTrackingLeaks || getenv("SWIFT_RUNTIME_MALLOC")) return;
  pthread_key_create(&depot.threadEnd, depositAll);
  // Where malloc's own tuning ends up after it has returned and refetched memory many times.
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
  struct rlimit limit = {RLIM_INFINITY, RLIM_INFINITY};
  getrlimit(RLIMIT_AS, &limit);
  for (size_t size = LARGEST_ARENA; size >= SMALLEST_ARENA; size /= 2) {
    // Under a limit on address space, most of it is left to malloc.
    if (size > limit.rlim_cur / 4) continue;
    size_t tableSize = alignUp(size / PAGE_SIZE, PAGE_SIZE);
    char *start = reserve(tableSize + HUGE_PAGE_SIZE + size);
    if (!start) continue;
    arena.granules = (uint8_t *)start;
    arena.start = (char *)alignUp((size_t)start + tableSize, HUGE_PAGE_SIZE);
    arena.size = size;
    return;
  }
}

static void *orOutOfMemory(void *memory, size_t size) {
  if (!memory) crash("Fatal error: failed to allocate %zu bytes of memory\n", size);
  return memory;
}

/// Asks for huge pages behind a block from malloc, if it is large enough to fill some.
static void *preferringHugePages(void *memory, size_t size) {
  if (size < 2 * HUGE_PAGE_SIZE || !arena.size) return memory;
  size_t systemPage = (size_t)getpagesize(), start = (size_t)memory & ~(systemPage - 1);
  madvise((void *)start, alignUp((size_t)memory + size, systemPage) - start, MADV_HUGEPAGE);
  return memory;
}

/// The blocks of a new page, or null if the arena is full.
static FreeBlock *carvePage(size_t granules) {
  if (__atomic_load_n(&arena.used, __ATOMIC_RELAXED) >= arena.size) return NULL;
  size_t offset = __atomic_fetch_add(&arena.used, PAGE_SIZE, __ATOMIC_RELAXED);
  if (offset >= arena.size) return NULL;
  // A program that has come this far spends less on a few huge page faults than on many small ones.
  if (offset == HUGE_PAGE_SIZE - PAGE_SIZE)
    madvise(arena.start + HUGE_PAGE_SIZE, arena.size - HUGE_PAGE_SIZE, MADV_HUGEPAGE);
  size_t blockSize = granules * GRANULE;
  char *page = arena.start + offset, *last = page + (PAGE_SIZE / blockSize - 1) * blockSize;
  arena.granules[offset / PAGE_SIZE] = (uint8_t)granules;
  for (char *block = page; block < last; block += blockSize)
    ((FreeBlock *)block)->next = (FreeBlock *)(block + blockSize);
  return (FreeBlock *)page;
}

static __attribute__((noinline)) void *allocateSlowly(size_t size, BlockKind kind) {
  if (size <= LARGEST_SMALL_BLOCK && arena.size) {
    size_t granules = (size + GRANULE - 1) / GRANULE;
    FreeBlock *list = withdraw(granules);
    if (list || (list = carvePage(granules))) {
      freeLists[granules] = list->next;
      return list;
    }
  }
  void *memory = preferringHugePages(orOutOfMemory(malloc(size), size), size);
  if (isTrackingLeaks) trackBlock(memory, size, kind);
  return memory;
}

static inline void *allocate(size_t size, BlockKind kind) {
  if (LIKELY(size <= LARGEST_SMALL_BLOCK)) {
    FreeBlock **list = &freeLists[(size + GRANULE - 1) / GRANULE];
    FreeBlock *block = *list;
    if (LIKELY(block)) {
      *list = block->next;
      return block;
    }
  }
  return allocateSlowly(size, kind);
}

static __attribute__((noinline)) void deallocateSlowly(void *memory) {
  if (isTrackingLeaks) forgetBlock(memory);
  free(memory);
}

static inline void deallocate(void *memory) {
  size_t offset = (uintptr_t)memory - (uintptr_t)arena.start;
  if (UNLIKELY(offset >= arena.size)) return deallocateSlowly(memory);
  size_t granules = arena.granules[offset / PAGE_SIZE];
  ((FreeBlock *)memory)->next = freeLists[granules];
  freeLists[granules] = memory;
  if (UNLIKELY(!__libc_single_threaded) && ++freeCounts[granules] == FREES_PER_DEPOSIT)
    deposit(granules);
}

/// A 16-byte aligned block of `size` bytes, which is not 0.
void *swift_allocate(size_t size) { return allocate(size, BLOCK_RAW); }

void swift_deallocate(void *memory) { deallocate(memory); }

/// The memory of an object, whose header the caller sets.
void *swift_allocateBlock(size_t size) { return allocate(size, BLOCK_OBJECT); }

HeapObject *swift_allocateObject(Type *type, size_t size) {
  HeapObject *object = allocate(size, BLOCK_OBJECT);
  *object = (HeapObject){.type = type, .strongCount = 1, .weakCount = 1};
  return object;
}

/// Frees an object whose fields are gone, unless weak references still look at its header.
void swift_deallocateObject(HeapObject *object) {
  if (LIKELY(OBSERVE(object->weakCount) == 1)) return deallocate(object);
  // An initializer that failed leaves the strong count positive.
  if (OBSERVE(object->strongCount) > 0) PUBLISH(object->strongCount, 0);
  swift_releaseWeak(object);
}

size_t swift_usableSize(void *memory) {
  size_t offset = (uintptr_t)memory - (uintptr_t)arena.start;
  if (offset >= arena.size) return malloc_usable_size(memory);
  return (size_t)arena.granules[offset / PAGE_SIZE] * GRANULE;
}

/// Gives an object with no other reference room for `count` elements from the offset `start`, which
/// is more than it has. Answers where it is now.
HeapObject *swift_resizeTail(HeapObject *object, size_t start, intptr_t count, intptr_t stride) {
  intptr_t size;
  if (__builtin_mul_overflow(count, stride, &size) || __builtin_add_overflow(size, start, &size))
    crash("Fatal error: failed to allocate memory: the size overflows\n");
  bool isSmall = (uintptr_t)object - (uintptr_t)arena.start < arena.size;
  if (!isSmall && !isTrackingLeaks)
    return preferringHugePages(orOutOfMemory(realloc(object, size), size), size);
  size_t oldSize = swift_usableSize(object);
  if (oldSize >= (size_t)size) return object;
  HeapObject *moved = memcpy(allocate(size, BLOCK_OBJECT), object, oldSize);
  deallocate(object);
  return moved;
}

/// Memory for unsafe pointers. It comes from malloc, since programs hand it to C's `free`.
void *swift_allocateRaw(size_t size, size_t alignment) {
  void *memory = alignment <= GRANULE ? malloc(size ? size : 1)
                                      : aligned_alloc(alignment, alignUp(size, alignment));
  orOutOfMemory(memory, size);
  if (UNLIKELY(isTrackingLeaks)) trackBlock(memory, size, BLOCK_RAW);
  return memory;
}

void swift_deallocateRaw(void *memory) { deallocateSlowly(memory); }
