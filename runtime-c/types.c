// Uniquing and completing type metadata.
//
// A type comes to be in three steps, so that recursive types need no special care. Its identity
// needs only the identities of its components. Its layout needs the layouts of what it holds
// inline. Completing a class needs the layouts of its fields, but never that they are complete.
#include "runtime.h"

const TypeList *typeList(Type *const *types, size_t count) {
  return concatenateTypes(&(TypeList){0}, types, count);
}

const TypeList *concatenateTypes(const TypeList *first, Type *const *rest, size_t restCount) {
  size_t count = first->count + restCount;
  uintptr_t words[1 + count];
  words[0] = count;
  for (size_t i = 0; i < first->count; i++) words[1 + i] = (uintptr_t)first->types[i];
  for (size_t i = 0; i < restCount; i++) words[1 + first->count + i] = (uintptr_t)rest[i];
  return intern(words, sizeof words);
}

static size_t vtableSizeOf(const NominalDescriptor *descriptor) {
  size_t size = 0;
  for (; descriptor; descriptor = descriptor->superclass) size += descriptor->slotCount;
  return size;
}

Environment *swift_vtableEntry(Type *type, const Slot *slot) {
  return &type->vtable[vtableSizeOf(slot->owner->superclass) + slot->index];
}

Type *uniqueType(TypeKind kind, const void *detail, const TypeList *arguments) {
  static PairMap nominalTypes, structuralTypes[KIND_UNMANAGED + 1];
  PairMap *map = kind <= KIND_CLASS ? &nominalTypes : &structuralTypes[kind];
  Type *type = findPair(map, detail, arguments);
  if (type) return type;
  size_t vtableSize = kind == KIND_CLASS ? vtableSizeOf(detail) : 0;
  type = allocatePermanent(sizeof(Type) + vtableSize * sizeof(Environment));
  type->kind = kind;
  type->detail = detail;
  type->destroy.arguments = arguments;
  addPair(map, detail, arguments, type);
  return type;
}

Type *wrapperType(TypeKind kind, Type *wrapped) {
  lockMetadata();
  Type *type = complete(uniqueType(kind, NULL, typeList(&wrapped, 1)));
  unlockMetadata();
  return type;
}

bool isInteger(const Type *type) {
  if (type->kind != KIND_ENUM) return false;
  return ((const NominalDescriptor *)type->detail)->scalar >= SCALAR_ZERO;
}

intptr_t integerValueOf(const Type *type) {
  ScalarKind digit = ((const NominalDescriptor *)type->detail)->scalar;
  if (digit == SCALAR_ZERO) return 0;
  uintptr_t rest = (uintptr_t)integerValueOf(wrappedTypeOf(type));
  return (intptr_t)(digit == SCALAR_NEGATED ? -rest : 2 * rest + (digit == SCALAR_TWICE_PLUS_ONE));
}

static void completeClass(Type *type) {
  const NominalDescriptor *descriptor = type->detail;
  Field *fields = readFields(type);
  size_t start = sizeof(HeapObject);
  if (type->superclass) {
    const Type *superclass = complete(type->superclass);
    memcpy(type->vtable, superclass->vtable,
           vtableSizeOf(superclass->detail) * sizeof(Environment));
    start = superclass->instanceSize;
  }
  type->fields = fields;
  type->fieldCount = descriptor->fieldCount;
  type->instanceSize = placeFields(fields, descriptor->fieldCount, start);
  type->destroy.function = descriptor->destroy;
  for (size_t i = 0; i < descriptor->methodCount; i++) {
    const MethodEntry *method = &descriptor->methods[i];
    *(method->slot ? swift_vtableEntry(type, method->slot) : &type->vtable[method->index]) =
        (Environment){method->function, NULL, argumentsOf(type)};
  }
}

static void destroyBox(HeapObject *box) {
  const Type *contents = wrappedTypeOf(box->type);
  swift_destroyValue(boxContents(box, contents), contents);
  swift_deallocateObject(box);
}

static void completeBox(Type *type) {
  Field *contents = allocatePermanent(sizeof(Field));
  contents->type = wrappedTypeOf(type);
  type->fields = contents;
  type->fieldCount = 1;
  type->instanceSize = placeFields(contents, 1, sizeof(HeapObject));
  type->destroy.function = (void *)destroyBox;
}

Type *complete(Type *type) {
  if (LIKELY(OBSERVE(type->isComplete))) return type;
  lockMetadata();
  if (!type->isComplete) {
    layOut(type);
    if (type->kind == KIND_CLASS) completeClass(type);
    if (type->kind == KIND_BOX) completeBox(type);
    type->isCustomCastTarget = protocolWithRole(type, ROLE_CAST_TARGET);
    type->isCustomCastSource = protocolWithRole(type, ROLE_CAST_SOURCE);
    type->isCastWrapper = type->isCustomCastSource || type->kind == KIND_OPTIONAL ||
                          type->kind == KIND_EXISTENTIAL || type->kind == KIND_CLASS_EXISTENTIAL;
    PUBLISH(type->isComplete, true);
  }
  unlockMetadata();
  return type;
}

/// The type of a metatype value whose instance type is `type`.
Type *swift_metatypeOf(Type *type) { return wrapperType(KIND_METATYPE, type); }

Type *swift_instanceTypeOf(const Type *metatype) { return complete(wrappedTypeOf(metatype)); }

Type *swift_superclass(const Type *type) { return type->superclass; }
