/** Types, and the effects that function types share with functions and closures. */
import type { Attribute } from '../ast/attributes';
import { none } from '../ast/node';
import {
  type Effects,
  type FunctionTypeParam,
  noEffects,
  type Specifier,
  type TypeRepr,
  type WrapperTypeKind,
} from '../ast/type-reprs';
import type { Location } from '../basic/source';
import { parseAttributes } from './attributes';
import { errors } from './diagnostics';
import {
  canBeLabel,
  expectCloser,
  labelOf,
  parseList,
  parseModuleSelector,
  type Parser,
  maximumChainLength,
} from './parser';
import { isAttached, isOperator, isWord, type Token } from './tokens';

export function missingType(p: Parser): TypeRepr {
  return { kind: 'missingType', start: p.previousEnd, end: p.previousEnd };
}

function wrap(p: Parser, kind: WrapperTypeKind, start: Location, base: TypeRepr): TypeRepr {
  return { kind, start, end: p.previousEnd, base };
}

function startsType(token: Token): boolean {
  switch (token.kind) {
    case 'identifier':
    case 'Self':
    case 'Any':
    case '_':
    case '(':
    case '[':
    case '@':
    case 'inout':
    case 'repeat':
      return true;
    default:
      return isOperator(token, '~');
  }
}

/** The current token's text if it is a word that stands before a type, and is not itself one. */
function prefixWord(p: Parser): string | undefined {
  const { token } = p;
  if (token.kind === 'inout') return 'inout';
  const next = p.peek();
  const isPrefix = token.kind === 'identifier' && !token.isEscaped && !next.startsLine;
  return isPrefix && startsType(next) ? token.text : undefined;
}

const specifiers: ReadonlyMap<string | undefined, Specifier> = new Map([
  ['inout', 'inout'],
  ['borrowing', 'borrowing'],
  ['__shared', 'borrowing'],
  ['consuming', 'consuming'],
  ['__owned', 'consuming'],
]);

/** A parameter's type, with its specifier and `...`. */
export function parseParameterType(p: Parser): FunctionTypeParam {
  const { start, closer } = p.token;
  if (
    p.at('(') &&
    p.peek().kind === 'inout' &&
    closer > 0 &&
    !continuesFunctionType(p, closer + 1)
  ) {
    const opener = p.advance();
    const inner = parseParameterType(p);
    expectCloser(p, opener, 'parameter type');
    return inner;
  }
  const isExpansion = p.accept('repeat');
  const specifier = specifiers.get(prefixWord(p));
  if (specifier) p.advance();
  const element = parseType(p);
  const type = isExpansion ? wrap(p, 'packExpansionType', start, element) : element;
  return { type, specifier, isVariadic: p.acceptOperatorPrefix('...') };
}

export function parseType(p: Parser): TypeRepr {
  const { start } = p.token;
  p.descend();
  const attributes = parseTypeAttributes(p);
  let type = p.accept('repeat')
    ? wrap(p, 'packExpansionType', start, parseType(p))
    : parseUnattributedType(p);
  if (attributes.length > 0) {
    type = { kind: 'attributedType', start, end: p.previousEnd, attributes, base: type };
  }
  p.depth--;
  return type;
}

/** Whether `word`, before a type, is kept as an attribute that has no `@`. */
export function isAttributeWord(word: string | undefined): boolean {
  return word === 'sending' || word === 'isolated' || word === '_const';
}

export function wordAttribute({ start, end, text: name }: Token): Attribute {
  return { kind: 'attribute', start, end, name, arguments: none, custom: undefined };
}

function parseTypeAttributes(p: Parser): readonly Attribute[] {
  let attributes: readonly Attribute[] = none;
  for (;;) {
    const name = prefixWord(p);
    if (p.at('@')) {
      attributes = [...attributes, ...parseAttributes(p, 'type')];
    } else if (isAttributeWord(name)) {
      attributes = [...attributes, wordAttribute(p.advance())];
    } else if (name !== undefined && specifiers.has(name)) {
      p.report(p.advance().start, errors.onlyOnParameters(name));
    } else {
      return attributes;
    }
  }
}

/** Whether the token at `index` continues a parenthesized list into a function type. */
export function continuesFunctionType(p: Parser, index: number): boolean {
  if (isWord(p.tokenAt(index), 'async')) index++;
  const { kind } = p.tokenAt(index);
  return kind === '->' || kind === 'throws' || kind === 'rethrows';
}

function parseUnattributedType(p: Parser): TypeRepr {
  const { start, kind, closer } = p.token;
  let params: FunctionTypeParam[];
  if (kind === '(' && closer > 0 && continuesFunctionType(p, closer + 1)) {
    params = parseList(p, p.advance(), 'function type', parseFunctionTypeParam);
  } else {
    const type = parseComposition(p);
    if (!p.at('->')) return type;
    p.report(start, errors.parameterNeedsParentheses());
    params = [{ type, specifier: undefined, isVariadic: false }];
  }
  const effects = parseEffects(p);
  if (effects.throws === 'rethrows') p.report(p.previousEnd - 1, errors.rethrowsOutsideFunction());
  const result = p.expect('->', 'function type') ? parseType(p) : missingType(p);
  return { kind: 'functionType', start, end: p.previousEnd, params, effects, result };
}

function parseFunctionTypeParam(p: Parser): FunctionTypeParam {
  const first = p.token;
  const nameCount = countNames(p);
  if (nameCount > 0 && first.kind !== '_') {
    p.report(first.start, errors.functionTypeLabel(first.text));
  }
  if (nameCount > 0) p.skipTo(p.index + nameCount + 1);
  return parseParameterType(p);
}

/** How many names stand before a colon here: 0, 1 as in `x:`, or 2 as in `_ x:`. */
export function countNames(p: Parser): number {
  if (!canBeLabel(p.token)) return 0;
  if (p.peek().kind === ':') return 1;
  return canBeLabel(p.peek()) && p.peek(2).kind === ':' ? 2 : 0;
}

/** `async`, `throws`, `throws(E)` and `rethrows`, as far as they are there. */
export function parseEffects(p: Parser): Effects {
  // On a new line, `async` may start the declaration `async let`.
  const atAsync = (): boolean =>
    (isWord(p.token, 'async') || isWord(p.token, 'reasync')) &&
    (!p.token.startsLine || p.peek().kind !== 'let');
  let isAsync = atAsync();
  if (isAsync) p.advance();
  const { kind } = p.token;
  if (kind !== 'throws' && kind !== 'rethrows') {
    return isAsync ? { isAsync, throws: 'none', thrownType: undefined } : noEffects;
  }
  p.advance();
  let thrownType: TypeRepr | undefined;
  if (p.at('(') && !p.token.startsLine) {
    const opener = p.advance();
    if (kind === 'rethrows') p.report(opener.start, errors.rethrowsWithType());
    thrownType = parseType(p);
    expectCloser(p, opener, 'thrown error type');
  }
  if (atAsync()) {
    p.report(p.advance().start, errors.asyncAfterThrows());
    isAsync = true;
  }
  return { isAsync, throws: kind, thrownType };
}

function parseComposition(p: Parser): TypeRepr {
  const { start } = p.token;
  const word = prefixWord(p);
  if (word !== 'some' && word !== 'any') return parseCompositionMembers(p);
  p.advance();
  const kind = word === 'some' ? 'opaqueType' : 'existentialType';
  const base = parseCompositionMembers(p);
  if (base.kind !== 'optionalType' && base.kind !== 'implicitlyUnwrappedType') {
    return wrap(p, kind, start, base);
  }
  p.report(start, errors.optionalNeedsParentheses(word));
  return wrap(p, base.kind, start, wrap(p, kind, start, base.base));
}

function parseCompositionMembers(p: Parser): TypeRepr {
  const first = parsePostfixType(p);
  const continues = (): boolean => isOperator(p.token, '&') && startsType(p.peek());
  if (!continues()) return first;
  const members = [first];
  while (continues()) {
    p.advance();
    members.push(parsePostfixType(p));
  }
  return { kind: 'compositionType', start: first.start, end: p.previousEnd, members };
}

function parsePostfixType(p: Parser): TypeRepr {
  const { start } = p.token;
  if (p.acceptOperatorPrefix('~')) return wrap(p, 'inverseType', start, parseNamedType(p));
  const isPackElement = prefixWord(p) === 'each';
  if (isPackElement) p.advance();
  let type = parsePrimaryType(p);
  for (let length = 0; ; length++) {
    if (length > maximumChainLength) {
      p.giveUp(errors.chainTooLong(maximumChainLength));
      return missingType(p);
    }
    if (p.acceptPostfix('?')) type = wrap(p, 'optionalType', start, type);
    else if (p.acceptPostfix('!')) type = wrap(p, 'implicitlyUnwrappedType', start, type);
    else if (atMemberType(p)) type = parseMemberType(p, type);
    else return isPackElement ? wrap(p, 'packElementType', start, type) : type;
  }
}

function atMemberType(p: Parser): boolean {
  const { kind } = p.peek();
  if (!p.at('.') || (kind !== 'identifier' && kind !== 'Self')) return false;
  // On a new line, `.member` more likely continues the expression around a cast.
  return !p.token.startsLine || /^_*[A-Z]/.test(p.peek().text);
}

function parseMemberType(p: Parser, base: TypeRepr): TypeRepr {
  p.advance();
  const isMetatype = isWord(p.token, 'Type');
  if (!isMetatype && !isWord(p.token, 'Protocol')) return parseTypeName(p, base);
  p.advance();
  return wrap(p, isMetatype ? 'metatypeType' : 'protocolMetatypeType', base.start, base);
}

/** `A<B>.C`, and nothing more. */
export function parseNamedType(p: Parser): TypeRepr {
  let type = p.at('(') || p.at('[') ? parsePrimaryType(p) : parseTypeName(p, undefined);
  while (atMemberType(p)) type = parseMemberType(p, type);
  return type;
}

function parseTypeName(p: Parser, base: TypeRepr | undefined): TypeRepr {
  const start = (base ?? p.token).start;
  const moduleSelector = p.at('identifier') ? parseModuleSelector(p) : undefined;
  const { kind, text: name, start: location } = p.token;
  if (kind !== 'identifier' && kind !== 'Self' && kind !== 'Any') {
    p.fail(errors.expected('type'));
    return missingType(p);
  }
  p.advance();
  // With a space it may be a comparison, as in `x as Int < y`.
  const hasArguments = p.atOperatorPrefix('<') && (isAttached(p.token) || atGenericArguments(p));
  const genericArgs = hasArguments ? parseGenericArguments(p) : undefined;
  return {
    kind: 'namedType',
    start,
    end: p.previousEnd,
    base,
    name,
    location,
    genericArgs,
    moduleSelector,
  };
}

/** A name with its generic arguments, or a type in brackets or parentheses. */
export function parsePrimaryType(p: Parser): TypeRepr {
  const opener = p.token;
  const { start } = opener;
  if (p.accept('_')) return { kind: 'placeholderType', start, end: p.previousEnd };
  if (p.accept('(')) {
    const elements = parseList(p, opener, 'tuple type', () => {
      const label = countNames(p) === 1 ? labelOf(p.token) : undefined;
      if (countNames(p) === 1) p.skipTo(p.index + 2);
      return { label, type: parseType(p) };
    });
    return { kind: 'tupleType', start, end: p.previousEnd, elements };
  }
  if (p.at('[') && atInlineArrayType(p)) return parseInlineArrayType(p);
  if (!p.accept('[')) return parseTypeName(p, undefined);
  const element = parseType(p);
  const value = p.accept(':') ? parseType(p) : undefined;
  expectCloser(p, opener, value ? 'dictionary type' : 'array type');
  const end = p.previousEnd;
  return value
    ? { kind: 'dictionaryType', start, end, key: element, value }
    : { kind: 'arrayType', start, end, element };
}

function atInteger(p: Parser): boolean {
  return p.at('integer') || (isOperator(p.token, '-') && p.peek().kind === 'integer');
}

/** What may be a generic argument. */
export function parseTypeOrInteger(p: Parser): TypeRepr {
  return atInteger(p) ? parseIntegerArgument(p) : parseType(p);
}

/** The written `type` of a variable or result; after an error, the array that `Int]` or `Int[]` meant. */
export function withStrayBrackets(p: Parser, type: TypeRepr): TypeRepr {
  const { start, startsLine, closer } = p.token;
  if (startsLine) return type;
  if (p.accept(']')) {
    p.report(start, errors.unopenedBracket())?.fixIt(type.start, type.start, '[');
  } else if (p.at('[') && closer > 0) {
    p.skip();
    p.report(start, errors.cStyleArrayType())
      ?.fixIt(type.start, type.start, '[')
      .fixIt(start, p.previousEnd, ']');
  } else {
    return type;
  }
  return { kind: 'arrayType', start: type.start, end: p.previousEnd, element: type };
}

function parseIntegerArgument(p: Parser): TypeRepr {
  const { start } = p.token;
  const sign = p.accept('operatorName') ? -1n : 1n;
  const { text, end } = p.advance();
  return { kind: 'integerType', start, end, value: sign * BigInt(text) };
}

/** Whether the `[` at the current token opens `[count of Element]`. */
export function atInlineArrayType(p: Parser): boolean {
  const word = p.peek(2);
  return isWord(word, 'of') && !word.startsLine && startsType(p.peek(3));
}

function parseInlineArrayType(p: Parser): TypeRepr {
  const opener = p.advance();
  const { start } = opener;
  const count = atInteger(p) ? parseIntegerArgument(p) : parsePrimaryType(p);
  p.advance();
  const genericArgs = [count, parseType(p)];
  expectCloser(p, opener, 'inline array type');
  const moduleSelector = { name: 'Swift', location: start };
  const name = 'InlineArray';
  return {
    kind: 'namedType',
    start,
    end: p.previousEnd,
    base: undefined,
    name,
    location: start,
    genericArgs,
    moduleSelector,
  };
}

export function parseGenericArguments(p: Parser): TypeRepr[] {
  const opener = p.token;
  const args: TypeRepr[] = [];
  p.acceptOperatorPrefix('<');
  if (!p.atOperatorPrefix('>')) {
    do args.push(parseTypeOrInteger(p));
    while (p.accept(',') && !p.atOperatorPrefix('>'));
  }
  if (!p.acceptOperatorPrefix('>')) {
    p.fail(errors.expectedIn('>', 'generic argument list'))?.note(
      opener.start,
      errors.toMatch('<'),
    );
  }
  return args;
}

/** Whether a `<` opens generic arguments: they must parse, and no operand may follow them. */
export function atGenericArguments(p: Parser): boolean {
  if (!isOperator(p.token, '<') && !isOperator(p.token, '<-')) return false;
  // With a space only before it, the `<` is no comparison.
  const isSpaced = p.token.fixity === 'prefix';
  return p.lookahead(() => {
    parseGenericArguments(p);
    const next = p.token;
    if (next.startsLine || isSpaced) return true;
    switch (next.kind) {
      case 'identifier':
      case 'integer':
      case 'float':
      case 'string':
      case 'self':
      case 'true':
      case 'false':
      case 'nil':
        return false;
      case '(':
      case '[':
      case '.':
        return isAttached(next);
      case 'operatorName':
        return next.fixity !== 'prefix' && (!isAttached(next) || next.text === '...');
      default:
        return true;
    }
  });
}
