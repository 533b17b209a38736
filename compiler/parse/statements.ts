/** Statement lists and simple statements. Those with a body are in `control-flow.ts` and `cases.ts`. */
import type { Identifier } from '../ast/node';
import type { Block, Stmt, IfStmt, SwitchStmt } from '../ast/statements';
import { skipAttributes } from './attributes';
import { parseDo, parseSwitch } from './cases';
import { parseFor, parseGuard, parseIf, parseRepeat, parseWhile } from './control-flow';
import { atDeclaration, parseDeclaration } from './declarations';
import { errors } from './diagnostics';
import { parseExpr, expectExpr, continueSequence } from './expressions';
import { expectCloser, inContext, type Parser } from './parser';
import { isAttached, isWord } from './tokens';

/** `{ statements }`; an empty block after an error. */
export function parseBlock(p: Parser, construct: string): Block {
  if (!p.at('{')) {
    p.fail(errors.expectedIn('{', construct));
    while (!p.at('{') && !p.at('}') && !p.at('end') && !p.token.startsLine) p.skip();
  }
  const opener = p.token;
  if (!p.accept('{')) {
    return { kind: 'block', start: p.previousEnd, end: p.previousEnd, statements: [] };
  }
  const statements = inContext(p, p.context, () => parseStatements(p));
  expectCloser(p, opener, construct);
  return { kind: 'block', start: opener.start, end: p.previousEnd, statements };
}

/** The statements up to the closing brace. */
export function parseStatements(p: Parser): Stmt[] {
  const statements: Stmt[] = [];
  while (!p.at('}') && !p.at('end')) parseStatementInto(p, statements);
  return statements;
}

export function atCaseLabel(p: Parser): boolean {
  const { kind } = p.tokenAt(skipAttributes(p, p.index));
  return kind === 'case' || kind === 'default';
}

/** Parses one statement or declaration and its terminator. Always consumes something. */
export function parseStatementInto(p: Parser, statements: Stmt[]): void {
  parseItem(p, 'statements', () => {
    const { start, kind } = p.token;
    if (kind === 'case' || kind === 'default') {
      p.reject(errors.caseOutsideSwitch(kind));
    } else if (!atDeclaration(p)) {
      statements.push(parseStatement(p));
    } else {
      for (const decl of parseDeclaration(p)) {
        statements.push({ kind: 'declStmt', start, end: p.previousEnd, decl });
      }
    }
  });
}

/** Runs `parse` for one item of a list in braces, and gets to the next item come what may. */
export function parseItem(p: Parser, items: string, parse: () => void): void {
  if (p.at(';')) {
    const { start, end } = p.advance();
    p.report(start, errors.straySemicolon())?.fixIt(start, end, '');
    return;
  }
  const { token, errorCount } = p;
  p.descend();
  parse();
  p.depth--;
  if (p.token === token) p.skip();
  if (p.accept(';') || p.token.startsLine || p.at('}') || p.at('end')) return;
  if (items === 'statements' && atCaseLabel(p)) return;
  if ((p.errorCount > errorCount && !atDeclaration(p)) || p.at('invalid')) p.skipRestOfLine();
  else if (p.at(')') || p.at(']')) {
    p.reject(errors.strayCloser(p.token.text))?.fixIt(p.previousEnd, p.token.end, '');
    p.advance();
  } else p.reject(errors.consecutive(items))?.fixIt(p.previousEnd, p.previousEnd, ';');
}

function parseStatement(p: Parser): Stmt {
  const label = parseLabel(p);
  if (p.at('try')) rejectTryBeforeStatement(p);
  const { start, end, kind } = p.token;
  if (kind === 'try' && p.peek().kind === '{' && p.tokenAt(p.peek().closer + 1).kind === 'catch') {
    p.report(start, errors.tryBlock())?.fixIt(start, end, 'do');
    return parseDo(p, label);
  }
  switch (kind) {
    case 'if':
      return withCoercion(p, parseIf(p, label));
    case 'while':
      return parseWhile(p, label);
    case 'for':
      return parseFor(p, label);
    case 'switch':
      return withCoercion(p, parseSwitch(p, label));
    case 'do':
      return parseDo(p, label);
    default:
      if (kind === 'repeat' && p.peek().kind === '{') return parseRepeat(p, label);
      if (label) p.report(label.location, errors.misplacedLabel());
  }
  switch (kind) {
    case 'guard':
      return parseGuard(p);
    case 'defer': {
      p.advance();
      const body = parseBlock(p, `'defer' statement`);
      return { kind, start, end: p.previousEnd, body };
    }
    case 'return': {
      p.advance();
      const value = atReturnValue(p) ? parseExpr(p) : undefined;
      return { kind, start, end: p.previousEnd, value };
    }
    case 'throw':
      return parseValueStatement(p, kind);
    case 'break':
    case 'continue': {
      p.advance();
      const hasTarget = p.at('identifier') && !p.token.startsLine;
      const target = hasTarget ? { location: p.token.start, name: p.advance().text } : undefined;
      return { kind, start, end: p.previousEnd, target };
    }
    case 'fallthrough':
      return { kind, start, end: p.advance().end };
    default: {
      if (atYield(p)) return parseValueStatement(p, 'yield');
      if (atDiscard(p)) return parseValueStatement(p, 'discardStmt');
      const expr = parseExpr(p);
      return { kind: 'expressionStmt', start, end: expr.end, expr };
    }
  }
}

/** An `as` after an `if` or `switch` shows that it was an expression. */
function withCoercion(p: Parser, statement: IfStmt | SwitchStmt): Stmt {
  if (!p.at('as')) return statement;
  const { start, end } = statement;
  const expr = continueSequence(p, { kind: 'statementExpr', start, end, statement });
  return { kind: 'expressionStmt', start, end: expr.end, expr };
}

function rejectTryBeforeStatement(p: Parser): void {
  const { kind, text, start, end } = p.peek();
  const takesValue = kind === 'return' || kind === 'throw';
  const others = ['break', 'continue', 'fallthrough', 'while', 'for', 'guard', 'do', 'defer'];
  if (!takesValue && !others.includes(kind)) return;
  const keyword = p.advance();
  const message = takesValue ? errors.tryAfterKeyword(text) : errors.tryBeforeStatement(text);
  const diagnostic = p.report(keyword.start, message)?.fixIt(keyword.start, start, '');
  if (takesValue) diagnostic?.fixIt(end, end, ' try');
}

function parseLabel(p: Parser): Identifier | undefined {
  if (!p.at('identifier') || p.peek().kind !== ':') return undefined;
  const { text: name, start: location } = p.advance();
  p.advance();
  return { name, location };
}

function parseValueStatement(p: Parser, kind: 'throw' | 'yield' | 'discardStmt'): Stmt {
  const { start } = p.advance();
  const value = expectExpr(p, 'expression');
  const label = kind === 'yield' && value.kind === 'tuple' && value.elements.length === 1;
  if (label) p.report(value.start, errors.yieldLabel());
  return { kind, start, end: p.previousEnd, value };
}

function atReturnValue(p: Parser): boolean {
  switch (p.token.kind) {
    case '}':
    case ';':
    case 'end':
    case 'case':
    case 'default':
    case 'guard':
    case 'while':
    case 'for':
    case 'do':
    case 'defer':
    case 'return':
    case 'throw':
    case 'break':
    case 'continue':
    case 'fallthrough':
      return false;
    case 'repeat':
      return !p.token.startsLine;
    default:
      return (p.at('identifier') && !p.token.startsLine) || !atDeclaration(p);
  }
}

/** `yield` is a keyword in coroutines, and elsewhere when a value plainly follows it. */
function atYield(p: Parser): boolean {
  if (!isWord(p.token, 'yield')) return false;
  const next = p.peek();
  if (next.startsLine) return false;
  if (next.kind === 'operatorName') return next.fixity === 'prefix';
  if (next.kind === 'identifier' || next.kind === 'self') return true;
  const { context } = p;
  const isCoroutine =
    context.kind === 'accessor' &&
    (context.accessorKind === '_read' || context.accessorKind === '_modify');
  return isCoroutine && next.kind !== '=' && (next.kind === '(' || !isAttached(next));
}

function atDiscard(p: Parser): boolean {
  const { kind, startsLine } = p.peek();
  const isName = kind === 'self' || kind === 'Self' || kind === 'identifier';
  return isWord(p.token, 'discard') && isName && !startsLine;
}
