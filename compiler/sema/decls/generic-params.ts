/** Which generic parameters are in scope, apart from what is required of them. */
import { isGenericDecl } from '../../ast/decl-queries';
import type { DeclContext, GenericDecl, GenericParamDecl, ValueDecl } from '../../ast/decls';
import { type GenericSignature, emptySignature, genericSignature } from '../../ast/generics';
import { implicitHeader, makeGenericParam } from '../../ast/make-decls';
import { none } from '../../ast/node';
import type { TypeRepr, WrapperTypeRepr } from '../../ast/type-reprs';
import { type GenericParamType, type Type, genericParamType } from '../../ast/types';
import { request } from '../../basic/request';
import { extendedNominalOf } from '../lookup/context';

function childrenOf(repr: TypeRepr): readonly TypeRepr[] {
  switch (repr.kind) {
    case 'namedType':
      return [...(repr.base ? [repr.base] : none), ...(repr.genericArgs ?? none)];
    case 'tupleType':
      return repr.elements.map(({ type }) => type);
    case 'functionType':
      // A `some` among a function type's parameters could never be bound, and is an error.
      return [repr.result];
    case 'arrayType':
      return [repr.element];
    case 'dictionaryType':
      return [repr.key, repr.value];
    case 'compositionType':
      return repr.members;
    default:
      return 'base' in repr ? [repr.base] : none;
  }
}

/** Each `some P` in `repr`, in source order, appended to `found`. */
export function opaqueReprsIn(repr: TypeRepr, found: WrapperTypeRepr[] = []): WrapperTypeRepr[] {
  if (repr.kind === 'namedType' && !repr.base && !repr.genericArgs) return found;
  if (repr.kind === 'opaqueType') found.push(repr);
  for (const child of childrenOf(repr)) opaqueReprsIn(child, found);
  return found;
}

const opaqueParamReprsOf = request('opaqueParams', (decl: GenericDecl) => {
  const found: WrapperTypeRepr[] = [];
  if ('params' in decl) for (const { type } of decl.params) if (type) opaqueReprsIn(type, found);
  return found;
});

function spellingOf(repr: TypeRepr): string {
  if (repr.kind === 'compositionType') return repr.members.map(spellingOf).join(' & ');
  return repr.kind === 'namedType' ? repr.name : 'Any';
}

const allGenericParamsOf = request('genericParams', (decl: GenericDecl) => {
  const written = decl.genericParams;
  const implicit = opaqueParamReprsOf(decl).map(({ start, base }, position) => {
    const header = implicitHeader(decl, start);
    const param = makeGenericParam(header, `some ${spellingOf(base)}`, written.length + position);
    param.inherited = [base];
    return param;
  });
  return implicit.length === 0 ? written : [...written, ...implicit];
});

/** The parameters that `decl` itself declares: the written ones, then one for each `some P`. */
export function genericParamsOf(decl: DeclContext): readonly GenericParamDecl[] {
  switch (decl.kind) {
    case 'struct':
    case 'enum':
    case 'class':
    case 'protocol':
    case 'typeAlias':
      return decl.genericParams;
    case 'func':
    case 'init':
    case 'subscript':
    case 'macro':
      return decl.params.length === 0 ? decl.genericParams : allGenericParamsOf(decl);
    default:
      return none;
  }
}

/** The generic parameter that each `some P` among the parameters of `decl` stands for. */
export function opaqueParamTypesOf(decl: DeclContext): Map<TypeRepr, Type> | undefined {
  if (!isGenericDecl(decl)) return undefined;
  const reprs = opaqueParamReprsOf(decl);
  if (reprs.length === 0) return undefined;
  const types = parameterListOf(decl).params.slice(-reprs.length);
  return new Map(reprs.map((repr, position) => [repr, types[position]]));
}

/** The depth of parameters that are declared inside the scope of `outer`. */
export function nextDepthOf(outer: GenericSignature): number {
  return (outer.params.at(-1)?.depth ?? -1) + 1;
}

/** `outer`'s parameters followed by new ones called `names`, with no requirements. */
export function addParameters(outer: GenericSignature, names: readonly string[]): GenericSignature {
  const depth = nextDepthOf(outer);
  const added = names.map((_, index) => genericParamType(depth, index));
  return genericSignature([...outer.params, ...added], [...outer.names, ...names], none);
}

/** The parameters in scope in `context`, as a signature without requirements. */
export const parameterListOf = request(
  'parameterList',
  (context: DeclContext): GenericSignature => {
    if (context.kind === 'sourceFile') return emptySignature;
    if (context.kind === 'protocol') return addParameters(emptySignature, ['Self']);
    if (context.kind === 'extension') {
      const nominal = extendedNominalOf(context);
      return nominal ? parameterListOf(nominal) : emptySignature;
    }
    const outer = parameterListOf(context.parent);
    const own = genericParamsOf(context);
    if (own.length === 0) return outer;
    return addParameters(
      outer,
      own.map(({ name }) => name),
    );
  },
  () => emptySignature,
);

export function typeOfGenericParam(decl: GenericParamDecl): GenericParamType {
  const depth =
    decl.parent.kind === 'protocol' ? 0 : nextDepthOf(parameterListOf(decl.parent.parent!));
  return genericParamType(depth, decl.index);
}

/** How many generic parameters `decl` adds to those around it. */
export function ownParameterCount(decl: ValueDecl): number {
  return isGenericDecl(decl) ? genericParamsOf(decl).length : 0;
}
