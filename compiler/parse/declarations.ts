/** Recognizes declarations, and hands each to the parser of its kind. */
import { isLocalContext, isTypeContext } from '../ast/decl-queries';
import type { Decl, ImportDecl, NamedDeclBase } from '../ast/decls';
import { type DeclHeader, makeDecl } from '../ast/make-decls';
import { none } from '../ast/node';
import { modifierLength, parseAttributes, parseModifiers } from './attributes';
import { parseBinding } from './bindings';
import { errors } from './diagnostics';
import { parseDeinit, parseFunc, parseInit, parseMacro, parseSubscript } from './functions';
import { parseOperatorDecl, parsePrecedenceGroup } from './operators';
import { nextDiscriminator, parseIdentifier, type Parser } from './parser';
import { parsePoundExpr } from './primary';
import { isKeyword, isWord } from './tokens';
import {
  parseAssociatedType,
  parseEnumCases,
  parseExtension,
  parseNominal,
  parseTypeAlias,
} from './type-decls';

/** The header of a declaration without attributes or modifiers that starts at the current token. */
export function headerAt(p: Parser): DeclHeader {
  const { start } = p.token;
  return {
    parent: p.context,
    start,
    location: start,
    attributes: none,
    modifiers: none,
    isImplicit: false,
  };
}

/** Parses attributes and modifiers. The header's `location` is that of the token after them. */
export function parseHeader(p: Parser): DeclHeader {
  const header = headerAt(p);
  header.attributes = parseAttributes(p, 'declaration');
  header.modifiers = parseModifiers(p);
  header.location = p.token.start;
  return header;
}

/** Consumes the keyword and the name after it, at which `header` then points. */
export function parseDeclName(p: Parser, header: DeclHeader): string {
  const keyword = p.advance();
  const { name, location } = parseIdentifier(p, `identifier in ${keyword.text} declaration`);
  header.location = location;
  if (/^\$\d/.test(name)) p.report(location, errors.reservedName(name));
  return name;
}

/** Numbers `decl` among the local declarations of its name. */
export function discriminate(decl: NamedDeclBase): void {
  if (isLocalContext(decl.parent)) decl.discriminator = nextDiscriminator(decl.parent, decl.name);
}

export function atDeclaration(p: Parser): boolean {
  if (p.at('@')) return true;
  for (let index = p.index; ;) {
    const token = p.tokenAt(index);
    switch (token.kind) {
      case 'let':
      case 'var':
      case 'func':
      case 'init':
      case 'deinit':
      case 'subscript':
      case 'struct':
      case 'enum':
      case 'class':
      case 'protocol':
      case 'extension':
      case 'typealias':
      case 'associatedtype':
      case 'import':
      case 'operator':
      case 'precedencegroup':
      case 'static':
      case 'public':
      case 'internal':
      case 'fileprivate':
      case 'private':
        return true;
      case 'pound':
        return index > p.index && !token.startsLine;
      case 'identifier': {
        if (atContextualDeclaration(p, index)) return true;
        const length = modifierLength(p, index);
        index += length;
        if (length === 0) return false;
        break;
      }
      default:
        return false;
    }
  }
}

function atContextualDeclaration(p: Parser, index: number): boolean {
  const token = p.tokenAt(index);
  if (!isWord(token, 'actor') && !isWord(token, 'macro')) return false;
  const name = p.tokenAt(index + 1);
  return name.kind === 'identifier' && !name.startsLine;
}

/** One declaration; several for `case a, b`, and none after some errors. */
export function parseDeclaration(p: Parser): readonly Decl[] {
  const header = parseHeader(p);
  if (!p.isInactive) checkPlacement(p);
  if (p.at('case')) return parseEnumCases(p, header);
  const decl = parseDeclarationBody(p, header);
  if (!decl) return none;
  decl.end = p.previousEnd;
  return [decl];
}

function parseDeclarationBody(p: Parser, header: DeclHeader): Decl | undefined {
  const { kind } = p.token;
  switch (kind) {
    case 'let':
    case 'var':
      return parseBinding(p, header, kind);
    case 'func':
      return parseFunc(p, header);
    case 'init':
      return parseInit(p, header);
    case 'deinit':
      return parseDeinit(p, header);
    case 'subscript':
      return parseSubscript(p, header);
    case 'struct':
    case 'enum':
    case 'class':
    case 'protocol':
      return parseNominal(p, header, kind);
    case 'extension':
      return parseExtension(p, header);
    case 'typealias':
      return parseTypeAlias(p, header);
    case 'associatedtype':
      return parseAssociatedType(p, header);
    case 'import':
      return parseImport(p, header);
    case 'operator':
      return parseOperatorDecl(p, header);
    case 'precedencegroup':
      return parsePrecedenceGroup(p, header);
    case 'pound':
      return parseMacroExpansion(p, header);
    default:
      if (isWord(p.token, 'actor')) return parseNominal(p, header, 'actor');
      if (isWord(p.token, 'macro')) return parseMacro(p, header);
      p.reject(errors.expected('declaration'));
      return undefined;
  }
}

/** Reports a declaration whose keyword, the current token, does not belong in this context. */
function checkPlacement(p: Parser): void {
  const { kind, start } = p.token;
  const { context } = p;
  switch (kind) {
    case 'import':
    case 'extension':
    case 'operator':
    case 'precedencegroup':
      if (context.kind !== 'sourceFile') p.report(start, errors.onlyAtFileScope());
      break;
    case 'init':
    case 'deinit':
    case 'subscript':
      if (!isTypeContext(context)) p.report(start, errors.onlyInType(`'${kind}'`));
      break;
    case 'case':
      if (context.kind !== 'enum') p.report(start, errors.caseOutsideEnum());
      break;
    case 'associatedtype':
      if (context.kind !== 'protocol') p.report(start, errors.associatedTypeOutsideProtocol());
      break;
    default:
      break;
  }
}

/** Appends `decl` to a flat list, where a binding is followed by its variables. */
export function appendFlat(list: Decl[], decl: Decl): void {
  list.push(decl);
  if (decl.kind === 'binding') for (const entry of decl.entries) list.push(...entry.variables);
}

function parseImport(p: Parser, header: DeclHeader): ImportDecl {
  p.advance();
  const importKind = isKeyword(p.token) && !p.token.startsLine ? p.advance().text : undefined;
  const path = [parseIdentifier(p, 'module name in import declaration')];
  while (p.accept('.')) path.push(parseIdentifier(p, 'identifier in import declaration'));
  header.location = path[0].location;
  return makeDecl('import', header, '', { importKind, path });
}

function parseMacroExpansion(p: Parser, header: DeclHeader): Decl | undefined {
  const expr = parsePoundExpr(p);
  if (expr.kind !== 'macroExpansion') {
    p.report(expr.start, errors.expected('declaration'));
    return undefined;
  }
  const { name, genericArgs, args } = expr;
  return makeDecl('macroExpansionDecl', header, name, { genericArgs, args });
}
