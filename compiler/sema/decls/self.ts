/** The `self` of members. */
import { hasModifier } from '../../ast/attributes';
import { enclosingTypeContext, isStaticDecl, memberContextOf } from '../../ast/decl-queries';
import type { Decl, FunctionDecl, ParamDecl, TypeContext, VarDecl } from '../../ast/decls';
import { type Type, TypeFlags, dynamicSelfType, errorType, metatypeType } from '../../ast/types';
import { request } from '../../basic/request';
import { isClassReference } from '../conformance/requirements';
import { reduce } from '../generics/queries';
import { mapIntoContext } from '../generics/substitute';
import { nominalOf } from '../lookup/context';
import { interfaceTypeOf, selfTypeOf } from './interface-type';
import { isClassBound } from './protocols';
import { genericSignatureOf } from './signature';

export type SelfAccess = 'none' | 'borrowing' | 'mutating' | 'consuming';

/** The `self` of a member function, or the one that a lazy property's initial value sees. */
export function selfDeclOf(owner: FunctionDecl | VarDecl): ParamDecl | undefined {
  if (owner.kind !== 'var') return owner.selfParam;
  const context = owner.entry?.context;
  return context?.kind === 'initializer' ? context.selfParam : undefined;
}

/** The type of an instance's `self` in the bodies of `context`. */
export const contextualSelfTypeOf = request('contextualSelfType', (context: TypeContext): Type =>
  mapIntoContext(genericSignatureOf(context), selfTypeOf(context)),
);

/** Whether `decl` belongs to its type rather than to an instance. Cases do; initializers don't. */
export function isStatic(decl: Decl): boolean {
  return decl.kind === 'enumCase' || isStaticDecl(decl);
}

/** Whether `decl` is a method, property or subscript that needs an instance. */
export function isInstanceMember(decl: Decl): boolean {
  switch (decl.kind) {
    case 'func':
    case 'var':
    case 'subscript':
    case 'accessor':
    case 'deinit':
      return memberContextOf(decl) !== undefined && !isStaticDecl(decl);
    default:
      return false;
  }
}

/** Whether the instances of `context` are references, which no member needs to mutate. */
export function hasReferenceSemantics(context: TypeContext): boolean {
  const nominal = nominalOf(context);
  if (nominal?.kind !== 'protocol') return nominal?.kind === 'class';
  if (isClassBound(nominal) || context.kind !== 'extension') return isClassBound(nominal);
  return context.whereClause.length > 0 && isClassReference(contextualSelfTypeOf(context));
}

const writingAccessors = ['set', '_modify', 'unsafeMutableAddress', 'willSet', 'didSet', 'init'];

/** How `decl` takes its `self`. */
export function selfAccessOf(decl: FunctionDecl): SelfAccess {
  const context = memberContextOf(decl);
  if (!context) return 'none';
  if (isStaticDecl(decl)) return 'borrowing';
  if (decl.kind === 'init') return nominalOf(context)?.kind === 'class' ? 'borrowing' : 'mutating';
  if (decl.kind === 'deinit' && context.kind !== 'class') return 'consuming';
  if (hasModifier(decl, 'mutating')) return 'mutating';
  if (hasModifier(decl, 'consuming') || hasModifier(decl, '__consuming')) return 'consuming';
  const writes = decl.kind === 'accessor' && writingAccessors.includes(decl.accessorKind);
  const mutates = writes && !hasModifier(decl, 'nonmutating') && !hasReferenceSemantics(context);
  return mutates ? 'mutating' : 'borrowing';
}

/** The interface type of `param`, a `self`. In a method that returns `Self` it is `Self` too. */
export function typeOfSelfParam(param: ParamDecl): Type {
  const owner = param.parent;
  const context = enclosingTypeContext(owner);
  if (!context) return errorType;
  const declared = reduce(genericSignatureOf(owner), selfTypeOf(context));
  if (owner.kind !== 'func' && owner.kind !== 'accessor') return declared;
  const returnsSelf =
    nominalOf(context)?.kind === 'class' && interfaceTypeOf(owner).flags & TypeFlags.DynamicSelf;
  const instance = returnsSelf ? dynamicSelfType(declared) : declared;
  return isStaticDecl(owner) ? metatypeType(instance) : instance;
}
