// Spells types as Swift prints them.
#define _GNU_SOURCE
#include "runtime.h"

#include <stdio.h>
#include <stdlib.h>

typedef struct {
  FILE *out;
  bool qualified;
} Printer;

static void printType(Printer printer, const Type *type);

static void printNominal(Printer printer, const Type *type) {
  if (isInteger(type)) return (void)fprintf(printer.out, "%td", integerValueOf(type));
  const NominalDescriptor *descriptor = type->detail;
  const char *start = descriptor->name + (printer.qualified ? 0 : descriptor->simpleNameOffset);
  Type *const *argument = argumentsOf(type)->types;
  for (const char *at = descriptor->name; *at; at++) {
    if (*at == 1 && at >= start) printType(printer, *argument);
    if (*at <= 2) argument++;
    else if (at >= start) fputc(*at, printer.out);
  }
}

static void printTuple(Printer printer, const Type *type) {
  const char *label = type->detail;
  fputs(isPack(type) ? "Pack{" : "(", printer.out);
  for (size_t i = 0; i < argumentsOf(type)->count; i++, label += strlen(label) + 1) {
    if (i > 0) fputs(", ", printer.out);
    if (*label) fprintf(printer.out, "%s: ", label);
    printType(printer, argumentsOf(type)->types[i]);
  }
  fputc(isPack(type) ? '}' : ')', printer.out);
}

static bool isAnyError(const Type *type) {
  const ExistentialShape *shape = type->detail;
  return type->kind == KIND_EXISTENTIAL && shape->protocolCount == 1 &&
         shape->members[0].protocol->role == ROLE_ERROR;
}

static void printFunction(Printer printer, const Type *type) {
  const uint8_t *flags = type->detail;
  const TypeList *components = argumentsOf(type);
  size_t parameterCount = components->count - (flags[0] & FUNCTION_THROWS ? 2 : 1);
  fputs(flags[0] & FUNCTION_C ? "@convention(c) (" : "(", printer.out);
  for (size_t i = 0; i < parameterCount; i++) {
    if (i > 0) fputs(", ", printer.out);
    if (flags[1 + i] & PARAMETER_INOUT) fputs("inout ", printer.out);
    if (flags[1 + i] & PARAMETER_SHARED) fputs("__shared ", printer.out);
    if (flags[1 + i] & PARAMETER_AUTOCLOSURE) fputs("@autoclosure ", printer.out);
    if (flags[1 + i] & PARAMETER_OWNED) fputs("__owned ", printer.out);
    printType(printer, components->types[i]);
    if (flags[1 + i] & PARAMETER_VARIADIC) fputs("...", printer.out);
  }
  fputs(flags[0] & FUNCTION_ASYNC ? ") async" : ")", printer.out);
  if (flags[0] & FUNCTION_THROWS) {
    const Type *error = components->types[parameterCount + 1];
    fputs(" throws", printer.out);
    if (!isAnyError(error)) {
      fputc('(', printer.out);
      printType(printer, error);
      fputc(')', printer.out);
    }
  }
  fputs(" -> ", printer.out);
  printType(printer, components->types[parameterCount]);
}

static void printProtocol(Printer printer, const ProtocolDescriptor *protocol) {
  fputs(protocol->name + (printer.qualified ? 0 : protocol->simpleNameOffset), printer.out);
}

static size_t termCount(const ExistentialShape *shape) {
  return (size_t)shape->hasSuperclass + shape->protocolCount + shape->spellsAnyObject;
}

static void printExistential(Printer printer, const Type *type) {
  const ExistentialShape *shape = type->detail;
  Type *const *components = argumentsOf(type)->types;
  const ExistentialMember *member = shape->members;
  const char *separator = "";
  if (termCount(shape) == 0) fputs("Any", printer.out);
  if (shape->constraintCount) fputs("any ", printer.out);
  if (shape->hasSuperclass) {
    printType(printer, *components++);
    separator = " & ";
  }
  for (size_t i = 0; i < shape->protocolCount; i++, member++, separator = " & ") {
    fputs(separator, printer.out);
    printProtocol(printer, member->protocol);
  }
  if (shape->spellsAnyObject)
    fprintf(printer.out, "%s%sAnyObject", separator, printer.qualified ? "Swift." : "");
  for (size_t i = 0; i < shape->constraintCount; i++, member++) {
    fputs(i == 0 ? "<Self." : ", Self.", printer.out);
    printProtocol(printer, member->protocol);
    fprintf(printer.out, ".%s == ", member->name);
    printType(printer, components[i]);
  }
  if (shape->constraintCount) fputc('>', printer.out);
}

static void printMetatype(Printer printer, const Type *type) {
  const Type *instance = wrappedTypeOf(type);
  bool ofExistential =
      instance->kind == KIND_EXISTENTIAL || instance->kind == KIND_CLASS_EXISTENTIAL;
  bool isConcrete = type->kind == KIND_METATYPE;
  bool needsParentheses = instance->kind == KIND_FUNCTION ||
                          (isConcrete && ofExistential && termCount(instance->detail) > 1);
  if (needsParentheses) fputc('(', printer.out);
  printType(printer, instance);
  if (needsParentheses) fputc(')', printer.out);
  ofExistential |= instance->kind == KIND_EXISTENTIAL_METATYPE;
  fputs(isConcrete && ofExistential ? ".Protocol" : ".Type", printer.out);
}

static void printType(Printer printer, const Type *type) {
  switch ((TypeKind)type->kind) {
  case KIND_STRUCT:
  case KIND_ENUM:
  case KIND_OPTIONAL:
  case KIND_CLASS:
    return printNominal(printer, type);
  case KIND_TUPLE:
    return printTuple(printer, type);
  case KIND_FUNCTION:
    return printFunction(printer, type);
  case KIND_EXISTENTIAL:
  case KIND_CLASS_EXISTENTIAL:
    return printExistential(printer, type);
  case KIND_METATYPE:
  case KIND_EXISTENTIAL_METATYPE:
    return printMetatype(printer, type);
  case KIND_BOX:
  case KIND_WEAK:
  case KIND_UNOWNED:
  case KIND_UNMANAGED:
    return printType(printer, wrappedTypeOf(type));
  }
}

const char *swift_typeName(const Type *type, bool qualified) {
  static PairMap names;
  const void *style = (const void *)(uintptr_t)qualified;
  const char *name = findPair(&names, type, style);
  if (name) return name;
  char *text;
  size_t length;
  FILE *out = open_memstream(&text, &length);
  if (!out) crash("Fatal error: failed to allocate memory for a type's name\n");
  printType((Printer){out, qualified}, type);
  fclose(out);
  lockMetadata();
  name = intern(text, length + 1);
  addPair(&names, type, style, name);
  unlockMetadata();
  free(text);
  return name;
}
