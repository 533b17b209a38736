// The lock, the permanent memory and the hash tables behind all metadata.
#define _GNU_SOURCE
#include "runtime.h"

#include <pthread.h>
#include <stdlib.h>

static pthread_mutex_t metadataLock = PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP;

// No Swift code runs under this lock, so no thread can start between the two calls.
void lockMetadata(void) {
  if (!__libc_single_threaded) pthread_mutex_lock(&metadataLock);
}

void unlockMetadata(void) {
  if (!__libc_single_threaded) pthread_mutex_unlock(&metadataLock);
}

void *allocatePermanent(size_t size) {
  enum { CHUNK_SIZE = 1 << 16 };
  // Chunks are chained so that memory checkers see them as reachable.
  static void **lastChunk;
  static char *next, *end;
  size = alignUp(size ? size : 1, sizeof(void *));
  if ((size_t)(end - next) < size) {
    size_t chunkSize = size + CHUNK_SIZE;
    void **chunk = calloc(1, sizeof(void *) + chunkSize);
    if (!chunk) crash("Fatal error: failed to allocate memory for type metadata\n");
    *chunk = lastChunk;
    lastChunk = chunk;
    next = (char *)(chunk + 1);
    end = next + chunkSize;
  }
  next += size;
  return next - size;
}

static inline size_t mix(size_t hash, size_t word) {
  hash = (hash ^ word) * 0x9e3779b97f4a7c15u;
  return hash ^ (hash >> 32);
}

typedef struct {
  const void *first;
  const void *second;
  /// Written last, and null in a free entry.
  void *value;
} PairEntry;

/// Outgrown tables stay allocated, since readers take no lock.
struct PairEntries {
  size_t mask;
  PairEntry entries[];
};

static inline PairEntry *entryFor(struct PairEntries *table, const void *first,
                                  const void *second) {
  for (size_t i = mix((size_t)first * 31, (size_t)second);; i++) {
    PairEntry *entry = &table->entries[i & table->mask];
    if (!OBSERVE(entry->value) || (entry->first == first && entry->second == second)) return entry;
  }
}

void *findPair(const PairMap *map, const void *first, const void *second) {
  struct PairEntries *table = OBSERVE(map->entries);
  if (!table) return NULL;
  for (size_t i = mix((size_t)first * 31, (size_t)second);; i++) {
    PairEntry *entry = &table->entries[i & table->mask];
    void *value = OBSERVE(entry->value);
    if (!value || (entry->first == first && entry->second == second)) return value;
  }
}

static void grow(PairMap *map) {
  struct PairEntries *old = map->entries;
  size_t capacity = old ? (old->mask + 1) * 4 : 64;
  struct PairEntries *table = allocatePermanent(sizeof *table + capacity * sizeof(PairEntry));
  table->mask = capacity - 1;
  for (size_t i = 0; old && i <= old->mask; i++) {
    PairEntry entry = old->entries[i];
    if (entry.value) *entryFor(table, entry.first, entry.second) = entry;
  }
  PUBLISH(map->entries, table);
}

void addPair(PairMap *map, const void *first, const void *second, const void *value) {
  if (!map->entries || map->count * 2 > map->entries->mask) grow(map);
  PairEntry *entry = entryFor(map->entries, first, second);
  if (!entry->value) {
    map->count++;
    entry->first = first;
    entry->second = second;
  }
  PUBLISH(entry->value, (void *)value);
}

typedef struct Interned {
  struct Interned *sameHash;
  char bytes[];
} Interned;

const void *intern(const void *bytes, size_t size) {
  static PairMap byHashAndSize;
  size_t hash = 0;
  for (size_t i = 0; i < size; i += sizeof(size_t)) {
    size_t word = 0;
    if (size - i >= sizeof word) memcpy(&word, (const char *)bytes + i, sizeof word);
    else memcpy(&word, (const char *)bytes + i, size - i);
    hash = mix(hash, word);
  }
  Interned *chain = findPair(&byHashAndSize, (void *)hash, (void *)size);
  for (Interned *known = chain; known; known = known->sameHash)
    if (memcmp(known->bytes, bytes, size) == 0) return known->bytes;
  Interned *copy = allocatePermanent(sizeof(Interned) + size);
  copy->sameHash = chain;
  memcpy(copy->bytes, bytes, size);
  addPair(&byHashAndSize, (void *)hash, (void *)size, copy);
  return copy->bytes;
}
