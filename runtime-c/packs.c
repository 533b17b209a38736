// The metadata of parameter packs, and of the types that are made from them. A pack is a tuple type
// with labels of its own, so that it may have a single element. Callers hold the lock.
#include "runtime.h"

#define MAXIMUM_PACK_LENGTH 4096

static const char packLabels[MAXIMUM_PACK_LENGTH + 1];

bool isPack(const Type *type) { return type->detail == packLabels; }

static Type *packOf(const TypeList *elements) {
  if (elements->count > MAXIMUM_PACK_LENGTH)
    crash("Fatal error: a pack has more than %d elements\n", MAXIMUM_PACK_LENGTH);
  return uniqueType(KIND_TUPLE, packLabels, elements);
}

Type *associatedTypesOfPack(Type *pack, const ProtocolDescriptor *protocol, size_t index) {
  const TypeList *elements = argumentsOf(pack);
  Type *members[elements->count + 1];
  for (size_t i = 0; i < elements->count; i++)
    members[i] = associatedTypeOf(elements->types[i], protocol, index);
  return packOf(typeList(members, elements->count));
}

static Type *readPack(RecipeReader *reader) {
  const TypeList *items = readTypeList(reader), *elements = typeList(NULL, 0);
  for (size_t i = 0; i < items->count; i++) {
    Type *const *item = &items->types[i];
    elements = isPack(*item) ? concatenateTypes(elements, argumentsOf(*item)->types,
                                                argumentsOf(*item)->count)
                             : concatenateTypes(elements, item, 1);
  }
  return packOf(elements);
}

static Type *readExpansion(RecipeReader *reader) {
  const TypeList *packs = readTypeList(reader);
  size_t patternSize = readNumber(reader), count = argumentsOf(packs->types[0])->count;
  Type *results[count + 1], *elements[packs->count];
  for (size_t position = 0; position < count; position++) {
    for (size_t i = 0; i < packs->count; i++) {
      const TypeList *pack = argumentsOf(packs->types[i]);
      if (pack->count != count)
        crash("Fatal error: packs of different lengths are expanded together\n");
      elements[i] = pack->types[position];
    }
    RecipeReader pattern = *reader;
    pattern.packElements = elements;
    results[position] = readType(&pattern);
  }
  reader->next += patternSize;
  return packOf(typeList(results, count));
}

static Type *readPackTuple(RecipeReader *reader) {
  const TypeList *elements = argumentsOf(readType(reader));
  if (elements->count == 1) return elements->types[0];
  return uniqueType(KIND_TUPLE, intern(packLabels, elements->count), elements);
}

static Type *readPackFunction(RecipeReader *reader) {
  uint8_t effects = (uint8_t)readNumber(reader);
  const TypeList *parameters = argumentsOf(readType(reader)), *results = readTypeList(reader);
  uint8_t flags[1 + parameters->count];
  memset(flags, 0, sizeof flags);
  flags[0] = effects;
  return uniqueType(KIND_FUNCTION, intern(flags, sizeof flags),
                    concatenateTypes(parameters, results->types, results->count));
}

Type *readPackType(RecipeReader *reader, RecipeCode code) {
  switch (code) {
  case RECIPE_PACK:
    return readPack(reader);
  case RECIPE_EXPANSION:
    return readExpansion(reader);
  case RECIPE_PACK_ELEMENT:
    return reader->packElements[readNumber(reader)];
  case RECIPE_PACK_TUPLE:
    return readPackTuple(reader);
  default:
    return readPackFunction(reader);
  }
}

size_t swift_packCount(const Type *pack) { return argumentsOf(pack)->count; }

Type *swift_packElementType(const Type *pack, size_t index) {
  if (index >= argumentsOf(pack)->count)
    crash("Fatal error: packs of different lengths are expanded together\n");
  return complete(argumentsOf(pack)->types[index]);
}
