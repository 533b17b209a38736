/** How each kind of function is called: its arguments, then `self`, then its captures. */
import { findAccessor, isLocalDecl, memberContextOf } from '../ast/decl-queries';
import type {
  AccessorDecl,
  AccessorKind,
  Decl,
  FuncDecl,
  InitDecl,
  NominalDecl,
  StorageDecl,
  TypeContext,
  ValueDecl,
} from '../ast/decls';
import type { GenericSignature } from '../ast/generics';
import { type TypedNode, forEachTypedChild } from '../ast/typed/walk';
import {
  type FunctionParam,
  type FunctionType,
  type Type,
  addressType,
  metatypeType,
  voidType,
} from '../ast/types';
import { request } from '../basic/request';
import { checkedBodyOf } from '../sema/body/check';
import { interfaceTypeOf, selfTypeOf } from '../sema/decls/interface-type';
import { isStatic, selfAccessOf } from '../sema/decls/self';
import { genericSignatureOf } from '../sema/decls/signature';
import { storageOf } from '../sema/decls/storage';
import { mapIntoContext } from '../sema/generics/substitute';
import { arrayOf, knownType } from '../sema/known';
import { nominalOf } from '../sema/lookup/context';
import type { Parameter, Signature } from '../sil/module';
import { passesOpaqueType } from '../sil/opaque';
import { lowerType } from '../sil/types';
import type { AccessorRole, DeclEntity } from '../symbols/entity';
import { captureParameters } from './captures';

const accessorKinds: Record<AccessorRole, AccessorKind> = {
  get: 'get',
  set: 'set',
  read: '_read',
  modify: '_modify',
  willSet: 'willSet',
  didSet: 'didSet',
  address: 'unsafeAddress',
  mutableAddress: 'unsafeMutableAddress',
};

export const accessorRoles = Object.keys(accessorKinds) as AccessorRole[];

/** The accessor that the source gives for `role`, if any. */
export function writtenAccessor(
  storage: StorageDecl,
  role: AccessorRole,
): AccessorDecl | undefined {
  return findAccessor(storage, accessorKinds[role]);
}

/** An interface type as the SIL of a function with these generics has it. */
export function contextualType(generics: GenericSignature, type: Type): Type {
  return lowerType(mapIntoContext(generics, type));
}

/** A function that neither throws nor yields. */
export function plainSignature(
  generics: GenericSignature,
  params: readonly Parameter[],
  result: Type,
): Signature {
  return { generics, params, result, thrown: undefined, yields: undefined, isAsync: false };
}

/** Whether the static members and initializers of `context` can be called on a subclass. */
function passesMetatype(context: TypeContext): boolean {
  const kind = nominalOf(context)?.kind;
  return kind === 'class' || kind === 'protocol';
}

/** Whether calls of the code of `decl` pass a `self`. */
export function takesSelf(decl: Decl): boolean {
  const context = memberContextOf(decl);
  if (!context) return false;
  return (decl.kind !== 'init' && !isStatic(decl)) || passesMetatype(context);
}

type SelfAccess = 'none' | 'borrowing' | 'mutating' | 'consuming';

function selfParameters(decl: Decl, generics: GenericSignature, access: SelfAccess): Parameter[] {
  if (!takesSelf(decl)) return [];
  const type = contextualType(generics, selfTypeOf(memberContextOf(decl)!));
  if (decl.kind === 'init' || isStatic(decl)) return [lent(metatypeType(type))];
  if (access === 'mutating') return [lent(addressType(type))];
  return [{ type, convention: access === 'consuming' ? 'owned' : 'borrowed' }];
}

function lent(type: Type): Parameter {
  return { type, convention: 'borrowed' };
}

function lowerParameter(param: FunctionParam, usual: Parameter['convention']): Parameter {
  const type = param.isVariadic ? arrayOf(param.type) : param.type;
  if (param.ownership === 'inout') return lent(addressType(type));
  // A function that cannot escape may borrow from its maker's frame, so it is never handed over.
  if (param.ownership === 'borrowing' || (type.kind === 'function' && type.isNoEscape)) {
    return lent(type);
  }
  return { type, convention: param.ownership === 'consuming' ? 'owned' : usual };
}

function contextualFunctionType(
  decl: FuncDecl | InitDecl | StorageDecl | AccessorDecl,
): FunctionType {
  return contextualType(genericSignatureOf(decl), interfaceTypeOf(decl)) as FunctionType;
}

const functionSignature = request('function signature', (decl: FuncDecl | InitDecl): Signature => {
  const generics = genericSignatureOf(decl);
  const { params, result, thrown, isAsync } = contextualFunctionType(decl);
  const usual = decl.kind === 'init' ? 'owned' : 'borrowed';
  const lowered = params.map((param) => lowerParameter(param, usual));
  lowered.push(...selfParameters(decl, generics, selfAccessOf(decl)));
  if (decl.kind === 'func' && isLocalDecl(decl)) lowered.push(...captureParameters(decl, generics));
  return { generics, params: lowered, result, thrown, yields: undefined, isAsync };
});

/** Whether an initializer can end without a value. */
export function canFail(decl: InitDecl): boolean {
  return decl.failability !== 'none' || functionSignature(decl).thrown !== undefined;
}

/**
 * The half of a designated initializer that sets up a borrowed object. A failable one gives whether
 * it succeeded. One that can fail ends with the address of a Bool, false at first, by which it
 * tells that the object was complete all the same; otherwise it has destroyed the properties that
 * it set.
 */
function initializerSignature(decl: InitDecl): Signature {
  const { generics, params, thrown, isAsync } = functionSignature(decl);
  const bool = knownType('Bool');
  const lowered = params.slice(0, -1);
  lowered.push(lent(contextualType(generics, selfTypeOf(memberContextOf(decl)!))));
  if (canFail(decl)) lowered.push(lent(addressType(bool)));
  const result = decl.failability === 'none' ? voidType : bool;
  return { generics, params: lowered, result, thrown, yields: undefined, isAsync };
}

/** Whether a `didSet` needs the old value. If it does not, the old value is not even read. */
export const usesOldValue = request('uses oldValue', (observer: AccessorDecl): boolean => {
  let isUsed = !observer.valueParam!.isImplicit;
  const visit = (node: TypedNode | undefined): void => {
    if (!node) return;
    if (node.kind === 'variable' && node.decl === observer.valueParam) isUsed = true;
    if (node.kind === 'localDecl' && node.decl.kind === 'func') visit(checkedBodyOf(node.decl));
    forEachTypedChild(node, visit);
  };
  visit(checkedBodyOf(observer));
  return isUsed;
});

/** Whether the accessor takes `self` for modification. */
export function isMutatingAccessor(storage: StorageDecl, role: AccessorRole): boolean {
  if (!memberContextOf(storage) || isStatic(storage)) return false;
  const written = writtenAccessor(storage, role);
  if (written) return selfAccessOf(written) === 'mutating';
  const { isGetterMutating, isSetterMutating } = storageOf(storage);
  if (role === 'get' || role === 'read') return isGetterMutating;
  return isSetterMutating || (role === 'modify' && isGetterMutating);
}

function accessorSignature(storage: StorageDecl, role: AccessorRole): Signature {
  const generics = genericSignatureOf(storage);
  const written = writtenAccessor(storage, role);
  const subscript = storage.kind === 'subscript' ? contextualFunctionType(storage) : undefined;
  const value = subscript?.result ?? contextualType(generics, interfaceTypeOf(storage));

  const params: Parameter[] = [];
  if (role === 'set') params.push({ type: value, convention: 'owned' });
  if (role === 'willSet' || (role === 'didSet' && usesOldValue(written!))) params.push(lent(value));
  for (const index of subscript?.params ?? [])
    params.push(lent(lowerParameter(index, 'borrowed').type));
  const isConsuming = role === 'get' && written && selfAccessOf(written) === 'consuming';
  const access = isMutatingAccessor(storage, role)
    ? 'mutating'
    : isConsuming
      ? 'consuming'
      : 'borrowing';
  params.push(...selfParameters(storage, generics, access));
  if (written && isLocalDecl(storage)) params.push(...captureParameters(written, generics));

  const signature = plainSignature(generics, params, voidType);
  switch (role) {
    case 'get': {
      const throws = written && written.effects.throws !== 'none';
      return {
        ...signature,
        result: value,
        isAsync: written?.effects.isAsync ?? false,
        thrown: throws ? contextualFunctionType(written).thrown : undefined,
      };
    }
    case 'read':
      return { ...signature, yields: value };
    case 'modify':
      return { ...signature, yields: addressType(value) };
    case 'address':
      return { ...signature, result: knownType('UnsafePointer', value) };
    case 'mutableAddress':
      return { ...signature, result: knownType('UnsafeMutablePointer', value) };
    case 'set':
    case 'willSet':
    case 'didSet':
      return signature;
  }
}

/** `signature`, which is for code of `decl`, as the clients of its module can rely on it. */
export function exportedSignature(decl: ValueDecl, signature: Signature): Signature {
  return passesOpaqueType(decl) ? { ...signature, isAbstract: true } : signature;
}

export function signatureOf(entity: DeclEntity): Signature {
  const { decl } = entity;
  switch (entity.kind) {
    case 'function':
    case 'allocator':
      return exportedSignature(decl, functionSignature(entity.decl));
    case 'initializer':
      return exportedSignature(decl, initializerSignature(entity.decl));
    case 'accessor':
      return exportedSignature(decl, accessorSignature(entity.decl, entity.role));
  }
}

/** A destructor takes the borrowed object, or the address of the value. */
export function destructorSignature(decl: NominalDecl): Signature {
  const generics = genericSignatureOf(decl);
  const type = contextualType(generics, selfTypeOf(decl));
  return plainSignature(
    generics,
    [lent(decl.kind === 'class' ? type : addressType(type))],
    voidType,
  );
}

/** Whether a function of one signature can stand in for the other, whatever their generics. */
export function isSameSignature(a: Signature, b: Signature): boolean {
  return (
    a.result === b.result &&
    a.thrown === b.thrown &&
    a.yields === b.yields &&
    !a.isAsync === !b.isAsync &&
    a.params.length === b.params.length &&
    a.params.every(
      ({ type, convention }, i) =>
        type === b.params[i].type && convention === b.params[i].convention,
    )
  );
}
