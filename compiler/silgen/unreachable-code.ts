/** Warns of statements that stand right after one from which control never goes on. */
import type { TypedBlock, TypedStmt } from '../ast/typed/stmts';
import { isNever } from '../ast/types';
import { type Message, diagnose } from '../basic/diagnostics';
import { errors } from './diagnostics';

/** The warning for what follows `statement`, if it plainly leaves its block. */
function warningAfter(statement: TypedStmt): Message | undefined {
  switch (statement.kind) {
    case 'return':
    case 'throw':
    case 'break':
    case 'continue':
      return errors.codeAfterJump(statement.kind);
    case 'expression':
      return isNever(statement.value.type) ? errors.neverExecuted() : undefined;
    default:
      return undefined;
  }
}

/** Control does not come back from the statement at `position`. */
export function diagnoseUnreachableCode({ statements, end }: TypedBlock, position: number): void {
  const last = statements[position];
  const next = statements.slice(position + 1).find(({ kind }) => kind !== 'localDecl');
  // What the checker adds has the location of something else.
  if (!next || next.location <= last.location || next.location >= end) return;
  const message =
    next.kind === 'break' || (next.kind === 'return' && !next.value)
      ? undefined
      : warningAfter(last);
  if (message) diagnose(next.location, message);
}
