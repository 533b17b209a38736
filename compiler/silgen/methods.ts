/**
 * The slots of witness tables and vtables, and which calls go through them.
 *
 * A class member has slots only if other modules can use it or its own overrides it; every
 * other is called directly. An override shares the slot of what it overrides unless their
 * signatures differ.
 */
import { memberContextOf, moduleOf } from '../ast/decl-queries';
import type { Decl, FuncDecl, InitDecl, StorageDecl, ValueDecl } from '../ast/decls';
import type { ModuleDecl } from '../ast/module';
import type { Type } from '../ast/types';
import { pairCache, request } from '../basic/request';
import { isUsableFromInline } from '../sema/attributes/inlinable';
import { isFinal, superclassDeclOf } from '../sema/decls/classes';
import { readsByBorrowing } from '../sema/decls/copyability';
import { initializerKindOf, isRequiredInitializer } from '../sema/decls/initializers';
import { membersOf } from '../sema/decls/members';
import { overriddenArgumentsOf, overriddenOf } from '../sema/decls/overrides';
import { genericSignatureOf } from '../sema/decls/signature';
import { storageOf } from '../sema/decls/storage';
import { contextArgsOf } from '../sema/generics/substitute';
import { effectiveAccessOf } from '../sema/lookup/access';
import { substituteSignature } from '../sil/calls';
import type { Method } from '../sil/module';
import { substituteLowered } from '../sil/types';
import type { DeclEntity } from '../symbols/entity';
import { isExported, isExportedLevel } from '../symbols/visibility';
import { nominalsOf } from './nominals';
import { contextualType, isSameSignature, signatureOf } from './signatures';

export type Member = FuncDecl | InitDecl | StorageDecl;
export type MethodRole = Method['role'];

export function isMember(decl: Decl): decl is Member {
  return (
    decl.kind === 'func' || decl.kind === 'init' || decl.kind === 'var' || decl.kind === 'subscript'
  );
}

/** The slots that `decl` needs, in the order that tables have them. */
export function rolesOf(decl: Member): readonly MethodRole[] {
  if (decl.kind === 'func') return ['function'];
  if (decl.kind === 'init') return ['allocator'];
  const reader = readsByBorrowing(decl) ? 'read' : 'get';
  return storageOf(decl).isSettable ? [reader, 'set', 'modify'] : [reader];
}

export function entityOf(decl: ValueDecl, role: MethodRole): DeclEntity {
  if (role === 'function') return { kind: role, decl: decl as FuncDecl };
  if (role === 'allocator') return { kind: role, decl: decl as InitDecl };
  return { kind: 'accessor', decl: decl as StorageDecl, role };
}

/** The one `Method` for this role of a requirement or a class member. */
export const methodOf = pairCache((decl: ValueDecl, role: MethodRole): Method => ({
  decl,
  role,
  signature: signatureOf(entityOf(decl, role)),
}));

const overriddenMembersIn = request('overridden members', (module: ModuleDecl): Set<ValueDecl> => {
  const overridden = new Set<ValueDecl>();
  for (const nominal of nominalsOf(module)) {
    if (nominal.kind !== 'class' || !superclassDeclOf(nominal)) continue;
    for (const member of membersOf(nominal)) {
      const base = isMember(member) ? overriddenOf(member) : undefined;
      if (base) overridden.add(base);
    }
  }
  return overridden;
});

/** Whether uses of `decl` go through its class's vtable. */
export const isDispatched = request('is dispatched', (decl: Member): boolean => {
  const context = memberContextOf(decl);
  if (context?.kind !== 'class' || isFinal(context)) return false;
  if (decl.kind === 'init') {
    if (initializerKindOf(decl) === 'convenience' && !isRequiredInitializer(decl)) return false;
  } else if (isFinal(decl)) return false;
  const module = moduleOf(decl);
  if (module.origin !== 'source') return true;
  const isVisible = isExportedLevel(effectiveAccessOf(decl), module) || isUsableFromInline(decl);
  return (isVisible && isExported(decl)) || overriddenMembersIn(module).has(decl);
});

/** A slot, with the arguments for its generic signature in the context of some override. */
export interface Slot {
  readonly method: Method;
  readonly types: readonly Type[];
}

/** Whether the code of `decl` can be called as `slot` is. */
export function fitsSlot(decl: Member, { method, types }: Slot): boolean {
  const own = methodOf(decl, method.role).signature;
  const expected = substituteSignature(method.signature, types);
  if (decl.kind === 'init') {
    const isOptional = (init: InitDecl): boolean => init.failability !== 'none';
    if (isOptional(decl) !== isOptional(method.decl as InitDecl)) return false;
  }
  // A cast reconciles the class of `self`, and that of an allocator's result.
  return isSameSignature(own, {
    ...expected,
    params: [...expected.params.slice(0, -1), own.params[own.params.length - 1]],
    result: decl.kind === 'init' ? own.result : expected.result,
  });
}

/** The slots that `decl` fills, the one that its callers use first. */
export const slotsOf = pairCache((decl: Member, role: MethodRole): readonly Slot[] => {
  const generics = genericSignatureOf(decl);
  const base = overriddenOf(decl) as Member | undefined;
  let inherited: Slot[] = [];
  if (base && rolesOf(base).includes(role)) {
    const args = overriddenArgumentsOf(decl).map((type) => contextualType(generics, type));
    inherited = slotsOf(base, role).map(({ method, types }) => ({
      method,
      types: types.map((type) => substituteLowered(type, genericSignatureOf(base), args)),
    }));
  }
  if (!isDispatched(decl) || (inherited.length > 0 && fitsSlot(decl, inherited[0])))
    return inherited;
  return [{ method: methodOf(decl, role), types: contextArgsOf(generics) }, ...inherited];
});
