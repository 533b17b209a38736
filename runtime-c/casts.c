// Dynamic casts. A cast tries the source as it is, and otherwise looks inside it (an existential,
// an optional, AnyHashable) and tries again. Collections are cast by
// stdlib/Swift/Runtime/Casting.swift.
#include "runtime.h"

enum { CASE_NONE, CASE_SOME };

static bool cast(void *result, const void *source, Type *sourceType, Type *target)
    __attribute__((noinline));

static bool isExistential(const Type *type) {
  return type->kind == KIND_EXISTENTIAL || type->kind == KIND_CLASS_EXISTENTIAL;
}

static bool isMetatype(const Type *type) {
  return type->kind == KIND_METATYPE || type->kind == KIND_EXISTENTIAL_METATYPE;
}

/// Whether `object` is a `target`, which is a class or a class existential.
bool swift_isInstance(const HeapObject *object, const Type *target) {
  if (target->kind == KIND_CLASS) return isSubclass(object->type, target);
  return satisfiesExistential(object->type, target);
}

/// Whether `type.self` is a value of the metatype `target`.
static bool isMetatypeInstance(Type *type, const Type *target) {
  const Type *instance = wrappedTypeOf(target);
  if (target->kind == KIND_METATYPE) return isSubclass(type, instance);
  if (isExistential(instance)) return satisfiesExistential(type, instance);
  return type->kind == KIND_METATYPE && isMetatypeInstance(wrappedTypeOf(type), instance);
}

static bool castTuple(char *result, const char *source, const Type *sourceType,
                      const Type *target) {
  if (sourceType->fieldCount != target->fieldCount) return false;
  const Field *from = sourceType->fields, *to = target->fields;
  for (size_t i = 0; i < target->fieldCount; i++)
    if (from[i].name && to[i].name && strcmp(from[i].name, to[i].name) != 0) return false;
  for (size_t i = 0; i < target->fieldCount; i++) {
    Type *fromType = complete(from[i].type), *toType = complete(to[i].type);
    if (cast(result + to[i].offset, source + from[i].offset, fromType, toType)) continue;
    while (i-- > 0) swift_destroyValue(result + to[i].offset, to[i].type);
    return false;
  }
  return true;
}

/// Whether `target` is `source` with `throws` added.
static bool addsThrows(const Type *source, const Type *target) {
  const uint8_t *from = source->detail, *to = target->detail;
  const TypeList *fromTypes = argumentsOf(source), *toTypes = argumentsOf(target);
  return (from[0] | FUNCTION_THROWS) == to[0] && fromTypes->count + 1 == toTypes->count &&
         memcmp(fromTypes->types, toTypes->types, fromTypes->count * sizeof(Type *)) == 0 &&
         memcmp(from + 1, to + 1, fromTypes->count - 1) == 0;
}

/// The only requirement of the protocol with this role, for `self` and its own type argument, if
/// any.
static Environment *castHook(Type *self, ProtocolRole role, Type *argument) {
  static PairMap hooks;
  Environment *hook = findPair(&hooks, self, argument);
  if (hook) return hook;
  lockMetadata();
  hook = witnessOf(self, protocolWithRole(self, role), 0, typeList(&argument, argument ? 1 : 0));
  addPair(&hooks, self, argument, hook);
  unlockMetadata();
  return hook;
}

static bool castThroughLibrary(void *result, const void *source, Type *sourceType, Type *target) {
  // A collection comes only from its own kind; AnyHashable, which is also a source, from anything.
  if (!target->isCustomCastSource && sourceType->detail != target->detail) return false;
  Environment *hook = castHook(target, ROLE_CAST_TARGET, sourceType);
  typedef uint8_t Convert(const void *source, void *result, Type *self, Environment *);
  return ((Convert *)hook->function)(source, result, target, hook);
}

static bool castUnboxed(void *result, const void *source, Type *sourceType, Type *target) {
  Environment *hook = castHook(sourceType, ROLE_CAST_SOURCE, NULL);
  Existential base;
  typedef void Unbox(Existential *, Type * target, const void *self, Environment *);
  ((Unbox *)hook->function)(&base, target, source, hook);
  bool succeeded = cast(result, swift_projectExistential(&base), base.type, target);
  swift_releaseExistential(&base);
  return succeeded;
}

/// Defined by the standard library, which a program need not have.
__attribute__((weak)) HeapObject *swift_boxAsObject(const Existential *value);

/// Anything can be an `AnyObject`, in a box that later casts look through.
static bool castByBoxing(void *result, const void *source, Type *sourceType, const Type *target) {
  const ExistentialShape *shape = target->detail;
  if (target->kind != KIND_CLASS_EXISTENTIAL || shape->protocolCount || shape->hasSuperclass)
    return false;
  if (!swift_boxAsObject) return false;
  Existential value;
  swift_copyValue(swift_initializeExistential(&value, sourceType), source, sourceType);
  *(HeapObject **)result = swift_boxAsObject(&value);
  swift_releaseExistential(&value);
  return true;
}

static size_t optionalDepth(const Type *type) {
  return type->kind == KIND_OPTIONAL ? 1 + optionalDepth(wrappedTypeOf(type)) : 0;
}

static bool castToOptional(void *result, const void *source, Type *sourceType, Type *target) {
  Type *wrapped = complete(wrappedTypeOf(target));
  // A nil keeps its distance from the innermost type, as far as the target's depth allows.
  if (optionalDepth(sourceType) >= optionalDepth(target)) {
    if (swift_enumCase(source, sourceType) == CASE_NONE) {
      swift_setEnumCase(result, CASE_NONE, target);
      return true;
    }
    return cast(result, source, complete(wrappedTypeOf(sourceType)), target);
  }
  if (!cast(result, source, sourceType, wrapped)) return false;
  swift_setEnumCase(result, CASE_SOME, target);
  return true;
}

/// Tries `source`, which is no existential, without looking inside it.
static inline bool castDirectly(void *result, const void *source, Type *sourceType, Type *target) {
  switch ((TypeKind)target->kind) {
  case KIND_CLASS:
  case KIND_CLASS_EXISTENTIAL:
    if (sourceType->kind != KIND_CLASS || !swift_isInstance(*(HeapObject *const *)source, target))
      return target->isCustomCastTarget && castThroughLibrary(result, source, sourceType, target);
    break;
  case KIND_EXISTENTIAL:
    if (!satisfiesExistential(sourceType, target)) return false;
    result = swift_initializeExistential(result, sourceType);
    break;
  case KIND_METATYPE:
  case KIND_EXISTENTIAL_METATYPE:
    if (!isMetatype(sourceType) || !isMetatypeInstance(*(Type *const *)source, target))
      return false;
    break;
  case KIND_FUNCTION:
    if (sourceType->kind != KIND_FUNCTION || !addsThrows(sourceType, target)) return false;
    break;
  case KIND_TUPLE:
    return sourceType->kind == KIND_TUPLE && castTuple(result, source, sourceType, target);
  case KIND_OPTIONAL:
    return castToOptional(result, source, sourceType, target);
  default:
    return target->isCustomCastTarget && castThroughLibrary(result, source, sourceType, target);
  }
  swift_copyValue(result, source, sourceType);
  return true;
}

static bool cast(void *result, const void *source, Type *sourceType, Type *target) {
  while (sourceType != target) {
    if (sourceType->kind == KIND_EXISTENTIAL) {
      const Existential *existential = source;
      sourceType = existential->type;
      source =
          sourceType->isInline ? existential->bytes : boxContents(existential->box, sourceType);
      continue;
    }
    if (isObjectType(sourceType)) sourceType = (*(HeapObject *const *)source)->type;
    if (sourceType->kind == KIND_EXISTENTIAL_METATYPE)
      sourceType = wrapperType(KIND_METATYPE, *(Type *const *)source);
    if (sourceType == target) break;
    if (castDirectly(result, source, sourceType, target)) return true;
    if (sourceType->isCustomCastSource) return castUnboxed(result, source, sourceType, target);
    if (sourceType->kind != KIND_OPTIONAL || swift_enumCase(source, sourceType) == CASE_NONE)
      return castByBoxing(result, source, sourceType, target);
    sourceType = complete(wrappedTypeOf(sourceType));
  }
  swift_copyValue(result, source, target);
  return true;
}

/// Initializes `result` with a copy of `source` as a `target`, if it is one.
bool swift_cast(void *result, const void *source, Type *sourceType, Type *target) {
  // Most casts ask an existential for a plain struct, enum or class, and most of those fail.
  if (sourceType->kind == KIND_EXISTENTIAL && !target->isCustomCastTarget) {
    const Type *held = ((const Existential *)source)->type;
    bool isOtherValue = target->kind <= KIND_ENUM && held != target;
    bool isNoObject = target->kind == KIND_CLASS && held->kind != KIND_CLASS;
    if ((isOtherValue || isNoObject) && !held->isCastWrapper) return false;
  }
  return cast(result, source, sourceType, target);
}

void swift_castOrTrap(void *result, const void *source, Type *sourceType, Type *target) {
  if (cast(result, source, sourceType, target)) return;
  Type *actual = swift_dynamicType(source, sourceType);
  crash("Could not cast value of type '%s' (%p) to '%s' (%p).\n", swift_typeName(actual, true),
        (void *)actual, swift_typeName(target, true), (void *)target);
}
