/**
 * Regex literals. The library parses the pattern again when the program runs; here it is checked,
 * and its captures are found, because they make up the literal's type.
 */
import type { DeclContext } from '../../ast/decls';
import type { Expr, RegexLiteralExpr } from '../../ast/expressions';
import { defineDiagnostics, diagnose, error } from '../../basic/diagnostics';
import { parseExpression } from '../../parse/parse';

const errors = defineDiagnostics({
  badRegex: error((problem: string) => `cannot parse regular expression: ${problem}`),
});

interface Capture {
  readonly name: string | undefined;
  /** Whether a match may leave the group out. */
  isOptional: boolean;
}

/** The library call that makes the literal's value, or undefined after reporting a bad pattern. */
export function expandRegexLiteral(expr: RegexLiteralExpr, context: DeclContext): Expr | undefined {
  // Whitespace and comments mean nothing in a literal that spans lines.
  const pattern = /^[ \t]*[\r\n]/.test(expr.pattern) ? `(?x)${expr.pattern}` : expr.pattern;
  const captures = capturesOfPattern(pattern);
  if (!Array.isArray(captures)) {
    diagnose(expr.start, errors.badRegex(captures.problem));
    return undefined;
  }
  const types = ['Swift.Substring'];
  const values = ['captures[0]!'];
  for (const [index, { name, isOptional }] of captures.entries()) {
    const label = name === undefined ? '' : `\`${name}\`: `;
    types.push(`${label}Swift.Substring${isOptional ? '?' : ''}`);
    values.push(`${label}captures[${index + 1}]${isOptional ? '' : '!'}`);
  }
  const text = pattern.replace(/[^ -~]|["\\]/gu, (c) => `\\u{${c.codePointAt(0)!.toString(16)}}`);
  const output = `{ captures in (${values.join(', ')}) }`;
  const call = `Swift.Regex<(${types.join(', ')})>(_literal: "${text}", output: ${output})`;
  return { ...parseExpression(call, context), start: expr.start, end: expr.end };
}

/** The capturing groups of `pattern` in order, or the first thing that is wrong with it. */
function capturesOfPattern(pattern: string): Capture[] | { problem: string } {
  const scanner: Scanner = { pattern, offset: 0, isExtended: false, captures: [], references: [] };
  try {
    scanAlternatives(scanner);
    if (scanner.offset < pattern.length) fail("')' closes no group");
    const unknown = scanner.references.find((number) => number > scanner.captures.length);
    if (unknown !== undefined) fail(`no capture is numbered ${unknown}`);
    return scanner.captures;
  } catch (thrown) {
    if (thrown instanceof PatternError) return { problem: thrown.message };
    throw thrown;
  }
}

interface Scanner {
  readonly pattern: string;
  offset: number;
  isExtended: boolean;
  readonly captures: Capture[];
  readonly references: number[];
}

class PatternError extends Error {}

function fail(problem: string): never {
  throw new PatternError(problem);
}

/** Consumes what the sticky `expected` matches here. */
function take(scanner: Scanner, expected: RegExp): RegExpExecArray | null {
  expected.lastIndex = scanner.offset;
  const match = expected.exec(scanner.pattern);
  if (match) scanner.offset += match[0].length;
  return match;
}

function skipTrivia(scanner: Scanner): void {
  if (scanner.isExtended) take(scanner, /(?:\s|#.*)*/y);
}

function makeOptional(scanner: Scanner, firstCapture: number): void {
  for (const capture of scanner.captures.slice(firstCapture)) capture.isOptional = true;
}

function scanAlternatives(scanner: Scanner): void {
  const firstCapture = scanner.captures.length;
  let count = 0;
  do {
    count++;
    for (skipTrivia(scanner); !take(scanner, /(?=[|)]|$)/y); skipTrivia(scanner)) scanItem(scanner);
  } while (take(scanner, /\|/y));
  if (count > 1) makeOptional(scanner, firstCapture);
}

function scanItem(scanner: Scanner): void {
  const firstCapture = scanner.captures.length;
  const [first] = take(scanner, /./suy)!;
  if (first === '(') scanGroup(scanner);
  else if (first === '[') scanClass(scanner);
  else if (first === '\\') scanEscape(scanner);
  else if ('*+?'.includes(first)) fail(`'${first}' has nothing before it to repeat`);

  skipTrivia(scanner);
  const quantifier = take(scanner, /(?:[*+?]|\{(?=,?\d)(\d*)(?:,(\d*))?\})[?+]?/y);
  if (!quantifier) return;
  const [spelling, lowest, highest] = quantifier;
  if (highest && Number(lowest) > Number(highest)) fail(`the bounds of '${spelling}' are reversed`);
  if (!spelling.startsWith('+') && !Number(lowest)) makeOptional(scanner, firstCapture);
}

function scanGroup(scanner: Scanner): void {
  const wasExtended = scanner.isExtended;
  const firstCapture = scanner.captures.length;
  if (take(scanner, /\?#[^)]*\)/y)) return;
  if (take(scanner, /\?<[=!]/y)) fail('lookbehind is not supported');

  const named = take(scanner, /\?(?:P?<([^>]*)>|'([^']*)')/y);
  const special = named ? null : take(scanner, /\?(?:[>=!]|([imsxUDSW]*)(?:-([imsxUDSW]*))?[:)])/y);
  if (special) {
    if (special[1]?.includes('x')) scanner.isExtended = true;
    if (special[2]?.includes('x')) scanner.isExtended = false;
    if (special[0].endsWith(')')) return;
  } else if (!named && take(scanner, /\?/y)) {
    fail('this kind of group is not supported');
  } else {
    addCapture(scanner, named?.[1] ?? named?.[2]);
  }
  scanAlternatives(scanner);
  if (!take(scanner, /\)/y)) fail("expected ')'");
  if (special?.[0] === '?!') makeOptional(scanner, firstCapture);
  scanner.isExtended = wasExtended;
}

function addCapture(scanner: Scanner, name: string | undefined): void {
  if (name !== undefined) {
    if (!/^[\p{L}_][\p{L}\d_]*$/u.test(name)) fail(`'${name}' cannot name a group`);
    if (scanner.captures.some((other) => other.name === name)) {
      fail(`a group is already named '${name}'`);
    }
  }
  scanner.captures.push({ name, isOptional: false });
}

function scanEscape(scanner: Scanner): void {
  if (take(scanner, /[AzZbB]|Q.*?\\E/sy)) return;
  const reference = take(scanner, /([1-9]\d*)|k<([^>]*)>/y);
  if (!reference) return scanCharacterEscape(scanner);
  const [, number, name] = reference;
  if (number) scanner.references.push(Number(number));
  else if (!scanner.captures.some((capture) => capture.name === name)) {
    fail(`no capture is named '${name}'`);
  }
}

/** The names that `init?(named:)` knows, in stdlib/Swift/Regex/CharacterClass.swift. */
const classNames = new Set(
  `l m n p s z c lu ll lt lm lo mn mc me nd nl no pc pd ps pe pi pf po sm sc sk so zs zl zp cc cf cs
   co cn letter mark number punctuation punct symbol separator other digit cntrl uppercaseletter
   lowercaseletter decimalnumber nonspacingmark any alpha alphabetic upper uppercase lower lowercase
   alnum space whitespace blank xdigit hexdigit word ascii math graph print emoji emojipresentation
   ideographic arabic armenian bengali common cyrillic devanagari ethiopic georgian greek gujarati
   han hangul hebrew hiragana inherited kannada katakana khmer lao latin malayalam myanmar tamil
   telugu thai tibetan`.split(/\s+/),
);

function checkClassName(name: string): void {
  const loose = name.replace(/^.*=|[ _-]/g, '').toLowerCase();
  if (!classNames.has(loose)) fail(`the property '${name}' is not supported`);
}

function scanCharacterEscape(scanner: Scanner): void {
  const property = take(scanner, /[pP]\{\^?([^}]*)\}/y);
  if (property) return checkClassName(property[1]);
  if (take(scanner, /[xu]\{[\da-f]{1,6}\}|x[\da-f]{2}|u[\da-f]{4}/iy)) return;
  if (take(scanner, /[dwshvDWSHVRNXntrfaeb]|\P{L}/uy)) return;
  fail(`'\\${scanner.pattern.charAt(scanner.offset)}' is not a supported escape`);
}

function scanClass(scanner: Scanner): void {
  take(scanner, /\^/y);
  do {
    const posix = take(scanner, /\[:\^?([^:]*):\]/y);
    const range = posix ? null : take(scanner, /([^\\[])-([^\\[\]-])/uy);
    if (posix) checkClassName(posix[1]);
    else if (range) checkRange(range);
    else if (take(scanner, /\[/y)) scanClass(scanner);
    else if (take(scanner, /\\/y)) scanCharacterEscape(scanner);
    else if (!take(scanner, /./suy)) fail("expected ']'");
  } while (!take(scanner, /\]/y));
}

function checkRange([range, low, high]: RegExpExecArray): void {
  if (low.codePointAt(0)! > high.codePointAt(0)!) fail(`the range '${range}' is reversed`);
}
