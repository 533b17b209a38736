// The metadata of parameter packs, and of the types that are made from them. A pack is a tuple type
// with labels of its own, so that it may have a single element. Callers hold the lock.
#include "runtime.h"

#define MAXIMUM_PACK_LENGTH 4096

/// Never written. As a constant its zeros would take room in every program's file.
static char packLabels[MAXIMUM_PACK_LENGTH + 1];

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

static size_t lengthOf(const Type *item) { return isPack(item) ? argumentsOf(item)->count : 1; }

/// `items`, with the elements of each pack in its place.
static const TypeList *spliced(const TypeList *items) {
  const TypeList *elements = typeList(NULL, 0);
  for (Type *const *item = items->types; item < items->types + items->count; item++)
    elements = concatenateTypes(elements, isPack(*item) ? argumentsOf(*item)->types : item,
                                lengthOf(*item));
  return elements;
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
  size_t size = readNumber(reader);
  const char *label = (const char *)reader->next;
  reader->next += size;
  const TypeList *items = readTypeList(reader), *elements = spliced(items);
  if (elements->count == 1) return elements->types[0];
  char labels[size + elements->count + 1], *end = labels;
  for (size_t i = 0; i < items->count; i++, label += strlen(label) + 1)
    for (size_t count = lengthOf(items->types[i]); count > 0; count--)
      end = stpcpy(end, isPack(items->types[i]) ? "" : label) + 1;
  return uniqueType(KIND_TUPLE, intern(labels, (size_t)(end - labels)), elements);
}

/// The elements of an expansion each get its flags.
static Type *readPackFunction(RecipeReader *reader) {
  size_t size = readNumber(reader);
  const uint8_t *written = reader->next;
  reader->next += size;
  const TypeList *items = readTypeList(reader), *components = spliced(items);
  uint8_t flags[1 + components->count], *end = flags;
  *end++ = written[0];
  for (size_t i = 1; i < size; i++)
    for (size_t count = lengthOf(items->types[i - 1]); count > 0; count--) *end++ = written[i];
  return uniqueType(KIND_FUNCTION, intern(flags, (size_t)(end - flags)), components);
}

Type *readPackType(RecipeReader *reader, RecipeCode code) {
  switch (code) {
  case RECIPE_PACK:
    return packOf(spliced(readTypeList(reader)));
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
