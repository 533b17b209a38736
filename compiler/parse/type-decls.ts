/** Declarations of types, extensions and enum cases. */
import { isLocalContext } from '../ast/decl-queries';
import type {
  AssociatedTypeDecl,
  Decl,
  EnumCaseDecl,
  ExtensionDecl,
  NominalDecl,
  TypeAliasDecl,
} from '../ast/decls';
import {
  type DeclHeader,
  implicitHeader,
  makeDecl,
  makeGenericParam,
  makeTypeAlias,
} from '../ast/make-decls';
import { none } from '../ast/node';
import {
  appendFlat,
  discriminate,
  parseDeclaration,
  parseDeclName,
  atDeclaration,
} from './declarations';
import { errors } from './diagnostics';
import { parseEquals, parseExpr } from './expressions';
import { parseParameters } from './functions';
import { parseAngleList, parseGenericParams, parseInheritance, parseWhereClause } from './generics';
import { expectCloser, inContext, parseIdentifier, type Parser } from './parser';
import { parseItem } from './statements';
import { missingType, parseType } from './types';

type NominalKeyword = NominalDecl['kind'] | 'actor';

function makeNominal(keyword: NominalKeyword, header: DeclHeader, name: string): NominalDecl {
  const fields = { genericParams: none, whereClause: none, inherited: none, members: none };
  switch (keyword) {
    case 'struct':
    case 'enum':
      return makeDecl(keyword, header, name, fields);
    case 'class':
    case 'actor':
      return makeDecl('class', header, name, { ...fields, isActor: keyword === 'actor' });
    case 'protocol':
      return makeDecl(keyword, header, name, { ...fields, primaryAssociatedTypes: none });
  }
}

export function parseNominal(p: Parser, header: DeclHeader, keyword: NominalKeyword): NominalDecl {
  const decl = makeNominal(keyword, header, parseDeclName(p, header));
  discriminate(decl);
  if (isLocalContext(decl.parent)) p.found.localTypes.push(decl);
  inContext(p, decl, () => {
    if (decl.kind === 'protocol') {
      decl.genericParams = [makeGenericParam(implicitHeader(decl, decl.location), 'Self', 0)];
      decl.primaryAssociatedTypes = parseAngleList(p, 'primary associated type list', () =>
        parseIdentifier(p, 'the name of an associated type'),
      );
    } else {
      decl.genericParams = parseGenericParams(p);
    }
    decl.inherited = parseInheritance(p);
    decl.whereClause = parseWhereClause(p);
    decl.members = parseMemberBlock(p, keyword);
  });
  return decl;
}

export function parseExtension(p: Parser, header: DeclHeader): ExtensionDecl {
  p.advance();
  const decl = makeDecl('extension', header, '', {
    extendedType: parseType(p),
    boundNominal: undefined,
    inherited: parseInheritance(p),
    whereClause: parseWhereClause(p),
    members: none,
  });
  decl.members = inContext(p, decl, () => parseMemberBlock(p, 'extension'));
  return decl;
}

function parseMemberBlock(p: Parser, construct: string): readonly Decl[] {
  if (!p.at('{')) {
    p.expect('{', construct);
    while (!p.at('{') && !p.at('}') && !p.at('end') && !p.token.startsLine) p.skip();
    if (!p.at('{')) return none;
  }
  const opener = p.advance();
  const members = parseMemberList(p);
  expectCloser(p, opener, construct);
  return members;
}

/** The members of the current context, flat, up to a closing brace. */
export function parseMemberList(p: Parser): Decl[] {
  const members: Decl[] = [];
  const parseMember = (): void => {
    for (const decl of parseDeclaration(p)) appendFlat(members, decl);
  };
  const atEnd = (): boolean => p.at('}') || p.at('end');
  while (!atEnd()) {
    const { errorCount } = p;
    parseItem(p, 'declarations', parseMember);
    // What is left of a member that broke off is not a second mistake.
    const hasBroken = p.errorCount > errorCount && members.at(-1)?.kind === 'subscript';
    while (hasBroken && !atEnd() && !atDeclaration(p) && !p.at('case') && !p.at('pound')) p.skip();
  }
  return members;
}

export function parseTypeAlias(p: Parser, header: DeclHeader): TypeAliasDecl {
  const decl = makeTypeAlias(header, parseDeclName(p, header), missingType(p));
  discriminate(decl);
  inContext(p, decl, () => {
    decl.genericParams = parseGenericParams(p);
    if (p.expect('=', 'type alias declaration') || p.accept(':'))
      decl.underlyingType = parseType(p);
    decl.whereClause = parseWhereClause(p);
  });
  return decl;
}

export function parseAssociatedType(p: Parser, header: DeclHeader): AssociatedTypeDecl {
  return makeDecl('associatedType', header, parseDeclName(p, header), {
    inherited: parseInheritance(p),
    defaultType: p.accept('=') ? parseType(p) : undefined,
    whereClause: parseWhereClause(p),
  });
}

export function parseEnumCases(p: Parser, header: DeclHeader): EnumCaseDecl[] {
  const cases: EnumCaseDecl[] = [];
  p.advance();
  do {
    const { name, location } = parseIdentifier(p, `identifier in enum 'case' declaration`);
    header.location = location;
    const decl = makeDecl('enumCase', header, name, { params: none, rawValue: undefined });
    if (p.at('(')) {
      decl.params = inContext(p, decl, () => parseParameters(p, 'enumCase'));
      if (decl.params.length === 0) p.report(location, errors.emptyPayload());
    }
    if (parseEquals(p)) decl.rawValue = parseExpr(p);
    decl.end = p.previousEnd;
    if (name !== '') cases.push(decl);
  } while (p.accept(','));
  return cases;
}
