// Operations on values whose type is known only at run time. Every value moves by memcpy, so a copy
// is a move followed by retaining the parts that its layout lists.
#include "runtime.h"

static inline HeapObject *referenceAt(const char *address) { return *(HeapObject *const *)address; }

static inline const Type *payloadTypeOf(const void *value, const Type *type) {
  uint32_t index = swift_enumCase(value, type);
  // Past the last case are the cases of an enum around this one.
  return index < type->fieldCount ? type->fields[index].type : NULL;
}

static inline void retainParts(const char *value, const Type *type) {
  for (const OwningPart *part = type->parts, *end = part + type->partCount; part < end; part++) {
    const char *address = value + part->offset;
    if (LIKELY(part->kind == PART_REFERENCE)) {
      retain(referenceAt(address));
    } else if (part->kind == PART_EXISTENTIAL) {
      swift_retainExistential((const Existential *)address);
    } else if (part->kind == PART_WEAK) {
      swift_retainWeak(referenceAt(address));
    } else if (part->kind == PART_ENUM) {
      const Type *payload = payloadTypeOf(address, part->type);
      if (payload) swift_retainValue(address, payload);
    } else if (part->kind == PART_REPEATED) {
      const Type *element = argumentsOf(part->type)->types[1];
      swift_retainArray(address, part->type->size / element->stride, element);
    }
  }
}

static inline void releaseParts(const char *value, const Type *type) {
  for (const OwningPart *part = type->parts, *end = part + type->partCount; part < end; part++) {
    const char *address = value + part->offset;
    if (LIKELY(part->kind == PART_REFERENCE)) {
      release(referenceAt(address));
    } else if (part->kind == PART_EXISTENTIAL) {
      swift_releaseExistential((const Existential *)address);
    } else if (part->kind == PART_WEAK) {
      swift_releaseWeak(referenceAt(address));
    } else if (part->kind == PART_DEINIT) {
      const Environment *deinit = &part->type->destroy;
      ((void (*)(const void *, const Environment *))deinit->function)(address, deinit);
    } else if (part->kind == PART_REPEATED) {
      const Type *element = argumentsOf(part->type)->types[1];
      swift_destroyArray(address, part->type->size / element->stride, element);
    } else {
      const Type *payload = payloadTypeOf(address, part->type);
      if (payload) swift_destroyValue(address, payload);
    }
  }
}

void swift_retainValue(const void *value, const Type *type) { retainParts(value, type); }

void swift_destroyValue(const void *value, const Type *type) { releaseParts(value, type); }

/// The two places are the same or apart.
static inline void moveBytes(char *destination, const char *source, size_t size) {
  if (LIKELY(size - 8 <= 8)) {
    uint64_t head, tail;
    memcpy(&head, source, 8);
    memcpy(&tail, source + size - 8, 8);
    memcpy(destination, &head, 8);
    memcpy(destination + size - 8, &tail, 8);
  } else if (size == 1) {
    *destination = *source;
  } else {
    memmove(destination, source, size);
  }
}

void swift_moveValue(void *destination, const void *source, const Type *type) {
  moveBytes(destination, source, type->size);
}

void swift_copyValue(void *destination, const void *source, const Type *type) {
  if (type->partCount) swift_retainValue(source, type);
  moveBytes(destination, source, type->size);
}

/// Moves `source` over the value at `destination`, and then destroys the old value.
void swift_assignValue(void *destination, const void *source, const Type *type) {
  if (!type->partCount) return moveBytes(destination, source, type->size);
  _Alignas(16) char old[type->size];
  moveBytes(old, destination, type->size);
  moveBytes(destination, source, type->size);
  releaseParts(old, type);
}

static inline bool ownsOneReference(const Type *type) {
  return type->partCount == 1 && type->parts->kind == PART_REFERENCE;
}

void swift_retainArray(const char *values, size_t count, const Type *type) {
  if (!type->partCount) return;
  if (ownsOneReference(type)) {
    size_t stride = type->stride;
    for (values += type->parts->offset; count--; values += stride) retain(referenceAt(values));
    return;
  }
  for (size_t i = 0; i < count; i++) retainParts(values + i * type->stride, type);
}

void swift_destroyArray(const char *values, size_t count, const Type *type) {
  if (!type->partCount) return;
  if (ownsOneReference(type)) {
    size_t stride = type->stride;
    for (values += type->parts->offset; count--; values += stride) release(referenceAt(values));
    return;
  }
  for (size_t i = 0; i < count; i++) releaseParts(values + i * type->stride, type);
}

static inline uint64_t loadTag(const char *value, const SpareValues *tag) {
  uint64_t bits = 0;
  if (tag->width == 1) return (uint8_t)value[tag->offset];
  if (tag->width == 8) memcpy(&bits, value + tag->offset, 8);
  else memcpy(&bits, value + tag->offset, tag->width);
  return bits;
}

static inline void storeTag(char *value, const SpareValues *tag, uint64_t bits) {
  if (tag->width == 1) value[tag->offset] = (char)bits;
  else memcpy(value + tag->offset, &bits, tag->width);
}

/// The position of the value's case in the declaration.
uint32_t swift_enumCase(const void *value, const Type *type) {
  uint64_t tag = loadTag(value, &type->tag);
  if (type->payloadCase < 0) return (uint32_t)tag;
  uint64_t emptyIndex = tag - type->tag.first, payloadCase = (uint64_t)type->payloadCase;
  if (emptyIndex >= type->fieldCount - 1) return (uint32_t)payloadCase;
  return (uint32_t)(emptyIndex + (emptyIndex >= payloadCase));
}

/// Makes `value` an enum. If the case has a payload, that is already there.
void swift_setEnumCase(void *value, uint32_t index, const Type *type) {
  if (type->payloadCase == (int32_t)index) return;
  if (!type->fields[index].type) memset(value, 0, type->size);
  if (type->payloadCase < 0) return storeTag(value, &type->tag, index);
  storeTag(value, &type->tag, type->tag.first + index - (index > (uint32_t)type->payloadCase));
}

HeapObject *allocateBoxFor(Type *valueType) {
  Type *boxType = OBSERVE(valueType->boxType);
  if (UNLIKELY(!boxType)) PUBLISH(valueType->boxType, boxType = wrapperType(KIND_BOX, valueType));
  return swift_allocateObject(boxType, boxType->instanceSize);
}

void swift_retainExistential(const Existential *existential) {
  const Type *type = existential->type;
  if (!isReference(type)) return;
  if (type->erasedOwnership == ERASED_OWNS_FIRST_WORD) retain(existential->box);
  else if (type->erasedOwnership == ERASED_OWNS_PARTS) swift_retainValue(existential->bytes, type);
}

void swift_releaseExistential(const Existential *existential) {
  const Type *type = existential->type;
  if (!isReference(type)) return;
  if (type->erasedOwnership == ERASED_OWNS_FIRST_WORD) release(existential->box);
  else if (type->erasedOwnership == ERASED_OWNS_PARTS) swift_destroyValue(existential->bytes, type);
}

/// Frees the box, if any, of an existential whose value has been moved out.
void swift_freeExistential(Existential *existential) {
  if (!existential->type->isInline) swift_deallocateObject(existential->box);
}

/// Readies `existential` for a value of `type`, and answers where to put it.
void *swift_initializeExistential(Existential *existential, Type *type) {
  existential->type = type;
  if (type->isInline) return existential->bytes;
  existential->box = allocateBoxFor(type);
  return boxContents(existential->box, type);
}

void *swift_projectExistential(const Existential *existential) {
  const Type *type = existential->type;
  return type->isInline ? (void *)existential->bytes : boxContents(existential->box, type);
}

/// The address of the value, in a box that no other existential shares.
void *swift_projectUniqueExistential(Existential *existential) {
  Type *type = existential->type;
  if (!type->isInline && OBSERVE(existential->box->strongCount) != 1) {
    HeapObject *shared = existential->box;
    swift_copyValue(swift_initializeExistential(existential, type), boxContents(shared, type),
                    type);
    release(shared);
  }
  return swift_projectExistential(existential);
}

/// `type(of:)` for a value of static type `type`: the class of an object, else `type` itself.
Type *swift_classOrStaticType(const void *value, Type *type) {
  if (type->kind == KIND_CLASS) return referenceAt(value)->type;
  if (type->kind == KIND_METATYPE) return wrapperType(KIND_METATYPE, *(Type *const *)value);
  return type;
}

/// The type of the value inside all existentials around it.
Type *swift_dynamicType(const void *value, Type *type) {
  while (type->kind == KIND_EXISTENTIAL) {
    const Existential *existential = value;
    type = existential->type;
    value = swift_projectExistential(existential);
  }
  if (isObjectType(type)) return referenceAt(value)->type;
  if (type->kind == KIND_METATYPE || type->kind == KIND_EXISTENTIAL_METATYPE)
    return wrapperType(KIND_METATYPE, *(Type *const *)value);
  return type;
}

Type *swift_existentialType(const Existential *existential) {
  return swift_dynamicType(swift_projectExistential(existential), existential->type);
}

/// The memory of a global variable whose size only the runtime knows. `variable` points at it.
void *swift_globalStorage(void **variable, const Type *type) {
  // The first call is from the variable's initializer, which runs on one thread.
  if (!*variable) *variable = swift_allocate(type->stride);
  return *variable;
}
