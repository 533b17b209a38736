/**
 * The library's `&&`, `||` and `??` as branches. They are so common that making a closure for each
 * right operand, only to inline it again, would show in every build's time.
 */
import { moduleOf } from '../../ast/decl-queries';
import type { DeclContext, FuncDecl } from '../../ast/decls';
import type { TypedExpr } from '../../ast/typed/exprs';
import type { TypedBlock } from '../../ast/typed/stmts';
import { optionalPayload } from '../../ast/types';
import { checkCoalescedIsOptional } from '../body/suspicious-code';
import {
  bindPattern,
  blockOf,
  booleanExpr,
  makeTemporary,
  somePattern,
  variableExpr,
} from './build';
import { coerce } from './coerce';

/** What a call of `decl` does, if it is one of those operators. */
export function inlineShortCircuit(
  decl: FuncDecl,
  args: readonly TypedExpr[],
  context: DeclContext,
): TypedExpr | undefined {
  if (!decl.isOperator || args.length !== 2) return undefined;
  const [left, delayed] = args;
  if (delayed.kind !== 'closure' || delayed.origin !== 'autoclosure') return undefined;
  const [statement] = delayed.body.statements;
  const right = statement.kind === 'return' ? statement.value : undefined;
  if (!right || moduleOf(decl).name !== 'Swift') return undefined;
  switch (decl.name) {
    case '&&':
      return choose(left, right, booleanExpr(false, left.location));
    case '||':
      return choose(left, booleanExpr(true, left.location), right);
    case '??':
      checkCoalescedIsOptional(left);
      return coalesce(left, right, context);
    default:
      return undefined;
  }
}

function choose(condition: TypedExpr, whenTrue: TypedExpr, whenFalse: TypedExpr): TypedExpr {
  const { type, location } = condition;
  return { kind: 'ternary', type, location, condition, whenTrue, whenFalse };
}

function coalesce(
  optional: TypedExpr,
  fallback: TypedExpr,
  context: DeclContext,
): TypedExpr | undefined {
  const { location } = optional;
  const payloadType = optionalPayload(optional.type);
  if (!payloadType) return undefined;
  const payload = makeTemporary('let', '$payload', payloadType, location, context);
  const giving = (value: TypedExpr): TypedBlock =>
    blockOf([{ kind: 'then', location, value }], location);
  return {
    kind: 'statement',
    type: fallback.type,
    location,
    statement: {
      kind: 'if',
      location,
      label: { name: undefined },
      conditions: [{ value: optional, pattern: somePattern(bindPattern(payload)) }],
      then: giving(coerce(variableExpr(payload, location), fallback.type, context)),
      otherwise: giving(fallback),
    },
  };
}
