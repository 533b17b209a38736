/** The constraints that the purpose of a term puts on it. */
import type { OpaqueEnvironment } from '../../ast/generics';
import { matchChildren } from '../../ast/type-transform';
import { type Type, errorType, optionalPayload } from '../../ast/types';
import { diagnose } from '../../basic/diagnostics';
import { findAssociatedType } from '../decls/protocols';
import { eraseOpened, openExistential } from '../generics/existentials';
import { knownProtocol, optionalOf } from '../known';
import { errors as packErrors } from '../packs/diagnostics';
import { locate } from './constraints';
import { convertAt } from './conversions';
import { addFix } from './fixes';
import { generate } from './generate';
import {
  addRequirements,
  associatedTypeOf,
  openPlaceholders,
  requireConformance,
} from './requirements';
import type { Goal, Purpose } from './solution';
import type { System } from './system';
import type { Term } from './terms';
import { unify } from './unify';

/** Adds the constraints of `term` and of its goal. Answers the type that `Solution.type` is. */
export function generateForGoal(system: System, term: Term, goal: Goal): Type {
  const { purpose } = goal;
  if (term.kind === 'repetition' && purpose === 'sequence')
    return generate(system, term.operand, goal.context);
  if (term.kind === 'repetition' && (purpose === 'initializer' || purpose === 'return')) {
    addFix(system, term, 1, () => diagnose(term.start, packErrors.misplacedExpansion()));
  }
  const own = generate(system, term, goal.context);
  const described =
    purpose === 'optionalBinding'
      ? payloadOf(system, term, own)
      : purpose === 'sequence' || purpose === 'asyncSequence'
        ? elementOf(system, term, own, purpose)
        : own;
  if (!goal.type) return described;
  const wanted = openPlaceholders(system, goal.type, term);
  if (goal.opaque) addOpaqueRequirements(system, term, goal.opaque, wanted);
  const role = described === own ? purpose : 'initializer';
  convertAt(
    system,
    locate(role, term, described, wanted),
    purpose === 'implicitReturn' ? 'branch' : 'value',
  );
  return wanted;
}

/** Requires of the variables in `open` what is required of the opaque types that `declared` has there. */
function addOpaqueRequirements(system: System, term: Term, declared: Type, open: Type): void {
  const variables = new Map<Type, Type>();
  let environment: OpaqueEnvironment | undefined;
  const pair = (part: Type, opened: Type): boolean => {
    if (part.kind !== 'archetype' || part.environment.kind !== 'opaque' || part === opened)
      return part === opened || matchChildren(part, opened, pair);
    environment = part.environment;
    variables.set(part.interfaceType, opened);
    return true;
  };
  if (!pair(declared, open) || !environment) return;
  const { signature, outerArgs, decl } = environment;
  const args = signature.params.map(
    (param, i) => outerArgs[i] ?? variables.get(param) ?? system.fresh('value', term),
  );
  const locator = locate('requirement', term, errorType, errorType);
  addRequirements(system, decl, signature.requirements, { signature, args, locator });
}

function payloadOf(system: System, term: Term, type: Type): Type {
  const known = system.head(type);
  const payload = optionalPayload(known);
  if (payload) return payload;
  const result = system.fresh('value', term);
  unify(system, type, optionalOf(result), locate('optionalBinding', term, type, result));
  if (known.kind !== 'typeVariable') system.abandon(result);
  return result;
}

function elementOf(system: System, term: Term, type: Type, purpose: Purpose): Type {
  const protocol = knownProtocol(purpose === 'sequence' ? 'Sequence' : 'AsyncSequence');
  const known = system.resolve(type);
  const opened = known.kind === 'existential' ? openExistential(known) : undefined;
  const locator = locate(purpose, term, type, errorType);
  requireConformance(system, opened ?? type, protocol, locator);
  const element = associatedTypeOf(
    system,
    opened ?? type,
    findAssociatedType(protocol, 'Element')!,
    locator,
  );
  return opened ? eraseOpened(element, opened.environment) : element;
}
