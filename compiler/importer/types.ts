// The Swift spelling of C types.
import {
  type BareType,
  bareType,
  type CFunctionType,
  type CType,
  isVaList,
  isVoid,
  nullabilityOf,
} from './c-tree';
import { holdsUnusualNumber } from './c-layout';
import { reasons } from './diagnostics';
import { identifier, NotImportable, type Translation } from './translation';

const primitives = new Map(
  Object.entries({
    void: 'Void',
    _Bool: 'Bool',
    bool: 'Bool',
    char: 'CChar',
    'signed char': 'Int8',
    'unsigned char': 'UInt8',
    short: 'Int16',
    'unsigned short': 'UInt16',
    int: 'Int32',
    'unsigned int': 'UInt32',
    long: 'Int',
    'unsigned long': 'UInt',
    'long long': 'Int64',
    'unsigned long long': 'UInt64',
    float: 'Float',
    double: 'Double',
  }),
);

/** Typedefs whose Swift type is not that of their definition. */
const knownAliases = new Map(
  Object.entries({ size_t: 'Int', int64_t: 'Int64', uint64_t: 'UInt64' }),
);

const longestArray = 4096;

/** How a pointer that says nothing about null is marked: `!` where Swift allows that, or else `?`. */
type UnknownNullability = '!' | '?';

/** The type of a variable, field or result. Throws `NotImportable`, as do the other functions here. */
export function valueType(
  translation: Translation,
  type: CType,
  unknown: UnknownNullability,
): string {
  const name = typeName(translation, type);
  return bareType(type).kind === 'pointer' && !isVaList(type)
    ? withNullability(name, type, unknown)
    : name;
}

/** The type of a parameter, where an array or a function stands for a pointer. */
export function parameterType(
  translation: Translation,
  type: CType,
  unknown: UnknownNullability,
): string {
  const bare = bareType(type);
  if (isVaList(type) || (bare.kind !== 'array' && bare.kind !== 'function'))
    return valueType(translation, type, unknown);
  const name =
    bare.kind === 'array'
      ? pointerType(translation, bare.element, bare)
      : functionType(translation, bare);
  return withNullability(name, type, unknown);
}

function withNullability(name: string, type: CType, unknown: UnknownNullability): string {
  const nullability = nullabilityOf(type);
  if (nullability === 'nonnull') return name;
  return `${name.startsWith('@') ? `(${name})` : name}${nullability === 'nullable' ? '?' : unknown}`;
}

/** The type itself, never optional. */
export function typeName(translation: Translation, type: CType): string {
  if (isVaList(type)) return 'Swift.CVaListPointer';
  switch (type.kind) {
    case 'annotated':
      return typeName(translation, type.type);
    case 'alias': {
      const definition = aliasedType(translation, type);
      // Clang's own typedefs are declared in no header.
      return type.name.startsWith('__builtin') ? definition : identifier(type.name);
    }
    case 'primitive': {
      const isFloat80 = type.spelling === 'long double' && translation.hasFloat80;
      const name = isFloat80 ? 'Float80' : primitives.get(type.spelling);
      if (!name) throw new NotImportable(reasons.primitive(type.spelling));
      return `Swift.${name}`;
    }
    case 'pointer':
      return pointerType(translation, type.pointee, type);
    case 'array':
      if (type.count < 0) throw new NotImportable(reasons.unsizedArray);
      if (type.count > longestArray) throw new NotImportable(reasons.longArray(longestArray));
      return tupleOf(valueType(translation, type.element, '?'), type.count);
    case 'function':
      return functionType(translation, type);
    case 'enum':
      return translation.nameOf(type) ?? typeName(translation, type.rawType);
    case 'record': {
      const name = translation.nameOf(type);
      if (name === undefined || type.size < 0)
        throw new NotImportable(reasons.incomplete(type.name));
      return name;
    }
  }
}

/** What a typedef stands for. */
export function aliasedType(
  translation: Translation,
  alias: { name: string; type: CType },
): string {
  const known = knownAliases.get(alias.name);
  return known ? `Swift.${known}` : typeName(translation, alias.type);
}

export function tupleOf(element: string, count: number): string {
  return `(${new Array<string>(count).fill(element).join(', ')})`;
}

function pointerType(
  translation: Translation,
  pointee: CType,
  { isConstant }: { isConstant: boolean },
): string {
  const bare = bareType(pointee);
  const mutability = isConstant ? '' : 'Mutable';
  if (isVoid(pointee)) return `Swift.Unsafe${mutability}RawPointer`;
  if (bare.kind === 'function') return functionType(translation, bare);
  try {
    return `Swift.Unsafe${mutability}Pointer<${valueType(translation, pointee, '?')}>`;
  } catch (thrown) {
    if (thrown instanceof NotImportable) return 'Swift.OpaquePointer';
    throw thrown;
  }
}

function functionType(translation: Translation, type: CFunctionType): string {
  if (type.isVariadic) return 'Swift.OpaquePointer';
  if ([...type.parameters, type.result].some(holdsUnusualNumber))
    throw new NotImportable(reasons.unusualNumberInCallback);
  const parameters = type.parameters.map((each) => parameterType(translation, each, '?'));
  return `@convention(c) (${parameters.join(', ')}) -> ${valueType(translation, type.result, '?')}`;
}

export function isSigned(type: BareType): boolean {
  if (type.kind === 'enum') return isSigned(bareType(type.rawType));
  return type.kind === 'primitive' && !/^unsigned|bool$/i.test(type.spelling);
}
