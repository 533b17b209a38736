// Reads the types in recipes, which compiler/irgen/recipes.ts writes. Callers hold the lock.
#include "runtime.h"

RecipeReader openRecipe(const Recipe *recipe, const TypeList *arguments) {
  const uint8_t *code = (const uint8_t *)&recipe->references[recipe->referenceCount];
  return (RecipeReader){recipe->references, code, arguments, NULL};
}

size_t readNumber(RecipeReader *reader) {
  size_t number = 0;
  for (unsigned shift = 0;; shift += 7) {
    uint8_t byte = *reader->next++;
    number |= (size_t)(byte & 0x7f) << shift;
    if (byte < 0x80) return number;
  }
}

const void *readReference(RecipeReader *reader) { return reader->references[readNumber(reader)]; }

static const char *readText(RecipeReader *reader) {
  const char *text = (const char *)reader->next;
  reader->next += strlen(text) + 1;
  return text;
}

static const TypeList *readTypes(RecipeReader *reader, size_t count) {
  Type *types[count + 1];
  for (size_t i = 0; i < count; i++) types[i] = readType(reader);
  return typeList(types, count);
}

const TypeList *readTypeList(RecipeReader *reader) { return readTypes(reader, readNumber(reader)); }

/// A type whose detail is a run of bytes: a tuple's labels, or a function's flags.
static Type *readStructuralType(RecipeReader *reader, TypeKind kind) {
  size_t size = readNumber(reader);
  const void *detail = intern(reader->next, size);
  reader->next += size;
  return uniqueType(kind, detail, readTypeList(reader));
}

static Type *readExistential(RecipeReader *reader) {
  ExistentialShape header;
  header.isClassBound = (uint8_t)readNumber(reader);
  header.spellsAnyObject = (uint8_t)readNumber(reader);
  header.hasSuperclass = (uint16_t)readNumber(reader);
  header.protocolCount = (uint16_t)readNumber(reader);
  header.constraintCount = (uint16_t)readNumber(reader);
  size_t memberCount = (size_t)header.protocolCount + header.constraintCount;
  _Alignas(ExistentialShape) char bytes[sizeof header + memberCount * sizeof(ExistentialMember)];
  memcpy(bytes, &header, sizeof header);
  for (size_t i = 0; i < memberCount; i++) {
    ExistentialMember member = {readReference(reader), 0, NULL};
    if (i >= header.protocolCount) {
      member.associatedType = readNumber(reader);
      const char *name = readText(reader);
      member.name = intern(name, strlen(name) + 1);
    }
    memcpy(bytes + sizeof header + i * sizeof member, &member, sizeof member);
  }
  const TypeList *components =
      readTypes(reader, (size_t)header.hasSuperclass + header.constraintCount);
  TypeKind kind = header.isClassBound ? KIND_CLASS_EXISTENTIAL : KIND_EXISTENTIAL;
  return uniqueType(kind, intern(bytes, sizeof bytes), components);
}

static Type *readWrapper(RecipeReader *reader, TypeKind kind) {
  return uniqueType(kind, NULL, readTypes(reader, 1));
}

Type *readType(RecipeReader *reader) {
  RecipeCode code = *reader->next++;
  switch (code) {
  case RECIPE_PARAMETER:
    return reader->arguments->types[readNumber(reader)];
  case RECIPE_OPENED:
    return reader->arguments->types[reader->arguments->count - 1 - readNumber(reader)];
  case RECIPE_OPAQUE: {
    const Recipe *descriptor = readReference(reader);
    RecipeReader underlying = openRecipe(descriptor, readTypeList(reader));
    return readTypeList(&underlying)->types[readNumber(reader)];
  }
  case RECIPE_NOMINAL: {
    const NominalDescriptor *descriptor = readReference(reader);
    return uniqueType(descriptor->kind, descriptor, readTypes(reader, descriptor->parameterCount));
  }
  case RECIPE_MEMBER: {
    const ProtocolDescriptor *protocol = readReference(reader);
    size_t index = readNumber(reader);
    return associatedTypeOf(readType(reader), protocol, index);
  }
  case RECIPE_TUPLE:
    return readStructuralType(reader, KIND_TUPLE);
  case RECIPE_FUNCTION:
    return readStructuralType(reader, KIND_FUNCTION);
  case RECIPE_EXISTENTIAL:
    return readExistential(reader);
  case RECIPE_METATYPE:
    return readWrapper(reader, KIND_METATYPE);
  case RECIPE_EXISTENTIAL_METATYPE:
    return readWrapper(reader, KIND_EXISTENTIAL_METATYPE);
  case RECIPE_BOX:
    return readWrapper(reader, KIND_BOX);
  case RECIPE_WEAK:
    return readWrapper(reader, KIND_WEAK);
  case RECIPE_UNOWNED:
    return readWrapper(reader, KIND_UNOWNED);
  case RECIPE_UNMANAGED:
    return readWrapper(reader, KIND_UNMANAGED);
  case RECIPE_PACK:
  case RECIPE_EXPANSION:
  case RECIPE_PACK_ELEMENT:
  case RECIPE_PACK_TUPLE:
  case RECIPE_PACK_FUNCTION:
    return readPackType(reader, code);
  default:
    crash("Fatal error: type metadata has the unknown code %d\n", code);
  }
}

static Type *readOptionalType(RecipeReader *reader) {
  return readNumber(reader) ? readType(reader) : NULL;
}

Field *readFields(Type *type) {
  const NominalDescriptor *descriptor = type->detail;
  RecipeReader reader = openRecipe(descriptor->fields, argumentsOf(type));
  if (type->kind == KIND_CLASS) type->superclass = readOptionalType(&reader);
  Field *fields = allocatePermanent(descriptor->fieldCount * sizeof(Field));
  for (size_t i = 0; i < descriptor->fieldCount; i++) {
    fields[i].name = readText(&reader);
    fields[i].type = readOptionalType(&reader);
  }
  return fields;
}
