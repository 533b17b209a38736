/**
 * Literals of a known type. Those of scalar types are constants. Any other is a call of the type's
 * literal initializer, on a literal of the type that the initializer asks for.
 */
import { findAttribute } from '../../ast/attributes';
import { fullNameOf, moduleOf } from '../../ast/decl-queries';
import type { DeclContext, InitDecl } from '../../ast/decls';
import type { MagicLiteralName } from '../../ast/expressions';
import { variablesOf } from '../../ast/patterns';
import { printType } from '../../ast/print-type';
import type { TypedExpr } from '../../ast/typed/exprs';
import { type Type, TypeFlags, isLibraryType, optionalPayload, tupleType } from '../../ast/types';
import { diagnose } from '../../basic/diagnostics';
import { presumedPosition } from '../../basic/presumed-position';
import type { Location } from '../../basic/source';
import { lookupConformance } from '../conformance/lookup';
import { arrayElementOf, knownMember, knownNominal, knownProtocol, knownType } from '../known';
import { hasFeature } from '../options';
import {
  arrayExpr,
  booleanExpr,
  errorExpr,
  intExpr,
  metatypeExpr,
  noneExpr,
  tupleExpr,
  voidExpr,
} from './build';
import { errors } from './diagnostics';
import { associatedTypeOf, callExpr, callStaticRequirement } from './library-calls';

/** The `int64` of `@_scalar(int64)`. */
export function scalarKindOf(type: Type): string | undefined {
  return type.kind === 'nominal' ? findAttribute(type.decl, '_scalar')?.arguments[0] : undefined;
}

export function conformsToLibraryProtocol(type: Type, name: string): boolean {
  return lookupConformance(type, knownProtocol(name)) !== undefined;
}

type LiteralFamily =
  'Integer' | 'Float' | 'Boolean' | 'UnicodeScalar' | 'ExtendedGraphemeCluster' | 'String';

function takesBuiltin(type: Type, family: LiteralFamily): boolean {
  return conformsToLibraryProtocol(type, `_ExpressibleByBuiltin${family}Literal`);
}

function fromBuiltin(type: Type, family: LiteralFamily, args: readonly TypedExpr[]): TypedExpr {
  const moreLabels = args.length > 1 ? 'utf8CodeUnitCount:isASCII:' : '';
  const name = `init(_builtin${family}Literal:${moreLabels})`;
  const protocol = `_ExpressibleByBuiltin${family}Literal`;
  return callStaticRequirement(type, protocol, name, args, args[0].location);
}

/** `type(integerLiteral: ...)` or the like, whose argument `makeLiteral` gives. */
function fromLiteral(
  type: Type,
  family: LiteralFamily,
  location: Location,
  makeLiteral: (literalType: Type) => TypedExpr,
): TypedExpr {
  const protocol = `ExpressibleBy${family}Literal`;
  const literalType = associatedTypeOf(type, protocol, `${family}LiteralType`);
  if (literalType.flags & TypeFlags.Error || literalType === type) return errorExpr(location);
  const name = `init(${family[0].toLowerCase()}${family.slice(1)}Literal:)`;
  return callStaticRequirement(type, protocol, name, [makeLiteral(literalType)], location);
}

export function integerLiteral(value: bigint, type: Type, location: Location): TypedExpr {
  const scalar = scalarKindOf(type);
  if (scalar?.startsWith('float')) return floatLiteral(Number(value), type, location);
  if (scalar?.startsWith('int') || scalar?.startsWith('uint')) {
    const isSigned = scalar[0] === 'i';
    const width = Number(scalar.slice(isSigned ? 3 : 4));
    if ((isSigned ? BigInt.asIntN(width, value) : BigInt.asUintN(width, value)) !== value) {
      const problem = !isSigned && value < 0n ? errors.negativeUnsigned : errors.literalOverflow;
      diagnose(location, problem(String(value), printType(type)));
    }
    return { kind: 'integerLiteral', type, location, value };
  }
  if (isLibraryType(type, 'StaticBigInt')) return bigIntegerLiteral(value, type, location);
  if (takesBuiltin(type, 'Integer')) {
    return fromBuiltin(type, 'Integer', [integerLiteral(value, knownType('Int128'), location)]);
  }
  return fromLiteral(type, 'Integer', location, (inner) => integerLiteral(value, inner, location));
}

/** No machine type holds every `StaticBigInt`, so it is made from its decimal digits. */
function bigIntegerLiteral(value: bigint, type: Type, location: Location): TypedExpr {
  const decl = knownMember(knownNominal('StaticBigInt'), 'init(_digits:)') as InitDecl;
  const digits = stringLiteral(String(value), knownType('StaticString'), location);
  return callExpr({ decl, args: [] }, metatypeExpr(type, location), [digits], location);
}

export function floatLiteral(value: number, type: Type, location: Location): TypedExpr {
  const scalar = scalarKindOf(type);
  if (scalar) {
    const rounded = scalar === 'float32' ? Math.fround(value) : value;
    return { kind: 'floatLiteral', type, location, value: rounded };
  }
  if (takesBuiltin(type, 'Float')) {
    return fromBuiltin(type, 'Float', [floatLiteral(value, knownType('Double'), location)]);
  }
  return fromLiteral(type, 'Float', location, (inner) => floatLiteral(value, inner, location));
}

export function booleanLiteral(value: boolean, type: Type, location: Location): TypedExpr {
  if (scalarKindOf(type)) return { kind: 'booleanLiteral', type, location, value };
  if (takesBuiltin(type, 'Boolean')) {
    return fromBuiltin(type, 'Boolean', [booleanExpr(value, location)]);
  }
  return fromLiteral(type, 'Boolean', location, (inner) => booleanLiteral(value, inner, location));
}

const textFamilies = ['String', 'ExtendedGraphemeCluster', 'UnicodeScalar'] as const;

/** A string, character or scalar literal: the widest kind that `type` accepts. */
export function stringLiteral(value: string, type: Type, location: Location): TypedExpr {
  for (const family of textFamilies) {
    if (takesBuiltin(type, family)) {
      return fromBuiltin(type, family, builtinTextArguments(value, family, location));
    }
    if (conformsToLibraryProtocol(type, `ExpressibleBy${family}Literal`)) {
      return fromLiteral(type, family, location, (inner) => stringLiteral(value, inner, location));
    }
  }
  return errorExpr(location);
}

function builtinTextArguments(
  value: string,
  family: LiteralFamily,
  location: Location,
): TypedExpr[] {
  if (family === 'UnicodeScalar') {
    return [integerLiteral(BigInt(value.codePointAt(0) ?? 0), knownType('UInt32'), location)];
  }
  const byteCount = Buffer.byteLength(value);
  return [
    { kind: 'stringData', type: knownType('UnsafeRawPointer'), location, value },
    intExpr(byteCount, location),
    booleanExpr(byteCount === value.length, location),
  ];
}

export function nilLiteral(type: Type, location: Location): TypedExpr {
  if (optionalPayload(type)) return noneExpr(type, location);
  const args = [voidExpr(location)];
  return callStaticRequirement(
    type,
    'ExpressibleByNilLiteral',
    'init(nilLiteral:)',
    args,
    location,
  );
}

export function arrayLiteralElementOf(type: Type): Type {
  if (type.kind === 'nominal' && isLibraryType(type, 'InlineArray')) return type.args[1];
  return (
    arrayElementOf(type) ??
    associatedTypeOf(type, 'ExpressibleByArrayLiteral', 'ArrayLiteralElement')
  );
}

/** `elements` have the type that `arrayLiteralElementOf` gives. */
export function arrayLiteral(
  elements: readonly TypedExpr[],
  type: Type,
  location: Location,
): TypedExpr {
  if (isLibraryType(type, 'InlineArray')) return { kind: 'array', type, location, elements };
  const array = arrayExpr(arrayLiteralElementOf(type), elements, location);
  if (array.type === type) return array;
  const protocol = 'ExpressibleByArrayLiteral';
  return callStaticRequirement(type, protocol, 'init(arrayLiteral:)', [array], location);
}

/** The key type and the value type. */
export function dictionaryLiteralElementsOf(type: Type): Type[] {
  const protocol = 'ExpressibleByDictionaryLiteral';
  return ['Key', 'Value'].map((name) => associatedTypeOf(type, protocol, name));
}

/** Each entry is a key and a value, of the types that `dictionaryLiteralElementsOf` gives. */
export function dictionaryLiteral(
  entries: readonly (readonly TypedExpr[])[],
  type: Type,
  location: Location,
): TypedExpr {
  const pairs = entries.map((entry) => tupleExpr(entry, entry[0].location));
  const array = arrayExpr(tupleType(dictionaryLiteralElementsOf(type)), pairs, location);
  const protocol = 'ExpressibleByDictionaryLiteral';
  return callStaticRequirement(type, protocol, 'init(dictionaryLiteral:)', [array], location);
}

/** `#line` or the like, as if it were written at `location` in `context`. */
export function magicLiteral(
  name: MagicLiteralName,
  type: Type,
  location: Location,
  context: DeclContext,
): TypedExpr {
  const position = presumedPosition(location);
  const path = position?.path ?? '';
  switch (name) {
    case 'line':
    case 'column':
      return integerLiteral(BigInt(position?.[name] ?? 0), type, location);
    case 'file':
      return magicLiteral(
        hasFeature('ConciseMagicFile') ? 'fileID' : 'filePath',
        type,
        location,
        context,
      );
    case 'filePath':
      return stringLiteral(path, type, location);
    case 'fileID': {
      const fileName = path.slice(path.lastIndexOf('/') + 1);
      return stringLiteral(`${moduleOf(context).name}/${fileName}`, type, location);
    }
    case 'function':
      return stringLiteral(functionNameOf(context), type, location);
    case 'dsohandle':
      // An address inside the image that holds this code, which is all that `dladdr` needs.
      return {
        kind: 'stringData',
        type: knownType('UnsafeRawPointer'),
        location,
        value: moduleOf(context).name,
      };
  }
}

function functionNameOf(context: DeclContext): string {
  switch (context.kind) {
    case 'sourceFile':
      return context.module.name;
    case 'func':
    case 'init':
    case 'deinit':
    case 'accessor':
    case 'subscript':
      return fullNameOf(context);
    case 'initializer': {
      const [property] = context.owner.kind === 'param' ? [] : variablesOf(context.owner.pattern);
      return property && context.selfParam ? property.name : functionNameOf(context.parent);
    }
    case 'struct':
    case 'enum':
    case 'class':
    case 'protocol':
      return context.name;
    default:
      return functionNameOf(context.parent);
  }
}
