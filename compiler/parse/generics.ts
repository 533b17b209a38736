/** Generic parameter lists, inheritance clauses and `where` clauses. */
import type { GenericParamDecl, RequirementRepr } from '../ast/decls';
import { makeGenericParam } from '../ast/make-decls';
import { none } from '../ast/node';
import type { TypeRepr } from '../ast/type-reprs';
import { parseAttributes } from './attributes';
import { headerAt } from './declarations';
import { errors } from './diagnostics';
import { parseIdentifier, type Parser } from './parser';
import { isWord } from './tokens';
import { missingType, parseType, parseTypeOrInteger } from './types';

/** `<T, U: P>`, if it is there. The parameters belong to the current context. */
export function parseGenericParams(p: Parser): readonly GenericParamDecl[] {
  return parseAngleList(p, 'generic parameter list', (index) => {
    const header = headerAt(p);
    header.attributes = parseAttributes(p, 'declaration');
    const isPack = isWord(p.token, 'each') && p.peek().kind === 'identifier';
    if (isPack) p.advance();
    const isValue = p.accept('let');
    const { name, location } = p.at('Self')
      ? { name: 'Self', location: p.advance().start }
      : parseIdentifier(p, 'an identifier to name generic parameter');
    header.location = location;
    const param = makeGenericParam(header, name, index);
    param.isPack = isPack;
    // A value becomes a member of its type, which it cannot be without a name.
    param.isValue = isValue && name !== '';
    if (p.accept(':')) param.inherited = [parseType(p)];
    param.end = p.previousEnd;
    return param;
  });
}

/** Comma-separated elements in angle brackets; none if there is no `<`. */
export function parseAngleList<Element>(
  p: Parser,
  construct: string,
  parseElement: (index: number) => Element,
): readonly Element[] {
  const { start } = p.token;
  if (!p.acceptOperatorPrefix('<')) return none;
  const elements: Element[] = [];
  do elements.push(parseElement(elements.length));
  while (p.accept(',') && !p.atOperatorPrefix('>'));
  if (!p.acceptOperatorPrefix('>')) {
    p.fail(errors.expectedIn('>', construct))?.note(start, errors.toMatch('<'));
  }
  return elements;
}

/** `: A, B`, if it is there. The old spelling `class` reads as `AnyObject`. */
export function parseInheritance(p: Parser): readonly TypeRepr[] {
  if (!p.accept(':')) return none;
  const inherited: TypeRepr[] = [];
  do {
    if (p.at('class') && inherited.length > 0) p.report(p.token.start, errors.classNotFirst());
    inherited.push(p.at('class') ? parseClassConstraint(p) : parseType(p));
  } while (p.accept(','));
  return inherited;
}

function parseClassConstraint(p: Parser): TypeRepr {
  const { start, end } = p.advance();
  return {
    kind: 'namedType',
    start,
    end,
    base: undefined,
    name: 'AnyObject',
    location: start,
    genericArgs: undefined,
  };
}

export function parseWhereClause(p: Parser): readonly RequirementRepr[] {
  if (!p.accept('where')) return none;
  const requirements: RequirementRepr[] = [];
  do requirements.push(parseRequirement(p));
  while (p.accept(','));
  return requirements;
}

function parseRequirement(p: Parser): RequirementRepr {
  const subject = parseTypeOrInteger(p);
  const isSameType = p.acceptOperatorPrefix('==');
  const isComplete = isSameType || p.accept(':');
  if (!isComplete) p.fail(errors.expected(`':' or '==' in generic requirement`));
  const constraint = isComplete ? parseTypeOrInteger(p) : missingType(p);
  // The layouts of `@_specialize` take a size.
  if (constraint.kind === 'namedType' && constraint.name.startsWith('_Trivial') && p.at('('))
    p.skip();
  const kind = isSameType ? 'sameTypeRequirement' : 'conformanceRequirement';
  return { kind, start: subject.start, end: p.previousEnd, subject, constraint };
}
