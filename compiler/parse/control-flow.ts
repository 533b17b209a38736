/** Conditionals and loops. */
import type { Expr } from '../ast/expressions';
import type { Introducer } from '../ast/make-decls';
import type { Identifier } from '../ast/node';
import type * as syntax from '../ast/statements';
import type { Location } from '../basic/source';
import { atAvailabilityCondition, parseAvailabilityCondition } from './availability';
import { headerAt } from './declarations';
import { errors } from './diagnostics';
import {
  inStatementHead,
  missingExpr,
  nameExpr,
  parseEquals,
  parseExpr,
  expectExpr,
} from './expressions';
import { type Parser, maximumChainLength } from './parser';
import {
  bindVariable,
  parseBindingPattern,
  parseMatchingPattern,
  withAnnotation,
} from './patterns';
import { parseBlock } from './statements';
import { isWord } from './tokens';

export type Label = Identifier | undefined;

/** Consumes the statement's keyword, and says where the statement starts. */
export function begin(p: Parser, label: Label): Location {
  const { start } = p.advance();
  return label ? label.location : start;
}

export function parseHeadExpr(p: Parser): Expr {
  if (!p.at('{') || p.tokenAt(p.token.closer + 1).kind === '(') {
    return inStatementHead(p, 'body', () => expectExpr(p, 'expression'));
  }
  p.fail(errors.expected('expression'));
  return missingExpr(p);
}

function parseConditions(p: Parser): syntax.Condition[] {
  const conditions: syntax.Condition[] = [];
  do {
    const followsBinding = conditions.at(-1)?.kind === 'optionalCondition';
    if (followsBinding && p.at('identifier') && p.peek().kind === '=') {
      const { start } = p.token;
      p.report(start, errors.conditionNeedsIntroducer())?.fixIt(start, start, 'let ');
      conditions.push(parseOptionalCondition(p, start, 'let'));
    } else {
      conditions.push(parseCondition(p));
    }
  } while (p.accept(',') || acceptWhereAsComma(p));
  return conditions;
}

function acceptWhereAsComma(p: Parser): boolean {
  const { previousEnd, token } = p;
  if (!p.accept('where')) return false;
  p.report(token.start, errors.whereInCondition())?.fixIt(previousEnd, token.end, ',');
  return true;
}

function parseCondition(p: Parser): syntax.Condition {
  const { kind, start } = p.token;
  if (kind === 'let' || kind === 'var') return parseOptionalCondition(p, p.advance().start, kind);
  if (p.accept('case')) {
    const pattern = withAnnotation(p, parseMatchingPattern(p));
    const initializer = parseEquals(p) ? parseExpr(p) : missingInitializer(p);
    return { kind: 'caseCondition', start, end: p.previousEnd, pattern, initializer };
  }
  if (atAvailabilityCondition(p)) return parseAvailabilityCondition(p);
  const expr = kind === '{' ? parseHeadExpr(p) : expectExpr(p, 'a condition');
  return { kind: 'booleanCondition', start, end: expr.end, expr };
}

function missingInitializer(p: Parser): Expr {
  p.fail(errors.conditionNeedsValue());
  return missingExpr(p);
}

function parseOptionalCondition(
  p: Parser,
  start: Location,
  introducer: Introducer,
): syntax.Condition {
  const name = p.token;
  const pattern = p.accept('self')
    ? withAnnotation(p, bindVariable(headerAt(p), introducer, 'self', name))
    : parseBindingPattern(p, introducer, headerAt(p));
  let initializer: Expr;
  if (parseEquals(p)) initializer = parseExpr(p);
  else if (name.kind === 'identifier' || name.kind === 'self')
    initializer = nameExpr(name, undefined);
  else initializer = missingInitializer(p);
  return { kind: 'optionalCondition', start, end: p.previousEnd, pattern, initializer };
}

export function parseIf(p: Parser, label: Label): syntax.IfStmt {
  // A chain of `else if` is read in a loop, so that its length is no matter of nesting.
  const chain: syntax.IfStmt[] = [];
  for (let own = label; ; own = undefined) {
    const start = begin(p, own);
    const conditions = inStatementHead(p, 'body', parseConditions);
    const body = parseBlock(p, `'if' statement`);
    const link: syntax.IfStmt = {
      kind: 'if',
      start,
      end: start,
      label: own,
      conditions,
      body,
      elseBody: undefined,
    };
    if (chain.length > 0) chain[chain.length - 1].elseBody = link;
    if (chain.push(link) > maximumChainLength) p.giveUp(errors.chainTooLong(maximumChainLength));
    if (!p.accept('else')) break;
    if (p.at('if')) continue;
    link.elseBody = parseBlock(p, `'else' clause`);
    break;
  }
  for (const link of chain) link.end = p.previousEnd;
  return chain[0];
}

export function parseGuard(p: Parser): syntax.GuardStmt {
  const { start } = p.advance();
  const conditions = inStatementHead(p, 'guardClosure', parseConditions);
  p.expect('else', `'guard' statement`);
  const elseBody = parseBlock(p, `'guard' statement`);
  return { kind: 'guard', start, end: p.previousEnd, conditions, elseBody };
}

export function parseWhile(p: Parser, label: Label): syntax.WhileStmt {
  const start = begin(p, label);
  const conditions = inStatementHead(p, 'body', parseConditions);
  const body = parseBlock(p, `'while' statement`);
  return { kind: 'while', start, end: p.previousEnd, label, conditions, body };
}

export function parseRepeat(p: Parser, label: Label): syntax.RepeatStmt {
  const start = begin(p, label);
  const body = parseBlock(p, `'repeat' statement`);
  const condition = p.expect('while', `'repeat' statement`) ? parseExpr(p) : missingExpr(p);
  return { kind: 'repeat', start, end: p.previousEnd, label, body, condition };
}

export function parseFor(p: Parser, label: Label): syntax.ForStmt {
  const start = begin(p, label);
  const hasTry = p.accept('try');
  const hasAwait = isWord(p.token, 'await') && p.peek().kind !== 'in' && p.accept('identifier');
  const isUnsafe = isWord(p.token, 'unsafe') && p.peek().kind !== 'in' && p.peek().kind !== ':';
  const unsafeKeyword = isUnsafe ? p.advance() : undefined;
  const hasCase = p.accept('case');
  const pattern = hasCase
    ? withAnnotation(p, parseMatchingPattern(p))
    : parseBindingPattern(p, 'implied', headerAt(p));
  const isCStyle = p.at('=') || p.at(';');
  if (isCStyle) {
    p.fail(errors.cStyleFor());
    while (!p.at('{') && !p.token.startsLine && !p.at('end')) p.skip();
  }
  const hasSequence = !isCStyle && p.expect('in', `'for' statement`);
  const sequence = hasSequence ? parseHeadExpr(p) : missingExpr(p);
  if (unsafeKeyword) p.found.unsafeRanges.push({ start: unsafeKeyword.start, end: p.previousEnd });
  const whereClause = p.accept('where') ? parseHeadExpr(p) : undefined;
  const body = parseBlock(p, `'for' statement`);
  return {
    kind: 'for',
    start,
    end: p.previousEnd,
    label,
    hasTry,
    hasAwait,
    hasCase,
    pattern,
    sequence,
    whereClause,
    body,
  };
}
