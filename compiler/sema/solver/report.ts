/** Reporting the fixes of a solution, and wording those for types that cannot be inferred. */
import { fullNameOf } from '../../ast/decl-queries';
import { printType } from '../../ast/print-type';
import { type Type, TypeFlags, placeholderType } from '../../ast/types';
import { type Diagnostic, type Message, diagnose } from '../../basic/diagnostics';
import { transformType } from '../generics/substitute';
import { errors } from './diagnostics';
import type { Decisions } from './decisions';
import { type Variable } from './system';
import { type Term, firstMemberName, isOperatorCall } from './terms';

/** `type` for a message, with `_` for what could not be inferred. */
export function show({ system }: Decisions, type: Type): string {
  const blank = (part: Type): Type | undefined =>
    part.kind === 'error' || part.kind === 'typeVariable' ? placeholderType : undefined;
  return printType(
    transformType(system.resolve(type), TypeFlags.Error | TypeFlags.TypeVariable, blank),
  );
}

export function errorAt(term: Term, message: Message): Diagnostic {
  const location =
    term.kind === 'call' && !isOperatorCall(term) && term.callee.kind !== 'member'
      ? term.start
      : term.location;
  const diagnostic = diagnose(location, message);
  return location === term.start ? diagnostic.highlight(term.end) : diagnostic;
}

export function reportFixes(decisions: Decisions): void {
  const { fixes, ambiguities } = decisions;
  const undecided = ambiguities.find(({ cost }) => cost > 1);
  if (undecided) return undecided.report(decisions);
  const causes = fixes.filter(({ cost }) => cost >= 1);
  const seen = new Set<Term | string>();
  for (const fix of causes.length > 0
    ? causes.sort((a, b) => a.term.start - b.term.start)
    : fixes.slice(0, 1)) {
    const cause =
      fix.unmet && `${fix.unmet.protocol.id} ${decisions.system.resolve(fix.unmet.type).id}`;
    if (!seen.has(fix.term) && !(cause && seen.has(cause))) fix.report(decisions);
    seen.add(fix.term).add(cause ?? fix.term);
  }
}

export function reportUninferred({ role, term, name, owner }: Variable): void {
  const messages = {
    contextualType: () => errors.uninferredBase(firstMemberName(term)),
    literal: errors.nilWithoutContext,
    keyPath: errors.uninferredKeyPath,
    closureParameter: () => errors.uninferredParameter(name),
    genericArgument: () => errors.uninferredGeneric(name),
    placeholder: errors.uninferredPlaceholder,
    closureResult: errors.uninferredResult,
    closure: errors.uninferredResult,
    value: errors.cannotInferExpression,
  };
  const diagnostic = errorAt(term, messages[role]());
  if (owner?.location) diagnostic.note(owner.location, errors.declaredHere(fullNameOf(owner)));
}
