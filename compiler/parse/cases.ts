/** `switch` and `do`, with their `case` and `catch` clauses. */
import { type Attribute, hasAttribute } from '../ast/attributes';
import { implicitHeader } from '../ast/make-decls';
import { type Pattern, variablesOf } from '../ast/patterns';
import type * as syntax from '../ast/statements';
import { parseAttributes } from './attributes';
import { begin, type Label, parseHeadExpr } from './control-flow';
import { errors } from './diagnostics';
import { inStatementHead, expectExpr } from './expressions';
import { expectCloser, inContext, type Parser } from './parser';
import { bindVariable, parseMatchingPattern } from './patterns';
import { atCaseLabel, parseBlock, parseStatementInto } from './statements';
import { parseEffects } from './types';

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

export function parseCases(p: Parser): syntax.CaseClause[] {
  const cases: syntax.CaseClause[] = [];
  while (!p.at('}') && !p.at('end')) {
    if (!atCaseLabel(p)) {
      p.reject(errors.statementOutsideCase());
      parseCaseBody(p);
      continue;
    }
    const last = cases.at(-1);
    if (
      last?.introducer === 'default' &&
      !cases.slice(0, -1).some((each) => each.introducer === 'default')
    ) {
      p.report(p.token.start, errors.caseAfterDefault());
    } else if (last && hasAttribute(last, 'unknown')) {
      p.report(last.start, errors.unknownNotLast());
    }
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
  checkCaseAttributes(p, attributes, items);
  const hasColon = p.expect(':', `'${introducer}' label`);
  if (!hasColon) p.skipRestOfLine();
  const body = parseCaseBody(p);
  // An inactive `#if` block, which leaves a gap between the tokens, counts as a statement.
  const isEmpty = p.token.triviaStart === body.start;
  if (hasColon && isEmpty && !p.at('end') && !p.isInactive)
    p.report(start, errors.emptyCase(introducer));
  const variables = variablesOf(items[0].pattern);
  const end = p.previousEnd;
  return { kind: 'caseClause', start, end, introducer, attributes, items, variables, body };
}

function checkCaseAttributes(
  p: Parser,
  attributes: readonly Attribute[],
  [first, ...others]: readonly syntax.CaseItem[],
): void {
  attributes.forEach(({ name, start, end }, index) => {
    const isPlain = name === 'unknown' && index === 0 && end - start === '@unknown'.length;
    const isCatchAll = first.pattern.kind === 'wildcardPattern' && !first.whereClause;
    if (!isPlain) p.report(start, errors.caseAttribute(name));
    else if (!isCatchAll || others.length > 0) p.report(start, errors.unknownNotCatchAll());
  });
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
  const whereClause = p.accept('where') ? expectExpr(p, `a condition after 'where'`) : undefined;
  return { kind: 'caseItem', start: pattern.start, end: p.previousEnd, pattern, whereClause };
}

export function parseDo(p: Parser, label: Label): syntax.DoStmt {
  const keyword = p.token;
  const start = begin(p, label);
  const effects = parseEffects(p);
  const body = parseBlock(p, `'do' statement`);
  const catches: syntax.CaseClause[] = [];
  while (p.at('catch')) catches.push(parseCatch(p));
  if (p.at('while') && !p.token.startsLine) {
    p.report(keyword.start, errors.doWhile())?.fixIt(keyword.start, keyword.end, 'repeat');
    p.skipRestOfLine();
  }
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
