// Finds how a type conforms to a protocol. Conformances are never passed around: a type and a
// protocol determine theirs.
#include "runtime.h"

/// By nominal descriptor and protocol: conformances declared outside the type's module.
static PairMap retroactiveConformances;

void swift_registerConformances(const Conformance *conformances, size_t count) {
  lockMetadata();
  for (const Conformance *each = conformances; each < conformances + count; each++)
    addPair(&retroactiveConformances, each->nominal, each->protocol, each);
  unlockMetadata();
}

typedef struct {
  const Conformance *conformance;
  /// The type, or the superclass that it inherits the conformance from.
  Type *declaringType;
} Found;

/// Ignores conditional requirements.
static Found findConformance(Type *type, const ProtocolDescriptor *protocol) {
  while (type && isNominal(type)) {
    const NominalDescriptor *descriptor = type->detail;
    for (size_t i = 0; i < descriptor->conformanceCount; i++) {
      if (descriptor->conformances[i].protocol == protocol)
        return (Found){&descriptor->conformances[i], type};
    }
    for (size_t i = 0; protocol->hasLists && i < protocol->conformanceCount; i++) {
      if (protocol->conformances[i].nominal == descriptor)
        return (Found){&protocol->conformances[i], type};
    }
    const Conformance *conformance = findPair(&retroactiveConformances, descriptor, protocol);
    if (conformance) return (Found){conformance, type};
    if (type->kind != KIND_CLASS) break;
    // Completing the class here could recurse: its fields may name its own associated types.
    if (!type->superclass) {
      RecipeReader reader = openRecipe(descriptor->fields, argumentsOf(type));
      if (readNumber(&reader)) type->superclass = readType(&reader);
    }
    type = type->superclass;
  }
  return (Found){NULL, NULL};
}

static Found requireConformance(Type *type, const ProtocolDescriptor *protocol) {
  Found found = findConformance(type, protocol);
  if (!found.conformance)
    crash("Fatal error: no conformance of %s to %s\n", swift_typeName(type, true), protocol->name);
  return found;
}

/// A reader that stands before the length of an associated type, or past the last.
static RecipeReader skipAssociatedTypes(Found found, size_t count) {
  RecipeReader reader = openRecipe(found.conformance->recipe, argumentsOf(found.declaringType));
  readNumber(&reader);
  for (size_t i = 0; i < count; i++) {
    size_t length = readNumber(&reader);
    reader.next += length;
  }
  return reader;
}

Type *associatedTypeOf(Type *type, const ProtocolDescriptor *protocol, size_t index) {
  if (isPack(type)) return associatedTypesOfPack(type, protocol, index);
  RecipeReader reader = skipAssociatedTypes(requireConformance(type, protocol), index);
  readNumber(&reader);
  return readType(&reader);
}

static void missingWitness(void) {
  crash("Fatal error: a conformance was compiled before its protocol had this requirement\n");
}

/// Null if the conformance predates the requirement.
static void *witnessAt(const Conformance *conformance, size_t index) {
  RecipeReader reader = openRecipe(conformance->recipe, NULL);
  if (!readNumber(&reader)) return conformance->witnesses[index];
  for (const MethodEntry *entry = conformance->listedWitnesses; entry->slot; entry++)
    if (entry->slot->index == index) return entry->function;
  return NULL;
}

static void *defaultWitnessAt(const ProtocolDescriptor *protocol, size_t index) {
  bool exists =
      protocol->hasLists && protocol->defaultWitnesses && protocol->defaultWitnesses[index];
  return exists ? protocol->defaultWitnesses[index] : (void *)missingWitness;
}

Environment *witnessOf(Type *type, const ProtocolDescriptor *protocol, size_t index,
                       const TypeList *ownArguments) {
  Found found = requireConformance(type, protocol);
  void *witness = witnessAt(found.conformance, index);
  const TypeList *arguments = witness ? argumentsOf(found.declaringType) : typeList(&type, 1);
  if (!witness) witness = defaultWitnessAt(protocol, index);
  if (ownArguments->count)
    arguments = concatenateTypes(arguments, ownArguments->types, ownArguments->count);
  // A default implementation that a subclass inherits takes that subclass; other witnesses ignore
  // it.
  if (type->kind == KIND_CLASS) arguments = concatenateTypes(arguments, &type, 1);
  Environment *environment = allocatePermanent(sizeof(Environment));
  *environment = (Environment){witness, NULL, arguments};
  return environment;
}

const ProtocolDescriptor *protocolWithRole(const Type *type, ProtocolRole role) {
  if (!isNominal(type)) return NULL;
  const NominalDescriptor *descriptor = type->detail;
  for (size_t i = 0; i < descriptor->conformanceCount; i++) {
    const ProtocolDescriptor *protocol = descriptor->conformances[i].protocol;
    if (protocol->role == role) return protocol;
  }
  // A subclass is unboxed like its superclass, but cannot be made like it.
  bool inherits = role == ROLE_CAST_SOURCE && type->superclass;
  return inherits ? protocolWithRole(type->superclass, role) : NULL;
}

bool isSubclass(const Type *type, const Type *ancestor) {
  for (; type; type = type->superclass)
    if (type == ancestor) return true;
  return false;
}

static bool conforms(Type *type, const ProtocolDescriptor *protocol);

/// `AnyObject` meets a class requirement, but no other existential does.
static bool isClass(const Type *type) {
  if (type->kind != KIND_CLASS_EXISTENTIAL) return type->kind == KIND_CLASS;
  return ((const ExistentialShape *)type->detail)->protocolCount == 0;
}

static bool meetsRequirement(RecipeReader *reader) {
  RequirementCode code = (RequirementCode)readNumber(reader);
  Type *subject = readType(reader);
  switch (code) {
  case REQUIRE_CONFORMANCE:
    return conforms(subject, readReference(reader));
  case REQUIRE_SAME_TYPE:
    return subject == readType(reader);
  case REQUIRE_SUPERCLASS:
    return isSubclass(complete(subject), readType(reader));
  case REQUIRE_CLASS:
    return isClass(subject);
  }
  return false;
}

/// Of all existentials, only `any Error` conforms to its protocol.
static bool conformsToItself(const Type *type, const ProtocolDescriptor *protocol) {
  if (type->kind != KIND_EXISTENTIAL || protocol->role != ROLE_ERROR) return false;
  const ExistentialShape *shape = type->detail;
  return shape->protocolCount == 1 && shape->members[0].protocol == protocol;
}

static bool conforms(Type *type, const ProtocolDescriptor *protocol) {
  if (conformsToItself(type, protocol)) return true;
  if (isPack(type)) {
    for (size_t i = 0; i < argumentsOf(type)->count; i++)
      if (!conforms(argumentsOf(type)->types[i], protocol)) return false;
    return true;
  }
  Found found = findConformance(type, protocol);
  if (!found.conformance) return false;
  RecipeReader reader = skipAssociatedTypes(found, protocol->associatedTypeCount);
  // A requirement on an associated type comes after the conformance that it needs.
  for (size_t count = readNumber(&reader); count > 0; count--)
    if (!meetsRequirement(&reader)) return false;
  return true;
}

static bool fitsShape(Type *type, const Type *existential) {
  const ExistentialShape *shape = existential->detail;
  Type *const *components = argumentsOf(existential)->types;
  if (shape->isClassBound && !isClass(type)) return false;
  if (shape->hasSuperclass && !isSubclass(complete(type), *components++)) return false;
  const ExistentialMember *member = shape->members;
  for (size_t i = 0; i < shape->protocolCount; i++, member++)
    if (!conforms(type, member->protocol)) return false;
  for (size_t i = 0; i < shape->constraintCount; i++, member++)
    if (associatedTypeOf(type, member->protocol, member->associatedType) != components[i])
      return false;
  return true;
}

bool satisfiesExistential(Type *type, const Type *existential) {
  static PairMap verdicts;
  static const bool yes = true, no = false;
  const bool *verdict = findPair(&verdicts, type, existential);
  if (UNLIKELY(!verdict)) {
    lockMetadata();
    verdict = fitsShape(type, existential) ? &yes : &no;
    addPair(&verdicts, type, existential, verdict);
    unlockMetadata();
  }
  return verdict == &yes;
}
