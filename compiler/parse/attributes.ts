/** Attributes and declaration modifiers. */
import type { Attribute, Modifier, ModifierName } from '../ast/attributes';
import type { RequirementRepr } from '../ast/decls';
import { none } from '../ast/node';
import { compilation } from '../basic/compilation';
import type { Location } from '../basic/source';
import { errors } from './diagnostics';
import { parseWhereClause } from './generics';
import { expectCloser, type Parser } from './parser';
import { parseArguments } from './postfix';
import { isAttached, isKeyword, isOperator, plainStringValue, type Token } from './tokens';
import { parseNamedType } from './types';

// prettier-ignore
const builtinAttributes: ReadonlySet<string> = new Set([
  'attached', 'autoclosure', 'available', 'backDeployed', 'convention', 'derivative',
  'differentiable', 'discardableResult', 'dynamicCallable', 'dynamicMemberLookup', 'escaping',
  'exclusivity', 'freestanding', 'frozen', 'globalActor', 'inlinable', 'inline', 'isolated', 'main',
  'nonobjc', 'noDerivative', 'objc', 'objcMembers', 'preconcurrency', 'propertyWrapper', 'reasync',
  'requires_stored_property_inits', 'resultBuilder', 'rethrows', 'retroactive', 'Sendable',
  'storageRestrictions', 'testable', 'unchecked', 'unknown', 'usableFromInline',
  'warn_unqualified_access', 'c', 'cdecl', 'concurrent', 'export', 'safe', 'section', 'specialized',
  'unsafe', 'used',
]);

/** The attributes of types that take arguments: after any other, a `(` starts the type. */
const typeAttributesWithArguments = ['convention', 'differentiable', 'isolated'];

/** A space may stand between these and their arguments. */
const attributesNeedingArguments = ['available', 'convention', 'inline', '_semantics'];

/** Whether `@name` is the compiler's own, as all of the form `@_name` are. */
export function isBuiltinAttribute(name: string): boolean {
  return builtinAttributes.has(name) || /^_+[a-z]/.test(name);
}

export type AttributePosition = 'declaration' | 'type';

export function parseAttributes(p: Parser, position: AttributePosition): readonly Attribute[] {
  if (!p.at('@')) return none;
  const attributes: Attribute[] = [];
  while (p.at('@')) {
    const { start } = p.advance();
    if (isModifierName(p.token) && !isBuiltinAttribute(p.token.text)) {
      p.report(start, errors.modifierAsAttribute(p.token.text))?.fixIt(start, p.token.start, '');
      if (position === 'type' || p.peek().kind === 'identifier') p.advance();
    } else if (p.at('identifier') || p.at('rethrows'))
      attributes.push(parseAttribute(p, start, position));
    else p.fail(errors.expected('an attribute name'));
  }
  return attributes;
}

const renamedAttributes: ReadonlyMap<string, string> = new Map([
  ['_functionBuilder', 'resultBuilder'],
  ['_inlineable', 'inlinable'],
  ['_versioned', 'usableFromInline'],
]);

/** Today's name for the attribute at the current token. */
function currentName(p: Parser): string {
  const { text, start, end } = p.token;
  const name = renamedAttributes.get(text);
  if (!name) return text;
  const complaint = name === 'resultBuilder' ? errors.deprecatedAttribute : errors.renamedAttribute;
  p.report(start, complaint(text, name))?.fixIt(start, end, name);
  return name;
}

/** The `where` clause in the parentheses that open at the current token. Consumes nothing. */
function peekWhereClause(p: Parser): readonly RequirementRepr[] {
  const { closer } = p.token;
  let requirements: readonly RequirementRepr[] = none;
  p.lookahead(() => {
    while (p.index < closer && !p.at('where')) p.advance();
    requirements = parseWhereClause(p);
    return true;
  });
  return requirements;
}

function parseAttribute(p: Parser, start: Location, position: AttributePosition): Attribute {
  const name = currentName(p);
  const takesArguments = position === 'declaration' || typeAttributesWithArguments.includes(name);
  const hasArguments = (): boolean => takesArguments && p.at('(') && acceptSpace(p, name);
  if (isBuiltinAttribute(name)) {
    p.advance();
    const whereClause =
      name === '_specialize' || name === 'specialized' ? peekWhereClause(p) : undefined;
    const texts = hasArguments() ? parseArgumentTexts(p) : none;
    const end = p.previousEnd;
    return {
      kind: 'attribute',
      start,
      end,
      name,
      arguments: texts,
      custom: undefined,
      whereClause,
    };
  }
  const type = parseNamedType(p);
  const custom = { type, args: hasArguments() ? parseArguments(p) : undefined };
  return { kind: 'attribute', start, end: p.previousEnd, name, arguments: none, custom };
}

/** Whether the current `(` belongs to the attribute `name`, whatever space stands before it. */
function acceptSpace(p: Parser, name: string): boolean {
  const { triviaStart, start, startsLine, closer } = p.token;
  if (isAttached(p.token)) return true;
  // Otherwise it may be the parameter list of a closure.
  const { kind } = p.tokenAt(closer + 1);
  const precedesDeclaration = !startsLine && (kind === 'var' || kind === 'let' || kind === 'func');
  if (!attributesNeedingArguments.includes(name) && !precedesDeclaration) return false;
  p.report(triviaStart, errors.spaceBeforeArguments())?.fixIt(triviaStart, start, '');
  return true;
}

/** Reads `(...)` as comma-separated pieces of text, of which a string literal gives its value. */
export function parseArgumentTexts(p: Parser): string[] {
  const opener = p.advance();
  const texts: string[] = [];
  while (p.index < opener.closer) {
    const first = p.token;
    while (p.index < opener.closer && !p.at(',')) p.skip();
    const value = first.end === p.previousEnd ? plainStringValue(first) : undefined;
    texts.push(value ?? compilation().sources.text(first.start, p.previousEnd));
    p.accept(',');
  }
  expectCloser(p, opener, 'argument list');
  return texts;
}

/** The index past the attributes that start at `index`. */
export function skipAttributes(p: Parser, index: number): number {
  while (p.tokenAt(index).kind === '@') {
    index += 2;
    while (p.tokenAt(index).kind === '.') index += 2;
    if (isOperator(p.tokenAt(index), '<')) index = skipAngleBrackets(p, index);
    const next = p.tokenAt(index);
    if (next.kind === '(' && isAttached(next) && next.closer > 0) index = next.closer + 1;
  }
  return index;
}

function skipAngleBrackets(p: Parser, index: number): number {
  let depth = 0;
  do {
    const { kind, text } = p.tokenAt(index++);
    if (kind === 'end') break;
    if (kind === 'operatorName') depth += text.split('<').length - text.split('>').length;
  } while (depth > 0);
  return index;
}

// prettier-ignore
const modifierNames: ReadonlySet<string> = new Set<ModifierName>([
  'private', 'fileprivate', 'internal', 'package', 'public', 'open', 'static', 'class', 'final',
  'override', 'required', 'convenience', 'dynamic', 'optional', 'lazy', 'weak', 'unowned',
  'indirect', 'mutating', 'nonmutating', 'consuming', '__consuming', 'borrowing', 'prefix', 'infix',
  'postfix', 'async', 'nonisolated', 'isolated', 'distributed', '_const',
]);

const modifierDetails = ['set', 'safe', 'unsafe'];

function isModifierName(token: Token): boolean {
  const isWordLike = token.kind === 'identifier' ? !token.isEscaped : isKeyword(token);
  return isWordLike && modifierNames.has(token.text);
}

/** How many tokens the modifier at `index` takes, going by its look alone; 0 if there is none. */
export function modifierLength(p: Parser, index: number): number {
  const token = p.tokenAt(index);
  if (!isModifierName(token)) return 0;
  const next = p.tokenAt(index + 1);
  if (token.kind === 'class') {
    const { kind } = next;
    const isMember = kind === 'func' || kind === 'var' || kind === 'let' || kind === 'subscript';
    return isMember || (isModifierName(next) && isKeywordOrWord(p.tokenAt(index + 2))) ? 1 : 0;
  }
  const hasDetail =
    next.kind === '(' &&
    next.closer === index + 3 &&
    modifierDetails.includes(p.tokenAt(index + 2).text);
  return hasDetail ? 4 : 1;
}

function isKeywordOrWord(token: Token): boolean {
  return token.kind === 'identifier' || isKeyword(token);
}

export function parseModifiers(p: Parser): readonly Modifier[] {
  let modifiers: readonly Modifier[] = none;
  for (let length; (length = modifierLength(p, p.index)) > 0; p.skipTo(p.index + length)) {
    const name = p.token.text as ModifierName;
    const detail = length > 1 ? p.peek(2).text : undefined;
    if (modifiers.some((other) => other.name === name && other.detail === detail)) {
      p.report(p.token.start, errors.duplicateModifier());
    }
    modifiers = [...modifiers, { name, detail, location: p.token.start }];
  }
  return modifiers;
}
