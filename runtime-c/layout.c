// The layout of values. compiler/irgen/layout.ts follows the same rules, and a test compares them.
//
// Fields lie in order, each at the next multiple of its alignment, and may use the tail padding of
// the one before. An enum with one payload that has enough spare values is as large as that
// payload. Any other has the index of its case after its largest payload. A case without payload
// zeroes the payload's bytes, so an enum with one payload is copied and destroyed just as that
// payload is.
#include "runtime.h"

static const OwningPart referencePart = {PART_REFERENCE, 0, NULL};
static const OwningPart weakPart = {PART_WEAK, 0, NULL};
static const OwningPart contextPart = {PART_REFERENCE, sizeof(void *), NULL};
static const OwningPart existentialPart = {PART_EXISTENTIAL, 0, NULL};

static void setWords(Type *type, size_t count, const OwningPart *part, size_t spareOffset,
                     uint32_t spareCount) {
  type->size = count * sizeof(void *);
  type->alignment = sizeof(void *);
  type->parts = part;
  type->partCount = part ? 1 : 0;
  type->spare = (SpareValues){spareOffset, sizeof(void *), 0, spareCount};
}

static void layOutScalar(Type *type, ScalarKind scalar) {
  switch (scalar) {
  case SCALAR_POINTER:
    return setWords(type, 1, NULL, 0, 1);
  case SCALAR_REFERENCE:
    return setWords(type, 1, &referencePart, 0, LEAST_REFERENCE);
  case SCALAR_BOOL:
    type->size = type->alignment = 1;
    type->spare = (SpareValues){0, 1, 2, 254};
    return;
  default:
    type->size = type->alignment = (size_t)1 << (scalar - SCALAR_NUMBER_1);
  }
}

size_t placeFields(Field *fields, size_t count, size_t start) {
  for (size_t i = 0; i < count; i++) {
    layOut(fields[i].type);
    fields[i].offset = alignUp(start, fields[i].type->alignment);
    start = fields[i].offset + fields[i].type->size;
  }
  return start;
}

static void layOutRecord(Type *type, Field *fields, size_t count) {
  type->fields = fields;
  type->fieldCount = (uint32_t)count;
  type->size = placeFields(fields, count, 0);
  size_t partCount = 0;
  for (size_t i = 0; i < count; i++) partCount += fields[i].type->partCount;
  OwningPart *parts = allocatePermanent(partCount * sizeof(OwningPart));
  type->parts = parts;
  type->partCount = (uint32_t)partCount;
  for (const Field *field = fields; field < fields + count; field++) {
    const Type *fieldType = field->type;
    type->runsDeinit |= fieldType->runsDeinit;
    if (fieldType->alignment > type->alignment) type->alignment = fieldType->alignment;
    if (fieldType->spare.count > type->spare.count) {
      type->spare = fieldType->spare;
      type->spare.offset += field->offset;
    }
    for (size_t i = 0; i < fieldType->partCount; i++, parts++) {
      *parts = fieldType->parts[i];
      parts->offset += field->offset;
    }
  }
}

static void layOutTuple(Type *type) {
  const TypeList *elements = argumentsOf(type);
  Field *fields = allocatePermanent(elements->count * sizeof(Field));
  const char *label = type->detail;
  for (size_t i = 0; i < elements->count; i++, label += strlen(label) + 1)
    fields[i] = (Field){*label ? label : NULL, elements->types[i], 0};
  layOutRecord(type, fields, elements->count);
}

static void setOnlyPart(Type *type, PartKind kind) {
  OwningPart *part = allocatePermanent(sizeof(OwningPart));
  *part = (OwningPart){kind, 0, type};
  type->parts = part;
  type->partCount = 1;
}

static void layOutRepeated(Type *type) {
  intptr_t count = integerValueOf(argumentsOf(type)->types[0]);
  Type *element = argumentsOf(type)->types[1];
  if (count <= 0) return;
  layOut(element);
  if (__builtin_mul_overflow((size_t)count, element->stride, &type->size))
    crash("Fatal error: the size of an inline array overflows\n");
  type->alignment = element->alignment;
  type->spare = element->spare;
  type->runsDeinit = element->runsDeinit;
  if (element->partCount) setOnlyPart(type, PART_REPEATED);
}

static void addTag(Type *type, size_t payloadCount) {
  uint32_t cases = type->fieldCount;
  uint32_t width = cases <= 1 ? 0 : cases <= 1 << 8 ? 1 : cases <= 1 << 16 ? 2 : 4;
  type->tag = (SpareValues){type->size, width, 0, 0};
  type->size += width;
  if (payloadCount == 0 && width > 1) type->alignment = width;
  // As in Swift, the byte that an optional adds has no spare values.
  if (payloadCount == 1 || width == 0) return;
  uint64_t unused = ((uint64_t)1 << (8 * width)) - cases;
  type->spare = (SpareValues){type->tag.offset, width, cases,
                              unused < LEAST_REFERENCE ? (uint32_t)unused : LEAST_REFERENCE};
}

static void layOutEnum(Type *type) {
  const Field *cases = type->fields = readFields(type);
  type->fieldCount = ((const NominalDescriptor *)type->detail)->fieldCount;
  size_t payloadCount = 0, payloadCase = 0;
  bool isTrivial = true;
  for (size_t i = 0; i < type->fieldCount; i++) {
    Type *payload = cases[i].type;
    if (!payload) continue;
    layOut(payload);
    payloadCount++;
    payloadCase = i;
    isTrivial &= payload->partCount == 0;
    type->runsDeinit |= payload->runsDeinit;
    if (payload->size > type->size) type->size = payload->size;
    if (payload->alignment > type->alignment) type->alignment = payload->alignment;
  }
  // A `deinit` must not run on the zeros of another case.
  if (payloadCount == 1 && type->runsDeinit && type->fieldCount > 1) payloadCount++;
  if (payloadCount == 1) {
    const Type *payload = cases[payloadCase].type;
    uint32_t emptyCount = type->fieldCount - 1;
    type->parts = payload->parts;
    type->partCount = payload->partCount;
    if (payload->spare.count >= emptyCount) {
      type->payloadCase = (int32_t)payloadCase;
      type->tag = type->spare = payload->spare;
      type->spare.first += emptyCount;
      type->spare.count -= emptyCount;
      return;
    }
  } else if (!isTrivial) {
    setOnlyPart(type, PART_ENUM);
  }
  addTag(type, payloadCount);
}

static void layOutByKind(Type *type) {
  const NominalDescriptor *descriptor = type->detail;
  switch ((TypeKind)type->kind) {
  case KIND_STRUCT:
    if (descriptor->scalar == SCALAR_REPEATED) return layOutRepeated(type);
    if (descriptor->scalar != SCALAR_NONE) return layOutScalar(type, descriptor->scalar);
    return layOutRecord(type, readFields(type), descriptor->fieldCount);
  case KIND_TUPLE:
    return layOutTuple(type);
  case KIND_ENUM:
  case KIND_OPTIONAL:
    return layOutEnum(type);
  case KIND_CLASS:
  case KIND_CLASS_EXISTENTIAL:
  case KIND_BOX:
    return layOutScalar(type, SCALAR_REFERENCE);
  case KIND_FUNCTION:
    if (*(const uint8_t *)type->detail & FUNCTION_C) return layOutScalar(type, SCALAR_POINTER);
    return setWords(type, 2, &contextPart, 0, LEAST_REFERENCE);
  case KIND_METATYPE:
  case KIND_EXISTENTIAL_METATYPE:
    return setWords(type, 1, NULL, 0, LEAST_REFERENCE);
  case KIND_EXISTENTIAL:
    return setWords(type, 4, &existentialPart, INLINE_VALUE_SIZE, LEAST_REFERENCE);
  case KIND_WEAK:
  case KIND_UNOWNED:
    return setWords(type, 1, &weakPart, 0, 0);
  case KIND_UNMANAGED:
    return setWords(type, 1, NULL, 0, 0);
  }
}

static bool isOneReference(const Type *type) {
  return type->partCount == 1 && type->parts->kind == PART_REFERENCE && type->parts->offset == 0;
}

void layOut(Type *type) {
  if (type->hasLayout) return;
  type->alignment = 1;
  type->payloadCase = -1;
  layOutByKind(type);
  const NominalDescriptor *value = type->kind < KIND_CLASS ? type->detail : NULL;
  if (value && type->alignment >> value->leastAlignment == 0)
    type->alignment = (size_t)1 << value->leastAlignment;
  if (value && value->destroy) {
    type->destroy.function = value->destroy;
    type->runsDeinit = true;
    setOnlyPart(type, PART_DEINIT);
  }
  type->stride = type->size ? alignUp(type->size, type->alignment) : 1;
  // Copies of an existential share a value with a `deinit`.
  type->isInline =
      type->size <= INLINE_VALUE_SIZE && type->alignment <= sizeof(void *) && !type->runsDeinit;
  type->erasedOwnership = !type->isInline || isOneReference(type) ? ERASED_OWNS_FIRST_WORD
                          : type->partCount                       ? ERASED_OWNS_PARTS
                                                                  : ERASED_OWNS_NOTHING;
  type->hasLayout = true;
}
