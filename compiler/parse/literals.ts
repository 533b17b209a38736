/** Numbers, strings and collection literals. */
import type { Expr, Interpolation, StringLiteralExpr } from '../ast/expressions';
import { errors } from './diagnostics';
import { missingExpr } from './expressions';
import { floatValue } from './lex-numbers';
import { parseList, Parser } from './parser';
import { parseArguments, parseListElement } from './postfix';
import type { TextSegment, Token } from './tokens';

/** The number at the current token, negated if a `minus` has been consumed before it. */
export function parseNumber(p: Parser, minus: Token | undefined): Expr {
  const token = p.advance();
  const { start } = minus ?? token;
  const { end, text } = token;
  if (token.kind === 'integer') {
    const value = minus ? -BigInt(text) : BigInt(text);
    return { kind: 'integerLiteral', start, end, value, isNegative: minus !== undefined };
  }
  const value = minus ? -floatValue(text) : floatValue(text);
  return { kind: 'floatLiteral', start, end, value, text: minus ? `-${text}` : text };
}

export function parseString(p: Parser): Expr {
  const { start, end, segments = [] } = p.advance();
  const [first] = segments;
  if (segments.length === 1 && first.kind === 'text') {
    return { kind: 'stringLiteral', start, end, value: first.value };
  }
  const parts = segments.map((segment) =>
    segment.kind === 'text' ? textSegment(segment) : parseInterpolation(p, segment.tokens),
  );
  return { kind: 'interpolatedString', start, end, segments: parts };
}

function textSegment({ start, end, value }: TextSegment): StringLiteralExpr {
  return { kind: 'stringLiteral', start, end, value };
}

function parseInterpolation(outer: Parser, tokens: readonly Token[]): Interpolation {
  const p = new Parser(tokens, outer.context);
  p.depth = outer.depth;
  p.found = outer.found;
  p.isInactive = outer.isInactive;
  const args = parseArguments(p);
  return { kind: 'interpolation', start: tokens[0].start, end: p.previousEnd, args };
}

export function parseCollectionLiteral(p: Parser): Expr {
  const opener = p.advance();
  const { start } = opener;
  if (p.at(':') && p.peek().kind === ']') {
    p.skipTo(p.index + 2);
    return { kind: 'dictionaryLiteral', start, end: p.previousEnd, entries: [] };
  }
  // The first element decides between an array and a dictionary.
  const values: Expr[] = [];
  let isFirst = true;
  const elements = parseList(p, opener, 'collection literal', () => {
    const element = parseListElement(p);
    if (isFirst ? p.at(':') : values.length > 0) {
      const hasValue = p.accept(':');
      if (!hasValue) p.fail(errors.expectedIn(':', 'dictionary literal'));
      values.push(hasValue ? parseListElement(p) : missingExpr(p));
    }
    isFirst = false;
    return element;
  });
  const end = p.previousEnd;
  if (values.length === 0) return { kind: 'arrayLiteral', start, end, elements };
  const entries = elements.map((key, index) => ({ key, value: values[index] }));
  return { kind: 'dictionaryLiteral', start, end, entries };
}
