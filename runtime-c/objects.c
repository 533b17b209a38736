// Strong, weak and unowned references.
//
// A weak or unowned reference is the object's own address, counted in its header. The object is
// destroyed when its last strong reference goes, and its memory is freed when the last weak one
// does.
#include "runtime.h"

/// The strong count during a deinitializer: far from zero, so that `self` can be passed around.
#define DESTROYING (INT32_MIN / 2)
/// The count that static objects start with.
#define IMMORTAL (1 << 29)

struct {
  HeapObject header;
  char zeros[64];
} swift_emptyStorageObject __attribute__((aligned(16))) = {{NULL, IMMORTAL, 1}, {0}};

void swift_retain(HeapObject *object) { retain(object); }

void swift_release(HeapObject *object) { release(object); }

void swift_retainObject(HeapObject *object) { (void)ADD_TO_COUNT(object->strongCount, 1); }

void swift_releaseObject(HeapObject *object) {
  if (ADD_TO_COUNT(object->strongCount, -1) == 0) swift_destroyObject(object);
}

/// Runs when the strong count has reached zero. The type's function also deallocates.
void swift_destroyObject(HeapObject *object) {
  // Weak references may be looking.
  __atomic_store_n(&object->strongCount, DESTROYING, __ATOMIC_RELAXED);
  Environment *destroy = &object->type->destroy;
  ((void (*)(HeapObject *, Environment *))destroy->function)(object, destroy);
}

bool swift_isUnique(HeapObject *object) {
  return isReference(object) && OBSERVE(object->strongCount) == 1;
}

intptr_t swift_retainCount(HeapObject *object) {
  int32_t count = OBSERVE(object->strongCount);
  return count < 0 ? count - DESTROYING : count;
}

HeapObject *swift_emptyStorage(void) {
  retain(&swift_emptyStorageObject.header);
  return &swift_emptyStorageObject.header;
}

void swift_retainWeak(HeapObject *object) {
  if (isReference(object)) (void)ADD_TO_COUNT(object->weakCount, 1);
}

void swift_releaseWeak(HeapObject *object) {
  if (isReference(object) && ADD_TO_COUNT(object->weakCount, -1) == 0) swift_deallocate(object);
}

/// A new strong reference to the object, or null if it is gone.
HeapObject *swift_loadWeak(HeapObject *object) {
  if (!isReference(object)) return NULL;
  int32_t count = __atomic_load_n(&object->strongCount, __ATOMIC_RELAXED);
  if (LIKELY(__libc_single_threaded)) {
    if (count <= 0) return NULL;
    object->strongCount = count + 1;
    return object;
  }
  while (count > 0) {
    if (__atomic_compare_exchange_n(&object->strongCount, &count, count + 1, true, __ATOMIC_ACQUIRE,
                                    __ATOMIC_RELAXED))
      return object;
  }
  return NULL;
}

/// A new strong reference to the object, which must be alive. An optional's nil stays nil.
HeapObject *swift_loadUnowned(HeapObject *object) {
  if (isReference(object) && !swift_loadWeak(object)) {
    crash("Fatal error: Attempted to read an unowned reference but object %p was already "
          "deallocated\n",
          (void *)object);
  }
  return object;
}
