/** Primary expressions. */
import type { Expr, KeyPathComponent, MagicLiteralName } from '../ast/expressions';
import { none } from '../ast/node';
import type { TypeRepr } from '../ast/type-reprs';
import { atAvailabilityCondition } from './availability';
import { parseSwitch } from './cases';
import { parseClosure, useAnonymousParameter } from './closures';
import { parseIf } from './control-flow';
import { errors } from './diagnostics';
import { missingExpr, wrapExpr } from './expressions';
import { parseCollectionLiteral, parseNumber, parseString } from './literals';
import type { Parser } from './parser';
import { parseEmbeddedPattern, atBorrowingPattern } from './patterns';
import { isMemberName, parseArguments, parseNameReference, withTrailingClosures } from './postfix';
import { isAttached, isWord } from './tokens';
import {
  atGenericArguments,
  atInlineArrayType,
  continuesFunctionType,
  parseGenericArguments,
  parsePrimaryType,
  parseType,
} from './types';

export function parsePrimaryExpr(p: Parser): Expr {
  const { token } = p;
  const { start, end } = token;
  switch (token.kind) {
    case 'identifier':
      if (p.embeddedPatterns && atBorrowingPattern(p))
        return parseEmbeddedPattern(p, p.embeddedPatterns);
      return atExistentialType(p) ? typeExpr(parseType(p)) : parseName(p);
    case 'self':
    case 'Self':
      return parseName(p);
    case 'integer':
    case 'float':
      return parseNumber(p, undefined);
    case 'string':
      return parseString(p);
    case 'regex':
      return { kind: 'regexLiteral', start, end, pattern: p.advance().text };
    case 'true':
    case 'false':
      return { kind: 'booleanLiteral', start, end, value: p.advance().kind === 'true' };
    case 'nil':
      p.advance();
      return { kind: 'nilLiteral', start, end };
    case 'super':
      p.advance();
      return { kind: 'super', start, end };
    case '_':
      p.advance();
      return { kind: 'discard', start, end };
    case '(':
      return token.closer > 0 && continuesFunctionType(p, token.closer + 1)
        ? typeExpr(parseType(p))
        : parseTuple(p);
    case '[':
      if (!atInlineArrayType(p)) return parseCollectionLiteral(p);
      return typeExpr(parsePrimaryType(p));
    case '{':
      return parseClosure(p);
    case '.':
      return parseImplicitMember(p);
    case '\\':
      return parseKeyPath(p);
    case 'pound':
      return parsePoundExpr(p);
    case 'Any':
      return typeExpr(parsePrimaryType(p));
    case '@':
      return typeExpr(parseType(p));
    case 'if':
    case 'switch': {
      const statement = p.at('if') ? parseIf(p, undefined) : parseSwitch(p, undefined);
      return { kind: 'statementExpr', start, end: p.previousEnd, statement };
    }
    case 'let':
    case 'var':
    case 'is':
      return p.embeddedPatterns ? parseEmbeddedPattern(p, p.embeddedPatterns) : expectedExpr(p);
    default:
      return expectedExpr(p);
  }
}

function expectedExpr(p: Parser): Expr {
  p.reject(errors.expected('expression'));
  p.accept('invalid');
  return missingExpr(p);
}

function atExistentialType(p: Parser): boolean {
  if (!isWord(p.token, 'any') && !isWord(p.token, 'some')) return false;
  const { kind, startsLine } = p.peek();
  return !startsLine && (kind === 'identifier' || kind === 'Any');
}

function typeExpr(type: TypeRepr): Expr {
  return { kind: 'typeExpr', start: type.start, end: type.end, type };
}

function parseName(p: Parser): Expr {
  const { start, text } = p.token;
  if (text[0] === '$' && !useAnonymousParameter(p, p.token)) {
    p.advance();
    return missingExpr(p);
  }
  const { name, location, labels, genericArgs, moduleSelector } = parseNameReference(p);
  const end = p.previousEnd;
  return {
    kind: 'name',
    start,
    end,
    name,
    location,
    labels,
    genericArgs,
    fixity: undefined,
    moduleSelector,
  };
}

function parseImplicitMember(p: Parser): Expr {
  const { start } = p.advance();
  if (p.at('integer') || !isMemberName(p.token)) {
    p.fail(errors.expected(`identifier after '.' expression`));
    return missingExpr(p);
  }
  const reference = parseNameReference(p);
  return { kind: 'implicitMember', start, end: p.previousEnd, ...reference };
}

function parseTuple(p: Parser): Expr {
  const { start } = p.token;
  const elements = parseArguments(p);
  return elements.length === 1 && elements[0].label === undefined
    ? wrapExpr(p, 'paren', start, elements[0].value)
    : { kind: 'tuple', start, end: p.previousEnd, elements };
}

const magicLiterals: ReadonlySet<string> = new Set<MagicLiteralName>([
  'file',
  'fileID',
  'filePath',
  'line',
  'column',
  'function',
  'dsohandle',
]);

/** `#line` and its kin, or a macro expansion. */
export function parsePoundExpr(p: Parser): Expr {
  if (atAvailabilityCondition(p)) p.report(p.token.start, errors.misplacedAvailability());
  const { start, end, text: name } = p.advance();
  if (magicLiterals.has(name)) {
    return { kind: 'magicLiteral', start, end, name: name as MagicLiteralName };
  }
  const genericArgs = atGenericArguments(p) ? parseGenericArguments(p) : undefined;
  const args = withTrailingClosures(p, p.at('(') && !p.token.startsLine ? parseArguments(p) : none);
  return { kind: 'macroExpansion', start, end: p.previousEnd, name, genericArgs, args };
}

function parseKeyPath(p: Parser): Expr {
  const { start } = p.advance();
  const root = p.at('.') || p.atOperatorPrefix('.') ? undefined : parsePrimaryType(p);
  const components: KeyPathComponent[] = [];
  for (let next; (next = parseKeyPathComponent(p));) components.push(next);
  if (components.length === 0) p.fail(errors.expected('a key path component'));
  return { kind: 'keyPath', start, end: p.previousEnd, root, components };
}

function parseKeyPathComponent(p: Parser): KeyPathComponent | undefined {
  const { start } = p.token;
  // `\.?` and `\.!` lex as operators.
  if (isAttached(p.token) && (p.atOperatorPrefix('.?') || p.atOperatorPrefix('.!'))) {
    p.acceptOperatorPrefix('.');
  }
  if (p.acceptPostfix('?')) return { kind: 'optionalChain', start, end: p.previousEnd };
  if (p.acceptPostfix('!')) return { kind: 'forceUnwrap', start, end: p.previousEnd };
  const hasDot = p.accept('.');
  if (p.at('[') && !p.token.startsLine) {
    const args = parseArguments(p);
    return { kind: 'subscript', start, end: p.previousEnd, args };
  }
  if (!hasDot) return undefined;
  if (p.accept('self')) return { kind: 'identity', start, end: p.previousEnd };
  if (isMemberName(p.token)) {
    const { text: name, start: nameStart, end } = p.advance();
    return { kind: 'property', start: nameStart, end, name };
  }
  p.fail(errors.expected(`member name following '.'`));
  return undefined;
}
