/** Committing to one meaning of a name. */
import { isLocalDecl, isTypeDecl, memberContextOf } from '../../ast/decl-queries';
import type { DeclContext, ValueDecl, VariableDecl } from '../../ast/decls';
import {
  type Type,
  TypeFlags,
  functionParam,
  functionType,
  metatypeType,
  noTypes,
  optionalPayload,
} from '../../ast/types';
import { typeOfVariable } from '../body/variables';
import { contextArgumentsOf } from '../decls/context-arguments';
import { interfaceTypeOf, isImplicitlyUnwrapped } from '../decls/interface-type';
import { selfAccessOf } from '../decls/self';
import { genericSignatureOf } from '../decls/signature';
import { eraseOpened } from '../generics/existentials';
import { mapIntoContext, removeDynamicSelf, replaceDynamicSelf } from '../generics/substitute';
import { optionalOf } from '../known';
import {
  concurrencyTraitsOf,
  hasParameters,
  outerSignatureOf,
  parameterShapesOf,
} from './callables';
import { type Callee, applyArguments, simplifyCall } from './calls';
import {
  type Application,
  type Candidate,
  type OverloadConstraint,
  type UnwrapConstraint,
  type Use,
  isApplication,
  resultOfUse,
} from './constraints';
import { conversionCost } from './conversions';
import { viableCandidates } from './filter';
import { fixMissingInstance, fixNoOverload } from './fixes';
import { acceptsLiteral } from './literals';
import { typeNamedBy } from './names';
import { narrowByBase } from './narrow';
import { rejectShapes } from './packs';
import {
  addRequirements,
  instantiate,
  openMembers,
  openPlaceholders,
  openSignature,
} from './requirements';
import { Penalty } from './score';
import { optionalDepthOf, withoutOptionals } from './shapes';
import { simplify, yieldResult } from './simplify';
import { type System, hasError, isGround } from './system';
import type { Term } from './terms';

/** Commits to a candidate if only one is left, and otherwise leaves the choice to the search. */
export function simplifyOverload(system: System, constraint: OverloadConstraint): void {
  const { candidates, timing, use } = constraint;
  if (timing === 'afterResult' && system.head(resultOfUse(use)).kind === 'typeVariable')
    return system.suspend(constraint);
  if (candidates.length === 1) return chooseCandidate(system, candidates[0], use);
  if (isApplication(use.target) && use.target.args.some((type) => hasError(system.resolve(type)))) {
    return abandonUse(system, use);
  }
  const narrowed = narrowByBase(system, candidates);
  if (narrowed !== candidates)
    return simplifyOverload(system, { ...constraint, candidates: narrowed });
  const viable = viableCandidates(system, constraint);
  if (viable.length === 0) return rejectUse(system, constraint);
  if (viable.length === 1) return chooseCandidate(system, viable[0].candidate, use);
  const isSame = viable.length === candidates.length && timing !== 'afterResult';
  system.suspend(
    isSame
      ? constraint
      : {
          kind: 'overload',
          candidates: viable.map(({ candidate }) => candidate),
          timing: timing === 'afterResult' ? 'now' : timing,
          use,
        },
  );
}

/** Fails a use that none of its candidates suits. */
export function rejectUse(system: System, { candidates, use }: OverloadConstraint): void {
  fixNoOverload(system, use, candidates);
  if (system.allowsFixes) system.abandon(resultOfUse(use));
}

/** Gives up on a use, and on those of its arguments that only it could have given a type. */
export function abandonUse(system: System, use: Use): void {
  if (system.hasFailed) return;
  system.abandon(resultOfUse(use));
  if (isApplication(use.target)) abandonArguments(system, use.target);
}

export function abandonArguments(system: System, { args }: Application): void {
  for (const argument of args) {
    const type = system.head(argument);
    if (type.kind === 'typeVariable' && system.stateOf(type).role !== 'value') system.abandon(type);
  }
}

/** The type of a variable that is not a member, as code in `context` sees it. */
export function variableTypeIn(system: System, variable: VariableDecl, context: DeclContext): Type {
  const inferred = system.variableTypes.get(variable);
  if (inferred) return inferred;
  const type = typeOfVariable(variable);
  if (!(type.flags & TypeFlags.PrimaryArchetype)) return type;
  const signature = genericSignatureOf(context);
  return signature === genericSignatureOf(variable.parent) ? type : mapIntoContext(signature, type);
}

export function chooseCandidate(system: System, candidate: Candidate, use: Use): void {
  const { decl, base, access } = candidate;
  const { term, target, context } = use;
  system.score += candidate.penalty;
  const openedBase =
    (access === 'opened' || candidate.existential) && base?.kind === 'archetype' ? base : undefined;
  const record = (args: readonly Type[]): void => {
    system.log.push({ kind: 'choice', key: term, value: { kind: 'decl', decl, args, openedBase } });
  };
  const erase = (type: Type): Type =>
    openedBase ? eraseOpened(system.resolve(type), openedBase.environment) : type;

  if (isTypeDecl(decl)) {
    record(noTypes);
    const named = typeNamedBy(decl, base, undefined, term.location, context);
    return yieldValue(system, use, erase(metatypeType(openPlaceholders(system, named, term))));
  }
  if (decl.kind === 'param' || (decl.kind === 'var' && !memberContextOf(decl))) {
    record(noTypes);
    return yieldValue(system, use, variableTypeIn(system, decl, context), decl);
  }

  if (system.allowsFixes && access === 'unbound' && base && lacksInstance(system, base, use)) {
    fixMissingInstance(system, use, base);
    return abandonUse(system, use);
  }
  const declared = interfaceTypeOf(decl);
  if (hasError(declared)) {
    system.isPoisoned = true;
    return abandonUse(system, use);
  }
  const opening = openSignature(
    system,
    decl,
    knownArgumentsOf(candidate, context).map((type) => openMembers(system, type, term)),
    term,
    isApplication(target) ? target.term : undefined,
  );
  record(opening.args);
  addRequirements(system, decl, opening.signature.requirements, opening);
  if (system.hasFailed) return;
  const open = (type: Type): Type => {
    const opened = instantiate(system, type, opening);
    return base && type.flags & TypeFlags.DynamicSelf
      ? replaceDynamicSelf(opened, dynamicSelfOf(system, use, base))
      : opened;
  };
  if (!hasParameters(decl) || declared.kind !== 'function')
    return yieldValue(system, use, erase(open(declared)), decl);

  const result = erase(
    decl.kind === 'init' && base
      ? decl.failability === 'none'
        ? base
        : optionalOf(base)
      : open(declared.result),
  );
  if (isApplication(target) && access !== 'unbound') {
    const { backwardMatch } = candidate;
    const callee = { decl, type: declared, shapes: parameterShapesOf(decl), open, backwardMatch };
    return applyDeclaration(system, callee, target, result);
  }
  const params = declared.params.map((param) => functionParam(open(param.type), param));
  const method = functionType(params, result, {
    ...declared,
    ...concurrencyTraitsOf(decl),
    thrown: declared.thrown && open(declared.thrown),
  });
  system.score += Penalty.Slight;
  if (access !== 'unbound' || !base || decl.kind !== 'func') return yieldValue(system, use, method);
  const ownership = selfAccessOf(decl) === 'mutating' ? 'inout' : 'default';
  yieldValue(
    system,
    use,
    functionType([functionParam(candidate.existential ?? base, { ownership })], method),
  );
}

/** Whether the arguments of `Type.method(...)` are plainly not one instance of the type `base`. */
function lacksInstance(system: System, base: Type, { target }: Use): boolean {
  if (!isApplication(target)) return false;
  if (target.args.length !== 1 || target.term.args[0].label !== undefined) return true;
  const argument = system.resolve(target.args[0]);
  const instance = argument.kind === 'inout' ? argument.object : argument;
  if (!isGround(base) || base.flags & TypeFlags.OpenedArchetype) return false;
  if (instance.kind !== 'typeVariable')
    return isGround(instance) && conversionCost(instance, base) === undefined;
  const { literal, role } = system.stateOf(instance);
  return role === 'closure' || (literal !== 0 && !acceptsLiteral(literal, base));
}

/** What `Self` is in a member of `base`. Through `super`, that is still the class of `self`. */
function dynamicSelfOf(system: System, { term, context }: Use, base: Type): Type {
  const receiver = term.kind === 'member' || term.kind === 'subscript' ? term.base : undefined;
  if (receiver?.kind !== 'super') return base;
  const self = variableTypeIn(system, receiver.self, context);
  return self.kind === 'metatype' ? self.instance : self;
}

/** The generic arguments that the place of the use already determines. */
function knownArgumentsOf({ decl, base }: Candidate, context: DeclContext): readonly Type[] {
  if (base)
    return contextArgumentsOf(base.kind === 'dynamicSelf' ? removeDynamicSelf(base) : base, decl);
  if (!isLocalDecl(decl)) return noTypes;
  const signature = genericSignatureOf(context);
  return outerSignatureOf(decl).params.map((param) => mapIntoContext(signature, param));
}

function applyDeclaration(
  system: System,
  callee: Callee,
  application: Application,
  result: Type,
): void {
  const openings = applyArguments(system, callee, application);
  if (system.hasFailed) return;
  const { term } = application;
  if (result.flags & TypeFlags.Pack && hasError(system.resolve(result))) rejectShapes(system, term);
  let value = result;
  if (openings.length > 0) {
    value = system.fresh('value', term);
    simplify(system, { kind: 'erase', operand: result, result: value, openings, term });
  }
  yieldDeclared(system, term, callee.decl, value, application.result);
}

function yieldDeclared(
  system: System,
  term: Term,
  decl: ValueDecl | undefined,
  type: Type,
  result: Type,
): void {
  if (hasError(type)) system.isPoisoned ||= !system.allowsFixes;
  if (decl && isImplicitlyUnwrapped(decl) && optionalPayload(system.head(type))) {
    simplifyImplicitUnwrap(system, { kind: 'implicitUnwrap', optional: type, result, term });
  } else {
    yieldResult(system, term, type, result);
  }
}

/** Makes the use denote a value of `type`, and calls that value if the use has arguments. */
export function yieldValue(
  system: System,
  { term, target, context }: Use,
  type: Type,
  decl?: ValueDecl,
): void {
  if (!isApplication(target)) return yieldDeclared(system, term, decl, type, target);
  const callee = system.fresh('value', term);
  system.log.push({ kind: 'type', key: term, value: callee });
  yieldDeclared(system, term, decl, type, callee);
  simplifyCall(system, { kind: 'call', callee, application: target, context });
}

export function simplifyImplicitUnwrap(system: System, constraint: UnwrapConstraint): void {
  const result = system.resolve(constraint.result);
  if (result.kind === 'typeVariable') return system.suspend(constraint);
  const mayBeAsDeep =
    withoutOptionals(result).kind === 'typeVariable' ||
    optionalDepthOf(result) >= optionalDepthOf(system.resolve(constraint.optional));
  if (mayBeAsDeep) keepOptional(system, constraint);
  else forceOptional(system, constraint);
}

export function keepOptional(system: System, { term, optional, result }: UnwrapConstraint): void {
  yieldResult(system, term, optional, result);
}

export function forceOptional(system: System, { term, optional, result }: UnwrapConstraint): void {
  system.score += Penalty.ForcedUnwrap;
  system.log.push({ kind: 'forced', key: term, value: true });
  yieldResult(system, term, optionalPayload(system.head(optional))!, result);
}
