// What the files of the runtime offer each other. Functions named `swift_...` are also the entry
// points of compiled code; the others stay inside the runtime.
#pragma once

#include "abi.h"

#include <string.h>
#include <sys/single_threaded.h>

#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define COLD __attribute__((cold, noinline))
#define PUBLISH(place, value) __atomic_store_n(&(place), (value), __ATOMIC_RELEASE)
#define OBSERVE(place) __atomic_load_n(&(place), __ATOMIC_ACQUIRE)

void *swift_allocate(size_t size);
void swift_deallocate(void *memory);
void swift_deallocateCoroutine(void *coroutine);
HeapObject *swift_allocateObject(Type *type, size_t size);
void swift_deallocateObject(HeapObject *object);
void swift_destroyObject(HeapObject *object);
void swift_retainWeak(HeapObject *object);
void swift_releaseWeak(HeapObject *object);
HeapObject *swift_loadWeak(HeapObject *object);
HeapObject *swift_loadUnowned(HeapObject *object);
void swift_retainExistential(const Existential *existential);
void swift_releaseExistential(const Existential *existential);
void *swift_initializeExistential(Existential *existential, Type *type);
void *swift_projectExistential(const Existential *existential);
void swift_copyValue(void *destination, const void *source, const Type *type);
void swift_retainValue(const void *value, const Type *type);
void swift_destroyValue(const void *value, const Type *type);
void swift_retainArray(const char *values, size_t count, const Type *type);
void swift_destroyArray(const char *values, size_t count, const Type *type);
uint32_t swift_enumCase(const void *value, const Type *type);
void swift_setEnumCase(void *value, uint32_t index, const Type *type);
Type *swift_dynamicType(const void *value, Type *type);
const char *swift_typeName(const Type *type, bool qualified);

#pragma GCC visibility push(hidden)

static inline size_t alignUp(size_t offset, size_t alignment) {
  return (offset + alignment - 1) & ~(alignment - 1);
}

static inline bool isReference(const void *word) { return (intptr_t)word >= LEAST_REFERENCE; }

static inline const TypeList *argumentsOf(const Type *type) { return type->destroy.arguments; }

/// The first component: what an optional, a metatype, a box or a weak reference is of.
static inline Type *wrappedTypeOf(const Type *type) { return argumentsOf(type)->types[0]; }

static inline bool isNominal(const Type *type) { return type->kind <= KIND_CLASS; }

static inline bool isObjectType(const Type *type) {
  return type->kind == KIND_CLASS || type->kind == KIND_CLASS_EXISTENTIAL;
}

/// Adds to a count and answers the new one. Atomic only once the process has had a second thread.
#define ADD_TO_COUNT(count, delta)                                                                 \
  (LIKELY(__libc_single_threaded) ? ((count) += (delta))                                           \
                                  : __atomic_add_fetch(&(count), (delta), __ATOMIC_ACQ_REL))

static inline void retain(HeapObject *object) {
  if (isReference(object)) (void)ADD_TO_COUNT(object->strongCount, 1);
}

static inline void release(HeapObject *object) {
  if (isReference(object) && ADD_TO_COUNT(object->strongCount, -1) == 0)
    swift_destroyObject(object);
}

// traps.c
/// Flushes standard output, prints the text on standard error, and ends the process by a signal.
_Noreturn void crash(const char *format, ...) __attribute__((cold, format(printf, 1, 2)));

/// What a frame pointer points at.
typedef struct FrameRecord {
  const struct FrameRecord *caller;
  const char *returnAddress;
} FrameRecord;
/// Set by backtrace.c, in a process that has it.
extern void (*backtracePrinter)(const FrameRecord *frame);
/// Lets the calling thread report that its stack has overflowed. `stack` is for the signal handler.
#define SIGNAL_STACK_SIZE (1 << 16)
void watchStack(void *stack);

// leaks.c
extern bool isTrackingLeaks;
void startTrackingLeaks(void);
typedef enum { BLOCK_RAW, BLOCK_OBJECT } BlockKind;
void trackBlock(void *memory, size_t size, BlockKind kind);
void forgetBlock(void *memory);

// tables.c
/// The recursive lock around everything that makes or changes metadata.
void lockMetadata(void);
void unlockMetadata(void);
/// Zeroed memory that is never freed. Needs the lock, like all that follows in this file.
void *allocatePermanent(size_t size);
/// The one permanent copy of these bytes.
const void *intern(const void *bytes, size_t size);

typedef struct {
  struct PairEntries *entries;
  size_t count;
} PairMap;
/// The value for a pair of pointers, or null. Needs no lock.
void *findPair(const PairMap *map, const void *first, const void *second);
void addPair(PairMap *map, const void *first, const void *second, const void *value);

// types.c
typedef struct {
  const ProtocolDescriptor *protocol;
  /// For a constraint such as the `Int` of `Collection<Int>`: its associated type and that's name.
  size_t associatedType;
  const char *name;
} ExistentialMember;

/// An existential's components are its superclass, if any, then the types of its constraints.
typedef struct {
  uint8_t isClassBound;
  uint8_t spellsAnyObject;
  uint16_t hasSuperclass;
  uint16_t protocolCount;
  uint16_t constraintCount;
  /// The protocols, then the constraints.
  ExistentialMember members[];
} ExistentialShape;

/// A function type's components are its parameters, its result and its error if it throws. Its
/// detail is a byte of these for itself and then one for each parameter.
enum { FUNCTION_THROWS = 1, FUNCTION_ASYNC = 2, FUNCTION_C = 4 };
enum {
  PARAMETER_INOUT = 1,
  PARAMETER_OWNED = 2,
  PARAMETER_VARIADIC = 4,
  PARAMETER_SHARED = 8,
  PARAMETER_AUTOCLOSURE = 16,
};

const TypeList *typeList(Type *const *types, size_t count);
const TypeList *concatenateTypes(const TypeList *first, Type *const *rest, size_t restCount);
/// The unique type, perhaps without a layout yet.
Type *uniqueType(TypeKind kind, const void *detail, const TypeList *arguments);
/// The unique complete type that has one component. Takes the lock.
Type *wrapperType(TypeKind kind, Type *wrapped);
/// Whether `type` stands for an integer generic argument, and which.
bool isInteger(const Type *type);
intptr_t integerValueOf(const Type *type);
/// Makes `type` fit for compiled code: its layout, and for a class or box that of its instances.
Type *complete(Type *type);

// layout.c
void layOut(Type *type);
/// Gives offsets from `start` to `fields`, and answers the end of the last.
size_t placeFields(Field *fields, size_t count, size_t start);

// values.c
HeapObject *allocateBoxFor(Type *valueType);
static inline void *boxContents(HeapObject *box, const Type *valueType) {
  return (char *)box + alignUp(sizeof(HeapObject), valueType->alignment);
}

// recipes.c
typedef struct {
  const void *const *references;
  const uint8_t *next;
  const TypeList *arguments;
  /// Inside the pattern of an expansion: the current element of each of its packs.
  Type *const *packElements;
} RecipeReader;
RecipeReader openRecipe(const Recipe *recipe, const TypeList *arguments);
size_t readNumber(RecipeReader *reader);
const void *readReference(RecipeReader *reader);
Type *readType(RecipeReader *reader);
const TypeList *readTypeList(RecipeReader *reader);
Type *readPackType(RecipeReader *reader, RecipeCode code);
bool isPack(const Type *type);
Type *associatedTypesOfPack(Type *pack, const ProtocolDescriptor *protocol, size_t index);
/// The named fields of a nominal type, without offsets. Sets the superclass of a class.
Field *readFields(Type *type);

// conformances.c
Type *associatedTypeOf(Type *type, const ProtocolDescriptor *protocol, size_t index);
Environment *witnessOf(Type *type, const ProtocolDescriptor *protocol, size_t index,
                       const TypeList *ownArguments);
const ProtocolDescriptor *protocolWithRole(const Type *type, ProtocolRole role);
bool isSubclass(const Type *type, const Type *ancestor);
/// Whether `existential` can hold a value of `type`. Cached; takes the lock when it must.
bool satisfiesExistential(Type *type, const Type *existential);

#pragma GCC visibility pop
