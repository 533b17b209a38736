import { Char, isDigit, isIdentifierPart, widthOf } from './characters';
import { lexical } from './diagnostics';
import type { Lexer } from './lexer';
import type { Token } from './tokens';

const decimal = /\d[\d_]*(\.\d[\d_]*)?([eE][-+]?\d[\d_]*)?/y;
const tupleIndex = /\d[\d_]*/y;
const hexadecimal = /0x[\da-fA-F][\da-fA-F_]*(?:(\.[\da-fA-F][\da-fA-F_]*)?([pP][-+]?\d[\d_]*))?/y;
const octal = /0o[0-7][0-7_]*/y;
const binary = /0b[01][01_]*/y;

function syntaxAt({ text, offset, previous }: Lexer): RegExp {
  // In `pair.0.1` the digits are two indices.
  if (previous?.kind === '.') return tupleIndex;
  if (text.startsWith('0x', offset)) return hexadecimal;
  if (text.startsWith('0o', offset)) return octal;
  return text.startsWith('0b', offset) ? binary : decimal;
}

/** Reads a numeric literal. The token's text has no underscores. */
export function lexNumber(lexer: Lexer): Token {
  const start = lexer.offset;
  const syntax = syntaxAt(lexer);
  syntax.lastIndex = start;
  const match = syntax.exec(lexer.text);
  const isFloat = Boolean(match?.[1] ?? match?.[2]);
  const end = match ? syntax.lastIndex : start + 2;
  const next = lexer.codeAt(end);
  const what = isFloat ? 'floating point literal' : 'integer literal';
  lexer.offset = end;
  if (isIdentifierPart(next)) {
    lexer.report(end, lexical.invalidDigit(String.fromCodePoint(next), what));
  } else if (!match) {
    lexer.report(end, lexical.missingDigits(what));
  } else if (syntax === hexadecimal && next === Char.Dot && isDigit(lexer.codeAt(end + 1))) {
    lexer.report(end, lexical.hexFloatNeedsExponent());
    lexer.offset++;
  } else {
    return lexer.token(isFloat ? 'float' : 'integer', match[0].replaceAll('_', ''), start);
  }
  for (let code; isIdentifierPart((code = lexer.codeAt(lexer.offset)));) {
    lexer.offset += widthOf(code);
  }
  return lexer.token('invalid', '', start);
}

/** The double nearest to the unsigned text of a `float` token. */
export function floatValue(text: string): number {
  const match = /^0x(\w+?)(?:\.(\w+?))?p(.+)$/i.exec(text);
  if (!match) return Number(text);
  const [, whole, fraction = '', exponent] = match;
  const scale = Number(exponent) - 4 * fraction.length;
  const significand = Number(BigInt(`0x${whole}${fraction}`));
  // In two steps, since 2 ** scale alone can be out of range when the product is not.
  const half = Math.trunc(scale / 2);
  return significand === 0 ? 0 : significand * 2 ** half * 2 ** (scale - half);
}
