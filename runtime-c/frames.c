// Evaluates the facts that compiled code asks for: one at a time where the types are concrete, and
// a whole frame at once for a generic function and its type arguments.
//
// Evaluating a frame always ends, even for polymorphic recursion: it makes the environments of the
// function's callees, but each of those gets its own frame only when it is called.
#include "runtime.h"

static Environment *newEnvironment(void *function, const TypeList *arguments) {
  Environment *environment = allocatePermanent(sizeof(Environment));
  *environment = (Environment){function, NULL, arguments};
  return environment;
}

static uintptr_t readFact(RecipeReader *reader, Frame *frame) {
  switch (*reader->next++) {
  case RECIPE_ENVIRONMENT:
    return (uintptr_t)newEnvironment(NULL, readTypeList(reader));
  case RECIPE_TYPE_LIST:
    return (uintptr_t)readTypeList(reader);
  case RECIPE_WITNESS: {
    const ProtocolDescriptor *protocol = readReference(reader);
    size_t index = readNumber(reader);
    index = index ? index - 1 : ((const Slot *)readReference(reader))->index;
    Type *self = readType(reader);
    return (uintptr_t)witnessOf(self, protocol, index, readTypeList(reader));
  }
  case RECIPE_FIELD_OFFSET: {
    size_t index = readNumber(reader);
    return complete(readType(reader))->fields[index].offset;
  }
  case RECIPE_TEMPORARY: {
    const Type *type = complete(readType(reader));
    size_t offset = alignUp(frame->temporarySize, type->alignment);
    frame->temporarySize = offset + type->size;
    return offset;
  }
  default:
    reader->next--;
    return (uintptr_t)complete(readType(reader));
  }
}

/// A fact about concrete types, with the word that remembers it.
typedef struct {
  uintptr_t value;
  size_t recipe[];
} CachedFact;

static COLD uintptr_t evaluateCachedFact(CachedFact *fact) {
  lockMetadata();
  RecipeReader reader = openRecipe((const Recipe *)fact->recipe, NULL);
  uintptr_t value = readFact(&reader, NULL);
  PUBLISH(fact->value, value);
  unlockMetadata();
  return value;
}

uintptr_t swift_fact(CachedFact *fact) {
  uintptr_t value = OBSERVE(fact->value);
  return LIKELY(value) ? value : evaluateCachedFact(fact);
}

static const Frame *frameFor(const Recipe *recipe, const TypeList *outer,
                             const TypeList *arguments) {
  static PairMap frames;
  Frame *frame = findPair(&frames, recipe, arguments);
  if (frame) return frame;
  RecipeReader reader = openRecipe(recipe, arguments);
  size_t count = readNumber(&reader);
  frame = allocatePermanent(sizeof(Frame) + count * sizeof(uintptr_t));
  frame->arguments = arguments;
  frame->outerArguments = outer;
  for (size_t i = 0; i < count; i++) frame->facts[i] = readFact(&reader, frame);
  addPair(&frames, recipe, arguments, frame);
  return frame;
}

static const TypeList *argumentsIn(Environment *environment) {
  if (!environment->arguments) {
    RecipeReader reader = openRecipe((const Recipe *)(environment + 1), NULL);
    environment->arguments = readTypeList(&reader);
  }
  return environment->arguments;
}

/// The frame of the function with this recipe, which was called with `environment`.
const Frame *swift_bindFrame(Environment *environment, const Recipe *recipe) {
  const Frame *frame = OBSERVE(environment->frame);
  if (frame) return frame;
  lockMetadata();
  frame = frameFor(recipe, NULL, argumentsIn(environment));
  PUBLISH(environment->frame, frame);
  unlockMetadata();
  return frame;
}

/// `outer`, which may be null for no types, followed by `type`.
const TypeList *swift_appendType(const TypeList *outer, Type *type) {
  static PairMap longerLists;
  const TypeList *list = findPair(&longerLists, outer, type);
  if (list) return list;
  lockMetadata();
  list = outer ? concatenateTypes(outer, &type, 1) : typeList(&type, 1);
  addPair(&longerLists, outer, type, list);
  unlockMetadata();
  return list;
}

/// The cache that every place starts with.
const OpenedFrames swift_noOpenedFrames = {0};

/// A place where an existential is opened.
typedef struct {
  OpenedFrames *cache;
  size_t recipe[];
} OpeningSite;

static COLD const Frame *openFrameSlowly(OpeningSite *site, const TypeList *outer, Type *opened) {
  static size_t openedTypeCount;
  lockMetadata();
  const Frame *frame =
      frameFor((const Recipe *)site->recipe, outer, swift_appendType(outer, opened));
  if (!opened->openedIndex) PUBLISH(opened->openedIndex, ++openedTypeCount);
  OpenedFrames *cache = site->cache;
  if (opened->openedIndex >= cache->count) {
    size_t count = 2 * opened->openedIndex + 2;
    OpenedFrames *larger = allocatePermanent(sizeof(OpenedFrames) + count * sizeof(Frame *));
    memcpy(larger->frames, cache->frames, cache->count * sizeof(Frame *));
    larger->count = count;
    PUBLISH(site->cache, cache = larger);
  }
  PUBLISH(cache->frames[opened->openedIndex], frame);
  unlockMetadata();
  return frame;
}

/// The frame for facts that depend on an opened type, and perhaps on `outer` arguments.
const Frame *swift_openFrame(OpeningSite *site, const TypeList *outer, Type *opened) {
  OpenedFrames *cache = OBSERVE(site->cache);
  size_t index = OBSERVE(opened->openedIndex);
  if (LIKELY(index < cache->count)) {
    const Frame *frame = OBSERVE(cache->frames[index]);
    if (LIKELY(frame && frame->outerArguments == outer)) return frame;
  }
  return openFrameSlowly(site, outer, opened);
}

/// The environment for calling the generic method in a vtable's `entry` with its own arguments.
Environment *swift_genericMethod(const Environment *entry, const TypeList *ownArguments) {
  static PairMap methods;
  Environment *environment = findPair(&methods, entry, ownArguments);
  if (environment) return environment;
  lockMetadata();
  environment =
      newEnvironment(entry->function,
                     concatenateTypes(entry->arguments, ownArguments->types, ownArguments->count));
  addPair(&methods, entry, ownArguments, environment);
  unlockMetadata();
  return environment;
}
