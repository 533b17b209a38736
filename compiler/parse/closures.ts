import type { Modifier } from '../ast/attributes';
import type { ParamDecl } from '../ast/decls';
import type { ClosureCapture, ClosureExpr } from '../ast/expressions';
import { implicitHeader, makeBoundVar, makeClosure, makeParam } from '../ast/make-decls';
import { compilation } from '../basic/compilation';
import { modifierLength, parseAttributes, skipAttributes } from './attributes';
import { headerAt } from './declarations';
import { errors } from './diagnostics';
import { missingExpr, nameExpr, parseEquals, parseExpr } from './expressions';
import { parseParameters } from './functions';
import { expectCloser, inContext, nextDiscriminator, parseList, type Parser } from './parser';
import { parseStatements } from './statements';
import { isWord, type Token } from './tokens';
import { parseEffects, parseType } from './types';

export function parseClosure(p: Parser): ClosureExpr {
  const opener = p.advance();
  const closure = makeClosure(p.context, opener.start);
  closure.discriminator = nextDiscriminator(p.context, '');
  const hasSignature = atSignature(p);
  if (hasSignature) {
    closure.attributes = parseAttributes(p, 'declaration');
    if (p.at('[')) closure.captures = parseList(p, p.advance(), 'capture list', parseCapture);
  }
  closure.captures.forEach(({ variable: { name, location } }, index) => {
    if (closure.captures.findIndex((other) => other.variable.name === name) < index)
      p.report(location, errors.repeatedCapture(name));
  });
  inContext(p, closure, () => {
    if (hasSignature) parseSignature(p, closure);
    // The body's scope begins after the signature, so a capture's value doesn't see the captures.
    const start = hasSignature ? p.previousEnd : opener.start;
    if (!closure.hasParameterList) useInactiveParameters(p, closure, opener.closer);
    const statements = parseStatements(p);
    expectCloser(p, opener, 'closure');
    closure.body = { kind: 'block', start, end: p.previousEnd, statements };
  });
  closure.end = p.previousEnd;
  return closure;
}

function isParameterName({ kind }: Token): boolean {
  return kind === 'identifier' || kind === '_';
}

/** Whether the closure starts with something that ends in `in`. */
function atSignature(p: Parser): boolean {
  const first = p.index;
  let index = skipAttributes(p, first);
  const skipGroup = (): number => Math.max(p.tokenAt(index).closer, index) + 1;
  if (p.tokenAt(index).kind === '[') index = skipGroup();
  if (p.tokenAt(index).kind === '(') {
    index = skipGroup();
  } else if (isParameterName(p.tokenAt(index))) {
    for (index++; p.tokenAt(index).kind === ','; index += 2) {
      if (!isParameterName(p.tokenAt(index + 1))) return false;
    }
  }
  const next = p.tokenAt(index);
  if (next.kind === 'in') return index > first;
  if (lacksIn(p, first, index)) return true;
  if (next.kind !== '->' && next.kind !== 'throws' && !isWord(next, 'async')) return false;
  return p.lookahead(() => {
    p.skipTo(index);
    parseEffects(p);
    if (!p.accept('->')) return p.at('in');
    parseType(p);
    // No statement starts with a function type, so `in` has just been forgotten.
    return p.at('in') || (index > first && !p.at('.') && !p.at('}'));
  });
}

/** Whether the tokens from `first` up to `index` are names that only a parameter list could be. */
function lacksIn(p: Parser, first: number, index: number): boolean {
  const { kind, text } = p.tokenAt(first);
  if (kind !== 'identifier') return false;
  const next = p.tokenAt(index);
  if (index > first + 1) return next.kind !== ':' && next.kind !== '=';
  return (
    next.kind === 'identifier' &&
    !next.startsLine &&
    !wordsBeforeNames.has(text) &&
    modifierLength(p, first) === 0
  );
}

// prettier-ignore
const wordsBeforeNames: ReadonlySet<string> = new Set([
  'await', 'consume', 'copy', '_borrow', 'each', 'any', 'some', 'unsafe', 'yield', 'discard',
  'actor', 'macro',
]);

function parseSignature(p: Parser, closure: ClosureExpr): void {
  if (p.at('(')) {
    closure.hasParameterList = true;
    closure.params = parseParameters(p, 'closure');
  } else if (isParameterName(p.token)) {
    const params: ParamDecl[] = [];
    do {
      const param = makeParam(headerAt(p), undefined, p.advance().text, undefined);
      param.end = p.previousEnd;
      params.push(param);
    } while (p.accept(','));
    closure.hasParameterList = true;
    closure.params = params;
  }
  closure.effects = parseEffects(p);
  if (p.accept('->')) closure.resultType = parseType(p);
  if (!p.accept('in')) p.fail(errors.missingIn())?.fixIt(p.previousEnd, p.previousEnd, ' in');
}

function parseCapture(p: Parser): ClosureCapture {
  const modifiers = parseCaptureOwnership(p);
  const header = { ...headerAt(p), modifiers };
  const name = p.token;
  const hasName = p.accept('identifier') || p.accept('self');
  if (!hasName) p.fail(errors.expected('a name in capture list'));
  const implied = hasName ? nameExpr(name, undefined) : missingExpr(p);
  const initializer = parseEquals(p) ? parseExpr(p) : implied;
  // A weak reference changes when its object dies.
  const introducer = modifiers[0]?.name === 'weak' ? 'var' : 'let';
  const variable = makeBoundVar(header, introducer, name.text, undefined, initializer);
  const { entry } = variable;
  variable.end = name.end;
  entry.end = entry.binding.end = p.previousEnd;
  return { variable, entry, initializer };
}

function parseCaptureOwnership(p: Parser): Modifier[] {
  const { text: name, start: location } = p.token;
  const length = modifierLength(p, p.index);
  const { kind } = p.peek(length);
  if ((name !== 'weak' && name !== 'unowned') || length === 0) return [];
  if (kind !== 'identifier' && kind !== 'self') return [];
  const detail = length > 1 ? p.peek(2).text : undefined;
  p.skipTo(p.index + length);
  return [{ name, detail, location }];
}

const maximumAnonymousIndex = 255;

function addAnonymousParameters(closure: ClosureExpr, last: number): void {
  while (closure.params.length <= last) {
    const header = implicitHeader(closure, closure.start);
    const param = makeParam(header, undefined, `$${closure.params.length}`, undefined);
    closure.params = [...closure.params, param];
  }
}

/** A `$0` that `#if` leaves out of the body, which ends at the token `closer`, still counts. */
function useInactiveParameters(p: Parser, closure: ClosureExpr, closer: number): void {
  for (let index = p.index; index <= closer; index = Math.max(p.tokens[index].closer, index) + 1) {
    const [from, to] = [p.tokens[index - 1].end, p.tokens[index].triviaStart];
    if (from >= to) continue;
    // What stands in braces or quotes may not be this closure's.
    const [text] = compilation()
      .sources.text(from, to)
      .replace(/\/\/.*|".*"/g, '')
      .split('{');
    for (const [, digit] of text.matchAll(/\$(\d)\b/g))
      addAnonymousParameters(closure, Number(digit));
  }
}

/**
 * If `token` is `$n`, gives the enclosing closure parameters up to that one. Answers false, after an
 * error, if it cannot have them.
 */
export function useAnonymousParameter(p: Parser, token: Token): boolean {
  if (!/^\$\d+$/.test(token.text)) return true;
  const index = Number(token.text.slice(1));
  const closure = p.context;
  if (p.isInactive) return true;
  if (closure.kind !== 'closure') {
    p.report(token.start, errors.anonymousOutsideClosure());
  } else if (closure.hasParameterList) {
    p.report(token.start, errors.anonymousWithExplicit());
  } else if (index > maximumAnonymousIndex) {
    p.report(token.start, errors.anonymousTooLarge());
  } else {
    addAnonymousParameters(closure, index);
    return true;
  }
  return false;
}
