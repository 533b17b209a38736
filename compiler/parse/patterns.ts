/**
 * Patterns. Those of declarations have a grammar of their own. Those of `case` overlap with
 * expressions, so they are parsed as one and then reread; `let`, `var` and `is`, which no expression
 * has, are parsed on the spot and leave a stand-in.
 */
import { exprAsTypeRepr } from '../ast/expr-as-type';
import type { Argument, Expr } from '../ast/expressions';
import { type DeclHeader, type Introducer, makeVar, makeVariablePattern } from '../ast/make-decls';
import type { SourceRange } from '../ast/node';
import type { Pattern, TuplePattern } from '../ast/patterns';
import { headerAt } from './declarations';
import { errors } from './diagnostics';
import { parseExpr, expectExpr } from './expressions';
import { labelOf, parseIdentifier, parseList, type Parser } from './parser';
import { isWord } from './tokens';
import { countNames, parseType, withStrayBrackets } from './types';

/** A pattern that always matches, with its type if one is written. `header` is for its variables. */
export function parseBindingPattern(
  p: Parser,
  introducer: Introducer | 'implied',
  header: DeclHeader,
): Pattern {
  return withAnnotation(p, parseUntypedPattern(p, introducer, header));
}

/** `pattern` and the `: Type` after it, if any. */
export function withAnnotation(p: Parser, pattern: Pattern): Pattern {
  if (!p.accept(':')) return pattern;
  const type = p.embeddedPatterns ? parseType(p) : withStrayBrackets(p, parseType(p));
  return { kind: 'typedPattern', start: pattern.start, end: p.previousEnd, pattern, type };
}

function parseUntypedPattern(
  p: Parser,
  introducer: Introducer | 'implied',
  header: DeclHeader,
): Pattern {
  const { kind } = p.token;
  if (kind === 'var' || kind === 'let') {
    // Only a `for` has no introducer of its own, and it implies `let`.
    const keyword = p.advance();
    if (introducer !== 'implied' || kind === 'let')
      p.report(keyword.start, errors.nestedIntroducer());
    introducer = kind;
  }
  const { token } = p;
  const { start, end } = token;
  if (p.accept('_')) return { kind: 'wildcardPattern', start, end };
  if (p.accept('(')) {
    p.descend();
    const elements = parseList(p, token, 'tuple pattern', () => {
      const isLabeled = countNames(p) === 1;
      const label = isLabeled ? labelOf(p.token) : undefined;
      if (isLabeled) p.skipTo(p.index + 2);
      return { label, pattern: parseUntypedPattern(p, introducer, header) };
    });
    p.depth--;
    if (elements.length === 1 && elements[0].label === undefined) return elements[0].pattern;
    return { kind: 'tuplePattern', start, end: p.previousEnd, elements };
  }
  const { name } = parseIdentifier(p, 'pattern');
  if (name === '') return { kind: 'wildcardPattern', start: p.previousEnd, end: p.previousEnd };
  if (/^\$\d/.test(name)) p.report(start, errors.reservedName(name));
  return bindVariable(header, introducer === 'var' ? 'var' : 'let', name, token);
}

/** A pattern that declares the variable `name`, which is written at `range`. */
export function bindVariable(
  header: DeclHeader,
  introducer: Introducer,
  name: string,
  range: SourceRange,
): Pattern {
  const variable = makeVar(header, introducer, name);
  variable.start = variable.location = range.start;
  variable.end = range.end;
  return makeVariablePattern(variable);
}

type StandIns = Map<Expr, Pattern>;

/** The pattern of a `case` or `catch`. */
export function parseMatchingPattern(p: Parser): Pattern {
  const outer = p.embeddedPatterns;
  const standIns: StandIns = new Map();
  p.embeddedPatterns = standIns;
  const pattern = reread(expectExpr(p, 'pattern'), { p, standIns, introducer: undefined });
  p.embeddedPatterns = outer;
  for (const unused of standIns.keys()) p.report(unused.start, errors.misplacedPattern());
  return pattern;
}

/** Whether the current token is the `borrowing` of a pattern, which binds as `let` does. */
export function atBorrowingPattern(p: Parser): boolean {
  const next = p.peek();
  const isWritten = isWord(p.token, 'borrowing') || isWord(p.token, '_borrowing');
  return isWritten && next.kind === 'identifier' && !next.startsLine;
}

/** Parses `let ...`, `var ...` or `is Type`, and returns the expression that stands in for it. */
export function parseEmbeddedPattern(p: Parser, standIns: StandIns): Expr {
  const { kind, start } = p.advance();
  let pattern: Pattern;
  if (kind !== 'is') {
    pattern = reread(parseExpr(p), { p, standIns, introducer: kind === 'var' ? 'var' : 'let' });
  } else {
    const type = parseType(p);
    pattern = { kind: 'castPattern', start, end: p.previousEnd, pattern: undefined, type };
  }
  const standIn: Expr = { kind: 'missing', start, end: p.previousEnd };
  standIns.set(standIn, pattern);
  return standIn;
}

interface Rereading {
  readonly p: Parser;
  readonly standIns: StandIns;
  /** Set under `let` or `var`, where an identifier declares a variable. */
  readonly introducer: Introducer | undefined;
}

function reread(expr: Expr, state: Rereading): Pattern {
  return rereadStructure(expr, state) ?? expressionPattern(expr);
}

function expressionPattern(expr: Expr): Pattern {
  return { kind: 'expressionPattern', start: expr.start, end: expr.end, expr };
}

function rereadStructure(expr: Expr, state: Rereading): Pattern | undefined {
  const { start, end } = expr;
  switch (expr.kind) {
    case 'missing': {
      const pattern = state.standIns.get(expr);
      state.standIns.delete(expr);
      if (pattern && pattern.kind !== 'castPattern' && state.introducer) {
        state.p.report(start, errors.nestedIntroducer());
      }
      return pattern;
    }
    case 'discard':
      return { kind: 'wildcardPattern', start, end };
    case 'name':
      if (!state.introducer || expr.genericArgs || expr.labels) return undefined;
      return bindVariable(headerAt(state.p), state.introducer, expr.name, expr);
    case 'paren':
      return reread(expr.operand, state);
    case 'tuple':
      return rereadTuple(expr, expr.elements, state);
    case 'optionalChain':
      return expr.operand.kind === 'bindOptional' ? reread(expr.operand, state) : undefined;
    case 'bindOptional':
      return { kind: 'optionalPattern', start, end, pattern: reread(expr.operand, state) };
    case 'sequence': {
      const [cast] = expr.rest;
      if (expr.rest.length > 1 || cast.kind !== 'cast' || cast.castKind !== 'as') return undefined;
      const pattern = reread(expr.first, state);
      return { kind: 'castPattern', start, end, pattern, type: cast.type };
    }
    case 'member':
    case 'implicitMember':
    case 'call':
      return rereadEnumCase(expr, state);
    default:
      return undefined;
  }
}

function rereadTuple(
  range: SourceRange,
  args: readonly Argument[],
  state: Rereading,
): TuplePattern {
  const elements = args.map(({ label, value }) => ({ label, pattern: reread(value, state) }));
  return { kind: 'tuplePattern', start: range.start, end: range.end, elements };
}

function rereadEnumCase(expr: Expr, state: Rereading): Pattern | undefined {
  const { start, end } = expr;
  const callee = expr.kind === 'call' ? expr.callee : expr;
  // In its own enum's static code, a case needs no dot.
  if (callee.kind !== 'member' && callee.kind !== 'implicitMember' && callee.kind !== 'name')
    return undefined;
  const type = callee.kind === 'member' ? exprAsTypeRepr(callee.base) : undefined;
  if (callee.kind === 'member' && !type) return undefined;
  const payload =
    expr.kind === 'call' ? rereadTuple({ start: callee.end, end }, expr.args, state) : undefined;
  const fallback = !payload || isAlsoExpression(payload) ? expr : undefined;
  const { name, location } = callee;
  return { kind: 'enumCasePattern', start, end, type, name, location, payload, fallback };
}

function isAlsoExpression(pattern: Pattern): boolean {
  switch (pattern.kind) {
    case 'expressionPattern':
      return true;
    case 'enumCasePattern':
      return pattern.fallback !== undefined;
    case 'tuplePattern':
      return pattern.elements.every((element) => isAlsoExpression(element.pattern));
    default:
      return false;
  }
}
