/** Functions, initializers, deinitializers, subscripts, macros, and their parameters. */
import { findModifier } from '../ast/attributes';
import type {
  DeinitDecl,
  FuncDecl,
  InitDecl,
  MacroDecl,
  ParamDecl,
  SubscriptDecl,
} from '../ast/decls';
import {
  type DeclHeader,
  makeDecl,
  makeDeinit,
  makeFunc,
  makeInit,
  makeInitializerContext,
  makeParam,
} from '../ast/make-decls';
import { none } from '../ast/node';
import type { Block } from '../ast/statements';
import { compilation } from '../basic/compilation';
import type { Location } from '../basic/source';
import { parseAccessors } from './accessors';
import { parseAttributes } from './attributes';
import { discriminate, headerAt, parseDeclName } from './declarations';
import { errors } from './diagnostics';
import { parseEquals, parseExpr } from './expressions';
import { parseGenericParams, parseWhereClause } from './generics';
import { canBeLabel, inContext, labelOf, parseList, type Parser } from './parser';
import { parseBlock } from './statements';
import { isAttached, isWord, type Token } from './tokens';
import {
  countNames,
  missingType,
  parseEffects,
  parseParameterType,
  parseType,
  isAttributeWord,
  wordAttribute,
  withStrayBrackets,
} from './types';

/** What a parameter list belongs to, which decides what a lone name means. */
type ParameterOwner = 'function' | 'operator' | 'subscript' | 'closure' | 'enumCase';

/** A parenthesized list of parameters of the current context. */
export function parseParameters(p: Parser, owner: ParameterOwner): readonly ParamDecl[] {
  const opener = p.token;
  if (!p.expect('(', 'parameter list')) return none;
  return parseList(p, opener, 'parameter list', () => parseParameter(p, owner));
}

function parseParameter(p: Parser, owner: ParameterOwner): ParamDecl {
  const header = headerAt(p);
  // In an enum case's payload, attributes belong to the type.
  if (owner !== 'enumCase') header.attributes = parseAttributes(p, 'declaration');
  const earlyInout = p.at('inout') && owner !== 'enumCase' ? p.advance() : undefined;
  const complaint =
    earlyInout &&
    p
      .report(earlyInout.start, errors.specifierBeforeName('inout'))
      ?.fixIt(earlyInout.start, p.token.start, '');
  const hasEarlyWord =
    isAttributeWord(p.token.text) && canBeLabel(p.peek()) && canBeLabel(p.peek(2));
  const early = hasEarlyWord ? wordAttribute(p.advance()) : undefined;
  if (early) p.report(early.start, errors.lenientSpecifier(early.name));
  const names: Token[] = [];
  const isTypeAlone = owner === 'enumCase' && countNames(p) === 0;
  while (!isTypeAlone && names.length < 2 && canBeLabel(p.token)) names.push(p.advance());
  const name = names.at(-1);
  header.location = name ? name.start : p.token.start;
  const param = makeParam(header, argumentLabel(p, names, owner), name?.text ?? '_', undefined);

  if (isTypeAlone || (name && p.accept(':'))) {
    const word = p.token.text;
    complaint?.fixIt(p.token.start, p.token.start, 'inout ');
    const { type, specifier, isVariadic } = parseParameterType(p);
    param.forbidsCopies = specifier === word && specifier !== 'inout';
    const { start, end } = type;
    param.type = early
      ? { kind: 'attributedType', start, end, attributes: [early], base: type }
      : type;
    param.specifier = earlyInout ? 'inout' : specifier;
    param.isVariadic = isVariadic;
  } else if (!name || owner !== 'closure') {
    p.fail(name ? errors.parameterNeedsType() : errors.expected(`parameter name followed by ':'`));
    param.type = missingType(p);
  }
  if (owner === 'closure' && p.at('=')) {
    p.report(p.advance().start, errors.defaultInClosure());
    parseExpr(p);
  } else if (parseEquals(p)) {
    param.defaultContext = makeInitializerContext(p.context, param);
    param.defaultValue = inContext(p, param.defaultContext, () => parseExpr(p));
  }
  param.end = p.previousEnd;
  return param;
}

function argumentLabel(p: Parser, names: Token[], owner: ParameterOwner): string | undefined {
  const label = names.length > 0 ? labelOf(names[0]) : undefined;
  if (owner === 'function' || owner === 'enumCase') return label;
  if (names.length < 2 || label === undefined) return undefined;
  if (owner === 'subscript') return label;
  p.report(names[0].start, errors.labelNotAllowed(owner));
  return undefined;
}

function parseOptionalBody(p: Parser, construct: string): Block | undefined {
  return p.at('{') ? parseBlock(p, construct) : undefined;
}

export function parseFunc(p: Parser, header: DeclHeader): FuncDecl {
  const isOperator = p.peek().kind === 'operatorName';
  const decl = makeFunc(
    header,
    isOperator ? parseOperatorName(p, header) : parseDeclName(p, header),
  );
  decl.isOperator = isOperator;
  const misplacedAsync = findModifier(decl, 'async');
  if (misplacedAsync) p.report(misplacedAsync.location, errors.asyncModifier());
  discriminate(decl);
  inContext(p, decl, () => {
    decl.genericParams = parseGenericParams(p);
    decl.params = parseParameters(p, isOperator ? 'operator' : 'function');
    decl.effects = parseEffects(p);
    const arrow = p.token.start;
    if (acceptArrow(p)) {
      rejectLateEffects(p, decl, arrow);
      decl.resultType = withStrayBrackets(p, parseType(p));
      rejectLateEffects(p, decl, arrow);
    }
    decl.whereClause = parseWhereClause(p);
    decl.body = parseOptionalBody(p, 'function body');
  });
  return decl;
}

/** Consumes `->`, or the colon that other languages have in its place. */
function acceptArrow(p: Parser): boolean {
  const { start, end } = p.token;
  if (!p.accept(':')) return p.accept('->');
  p.report(start, errors.colonForArrow())?.fixIt(start, end, ' ->');
  return true;
}

function rejectLateEffects(p: Parser, decl: FuncDecl, arrow: Location): void {
  const { token, previousEnd } = p;
  if (token.startsLine || !(p.at('throws') || p.at('rethrows') || isWord(token, 'async'))) return;
  const late = parseEffects(p);
  const written = compilation().sources.text(token.start, p.previousEnd);
  p.report(token.start, errors.effectAfterArrow(token.text))
    ?.fixIt(arrow, arrow, `${written} `)
    .fixIt(previousEnd, p.previousEnd, '');
  const thrower = late.throws === 'none' ? decl.effects : late;
  decl.effects = { ...thrower, isAsync: late.isAsync || decl.effects.isAsync };
}

function parseOperatorName(p: Parser, header: DeclHeader): string {
  p.advance();
  const { text, start } = p.token;
  // In `func ==<T>(...)` the last character opens the generic parameters.
  const opensGenerics =
    text.length > 1 && text.endsWith('<') && p.peek().kind === 'identifier' && isAttached(p.peek());
  const name = opensGenerics ? text.slice(0, -1) : text;
  p.acceptOperatorPrefix(name);
  header.location = start;
  return name;
}

export function parseInit(p: Parser, header: DeclHeader): InitDecl {
  const decl = makeInit(header);
  p.advance();
  if (p.acceptPostfix('?')) decl.failability = 'optional';
  else if (p.acceptPostfix('!')) decl.failability = 'implicitlyUnwrapped';
  inContext(p, decl, () => {
    decl.genericParams = parseGenericParams(p);
    decl.params = parseParameters(p, 'function');
    decl.effects = parseEffects(p);
    decl.whereClause = parseWhereClause(p);
    decl.body = parseOptionalBody(p, 'initializer');
  });
  return decl;
}

export function parseDeinit(p: Parser, header: DeclHeader): DeinitDecl {
  const decl = makeDeinit(header);
  p.advance();
  decl.body = inContext(p, decl, () => parseBlock(p, 'deinitializer'));
  return decl;
}

export function parseSubscript(p: Parser, header: DeclHeader): SubscriptDecl {
  p.advance();
  const decl = makeDecl('subscript', header, 'subscript', {
    genericParams: none,
    whereClause: none,
    params: none,
    resultType: missingType(p),
    accessors: none,
  });
  inContext(p, decl, () => {
    decl.genericParams = parseGenericParams(p);
    decl.params = parseParameters(p, 'subscript');
    const hasResult =
      acceptArrow(p) || p.expect('->', 'subscript declaration') || p.at('identifier');
    if (hasResult) decl.resultType = parseType(p);
    decl.whereClause = parseWhereClause(p);
    if (p.at('{')) decl.accessors = parseAccessors(p, decl);
    else p.expect('{', 'subscript declaration');
  });
  return decl;
}

export function parseMacro(p: Parser, header: DeclHeader): MacroDecl {
  const decl = makeDecl('macro', header, parseDeclName(p, header), {
    genericParams: none,
    whereClause: none,
    params: none,
    resultType: undefined,
    definition: undefined,
  });
  inContext(p, decl, () => {
    decl.genericParams = parseGenericParams(p);
    decl.params = parseParameters(p, 'function');
    if (p.accept('->')) decl.resultType = parseType(p);
    if (parseEquals(p)) decl.definition = parseExpr(p);
    decl.whereClause = parseWhereClause(p);
  });
  return decl;
}
