/** Finding the name that a misspelt one was meant to be. */
import { isTypeContext } from '../../ast/decl-queries';
import type { DeclContext } from '../../ast/decls';
import type { Type } from '../../ast/types';
import { walk } from '../../ast/walk';
import type { Diagnostic } from '../../basic/diagnostics';
import type { Location } from '../../basic/source';
import { conformancesOf } from '../conformance/lookup';
import { nominalOf } from '../lookup/context';
import { writtenMemberNames } from '../lookup/members';
import { loadedModules } from '../lookup/imports';
import { lookupUnqualified } from '../lookup/unqualified';
import { errors } from './diagnostics';

/** The number of insertions, deletions, replacements and swaps of neighbours between two names. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(
        rows[i - 1][j] + 1,
        row[j - 1] + 1,
        rows[i - 1][j - 1] + +(a[i - 1] !== b[j - 1]),
      );
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return rows[a.length][b.length];
}

/** Those of `names` that `name` could be a slip for, nearest first. */
function nearNames(name: string, names: Iterable<string>): string[] {
  const limit = Math.min(3, Math.floor(name.length / 3));
  return [...new Set(names)]
    .filter(
      (other) =>
        other !== name && other[0] !== '_' && Math.abs(other.length - name.length) <= limit,
    )
    .map((other) => ({ other, distance: editDistance(name.toLowerCase(), other.toLowerCase()) }))
    .filter(({ distance }) => distance <= limit)
    .sort((a, b) => a.distance - b.distance)
    .map(({ other }) => other);
}

function suggest(
  diagnostic: Diagnostic,
  name: string,
  location: Location,
  nearest: string | undefined,
): void {
  if (nearest)
    diagnostic.note(location, errors.didYouMean(nearest), {
      start: location,
      end: location + name.length,
      text: nearest,
    });
}

function namesAround(context: DeclContext): string[] {
  const names = loadedModules().flatMap((module) => [...module.contents.topLevelNames()]);
  for (let scope: DeclContext = context; scope.kind !== 'sourceFile'; scope = scope.parent) {
    const nominal = isTypeContext(scope) && nominalOf(scope);
    if (nominal) names.push(...writtenMemberNames(nominal));
    const code = scope.kind === 'topLevelCode' ? scope.parent : 'body' in scope ? scope : undefined;
    if (code)
      walk(code, (node) =>
        node.kind === 'var' || node.kind === 'param' || node.kind === 'func'
          ? names.push(node.name)
          : true,
      );
  }
  return names;
}

export function suggestName(
  diagnostic: Diagnostic,
  name: string,
  location: Location,
  context: DeclContext,
): void {
  const isVisible = (other: string): boolean =>
    lookupUnqualified(other, location, context).kind !== 'none';
  suggest(diagnostic, name, location, nearNames(name, namesAround(context)).find(isVisible));
}

export function suggestMember(
  diagnostic: Diagnostic,
  name: string,
  location: Location,
  base: Type,
): void {
  const owners =
    base.kind === 'nominal'
      ? [base.decl, ...conformancesOf(base.decl).map(({ protocol }) => protocol)]
      : base.kind === 'existential'
        ? base.protocols
        : [];
  const names = base.kind === 'tuple' ? base.labels : owners.flatMap(writtenMemberNames);
  suggest(diagnostic, name, location, nearNames(name, names)[0]);
}
