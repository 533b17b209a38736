/** Calls of library functions and protocol requirements that the checker writes itself. */
import type { FuncDecl, InitDecl, ValueDecl } from '../../ast/decls';
import type { DeclRef, TypedExpr } from '../../ast/typed/exprs';
import { type FunctionType, type Type, errorType } from '../../ast/types';
import type { Location } from '../../basic/source';
import { lookupConformance } from '../conformance/lookup';
import { witnessOf } from '../conformance/witnesses';
import { interfaceTypeOf } from '../decls/interface-type';
import { findAssociatedType } from '../decls/protocols';
import { selfAccessOf } from '../decls/self';
import { genericSignatureOf } from '../decls/signature';
import { memberTypeOf, removeDynamicSelf, substitute, substituteAll } from '../generics/substitute';
import { knownFunction, knownMember, knownProtocol } from '../known';
import { inoutExpr, metatypeExpr } from './build';

export type Callee = DeclRef<FuncDecl | InitDecl>;

/** The type of a reference, without `self`. A class's `Self` in it is the declaring class. */
export function typeOfReference({ decl, args }: DeclRef<ValueDecl>): Type {
  const type = removeDynamicSelf(interfaceTypeOf(decl));
  return args.length === 0 ? type : substitute(type, genericSignatureOf(decl), args);
}

/** A call whose `self` and arguments have the right types. `self` is made `inout` if need be. */
export function callExpr(
  callee: Callee,
  self: TypedExpr | undefined,
  args: readonly TypedExpr[],
  location: Location,
): TypedExpr {
  const type = typeOfReference(callee);
  return {
    kind: 'call',
    type: type.kind === 'function' ? type.result : errorType,
    location,
    callee,
    self: self && isMutatingMethod(callee.decl) ? inoutExpr(self) : self,
    arguments: args,
    dispatch: 'normal',
  };
}

export function isMutatingMethod(decl: ValueDecl): boolean {
  return decl.kind === 'func' && selfAccessOf(decl) === 'mutating';
}

/** A call of the standard library's global function `name`. */
export function callLibraryFunction(
  name: string,
  genericArgs: readonly Type[],
  argument: TypedExpr,
): TypedExpr {
  const callee = { decl: knownFunction(name), args: genericArgs };
  return callExpr(callee, undefined, [argument], argument.location);
}

/**
 * What to call for a requirement of a library protocol on `type`, which conforms: the witness if it
 * is known and can be called in just the same way, and otherwise the requirement.
 */
function requirementCallee(type: Type, protocolName: string, fullName: string): Callee {
  const protocol = knownProtocol(protocolName);
  const decl = knownMember(protocol, fullName) as FuncDecl | InitDecl;
  const requirement = { decl, args: [type] };
  if (type.kind !== 'nominal' || type.decl.kind === 'class') return requirement;
  const conformance = lookupConformance(type, protocol);
  const witness = conformance?.kind === 'concrete' && witnessOf(conformance.root, decl);
  if (!witness || witness.decl.kind !== decl.kind || !witness.decl.selfParam) return requirement;
  const args = substituteAll(witness.args, witness.signature, conformance.args);
  const direct = { decl: witness.decl, args };
  return haveSameShape(typeOfReference(direct), typeOfReference(requirement))
    ? direct
    : requirement;
}

function haveSameShape(witness: Type, requirement: Type): boolean {
  if (witness === requirement) return true;
  if (witness.kind !== 'function' || requirement.kind !== 'function') return false;
  const sameParam = (param: FunctionType['params'][number], index: number): boolean =>
    param.type === requirement.params[index].type;
  return witness.result === requirement.result && witness.params.every(sameParam);
}

/** `self.method(args)`, where the method is a requirement of a library protocol. */
export function callRequirement(
  self: TypedExpr,
  protocolName: string,
  fullName: string,
  args: readonly TypedExpr[],
): TypedExpr {
  return callExpr(requirementCallee(self.type, protocolName, fullName), self, args, self.location);
}

/** `Type(args)` or `Type.function(args)`, for a requirement of a library protocol. */
export function callStaticRequirement(
  type: Type,
  protocolName: string,
  fullName: string,
  args: readonly TypedExpr[],
  location: Location,
): TypedExpr {
  const callee = requirementCallee(type, protocolName, fullName);
  return callExpr(callee, metatypeExpr(type, location), args, location);
}

/** `type.name`, for an associated type of a library protocol. */
export function associatedTypeOf(type: Type, protocolName: string, name: string): Type {
  const associatedType = findAssociatedType(knownProtocol(protocolName), name);
  return associatedType ? memberTypeOf(type, associatedType) : errorType;
}
