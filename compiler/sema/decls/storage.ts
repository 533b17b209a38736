/** How variables and subscripts are stored, read and written. */
import { findModifier, hasModifier } from '../../ast/attributes';
import { findAccessor, memberContextOf, writtenTypeOf } from '../../ast/decl-queries';
import type { AccessorDecl, AccessorKind, ParamDecl, StorageDecl, VarDecl } from '../../ast/decls';
import { request } from '../../basic/request';
import { wrapperExpansionOf } from '../synthesis/property-wrappers';
import { hasReferenceSemantics, isInstanceMember, selfAccessOf } from './self';

export interface StorageInfo {
  /** An `observed` property that overrides another has observers but no storage of its own. */
  readonly kind: 'stored' | 'observed' | 'lazy' | 'computed' | 'requirement';
  readonly hasStorage: boolean;
  readonly isSettable: boolean;
  readonly isGetterMutating: boolean;
  readonly isSetterMutating: boolean;
  readonly ownership: 'strong' | 'weak' | 'unowned' | 'unmanaged';
}

const readers: readonly AccessorKind[] = ['get', '_read', 'unsafeAddress'];
const writers: readonly AccessorKind[] = ['set', '_modify', 'unsafeMutableAddress'];

function firstAccessor(
  decl: StorageDecl,
  kinds: readonly AccessorKind[],
): AccessorDecl | undefined {
  return decl.accessors.find(({ accessorKind }) => kinds.includes(accessorKind));
}

function ownershipOf(decl: StorageDecl): StorageInfo['ownership'] {
  if (hasModifier(decl, 'weak')) return 'weak';
  const unowned = findModifier(decl, 'unowned');
  if (!unowned) return 'strong';
  return unowned.detail === 'unsafe' ? 'unmanaged' : 'unowned';
}

function isParamMutable(param: ParamDecl): boolean {
  if (param.role !== 'self') return param.specifier === 'inout' || param.specifier === 'consuming';
  const owner = param.parent;
  if (owner.kind === 'initializer') {
    return 'members' in owner.parent && !hasReferenceSemantics(owner.parent);
  }
  if (!('selfParam' in owner)) return false;
  const access = selfAccessOf(owner);
  return access === 'mutating' || (access === 'consuming' && hasModifier(owner, 'consuming'));
}

function storageOfParam(param: ParamDecl): StorageInfo {
  return {
    kind: 'stored',
    hasStorage: true,
    isSettable: isParamMutable(param),
    isGetterMutating: false,
    isSetterMutating: false,
    ownership: 'strong',
  };
}

function kindOf(decl: StorageDecl): StorageInfo['kind'] {
  if (decl.parent.kind === 'protocol') return 'requirement';
  if (decl.kind === 'subscript' || firstAccessor(decl, readers) || firstAccessor(decl, writers))
    return 'computed';
  if (hasModifier(decl, 'lazy')) return 'lazy';
  return findAccessor(decl, 'willSet') || findAccessor(decl, 'didSet') ? 'observed' : 'stored';
}

export const storageOf = request('storage', (decl: StorageDecl | ParamDecl): StorageInfo => {
  if (decl.kind === 'param') return storageOfParam(decl);
  // A property wrapper gives the variable its accessors.
  if (decl.kind === 'var') wrapperExpansionOf(decl);
  const kind = kindOf(decl);
  const context = memberContextOf(decl);
  const isInValue =
    context !== undefined && isInstanceMember(decl) && !hasReferenceSemantics(context);
  const reader = firstAccessor(decl, readers);
  const writer = firstAccessor(decl, writers);
  const isVariable = decl.kind === 'var' && kind !== 'computed' && kind !== 'requirement';
  return {
    kind,
    hasStorage: isVariable && !(kind === 'observed' && hasModifier(decl, 'override')),
    isSettable: isVariable ? !decl.isLet : writer !== undefined,
    isGetterMutating: reader ? selfAccessOf(reader) === 'mutating' : kind === 'lazy' && isInValue,
    isSetterMutating: writer ? selfAccessOf(writer) === 'mutating' : isInValue,
    ownership: ownershipOf(decl),
  };
});

/** Whether `variable` has a written initial value, or is a `var x: T?`, which starts as `nil`. */
export function hasInitialValue(variable: VarDecl): boolean {
  if (variable.entry?.initializer) return true;
  if (variable.isLet || !storageOf(variable).hasStorage) return false;
  const kind = writtenTypeOf(variable)?.kind;
  return kind === 'optionalType' || kind === 'implicitlyUnwrappedType';
}
