/** The attributes that tie a declaration to C, or that tell the linker what to do with it. */
import { type Attribute, findAttribute, hasAttribute } from '../../ast/attributes';
import { isLocalDecl, isStaticDecl, moduleOf } from '../../ast/decl-queries';
import type { Decl, FuncDecl, NominalDecl, ValueDecl, VarDecl } from '../../ast/decls';
import type { TypedExpr } from '../../ast/typed/exprs';
import { type Type, isLibraryType, isNever, optionalPayload, voidType } from '../../ast/types';
import { type Message, diagnose } from '../../basic/diagnostics';
import { initialValueOf } from '../body/bindings';
import { capturesOf } from '../body/captures';
import { interfaceTypeOf } from '../decls/interface-type';
import { genericSignatureOf } from '../decls/signature';
import { storageOf } from '../decls/storage';
import { libraryName } from '../lookup/imports';
import { errors } from './diagnostics';

const exportingAttributes = ['c', 'cdecl', '_cdecl'];
/** The importer gives `@_cLayout` to the types that it takes from C. */
const cTypeAttributes = [...exportingAttributes, '_cLayout'];

/** The name under which `@c`, `@cdecl` or `@_cdecl` lets C call `decl`. */
export function exportedCNameOf(decl: FuncDecl): string | undefined {
  const attribute = decl.attributes.find(({ name }) => exportingAttributes.includes(name));
  return attribute && (attribute.arguments[0] ?? decl.name);
}

/** The C symbol that `@_extern(c)` declares `decl` to be. */
export function externalCNameOf(decl: ValueDecl): string | undefined {
  const attribute = findAttribute(decl, '_extern');
  return attribute && (attribute.arguments[1] ?? decl.name);
}

/** The object-file section that `@section` asks for. */
export function sectionOf(decl: Decl): string | undefined {
  return (findAttribute(decl, 'section') ?? findAttribute(decl, '_section'))?.arguments[0];
}

/** Whether `@used` keeps `decl` from being stripped. */
export function isMarkedUsed(decl: Decl): boolean {
  return hasAttribute(decl, 'used') || hasAttribute(decl, '_used');
}

function scalarKindOf(type: Type): string | undefined {
  return type.kind === 'nominal' ? findAttribute(type.decl, '_scalar')?.arguments[0] : undefined;
}

export function isRepresentableInC(type: Type): boolean {
  const payload = optionalPayload(type);
  const value = payload ?? type;
  if (value.kind === 'error' || (value.kind === 'function' && value.convention === 'c'))
    return true;
  const isUnmanaged = isLibraryType(value, 'Unmanaged');
  if (payload) return isUnmanaged || scalarKindOf(payload) === 'pointer';
  return (
    isUnmanaged ||
    scalarKindOf(type) !== undefined ||
    (type.kind === 'nominal' && cTypeAttributes.some((name) => hasAttribute(type.decl, name)))
  );
}

function cSignatureProblem(decl: FuncDecl, attribute: string): Message | undefined {
  if (genericSignatureOf(decl).params.length > 0) return errors.notInGenericContext(attribute);
  const type = interfaceTypeOf(decl);
  if (type.kind !== 'function') return undefined;
  if (type.thrown || type.isAsync) return errors.effectsInC();
  const types = decl.params.map(interfaceTypeOf);
  if (type.result !== voidType && !isNever(type.result)) types.push(type.result);
  const unfit = types.find((part) => !isRepresentableInC(part));
  return unfit && errors.notRepresentableInC(unfit);
}

export function exportProblem(
  decl: Decl,
  { name, arguments: texts }: Attribute,
): Message | undefined {
  if (
    texts.length > 1 ||
    (texts.length === 0 ? name === '_cdecl' : !/^[A-Za-z_][\w$]*$/.test(texts[0]))
  ) {
    return errors.expectedArgument(name, 'a C identifier');
  }
  if (decl.kind === 'enum' && name !== '_cdecl') return undefined;
  if (decl.kind !== 'func' || decl.parent.kind !== 'sourceFile')
    return errors.needsGlobalFunction(name);
  return cSignatureProblem(decl, name);
}

export function externProblem(
  decl: Decl,
  { name, arguments: texts }: Attribute,
): Message | undefined {
  if (texts[0] !== 'c' || texts.length > 2)
    return errors.expectedArgument(name, "'c' and optionally a name");
  if (decl.kind === 'var' && isStaticStorage(decl))
    return decl.entry?.initializer && errors.externWithDefinition();
  if (decl.kind !== 'func' || !(decl.parent.kind === 'sourceFile' || isStaticDecl(decl)))
    return errors.needsStaticStorage(name);
  if (decl.body) return errors.externWithDefinition();
  // The library passes object references and metadata to its runtime.
  return moduleOf(decl).name === libraryName ? undefined : cSignatureProblem(decl, name);
}

function isStaticStorage(decl: VarDecl): boolean {
  return storageOf(decl).hasStorage && (decl.parent.kind === 'sourceFile' || isStaticDecl(decl));
}

/** Whether the linker alone can produce `value`. */
function isConstant(value: TypedExpr): boolean {
  switch (value.kind) {
    case 'tuple':
      return value.elements.every(isConstant);
    case 'array':
      return isLibraryType(value.type, 'InlineArray') && value.elements.every(isConstant);
    case 'reinterpret':
      return isConstant(value.operand);
    case 'enumCase':
      return value.payload.length === 0;
    case 'closure':
      return capturesOf(value).length === 0;
    default:
      return ['integerLiteral', 'floatLiteral', 'booleanLiteral', 'error'].includes(value.kind);
  }
}

/** For `@section` and `@used`, in either spelling. */
export function placementProblem(
  decl: Decl,
  { name, start, arguments: texts }: Attribute,
): Message | undefined {
  if (name.startsWith('_'))
    diagnose(start, errors.underscoredSpelling(name.slice(1))).fixIt(start + 1, start + 2, '');
  const isSection = name.endsWith('section');
  if (isSection && (texts.length !== 1 || texts[0] === ''))
    return errors.expectedArgument(name, 'the name of a section');
  if (genericSignatureOf(decl).params.length > 0) return errors.notInGenericContext(name);
  if ('selfParam' in decl) return undefined;
  if (decl.kind !== 'var' || !isStaticStorage(decl)) return errors.needsStaticStorage(name);
  const value =
    isSection && decl.entry?.variables.length === 1 ? initialValueOf(decl.entry).value : undefined;
  return isSection && !(value && isConstant(value)) ? errors.needsConstant() : undefined;
}

/** The least alignment that `@_alignment` asks for. */
export function alignmentOf(decl: NominalDecl): number | undefined {
  const text = findAttribute(decl, '_alignment')?.arguments[0];
  return text === undefined ? undefined : Number(text);
}

const maximumAlignment = 16;

export function alignmentProblem({ name, arguments: texts }: Attribute): Message | undefined {
  const value = texts.length === 1 ? Number(texts[0]) : NaN;
  const isValid = value >= 1 && value <= maximumAlignment && Number.isInteger(Math.log2(value));
  return isValid
    ? undefined
    : errors.expectedArgument(name, `a power of two up to ${maximumAlignment}`);
}

/** `@_expose` concerns C++ and WebAssembly, which are no targets, so it is only checked. */
export function exposeProblem(decl: Decl, attribute: Attribute): Message | undefined {
  const {
    name,
    arguments: [language],
  } = attribute;
  if (language !== 'Cxx' && language !== 'wasm')
    return errors.expectedArgument(name, "'Cxx' or 'wasm'");
  if (isLocalDecl(decl)) return errors.misplacedAttribute(name, 'local declaration');
  if (
    decl.attributes.find((other) => other.name === name && other.arguments[0] === language) !==
    attribute
  )
    return errors.duplicateAttribute(name);
  if (language === 'Cxx')
    return hasAttribute(decl, '_cdecl') ? errors.conflictingAttributes(name, '_cdecl') : undefined;
  return decl.kind === 'func' && decl.parent.kind === 'sourceFile'
    ? undefined
    : errors.needsGlobalFunction('_expose(wasm)');
}
