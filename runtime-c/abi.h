// The records that compiled code and the runtime share. compiler/irgen/abi.ts holds the same
// offsets and codes, and docs/abi.md explains how the pieces fit.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct Type Type;

/// A list of types. Equal lists are the same object.
typedef struct {
  size_t count;
  Type *types[];
} TypeList;

/// Byte code that describes types and facts about them. It follows the addresses it refers to.
typedef struct {
  size_t referenceCount;
  const void *references[];
} Recipe;

typedef enum {
  RECIPE_PARAMETER,
  RECIPE_NOMINAL,
  RECIPE_MEMBER,
  RECIPE_TUPLE,
  RECIPE_FUNCTION,
  RECIPE_METATYPE,
  RECIPE_EXISTENTIAL,
  RECIPE_EXISTENTIAL_METATYPE,
  RECIPE_BOX,
  RECIPE_WEAK,
  RECIPE_UNOWNED,
  RECIPE_UNMANAGED,
  // Facts that are not types.
  RECIPE_ENVIRONMENT,
  RECIPE_WITNESS,
  RECIPE_FIELD_OFFSET,
  RECIPE_TEMPORARY,
  RECIPE_TYPE_LIST,
  // Types again, for parameter packs.
  RECIPE_PACK,
  RECIPE_EXPANSION,
  RECIPE_PACK_ELEMENT,
  RECIPE_PACK_TUPLE,
  RECIPE_PACK_FUNCTION,
  /// An opened type, counted from the last argument: a function may get more than it declares.
  RECIPE_OPENED,
  /// A `some` result that only its own module knows, which exports a recipe for a list of them.
  RECIPE_OPAQUE,
} RecipeCode;

/// What one generic function needs to know about one list of type arguments.
typedef struct {
  const TypeList *arguments;
  /// The bytes of stack for all temporaries whose size depends on the arguments.
  size_t temporarySize;
  /// In the frame of an opened existential: the arguments before the opened type.
  const TypeList *outerArguments;
  uintptr_t facts[];
} Frame;

/// The hidden argument of a generic function. Each belongs to one callee, which binds `frame` when
/// it is first entered. In a static environment `arguments` is null, and a recipe for it follows.
typedef struct {
  /// The callee, where it is dispatched dynamically.
  void *function;
  const Frame *frame;
  const TypeList *arguments;
} Environment;

typedef struct {
  /// A class or a box type; or for a box of fixed layout, only the `destroy.function` of one.
  Type *type;
  /// Negative while the object is destroyed.
  int32_t strongCount;
  /// Weak and unowned references, plus one until it is destroyed. They keep the memory.
  uint32_t weakCount;
} HeapObject;

/// Words below this, as signed numbers, are not references: null, enum cases, inline strings.
#define LEAST_REFERENCE 4096

#define INLINE_VALUE_SIZE 24

/// A value of `Any` or `any P`, unless the protocols demand a class: that is a plain reference.
typedef struct {
  union {
    char bytes[INLINE_VALUE_SIZE];
    /// When the value is too large or too aligned. Copies share the box until one is mutated.
    HeapObject *box;
  };
  Type *type;
} Existential;

typedef enum { ROLE_NONE, ROLE_ERROR, ROLE_CAST_TARGET, ROLE_CAST_SOURCE } ProtocolRole;

typedef struct {
  /// `Module.Name`
  const char *name;
  uint32_t simpleNameOffset;
  uint16_t associatedTypeCount;
  uint8_t role;
  /// Whether the fields after this one exist.
  bool hasLists;
  /// The conformances that their types' descriptors leave out.
  size_t conformanceCount;
  const struct Conformance *conformances;
  /// Null, or for each requirement what a conformance that predates it uses, if anything.
  void *const *defaultWitnesses;
} ProtocolDescriptor;

typedef struct NominalDescriptor NominalDescriptor;

/// Where a method is, for code that library evolution keeps from knowing.
typedef struct {
  /// The class that introduces it; null for a protocol's requirement.
  const NominalDescriptor *owner;
  /// Among the owner's own slots.
  size_t index;
} Slot;

typedef struct {
  /// If not null, it stands in for `index`.
  const Slot *slot;
  size_t index;
  void *function;
} MethodEntry;

typedef struct Conformance {
  const ProtocolDescriptor *protocol;
  const NominalDescriptor *nominal;
  /// Whether the witnesses are listed; each associated type after its length in bytes; then the
  /// conditional requirements.
  const Recipe *recipe;
  union {
    void *const *witnesses;
    /// For a resilient protocol of another module. A null `slot` ends the list.
    const MethodEntry *listedWitnesses;
  };
} Conformance;

typedef enum {
  REQUIRE_CONFORMANCE,
  REQUIRE_SAME_TYPE,
  REQUIRE_SUPERCLASS,
  REQUIRE_CLASS
} RequirementCode;

typedef enum {
  KIND_STRUCT,
  KIND_ENUM,
  KIND_OPTIONAL,
  KIND_CLASS,
  KIND_TUPLE,
  KIND_FUNCTION,
  KIND_METATYPE,
  KIND_EXISTENTIAL,
  KIND_CLASS_EXISTENTIAL,
  KIND_EXISTENTIAL_METATYPE,
  KIND_BOX,
  KIND_WEAK,
  KIND_UNOWNED,
  KIND_UNMANAGED,
} TypeKind;

/// What a struct without stored properties holds. The numbers are 1, 2, 4, 8 and 16 bytes wide.
typedef enum {
  SCALAR_NONE,
  SCALAR_NUMBER_1,
  SCALAR_NUMBER_2,
  SCALAR_NUMBER_4,
  SCALAR_NUMBER_8,
  SCALAR_NUMBER_16,
  SCALAR_BOOL,
  SCALAR_POINTER,
  SCALAR_REFERENCE,
  // The types that spell an integer generic argument in binary. They are empty.
  SCALAR_ZERO,
  SCALAR_TWICE,
  SCALAR_TWICE_PLUS_ONE,
  SCALAR_NEGATED,
  /// The elements of an inline array. The type arguments are their number and their type.
  SCALAR_REPEATED,
} ScalarKind;

struct NominalDescriptor {
  /// The qualified name, with a byte for each type argument: 1 to print it there, 2 to pass it
  /// over.
  const char *name;
  uint32_t simpleNameOffset;
  uint8_t kind;
  uint8_t scalar : 4;
  /// Whatever its type arguments are.
  uint8_t isNoncopyable : 1;
  /// The logarithm of the alignment that `@_alignment` asks for.
  uint8_t leastAlignment : 3;
  uint16_t parameterCount;
  /// Stored properties, or cases.
  uint32_t fieldCount;
  uint32_t conformanceCount;
  /// For a class, an optional superclass; then each field's name and optional type.
  const Recipe *fields;
  /// Those that the type's own module declares. Other modules register theirs when they load.
  const Conformance *conformances;
  /// Null for a struct or enum without a `deinit`.
  void *destroy;
  // Only classes have the rest.
  const NominalDescriptor *superclass;
  /// Not counting inherited slots.
  uint32_t slotCount;
  uint32_t methodCount;
  /// The entries that the class adds or overrides.
  MethodEntry methods[];
};

typedef struct {
  const char *name;
  /// Null for a case without payload.
  Type *type;
  size_t offset;
} Field;

/// Values that an integer inside a type never has. Enums around the type use them for cases.
typedef struct {
  size_t offset;
  uint32_t width;
  uint32_t first;
  uint32_t count;
} SpareValues;

typedef enum {
  PART_REFERENCE,
  PART_WEAK,
  PART_EXISTENTIAL,
  PART_ENUM,
  PART_DEINIT,
  PART_REPEATED,
} PartKind;

/// A part of a value that needs work when the value is copied or destroyed.
typedef struct {
  PartKind kind;
  size_t offset;
  /// For the last three kinds.
  const Type *type;
} OwningPart;

/// What an existential owns when it holds a value of some type: `FIRST_WORD` is a box or a
/// reference.
enum { ERASED_OWNS_NOTHING, ERASED_OWNS_FIRST_WORD, ERASED_OWNS_PARTS };

/// Type metadata. The runtime makes all of it, and equal types are the same object.
struct Type {
  /// For a class or box, `function(object, &destroy)` ends an instance's life. `arguments` are
  /// those of a nominal type, or the components of any other.
  Environment destroy;
  size_t size;
  size_t stride;
  size_t alignment;
  uint8_t kind;
  /// Whether an existential holds the value without a box.
  bool isInline;
  uint8_t erasedOwnership;
  bool isComplete;
  uint32_t partCount;
  size_t instanceSize;
  Type *superclass;
  /// Dense among the types that existentials were opened to; 0 for the others.
  size_t openedIndex;

  // Compiled code reads only `vtable` from here on.
  /// A NominalDescriptor, an ExistentialShape, a tuple's labels or a function's flags.
  const void *detail;
  const OwningPart *parts;
  const Field *fields;
  uint32_t fieldCount;
  /// For an enum whose other cases are spare values of its only payload: that case. Otherwise -1.
  int32_t payloadCase;
  /// Where an enum keeps its case. `count` is unused.
  SpareValues tag;
  SpareValues spare;
  /// The box for values of this type, once one was needed.
  Type *boxType;
  /// Whether destroying a value may run the `deinit` of a struct or enum inside it.
  bool runsDeinit;
  bool hasLayout;
  /// Whether a cast of such a value may look inside it.
  bool isCastWrapper;
  bool isCustomCastTarget;
  bool isCustomCastSource;
  Environment vtable[];
};

_Static_assert(offsetof(Type, size) == 24, "see abi.ts");
_Static_assert(offsetof(Type, kind) == 48, "see abi.ts");
_Static_assert(offsetof(Type, partCount) == 52, "see abi.ts");
_Static_assert(offsetof(Type, superclass) == 64, "see abi.ts");
_Static_assert(offsetof(Type, openedIndex) == 72, "see abi.ts");
_Static_assert(offsetof(Type, detail) == 80, "see abi.ts");
_Static_assert(offsetof(Type, vtable) == 176, "see abi.ts");

/// The frames of one place that opens existentials, by the `openedIndex` of the opened type.
typedef struct {
  size_t count;
  const Frame *frames[];
} OpenedFrames;

/// What an async function returns. Its result or error is at the address that its caller gave.
typedef enum { ASYNC_RETURNED, ASYNC_THREW, ASYNC_SUSPENDED } AsyncStatus;
