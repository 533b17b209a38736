/** Folds a flat sequence of operands and infix operators into a tree, by precedence. */
import type { DeclContext, PrecedenceGroupDecl } from '../../ast/decls';
import type { Expr, SequenceExpr, SequenceItem } from '../../ast/expressions';
import { diagnose } from '../../basic/diagnostics';
import {
  comparePrecedence,
  lookupOperator,
  lookupPrecedenceGroup,
  precedenceGroupOf,
} from '../lookup/operators';
import { errors } from './diagnostics';

type InfixItem = Exclude<SequenceItem, { kind: 'cast' }>;

/** An operator whose right operand may not be complete yet. */
interface Open {
  readonly left: Expr;
  readonly item: InfixItem;
  readonly group: PrecedenceGroupDecl | undefined;
}

const builtinGroups = {
  assign: 'AssignmentPrecedence',
  ternary: 'TernaryPrecedence',
  cast: 'CastingPrecedence',
};

export function precedenceOfOperator(
  name: string,
  context: DeclContext,
): PrecedenceGroupDecl | undefined {
  const operator = lookupOperator(name, 'infix', context);
  return operator && precedenceGroupOf(operator);
}

function groupOf(item: SequenceItem, context: DeclContext): PrecedenceGroupDecl | undefined {
  if (item.kind === 'binary') return precedenceOfOperator(item.operator.name, context);
  return lookupPrecedenceGroup(builtinGroups[item.kind], context);
}

/** `try` and `await` cover all that follows them, so only an assignment may stand to their left. */
function checkEffectMarker({ left, item }: Open, right: Expr, context: DeclContext): void {
  if (item.kind !== 'binary' || (right.kind !== 'try' && right.kind !== 'await')) return;
  const group = groupOf(item, context);
  const ternary = lookupPrecedenceGroup(builtinGroups.ternary, context);
  if (!group || !ternary || group.isAssignment || comparePrecedence(group, ternary) !== 'higher')
    return;
  const keyword = right.kind === 'try' ? right.flavor : 'await';
  diagnose(right.start, errors.markerAfterOperator(keyword))
    .fixIt(left.start, left.start, `${keyword} `)
    .fixIt(right.start, right.operand.start, '');
}

function close(open: Open, right: Expr, context: DeclContext): Expr {
  checkEffectMarker(open, right, context);
  const { left, item } = open;
  const { start } = left;
  const { end } = right;
  const { location } = item;
  switch (item.kind) {
    case 'binary':
      return { kind: 'binary', start, end, operator: item.operator, left, right };
    case 'assign':
      return { kind: 'assign', start, end, location, target: left, value: right };
    case 'ternary':
      return {
        kind: 'ternary',
        start,
        end,
        location,
        condition: left,
        whenTrue: item.middle,
        whenFalse: right,
      };
  }
}

/** Whether the operand between `open` and the operator after it belongs to `open`. */
function bindsLeft(open: Open, next: PrecedenceGroupDecl | undefined): boolean | 'reported' {
  const { group, item } = open;
  // An unknown operator is reported when its name is looked up.
  if (!group || !next) return item.kind === 'binary';
  const order = comparePrecedence(group, next);
  if (order === 'unordered') {
    diagnose(item.location, errors.unorderedOperators(group.name, next.name));
    return 'reported';
  }
  if (order !== 'same') return order !== 'lower';
  if (group.associativity !== 'none') return group.associativity === 'left';
  diagnose(item.location, errors.nonAssociativeOperators(group.name));
  return 'reported';
}

export function foldSequence(
  { first, rest, start, end }: SequenceExpr,
  context: DeclContext,
): Expr {
  const stack: Open[] = [];
  let operand = first;
  for (const item of rest) {
    const group = rest.length > 1 ? groupOf(item, context) : undefined;
    while (stack.length > 0) {
      const binds = bindsLeft(stack.at(-1)!, group);
      if (binds === 'reported') return { kind: 'missing', start, end };
      if (!binds) break;
      operand = close(stack.pop()!, operand, context);
    }
    if (item.kind === 'cast') {
      const { location, castKind, type } = item;
      operand = {
        kind: 'cast',
        start: operand.start,
        end: type.end,
        location,
        castKind,
        operand,
        type,
      };
    } else {
      stack.push({ left: operand, item, group });
      operand = item.right;
    }
  }
  return stack.reduceRight((right, open) => close(open, right, context), operand);
}
