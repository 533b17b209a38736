/** Declarations of operators and precedence groups. */
import { hasModifier } from '../ast/attributes';
import type { OperatorDecl, PrecedenceGroupDecl } from '../ast/decls';
import { type DeclHeader, makeDecl } from '../ast/make-decls';
import { type Identifier, none } from '../ast/node';
import { parseDeclName } from './declarations';
import { errors } from './diagnostics';
import { expectCloser, parseIdentifier, type Parser } from './parser';

const fixities = ['prefix', 'infix', 'postfix'] as const;

export function parseOperatorDecl(p: Parser, header: DeclHeader): OperatorDecl | undefined {
  const fixity = fixities.find((each) => hasModifier(header, each));
  if (!fixity)
    p.report(p.token.start, errors.operatorNeedsFixity())?.fixIt(
      p.token.start,
      p.token.start,
      'infix ',
    );
  p.advance();
  const { text: name, start } = p.token;
  if (!p.accept('operatorName')) {
    p.fail(
      p.at('identifier')
        ? errors.wordAsOperator(name)
        : errors.expected('operator name in operator declaration'),
    );
    return undefined;
  }
  header.location = start;
  if (fixity === 'postfix' && /^[?!]/.test(name)) p.report(start, errors.reservedPostfixOperator());
  const precedenceGroup = p.accept(':') ? parseIdentifier(p, 'precedence group name') : undefined;
  if (precedenceGroup && fixity && fixity !== 'infix') {
    p.report(precedenceGroup.location, errors.precedenceOnUnary());
  }
  if (p.at('{') && !p.token.startsLine) {
    p.reject(errors.operatorBody());
    p.skip();
  }
  return makeDecl('operator', header, name, { fixity: fixity ?? 'infix', precedenceGroup });
}

export function parsePrecedenceGroup(p: Parser, header: DeclHeader): PrecedenceGroupDecl {
  const decl = makeDecl('precedenceGroup', header, parseDeclName(p, header), {
    associativity: 'none',
    isAssignment: false,
    higherThan: none,
    lowerThan: none,
  });
  const opener = p.token;
  if (!p.expect('{', 'precedence group')) return decl;
  const seen = new Set<string>();
  while (p.at('identifier')) {
    const { text, start } = p.token;
    if (seen.has(text)) p.report(start, errors.repeatedGroupAttribute(text));
    seen.add(text);
    parseGroupAttribute(p, decl);
  }
  expectCloser(p, opener, 'precedence group');
  return decl;
}

function parseGroupAttribute(p: Parser, decl: PrecedenceGroupDecl): void {
  const { text: name, start } = p.advance();
  p.expect(':', 'precedence group attribute');
  const value = p.token.text;
  switch (name) {
    case 'associativity':
      if (value === 'left' || value === 'right' || value === 'none') decl.associativity = value;
      else p.fail(errors.expected(`'none', 'left', or 'right' after 'associativity'`));
      if (!p.at('}')) p.advance();
      break;
    case 'assignment':
      decl.isAssignment = p.accept('true');
      if (!decl.isAssignment && !p.accept('false')) {
        p.fail(errors.expected(`'true' or 'false' after 'assignment'`));
      }
      break;
    case 'higherThan':
    case 'lowerThan': {
      const groups: Identifier[] = [];
      do groups.push(parseIdentifier(p, 'precedence group name'));
      while (p.accept(','));
      decl[name] = groups;
      break;
    }
    default:
      p.report(start, errors.unknownGroupAttribute(name));
      p.skipRestOfLine();
  }
  p.accept(';');
}
