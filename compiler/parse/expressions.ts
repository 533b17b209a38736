/** Operator sequences and prefix expressions. Sequences stay flat: precedence is Sema's business. */
import type { Fixity } from '../ast/decls';
import type {
  CastKind,
  Expr,
  NameExpr,
  SequenceItem,
  TryExpr,
  WrapperExprKind,
} from '../ast/expressions';
import type { Location } from '../basic/source';
import { errors } from './diagnostics';
import { parseNumber } from './literals';
import { type BraceMeaning, type Parser, maximumChainLength } from './parser';
import { parsePostfixExpr, parseSuffixes } from './postfix';
import { isAttached, isWord, type Token, type TokenKind } from './tokens';
import { parseType } from './types';

export function missingExpr(p: Parser): Expr {
  return { kind: 'missing', start: p.previousEnd, end: p.previousEnd };
}

export function refuseChain(p: Parser): Expr {
  p.giveUp(errors.chainTooLong(maximumChainLength));
  return missingExpr(p);
}

export function wrapExpr(p: Parser, kind: WrapperExprKind, start: Location, operand: Expr): Expr {
  return { kind, start, end: p.previousEnd, operand };
}

/** A reference to the identifier or operator `token`, by its base name. */
export function nameExpr({ start, end, text }: Token, fixity: Fixity | undefined): NameExpr {
  return {
    kind: 'name',
    start,
    end,
    name: text,
    location: start,
    labels: undefined,
    genericArgs: undefined,
    fixity,
    moduleSelector: undefined,
  };
}

export function parseExpr(p: Parser): Expr {
  p.descend();
  const { unsafeRanges } = p.found;
  const known = unsafeRanges.length;
  const expr = continueSequence(p, parseOperand(p));
  for (let i = known; i < unsafeRanges.length; i++) unsafeRanges[i].end ||= p.previousEnd;
  p.depth--;
  return expr;
}

/** An expression that must follow, as `what`. If none starts, it is missed where it should have been. */
export function expectExpr(p: Parser, what: string): Expr {
  if (canStartExpr(p)) return parseExpr(p);
  p.fail(errors.expected(what));
  return missingExpr(p);
}

// prettier-ignore
const neverInExpressions: ReadonlySet<TokenKind> = new Set<TokenKind>([
  ')', ']', '}', ',', ':', ';', 'end', 'case', 'default', 'func', 'struct', 'class', 'enum',
  'protocol', 'extension', 'typealias', 'import', 'return', 'guard', 'while', 'for',
]);

export function canStartExpr({ token: { kind }, embeddedPatterns }: Parser): boolean {
  if (kind === 'let' || kind === 'var') return embeddedPatterns !== undefined;
  return !neverInExpressions.has(kind);
}

/** Runs `parse` in the head of a statement, where a `{` is not simply a trailing closure. */
export function inStatementHead<T>(p: Parser, brace: BraceMeaning, parse: (p: Parser) => T): T {
  const outer = p.brace;
  p.brace = brace;
  const result = parse(p);
  p.brace = outer;
  return result;
}

/** `first`, and the infix operators and operands that follow it. */
export function continueSequence(p: Parser, first: Expr): Expr {
  let item = parseSequenceItem(p);
  if (!item) return first;
  const rest: SequenceItem[] = [];
  for (; item; item = parseSequenceItem(p)) {
    if (rest.push(item) > maximumChainLength) return refuseChain(p);
  }
  return { kind: 'sequence', start: first.start, end: p.previousEnd, first, rest };
}

function parseSequenceItem(p: Parser): SequenceItem | undefined {
  const { token } = p;
  const location = token.start;
  switch (token.kind) {
    case 'operatorName':
      if (token.fixity !== 'infix') return undefined;
      p.advance();
      return {
        kind: 'binary',
        location,
        operator: nameExpr(token, 'infix'),
        right: parseOperand(p),
      };
    case '=':
      // It ends the pattern of `if case pattern = value`.
      if (p.embeddedPatterns) return undefined;
      parseEquals(p);
      return { kind: 'assign', location, right: parseOperand(p) };
    case '?': {
      p.advance();
      const middle = inStatementHead(p, 'closure', parseExpr);
      const right = p.expect(':', 'ternary expression') ? parseOperand(p) : missingExpr(p);
      return { kind: 'ternary', location, middle, right };
    }
    case 'is':
    case 'as': {
      p.advance();
      let castKind: CastKind = token.kind;
      if (token.kind === 'as' && p.acceptPostfix('?')) castKind = 'as?';
      else if (token.kind === 'as' && p.acceptPostfix('!')) castKind = 'as!';
      return { kind: 'cast', location, castKind, type: parseType(p) };
    }
    default:
      return undefined;
  }
}

/** Consumes an `=`, if there is one. */
export function parseEquals(p: Parser): boolean {
  const { fixity, start } = p.token;
  if (!p.accept('=')) return false;
  if (fixity !== 'infix') p.report(start, errors.unevenAssignment());
  return true;
}

/** Whether the current token is the keyword `unsafe`, rather than something of that name. */
function atUnsafe(p: Parser): boolean {
  if (!isWord(p.token, 'unsafe')) return false;
  const next = p.peek();
  if (next.startsLine || isAttached(next) || !startsOperand(next)) return false;
  return !['{', 'in', 'is', 'as', 'else', 'where', '?'].includes(next.kind);
}

function parseOperand(p: Parser): Expr {
  // `parseExpr` fills in the end.
  if (atUnsafe(p)) p.found.unsafeRanges.push({ start: p.advance().start, end: 0 });
  const { token } = p;
  const { start } = token;
  if (p.accept('try')) {
    let flavor: TryExpr['flavor'] = 'try';
    if (p.acceptPostfix('?')) flavor = 'try?';
    else if (p.acceptPostfix('!')) flavor = 'try!';
    const operand = parseExpr(p);
    return { kind: 'try', start, end: p.previousEnd, flavor, operand };
  }
  if (p.accept('repeat')) return wrapExpr(p, 'packExpansion', start, parseExpr(p));
  if (isWord(token, 'await') && startsOperand(p.peek())) {
    p.advance();
    return wrapExpr(p, 'await', start, parseExpr(p));
  }
  return parsePrefixExpr(p);
}

function startsOperand({ kind, fixity }: Token): boolean {
  switch (kind) {
    case ')':
    case ']':
    case '}':
    case ',':
    case ':':
    case ';':
    case '=':
    case 'end':
      return false;
    case 'operatorName':
    case '.':
      return fixity === 'prefix';
    default:
      return true;
  }
}

const prefixWords: ReadonlyMap<string, WrapperExprKind> = new Map([
  ['consume', 'consume'],
  ['copy', 'copy'],
  ['_borrow', 'borrow'],
  ['each', 'packElement'],
]);

function parsePrefixExpr(p: Parser): Expr {
  const { token } = p;
  if (token.kind === 'operatorName') return parsePrefixOperator(p);
  if (token.kind === 'identifier') {
    const next = p.peek();
    const isApplied = (next.kind === 'identifier' || next.kind === 'self') && !next.startsLine;
    const kind = isApplied && !token.isEscaped ? prefixWords.get(token.text) : undefined;
    if (kind) return wrapExpr(p, kind, p.advance().start, parsePostfixExpr(p));
  }
  return parsePostfixExpr(p);
}

function parsePrefixOperator(p: Parser): Expr {
  const token = p.advance();
  const { start, text } = token;
  if (token.fixity !== 'prefix') {
    const hasOperand = startsOperand(p.token);
    p.report(start, hasOperand ? errors.separatedOperator() : errors.expected('expression'));
    if (!hasOperand) return missingExpr(p);
  }
  if (text === '-' && (p.at('integer') || p.at('float'))) {
    return parseSuffixes(p, parseNumber(p, token));
  }
  p.descend();
  const operand = parseOperand(p);
  p.depth--;
  if (text === '&') return wrapExpr(p, 'inout', start, operand);
  return { kind: 'unary', start, end: p.previousEnd, operator: nameExpr(token, 'prefix'), operand };
}
