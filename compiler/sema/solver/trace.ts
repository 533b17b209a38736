/** `-debug-constraints`: a log of each system that needs a search, and of the guesses made in it. */
import { fullNameOf } from '../../ast/decl-queries';
import { printType } from '../../ast/print-type';
import { compilation, perCompilation } from '../../basic/compilation';
import type { Location } from '../../basic/source';
import { interfaceTypeOf } from '../decls/interface-type';
import { genericSignatureOf } from '../decls/signature';
import { type Constraint, typesOf } from './constraints';
import type { Checkpoint, Entry, System } from './system';
import type { Term } from './terms';

/** Where the lines of the log go. There is no log unless the driver says so. */
export const solverTrace = perCompilation<{ write: ((line: string) => void) | undefined }>(() => ({
  write: undefined,
}));

function placeOf(location: Location): string {
  const position = compilation().sources.position(location);
  return position ? `${position.line}:${position.column}` : '?';
}

function describeConstraint(system: System, constraint: Constraint): string {
  const types = typesOf(constraint).map((type) => printType(system.resolve(type)));
  const subject =
    'use' in constraint
      ? ` '${constraint.use.name}'`
      : 'protocol' in constraint
        ? ` ${constraint.protocol.name}`
        : 'member' in constraint
          ? ` ${constraint.member.name}`
          : '';
  const count = 'candidates' in constraint ? ` (${constraint.candidates.length} candidates)` : '';
  return `${constraint.kind}${subject}${count}: ${types.join(', ')}`;
}

function describeEntry(system: System, entry: Entry): string | undefined {
  if (entry.kind === 'binding')
    return `${printType(entry.key)} := ${printType(system.resolve(entry.value))}`;
  if (entry.kind === 'forced' || entry.kind === 'fix')
    return `${entry.kind} at ${placeOf(entry.key.location)}`;
  if (entry.kind !== 'choice' || entry.value.kind !== 'decl') return undefined;
  const { decl } = entry.value;
  const type =
    decl.kind === 'func' || decl.kind === 'init'
      ? `: ${printType(interfaceTypeOf(decl), genericSignatureOf(decl))}`
      : '';
  return `${fullNameOf(decl)}${type} at ${placeOf(entry.key.location)}`;
}

/** Logs the start of the search for `term`, with the constraints that are left to it. */
export function traceSystem(system: System, term: Term): void {
  const { write } = solverTrace();
  if (!write) return;
  const text = compilation().sources.text(term.start, term.end).split('\n')[0];
  write(`solving ${system.allowsFixes ? 'with fixes ' : ''}at ${placeOf(term.start)}: ${text}`);
  for (const { constraint, isActive } of system.suspended) {
    if (isActive) write(`  ${describeConstraint(system, constraint)}`);
  }
}

/** Logs the guess that was made at `checkpoint`, inside `depth` others. */
export function traceGuess(system: System, checkpoint: Checkpoint, depth: number): void {
  const { write } = solverTrace();
  if (!write) return;
  const [first] = system.log
    .slice(checkpoint.log)
    .flatMap((entry) => describeEntry(system, entry) ?? []);
  write(`${'  '.repeat(depth + 1)}try ${first ?? 'going on'}${system.hasFailed ? ': fails' : ''}`);
}
