/** The solutions that exist, but that Swift refuses because they are unlikely to be what is meant. */
import { printType } from '../../ast/print-type';
import { type Type, anyType, isLibraryType } from '../../ast/types';
import { diagnose } from '../../basic/diagnostics';
import { errors } from './diagnostics';
import { optionalDepthOf, withoutOptionals } from './shapes';
import type { Goal, Solution } from './solution';
import type { Term } from './terms';

export function checkSolved(term: Term, goal: Goal, solution: Solution): void {
  if (goal.purpose === 'optionalBinding') checkBoundIsOptional(term, solution);
  else if (goal.purpose === 'initializer' && leavesElementsOpen(goal.type))
    checkCollectionLiteral(term, solution);
}

function leavesElementsOpen(type: Type | undefined): boolean {
  return (
    !type || (type.kind === 'nominal' && type.args.every(({ kind }) => kind === 'placeholder'))
  );
}

/** `if let x = optional ?? 0` would work only by making an optional of the `0`. */
function checkBoundIsOptional(term: Term, solution: Solution): void {
  if (term.kind !== 'call' || term.callee.kind !== 'reference' || term.callee.name !== '??') return;
  const [left, right] = term.args.map(({ value }) => solution.typeOf(value));
  if (right && optionalDepthOf(left) === 1 && optionalDepthOf(right) === 0)
    diagnose(term.location, errors.boundNonOptional(printType(solution.type)));
}

/** A variable is a collection of `Any` only where that is written, or an element has that type. */
function checkCollectionLiteral(term: Term, solution: Solution): void {
  const { type } = solution;
  if (type.kind !== 'nominal' || (term.kind !== 'array' && term.kind !== 'dictionary')) return;
  const columns =
    term.kind === 'array'
      ? [term.elements]
      : [term.entries.map(({ key }) => key), term.entries.map(({ value }) => value)];
  const isByDefault = (elements: readonly Term[], index: number): boolean => {
    const element = type.args[index] && withoutOptionals(type.args[index]);
    const hasType = (value: Term): boolean =>
      value.kind !== 'literal' && withoutOptionals(solution.typeOf(value)) === element;
    return element && isTopType(element) && !elements.some(hasType);
  };
  if (!columns.some(isByDefault)) return;
  const isEmpty = columns[0].length === 0;
  diagnose(
    term.start,
    isEmpty ? errors.emptyCollection() : errors.mixedCollection(printType(type)),
  );
}

function isTopType(type: Type): boolean {
  return type === anyType || isLibraryType(type, 'AnyHashable');
}
