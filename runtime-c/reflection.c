// Shows the library the fields and cases of any value. See stdlib/Swift/Runtime/Reflection.swift.
#include "runtime.h"

typedef enum {
  REFLECTED_STRUCT,
  REFLECTED_ENUM,
  REFLECTED_OPTIONAL,
  REFLECTED_CLASS,
  REFLECTED_TUPLE,
  REFLECTED_FUNCTION,
  REFLECTED_METATYPE,
  REFLECTED_EXISTENTIAL,
} ReflectedKind;

uint8_t swift_reflectKind(const Type *type) {
  switch (type->kind) {
  case KIND_STRUCT:
    return REFLECTED_STRUCT;
  case KIND_ENUM:
    return REFLECTED_ENUM;
  case KIND_OPTIONAL:
    return REFLECTED_OPTIONAL;
  case KIND_CLASS:
    return REFLECTED_CLASS;
  case KIND_TUPLE:
    return REFLECTED_TUPLE;
  case KIND_FUNCTION:
    return REFLECTED_FUNCTION;
  case KIND_METATYPE:
  case KIND_EXISTENTIAL_METATYPE:
    return REFLECTED_METATYPE;
  default:
    return REFLECTED_EXISTENTIAL;
  }
}

static const Existential *innermost(const Existential *subject) {
  while (subject->type->kind == KIND_EXISTENTIAL) subject = swift_projectExistential(subject);
  return subject;
}

static bool isEnum(const Type *type) {
  return type->kind == KIND_ENUM || type->kind == KIND_OPTIONAL;
}

static const Field *fieldOf(const Existential *subject, const Type *type, size_t index) {
  if (isEnum(type)) index = swift_enumCase(swift_projectExistential(innermost(subject)), type);
  return &type->fields[index];
}

size_t swift_reflectChildCount(const Existential *subject, const Type *type) {
  return isEnum(type) ? fieldOf(subject, type, 0)->type != NULL : type->fieldCount;
}

const char *swift_reflectChildLabel(const Existential *subject, const Type *type, size_t index) {
  return fieldOf(subject, type, index)->name;
}

const char *swift_reflectCaseName(const Existential *subject) {
  const Type *type = innermost(subject)->type;
  return isEnum(type) ? fieldOf(subject, type, 0)->name : NULL;
}

static bool isNoncopyable(const Type *type) {
  if (type->kind == KIND_OPTIONAL) return isNoncopyable(wrappedTypeOf(type));
  return type->runsDeinit ||
         (type->kind < KIND_CLASS && ((const NominalDescriptor *)type->detail)->isNoncopyable);
}

static Type *emptyTuple(void) {
  lockMetadata();
  Type *type = complete(uniqueType(KIND_TUPLE, intern("", 0), typeList(NULL, 0)));
  unlockMetadata();
  return type;
}

/// What cannot be copied shows as `()`.
static void copyToAny(Existential *result, const void *value, Type *type) {
  if (isNoncopyable(type)) type = emptyTuple();
  if (type->kind == KIND_EXISTENTIAL) {
    *result = *(const Existential *)value;
    return swift_retainExistential(result);
  }
  if (type->kind == KIND_CLASS_EXISTENTIAL) type = swift_dynamicType(value, type);
  swift_copyValue(swift_initializeExistential(result, type), value, type);
}

void swift_reflectChild(Existential *result, const Existential *subject, const Type *type,
                        size_t index) {
  const Field *field = fieldOf(subject, type, index);
  const char *base = swift_projectExistential(innermost(subject));
  if (type->kind == KIND_CLASS) base = *(const char *const *)base;
  const void *value = base + field->offset;
  Type *fieldType = complete(field->type);
  if (fieldType->kind < KIND_BOX) return copyToAny(result, value, fieldType);

  HeapObject *object = *(HeapObject *const *)value;
  Type *wrapped = complete(wrappedTypeOf(fieldType));
  if (fieldType->kind == KIND_BOX) return copyToAny(result, boxContents(object, wrapped), wrapped);
  if (fieldType->kind == KIND_UNMANAGED) return copyToAny(result, &object, wrapped);
  object = fieldType->kind == KIND_WEAK ? swift_loadWeak(object) : swift_loadUnowned(object);
  copyToAny(result, &object, wrapped);
  release(object);
}

const char *swift_reflectFieldName(const Type *type, size_t index) {
  return index < type->fieldCount ? type->fields[index].name : NULL;
}

size_t swift_reflectFieldOffset(const Type *type, size_t index) {
  // As in Swift, a field without bytes is said to be at the start of its struct.
  const Field *field = &type->fields[index];
  return type->kind == KIND_STRUCT && field->type->size == 0 ? 0 : field->offset;
}

Type *swift_reflectFieldType(const Type *type, size_t index) {
  return complete(type->fields[index].type);
}
