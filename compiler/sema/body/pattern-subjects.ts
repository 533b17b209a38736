/** In `if case pattern = subject`, a subject that has no type of its own takes it from the pattern. */
import type { DeclContext } from '../../ast/decls';
import { type Expr, withoutParentheses } from '../../ast/expressions';
import type { Pattern } from '../../ast/patterns';
import type { PatternCondition } from '../../ast/statements';
import { type Type, TypeFlags, placeholderType, tupleType } from '../../ast/types';
import { withHeldDiagnostics } from '../../basic/diagnostics';
import { optionalOf } from '../known';
import { precheck } from '../solver/precheck';
import { solve } from '../solver/solve';
import { qualifierOf } from './patterns';

/** The type, with placeholders, that the subject of `condition` is to have, if it needs to be told. */
export function subjectHintOf(
  { pattern, initializer }: PatternCondition,
  context: DeclContext,
): Type | undefined {
  const subject = withoutParentheses(initializer);
  if (subject.kind === 'name' || subject.kind === 'member') return undefined;
  const hint = impliedTypeOf(pattern, context);
  if (hint === placeholderType) return undefined;
  // A literal has a type of its own only by default.
  const isLiteral = subject.kind.endsWith('Literal');
  if (!isLiteral && typeOf(subject, undefined, context)) return undefined;
  return typeOf(subject, hint, context);
}

function typeOf(expr: Expr, type: Type | undefined, context: DeclContext): Type | undefined {
  const goal = { context, purpose: 'none', type } as const;
  const { result, held } = withHeldDiagnostics(() => solve(precheck(expr, context), goal));
  return held.errorCount === 0 ? result?.type : undefined;
}

function impliedTypeOf(pattern: Pattern, context: DeclContext): Type {
  switch (pattern.kind) {
    case 'optionalPattern':
      return optionalOf(impliedTypeOf(pattern.pattern, context));
    case 'tuplePattern': {
      const elements = pattern.elements.map((each) => impliedTypeOf(each.pattern, context));
      return elements.every((each) => each === placeholderType)
        ? placeholderType
        : tupleType(elements);
    }
    case 'enumCasePattern': {
      const type = pattern.type && qualifierOf(pattern, pattern.type, context);
      return type && !(type.flags & TypeFlags.Error) ? type : placeholderType;
    }
    case 'expressionPattern':
      return typeOf(pattern.expr, undefined, context) ?? placeholderType;
    default:
      return placeholderType;
  }
}
