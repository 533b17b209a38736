/** Whatever follows a primary expression: members, calls, subscripts and postfix operators. */
import type { Argument, Expr, NameReference } from '../ast/expressions';
import { none } from '../ast/node';
import { atObserverBlock } from './accessors';
import { parseClosure } from './closures';
import { errors } from './diagnostics';
import { missingExpr, nameExpr, parseExpr, wrapExpr, refuseChain } from './expressions';
import {
  canBeLabel,
  labelOf,
  parseList,
  parseModuleSelector,
  type Parser,
  maximumChainLength,
} from './parser';
import { parsePrimaryExpr } from './primary';
import { isAttached, isKeyword, type Token } from './tokens';
import { atGenericArguments, parseGenericArguments } from './types';

export function parsePostfixExpr(p: Parser): Expr {
  const primary = parsePrimaryExpr(p);
  return primary.kind === 'statementExpr' ? primary : parseSuffixes(p, primary);
}

export function parseSuffixes(p: Parser, primary: Expr): Expr {
  const { start } = primary;
  let expr = primary;
  let isChain = false;
  for (let next, length = 1; (next = parseSuffix(p, expr)); expr = next) {
    isChain ||= next.kind === 'bindOptional';
    if (++length > maximumChainLength) return refuseChain(p);
  }
  return isChain ? wrapExpr(p, 'optionalChain', start, expr) : expr;
}

function parseSuffix(p: Parser, base: Expr): Expr | undefined {
  const { token } = p;
  const { start } = base;
  switch (token.kind) {
    case '.':
      return parseMember(p, base);
    case '(': {
      if (token.startsLine) return undefined;
      const written = parseArguments(p);
      const closeLocation = p.previousEnd - 1;
      const args = withTrailingClosures(p, written);
      return { kind: 'call', start, end: p.previousEnd, callee: base, args, closeLocation };
    }
    case '[': {
      if (token.startsLine) return undefined;
      const args = withTrailingClosures(p, parseArguments(p));
      return {
        kind: 'subscriptExpr',
        start,
        end: p.previousEnd,
        base,
        args,
        location: token.start,
      };
    }
    case '{': {
      const hasClosure = base.kind === 'call' && base.args.at(-1)?.isTrailing;
      const args =
        isLiteral(base) || (hasClosure && token.startsLine) ? none : withTrailingClosures(p, none);
      if (args.length === 0) return undefined;
      return { kind: 'call', start, end: p.previousEnd, callee: base, args, closeLocation: 0 };
    }
    case 'postfix?':
      p.acceptPostfix('?');
      return wrapExpr(p, 'bindOptional', start, base);
    case 'postfix!':
      p.acceptPostfix('!');
      return wrapExpr(p, 'forceUnwrap', start, base);
    case 'operatorName': {
      if (token.fixity !== 'postfix') return undefined;
      const operator = nameExpr(p.advance(), 'postfix');
      return { kind: 'unary', start, end: p.previousEnd, operator, operand: base };
    }
    default:
      return undefined;
  }
}

function isLiteral({ kind }: Expr): boolean {
  return (
    kind === 'integerLiteral' ||
    kind === 'floatLiteral' ||
    kind === 'stringLiteral' ||
    kind === 'interpolatedString' ||
    kind === 'booleanLiteral' ||
    kind === 'nilLiteral' ||
    kind === 'missing'
  );
}

/** Whether `token` can follow a dot. */
export function isMemberName(token: Token): boolean {
  if (token.kind === 'identifier' || token.kind === 'integer') return true;
  return isKeyword(token) && !token.startsLine;
}

function parseMember(p: Parser, base: Expr): Expr {
  const { start } = base;
  const dot = p.advance();
  if (isAttached(dot) && !isAttached(p.token) && !p.token.startsLine && isMemberName(p.token)) {
    p.report(dot.start, errors.spaceAfterDot())?.fixIt(dot.end, p.token.start, '');
  }
  if (p.accept('self')) return wrapExpr(p, 'dotSelf', start, base);
  if (!isMemberName(p.token)) {
    p.fail(errors.expected(`member name following '.'`));
    return missingExpr(p);
  }
  const reference = parseNameReference(p);
  return { kind: 'member', start, end: p.previousEnd, base, ...reference };
}

/** Reads the current token as a name, with the labels or generic arguments that follow it. */
export function parseNameReference(p: Parser): NameReference {
  const moduleSelector = parseModuleSelector(p);
  if (moduleSelector && !isMemberName(p.token) && !p.at('operatorName')) {
    p.fail(errors.expected(`a name after '::'`));
    return { name: '', location: p.previousEnd, labels: undefined, genericArgs: undefined };
  }
  const { text: name, start: location, kind } = p.advance();
  const labels = p.at('(') ? parseCompoundLabels(p) : undefined;
  const isGeneric =
    kind !== 'integer' &&
    (isAttached(p.token) || p.token.fixity === 'prefix') &&
    atGenericArguments(p);
  const genericArgs = isGeneric ? parseGenericArguments(p) : undefined;
  return { name, location, labels, genericArgs, moduleSelector };
}

function parseCompoundLabels(p: Parser): (string | undefined)[] | undefined {
  let distance = 1;
  while (p.peek(distance).kind === ':') distance++;
  if (distance > 1 && p.peek(distance).kind === ')') {
    const labels = new Array<undefined>(distance - 1).fill(undefined);
    const { start } = p.peek();
    p.report(start, errors.emptyLabels())?.fixIt(
      start,
      p.peek(distance).start,
      '_:'.repeat(labels.length),
    );
    p.skipTo(p.index + distance + 1);
    return labels;
  }
  distance = 1;
  while (p.peek(distance + 1).kind === ':' && canBeLabel(p.peek(distance))) distance += 2;
  if (distance === 1 || p.peek(distance).kind !== ')' || p.token.startsLine) return undefined;
  const labels = [];
  for (let label = 1; label < distance; label += 2) labels.push(labelOf(p.peek(label)));
  p.skipTo(p.index + distance + 1);
  return labels;
}

/** The arguments in the parentheses or brackets that open at the current token. */
export function parseArguments(p: Parser): Argument[] {
  return parseList(p, p.advance(), 'expression list', parseArgument);
}

function parseArgument(p: Parser): Argument {
  const location = p.token.start;
  let label: string | undefined;
  if (p.peek().kind === ':' && canBeLabel(p.token)) {
    label = labelOf(p.advance());
    p.advance();
  }
  return { label, location, value: parseListElement(p), isTrailing: false };
}

/** An expression, or an operator on its own, as in `reduce(0, +)`. */
export function parseListElement(p: Parser): Expr {
  if (!p.at('operatorName')) return parseExpr(p);
  const { kind } = p.peek();
  const isAlone = kind === ',' || kind === ')' || kind === ']';
  return isAlone ? nameExpr(p.advance(), undefined) : parseExpr(p);
}

/** `args` and the trailing closures that follow. */
export function withTrailingClosures(p: Parser, args: readonly Argument[]): readonly Argument[] {
  if (!p.at('{') || !atTrailingClosure(p)) return args;
  if (p.brace !== 'closure') p.report(p.token.start, errors.confusableClosure());
  const all = [...args];
  all.push({ label: undefined, location: p.token.start, value: parseClosure(p), isTrailing: true });
  while (p.peek().kind === ':' && p.peek(2).kind === '{' && isClosureLabel(p.token)) {
    const label = p.advance();
    p.advance();
    const value = parseClosure(p);
    all.push({ label: labelOf(label), location: label.start, value, isTrailing: true });
  }
  return all;
}

function isClosureLabel(token: Token): boolean {
  return token.kind !== 'default' && canBeLabel(token);
}

function atTrailingClosure(p: Parser): boolean {
  if (atObserverBlock(p)) return false;
  if (p.brace !== 'body') return true;
  if (p.token.closer < 0 || p.peek().kind === 'case' || p.peek().kind === 'default') return false;
  // The braces are a closure if what follows them can only continue the statement's head.
  const after = p.tokenAt(p.token.closer + 1);
  switch (after.kind) {
    case 'where':
    case ',':
      return true;
    case '{':
    case '.':
    case '(':
    case '[':
    case 'is':
    case 'as':
    case '?':
    case 'postfix?':
    case 'postfix!':
    case 'operatorName':
      return !after.startsLine;
    default:
      return false;
  }
}
