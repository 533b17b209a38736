/** Whether one declaration can witness a requirement, and with which generic arguments. */
import { hasModifier } from '../../ast/attributes';
import { findAccessor, memberContextOf } from '../../ast/decl-queries';
import type { StorageDecl, ValueDecl } from '../../ast/decls';
import type { GenericSignature } from '../../ast/generics';
import { noEffects } from '../../ast/type-reprs';
import {
  type FunctionParam,
  type FunctionType,
  type Type,
  TypeFlags,
  protocolSelfType,
  typeVariable,
  withTraits,
} from '../../ast/types';
import { contextArgumentsOf } from '../decls/context-arguments';
import { addParameters, ownParameterCount } from '../decls/generic-params';
import { interfaceTypeOf } from '../decls/interface-type';
import { fixityOf, haveSameLabels } from '../decls/overloads';
import type { ValueRequirement } from '../decls/protocols';
import { hasReferenceSemantics, isStatic, selfAccessOf } from '../decls/self';
import { genericSignatureOf } from '../decls/signature';
import { storageOf } from '../decls/storage';
import { buildSignature } from '../generics/signature';
import {
  mapIntoContext,
  replaceDynamicSelf,
  substitute,
  substituteRequirement,
} from '../generics/substitute';
import { anyErrorType, isKnown } from '../known';
import type { RootConformance } from './lookup';
import { comparablePart, matchTypes } from './match-types';
import { satisfiesSignature } from './requirements';

/** A requirement as one conformance has to meet it. Its types are contextual, in `signature`. */
export interface WitnessGoal {
  readonly root: RootConformance;
  readonly requirement: ValueRequirement;
  /** The root's signature, and one level deeper the requirement's own parameters. */
  readonly signature: GenericSignature;
  /** For the requirement's signature; the first is the conforming type. */
  readonly args: readonly Type[];
  readonly type: Type;
}

export type Mismatch =
  | 'kind'
  | 'labels'
  | 'static'
  | 'instance'
  | 'type'
  | 'constraints'
  | 'throws'
  | 'async'
  | 'mutating'
  | 'readOnly'
  | 'failable';

export interface WitnessMatch {
  readonly decl: ValueDecl;
  /** Contextual arguments for the signature of `decl`. */
  readonly args: readonly Type[];
  /** False if the witness has fewer effects than the requirement allows. */
  readonly isExact: boolean;
}

function thunkSignature(root: RootConformance, declared: GenericSignature): GenericSignature {
  const outer = root.signature;
  if (declared.params.length === 1) return outer;
  const { params, names } = addParameters(outer, declared.names.slice(1));
  const args = [root.type, ...params.slice(outer.params.length)];
  const own = declared.requirements
    .filter(
      (requirement) =>
        requirement.kind !== 'conformance' || requirement.subject !== protocolSelfType,
    )
    .map((requirement) => substituteRequirement(requirement, declared, args));
  return buildSignature(params, names, [...outer.requirements, ...own]);
}

export function witnessGoal(root: RootConformance, requirement: ValueRequirement): WitnessGoal {
  const declared = genericSignatureOf(requirement);
  const signature = thunkSignature(root, declared);
  const args = [root.type, ...signature.params.slice(root.signature.params.length)].map((type) =>
    mapIntoContext(signature, type),
  );
  const type = substitute(interfaceTypeOf(requirement), declared, args);
  return { root, requirement, signature, args, type };
}

/**
 * `goal` for any subclass of the root's class, which inherits the conformance: `Self` becomes one more
 * generic parameter, after all others.
 */
export function goalForSubclasses({
  root,
  requirement,
  signature: exact,
}: WitnessGoal): WitnessGoal {
  const declared = genericSignatureOf(requirement);
  const { params, names } = addParameters(exact, ['Self']);
  const self = params[params.length - 1];
  const written = [self, ...exact.params.slice(root.signature.params.length)];
  const signature = buildSignature(params, names, [
    ...root.signature.requirements,
    { kind: 'superclass', subject: self, other: root.type },
    ...declared.requirements.map((each) => substituteRequirement(each, declared, written)),
  ]);
  const args = written.map((type) => mapIntoContext(signature, type));
  return {
    root,
    requirement,
    signature,
    args,
    type: substitute(interfaceTypeOf(requirement), declared, args),
  };
}

/** What rules `decl` out before any type is looked at. */
export function formMismatch(decl: ValueDecl, requirement: ValueRequirement): Mismatch | undefined {
  if (decl.kind === 'enumCase') {
    if (requirement.kind !== (decl.params.length === 0 ? 'var' : 'func')) return 'kind';
  } else if (decl.kind !== requirement.kind) {
    return 'kind';
  }
  if (!haveSameLabels(decl, requirement)) return 'labels';
  if (decl.kind === 'func' && decl.isOperator) {
    return requirement.kind === 'func' && fixityOf(decl) === fixityOf(requirement)
      ? undefined
      : 'labels';
  }
  if (isStatic(decl) === isStatic(requirement)) return undefined;
  return isStatic(decl) ? 'static' : 'instance';
}

function storageMismatch(decl: ValueDecl, requirement: StorageDecl): Mismatch | undefined {
  const required = storageOf(requirement);
  if (decl.kind !== 'var' && decl.kind !== 'subscript')
    return required.isSettable ? 'readOnly' : undefined;
  const given = storageOf(decl);
  if (required.isSettable && !given.isSettable) return 'readOnly';
  if (given.isGetterMutating && !required.isGetterMutating) return 'mutating';
  if (required.isSettable && given.isSetterMutating && !required.isSetterMutating) {
    // A class-bound protocol can take its setter from the extension of one that is not.
    if (!hasReferenceSemantics(memberContextOf(requirement)!)) return 'mutating';
  }
  const effects = findAccessor(decl, 'get')?.effects ?? noEffects;
  const allowed = findAccessor(requirement, 'get')?.effects ?? noEffects;
  if (effects.throws !== 'none' && allowed.throws === 'none') return 'throws';
  return effects.isAsync && !allowed.isAsync ? 'async' : undefined;
}

/** What rules `decl` out in its effects and in how it treats `self`. */
export function behaviorMismatch(
  decl: ValueDecl,
  requirement: ValueRequirement,
): Mismatch | undefined {
  if (requirement.kind === 'var' || requirement.kind === 'subscript')
    return storageMismatch(decl, requirement);
  if (decl.kind !== 'func' && decl.kind !== 'init') return undefined;
  if (decl.effects.isAsync && !requirement.effects.isAsync) return 'async';
  if (
    decl.effects.throws === 'throws' &&
    !decl.effects.thrownType &&
    requirement.effects.throws === 'rethrows'
  ) {
    return 'throws';
  }
  if (decl.kind === 'init') {
    const mustSucceed = requirement.kind === 'init' && requirement.failability === 'none';
    return mustSucceed && decl.failability === 'optional' ? 'failable' : undefined;
  }
  return hasModifier(decl, 'mutating') && selfAccessOf(requirement) !== 'mutating'
    ? 'mutating'
    : undefined;
}

/** The arguments under which `decl` has the goal's type, if its shape allows any. */
function inferArguments(decl: ValueDecl, goal: WitnessGoal): readonly Type[] | undefined {
  const signature = genericSignatureOf(decl);
  const outer = contextArgumentsOf(goal.args[0], decl);
  const ownCount = ownParameterCount(decl);
  if (ownCount === 0) return outer;
  // Usually the parameters correspond one for one, which is also the only way that packs can.
  const positional = [...outer, ...goal.args.slice(1)];
  if (
    positional.length === signature.params.length &&
    substitute(interfaceTypeOf(decl), signature, positional) === goal.type
  )
    return positional;
  const unknowns = Array.from({ length: ownCount }, (_, index) => typeVariable(index));
  const pattern = replaceDynamicSelf(
    substitute(interfaceTypeOf(decl), signature, [...outer, ...unknowns]),
    goal.args[0],
  );
  const own: Type[] = [...unknowns];
  matchTypes(comparablePart(decl, pattern), comparablePart(decl, goal.type), (part, type) => {
    if (part.kind === 'typeVariable' && own[part.index] === part) own[part.index] = type;
    return part.kind === 'typeVariable' || part.kind === 'member' || part.kind === 'archetype'
      ? true
      : undefined;
  });
  return own.some((type) => type.kind === 'typeVariable') ? undefined : [...outer, ...own];
}

function acceptsParameter(given: FunctionParam, required: FunctionParam): boolean {
  if (given.isVariadic !== required.isVariadic || given.isAutoclosure !== required.isAutoclosure)
    return false;
  if ((given.ownership === 'inout') !== (required.ownership === 'inout')) return false;
  if (given.type === required.type) return true;
  if (given.type.kind !== 'function' || required.type.kind !== 'function') return false;
  const isNoEscape = given.type.isNoEscape || required.type.isNoEscape;
  return (
    withTraits(required.type, {
      isNoEscape,
      isSendable: given.type.isSendable,
      globalActor: given.type.globalActor,
    }) === given.type
  );
}

function functionMismatch(given: FunctionType, required: FunctionType): Mismatch | undefined {
  const isSame =
    given.result === required.result &&
    given.params.every((param, index) => acceptsParameter(param, required.params[index]));
  if (!isSame) return 'type';
  const { thrown } = required;
  return !given.thrown || given.thrown === thrown || thrown === anyErrorType()
    ? undefined
    : 'throws';
}

/** An iterator may say only that it throws. Its errors are then cast to its `Failure`. */
function isUntypedIterator(decl: ValueDecl, { root }: WitnessGoal): boolean {
  return (
    decl.kind === 'func' &&
    !decl.effects.thrownType &&
    isKnown(root.protocol, 'AsyncIteratorProtocol')
  );
}

/** How `decl` witnesses the goal, or why it does not. */
export function matchWitness(decl: ValueDecl, goal: WitnessGoal): WitnessMatch | Mismatch {
  return formMismatch(decl, goal.requirement) ?? matchByType(decl, goal);
}

/** Like `matchWitness` for a declaration with the right number of parameters, whatever its labels. */
export function matchByType(decl: ValueDecl, goal: WitnessGoal): WitnessMatch | Mismatch {
  const { requirement } = goal;
  const args = inferArguments(decl, goal);
  if (!args) return 'type';
  const signature = genericSignatureOf(decl);
  const declared = interfaceTypeOf(decl);
  const given = comparablePart(
    decl,
    replaceDynamicSelf(substitute(declared, signature, args), goal.args[0]),
  );
  const required = comparablePart(decl, goal.type);
  // A declaration that has been diagnosed already is given the benefit of the doubt.
  if (given !== required && !((declared.flags | required.flags) & TypeFlags.Error)) {
    const isCallable =
      requirement.kind !== 'var' && given.kind === 'function' && required.kind === 'function';
    const wrongType = isCallable ? functionMismatch(given, required) : 'type';
    if (wrongType && !(wrongType === 'throws' && isUntypedIterator(decl, goal))) return wrongType;
  }
  if (!satisfiesSignature(signature, args)) return 'constraints';
  const isAsFailable =
    decl.kind !== 'init' || decl.failability === (requirement as typeof decl).failability;
  return (
    behaviorMismatch(decl, requirement) ?? {
      decl,
      args,
      isExact: given === required && isAsFailable,
    }
  );
}
