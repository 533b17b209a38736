/**
 * Key path literals. One waits for its context, which makes it a function or an instance of a key
 * path class. Which classes it may have depends on its components, and so is known with its root.
 */
import type { DeclContext } from '../../ast/decls';
import { implicitHeader, makeVar } from '../../ast/make-decls';
import {
  type NominalType,
  type Type,
  type TypeVariable,
  functionType,
  placeholderType,
} from '../../ast/types';
import { valueTypeOfParam } from '../apply/build';
import { storageOf } from '../decls/storage';
import { findKnownNominal, knownType } from '../known';
import { isSetterAccessible } from '../lookup/access';
import { directMembersNamed } from '../lookup/members';
import {
  type Candidate,
  type KeyPathConstraint,
  type Use,
  isApplication,
  locate,
} from './constraints';
import { conversionCost, convertAt } from './conversions';
import { fixKeyPathContext, fixMismatch } from './fixes';
import { generate } from './generate';
import { openPlaceholders } from './requirements';
import { Penalty } from './score';
import { libraryNameOf } from './shapes';
import type { Solution } from './solution';
import { solveInContext } from './solve';
import { type System, isGround } from './system';
import { type KeyPathTerm, type Term, referenceTerm } from './terms';
import { unify } from './unify';

/** The classes that have a root and a value type. Each can do more than the one before. */
const classNames = ['KeyPath', 'WritableKeyPath', 'ReferenceWritableKeyPath'];
const Capability = { ReadOnly: 0, Writable: 1, ReferenceWritable: 2 } as const;

export function generateKeyPath(system: System, term: KeyPathTerm, context: DeclContext): Type {
  const root = term.rootType
    ? openPlaceholders(system, term.rootType.type, term)
    : system.fresh('placeholder', term.root);
  system.rootTypes.set(term.root, root);
  const value = generate(system, term.path, context);
  const type = system.fresh('keyPath', term);
  system.suspend({ kind: 'keyPath', type, root, value, term, context });
  return type;
}

function bindToClass(system: System, variable: TypeVariable, capability: number): void {
  const type = knownType(classNames[capability], placeholderType, placeholderType);
  system.bind(variable, openPlaceholders(system, type, system.stateOf(variable).term));
}

/** Gives the key path `variable` the type that follows from `context`, if any does. */
export function adoptKeyPathContext(
  system: System,
  variable: TypeVariable,
  context: Type,
): boolean {
  const name = libraryNameOf(context) ?? '';
  if (context.kind === 'function') {
    system.score += Penalty.Slight;
    system.bind(variable, functionType(context.params.slice(0, 1), context.result));
  } else if (classNames.includes(name)) {
    system.bind(variable, context);
  } else if (name === 'PartialKeyPath' || name === 'AnyKeyPath') {
    bindToClass(system, variable, Capability.ReadOnly);
  } else {
    return false;
  }
  return true;
}

/** Gives a key path that has no context the most capable class that it can have. */
export function resolveKeyPathWithoutContext(system: System, constraint: KeyPathConstraint): void {
  const variable = system.head(constraint.type) as TypeVariable;
  const isKnown = isGround(system.resolve(constraint.root));
  bindToClass(
    system,
    variable,
    (isKnown && capabilityOf(system, constraint)) || Capability.ReadOnly,
  );
}

export function simplifyKeyPath(system: System, constraint: KeyPathConstraint): void {
  const { root, value, term } = constraint;
  const type = system.head(constraint.type);
  if (type.kind === 'typeVariable') return system.suspend(constraint);
  const needed = classNames.indexOf(libraryNameOf(type) ?? '');
  const isFunction = type.kind === 'function' && type.params.length === 1;
  if (!isFunction && !(type.kind === 'nominal' && needed >= 0)) {
    if (type.kind !== 'error') fixKeyPathContext(system, term, type);
    return system.abandon(root);
  }
  const [givenRoot, givenValue] = isFunction
    ? [valueTypeOfParam(type.params[0]), type.result]
    : (type as NominalType).args;
  const given = locate('keyPathRoot', term, givenRoot, root);
  if (term.rootType && (isFunction || isGround(system.resolve(givenRoot))))
    convertAt(system, given, 'subtype');
  else unify(system, givenRoot, root, given);
  const result = locate('keyPathValue', term, value, givenValue);
  if (needed <= Capability.ReadOnly) return convertAt(system, result, 'value');
  unify(system, value, givenValue, result);
  if (!isGround(system.resolve(root))) return system.suspend(constraint);
  const actual = capabilityOf(system, constraint) ?? needed;
  if (actual < needed) {
    fixMismatch(system, locate('none', term, knownType(classNames[actual], root, value), type));
  }
}

/** What the components allow, found by solving them apart; nothing if they cannot be solved. */
function capabilityOf(
  system: System,
  { term, root, context }: KeyPathConstraint,
): number | undefined {
  const variable = makeVar(implicitHeader(context, term.location), 'let', '$root');
  const known = new Map(
    [...system.variableTypes].map(([decl, type]) => [decl, system.resolve(type)]),
  );
  for (const [decl, type] of known) if (!isGround(type)) known.delete(decl);
  known.set(variable, system.resolve(root));
  const path = withRoot(term.path, referenceTerm([variable], term.location));
  const outcome = solveInContext(path, { context, purpose: 'none', type: undefined }, known);
  return outcome.kind === 'solved' ? capabilityAlong(path, outcome.solution, context) : undefined;
}

function withRoot(path: Term, root: Term): Term {
  if ('base' in path) return { ...path, base: withRoot(path.base, root) };
  return 'operand' in path && path.kind !== 'repetition'
    ? { ...path, operand: withRoot(path.operand, root) }
    : root;
}

function capabilityAlong(path: Term, solution: Solution, context: DeclContext): number {
  const rewritten = solution.rewriteOf(path);
  if (rewritten) return capabilityAlong(rewritten, solution, context);
  if (path.kind === 'optionalChain') return Capability.ReadOnly;
  if ('operand' in path) return capabilityAlong(path.operand, solution, context);
  if (!('base' in path)) return Capability.Writable;
  const choice = solution.choiceOf(path);
  if (choice?.kind === 'decl') {
    const { decl } = choice;
    if (decl.kind !== 'var' && decl.kind !== 'subscript') return Capability.ReadOnly;
    if (!storageOf(decl).isSettable || !isSetterAccessible(decl, context))
      return Capability.ReadOnly;
    if (!storageOf(decl).isSetterMutating) return Capability.ReferenceWritable;
  }
  return capabilityAlong(path.base, solution, context);
}

/** The library's subscripts for `base[keyPath: path]`, if that is what `use` is. */
export function keyPathApplications(
  system: System,
  base: Type,
  { name, target }: Use,
): Candidate[] {
  if (name !== 'subscript' || !isApplication(target)) return [];
  const { args } = target.term;
  const holder =
    args.length === 1 && args[0].label === 'keyPath' && findKnownNominal('_KeyPathRoot');
  if (!holder) return [];
  const path = system.resolve(target.args[0]);
  const className = libraryNameOf(path) ?? '';
  // A path that starts at a superclass or an existential applies to the base as one of those.
  const root = path.kind === 'nominal' && className.endsWith('KeyPath') ? path.args[0] : undefined;
  const isConverted =
    root && isGround(root) && isGround(base) && conversionCost(base, root) !== undefined;
  const isTyped = args[0].value.kind === 'keyPath' || classNames.includes(className);
  // They are declared from the most capable class to the least, and the first that fits is best.
  return directMembersNamed(holder, name)
    .slice(0, isTyped ? classNames.length : className === 'PartialKeyPath' ? -1 : undefined)
    .map((decl, rank) => ({
      decl,
      base: isConverted ? root : base,
      access: 'plain',
      penalty: rank * Penalty.Slight,
    }));
}
