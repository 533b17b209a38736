/** Conditionals, loops, `switch` and `do`. */
import type { Expr } from '../ast/expressions';
import { implicitHeader, type Introducer } from '../ast/make-decls';
import type { Identifier } from '../ast/node';
import { type Pattern, variablesOf } from '../ast/patterns';
import type * as syntax from '../ast/statements';
import type { Location } from '../basic/source';
import { parseArgumentTexts, parseAttributes } from './attributes';
import { headerAt } from './declarations';
import { errors } from './diagnostics';
import { inStatementHead, missingExpr, nameExpr, parseEquals, parseExpr } from './expressions';
import { expectCloser, inContext, type Parser } from './parser';
import {
  bindVariable,
  parseBindingPattern,
  parseMatchingPattern,
  withAnnotation,
} from './patterns';
import { atCaseLabel, parseBlock, parseStatementInto } from './statements';
import { isWord } from './tokens';
import { parseEffects } from './types';

type Label = Identifier | undefined;

/** Consumes the statement's keyword, and says where the statement starts. */
function begin(p: Parser, label: Label): Location {
  const { start } = p.advance();
  return label ? label.location : start;
}

function parseHeadExpr(p: Parser): Expr {
  if (!p.at('{') || p.tokenAt(p.token.closer + 1).kind === '(') {
    return inStatementHead(p, 'body', parseExpr);
  }
  p.fail(errors.expected('expression'));
  return missingExpr(p);
}

function parseConditions(p: Parser): syntax.Condition[] {
  const conditions: syntax.Condition[] = [];
  do conditions.push(parseCondition(p));
  while (p.accept(','));
  return conditions;
}

function parseCondition(p: Parser): syntax.Condition {
  const { kind, start, text } = p.token;
  if (kind === 'let' || kind === 'var') return parseOptionalCondition(p, kind);
  if (p.accept('case')) {
    const pattern = withAnnotation(p, parseMatchingPattern(p));
    const initializer = parseEquals(p) ? parseExpr(p) : missingInitializer(p);
    return { kind: 'caseCondition', start, end: p.previousEnd, pattern, initializer };
  }
  if (kind === 'pound' && (text === 'available' || text === 'unavailable')) {
    p.advance();
    if (!p.at('(')) p.fail(errors.expectedIn('(', 'availability condition'));
    const platforms = p.at('(') ? parseArgumentTexts(p) : [];
    const isNegated = text === 'unavailable';
    return { kind: 'availabilityCondition', start, end: p.previousEnd, isNegated, platforms };
  }
  const expr = kind === '{' ? parseHeadExpr(p) : parseExpr(p);
  return { kind: 'booleanCondition', start, end: expr.end, expr };
}

function missingInitializer(p: Parser): Expr {
  p.fail(errors.conditionNeedsValue());
  return missingExpr(p);
}

function parseOptionalCondition(p: Parser, introducer: Introducer): syntax.Condition {
  const { start } = p.advance();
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
    chain.push(link);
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
  const hasCase = p.accept('case');
  const pattern = hasCase
    ? withAnnotation(p, parseMatchingPattern(p))
    : parseBindingPattern(p, p.accept('var') ? 'var' : 'let', headerAt(p));
  const isCStyle = p.at('=') || p.at(';');
  if (isCStyle) {
    p.fail(errors.cStyleFor());
    while (!p.at('{') && !p.token.startsLine && !p.at('end')) p.skip();
  }
  const hasSequence = !isCStyle && p.expect('in', `'for' statement`);
  const sequence = hasSequence ? parseHeadExpr(p) : missingExpr(p);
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

export function parseSwitch(p: Parser, label: Label): syntax.SwitchStmt {
  const start = begin(p, label);
  const subject = parseHeadExpr(p);
  const opener = p.token;
  let cases: syntax.CaseClause[] = [];
  if (p.expect('{', `'switch' statement`)) {
    cases = inContext(p, p.context, () => parseCases(p));
    expectCloser(p, opener, `'switch' statement`);
  }
  return { kind: 'switch', start, end: p.previousEnd, label, subject, cases };
}

function parseCases(p: Parser): syntax.CaseClause[] {
  const cases: syntax.CaseClause[] = [];
  while (!p.at('}') && !p.at('end')) {
    if (!atCaseLabel(p)) {
      p.fail(errors.statementOutsideCase());
      parseCaseBody(p);
      continue;
    }
    if (cases.at(-1)?.introducer === 'default') p.report(p.token.start, errors.caseAfterDefault());
    cases.push(parseCase(p));
  }
  return cases;
}

function parseCase(p: Parser): syntax.CaseClause {
  const { start } = p.token;
  const attributes = parseAttributes(p, 'declaration');
  const keyword = p.advance();
  const introducer = keyword.kind === 'case' ? 'case' : 'default';
  if (introducer === 'default' && p.at('where')) p.fail(errors.defaultWithWhere());
  const items =
    introducer === 'case'
      ? parseCaseItems(p)
      : [finishCaseItem(p, { kind: 'wildcardPattern', start: keyword.start, end: keyword.end })];
  const hasColon = p.expect(':', `'${introducer}' label`);
  if (!hasColon) p.skipRestOfLine();
  const body = parseCaseBody(p);
  // An inactive `#if` block, which leaves a gap between the tokens, counts as a statement.
  const isEmpty = p.token.triviaStart === body.start;
  if (hasColon && isEmpty) p.report(start, errors.emptyCase(introducer));
  const variables = variablesOf(items[0].pattern);
  const end = p.previousEnd;
  return { kind: 'caseClause', start, end, introducer, attributes, items, variables, body };
}

function parseCaseBody(p: Parser): syntax.Block {
  const start = p.previousEnd;
  const statements: syntax.Stmt[] = [];
  while (!p.at('}') && !p.at('end') && !atCaseLabel(p)) parseStatementInto(p, statements);
  return { kind: 'block', start, end: p.previousEnd, statements };
}

function parseCaseItems(p: Parser): syntax.CaseItem[] {
  const items: syntax.CaseItem[] = [];
  do items.push(finishCaseItem(p, parseMatchingPattern(p)));
  while (p.accept(','));
  return items;
}

function finishCaseItem(p: Parser, pattern: Pattern): syntax.CaseItem {
  const whereClause = p.accept('where') ? parseExpr(p) : undefined;
  return { kind: 'caseItem', start: pattern.start, end: p.previousEnd, pattern, whereClause };
}

export function parseDo(p: Parser, label: Label): syntax.DoStmt {
  const start = begin(p, label);
  const effects = parseEffects(p);
  const body = parseBlock(p, `'do' statement`);
  const catches: syntax.CaseClause[] = [];
  while (p.at('catch')) catches.push(parseCatch(p));
  return { kind: 'do', start, end: p.previousEnd, label, effects, body, catches };
}

function parseCatch(p: Parser): syntax.CaseClause {
  const keyword = p.advance();
  const items = inStatementHead(p, 'body', () => {
    if (!p.at('{') && !p.at('where')) return parseCaseItems(p);
    const header = implicitHeader(p.context, keyword.start);
    return [finishCaseItem(p, bindVariable(header, 'let', 'error', keyword))];
  });
  const body = parseBlock(p, `'catch' clause`);
  return {
    kind: 'caseClause',
    start: keyword.start,
    end: p.previousEnd,
    introducer: 'catch',
    attributes: [],
    items,
    variables: variablesOf(items[0].pattern),
    body,
  };
}
