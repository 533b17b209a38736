/** The braces after a variable or subscript: accessors, or the body of a lone getter. */
import type { AccessorDecl, AccessorKind, StorageDecl } from '../ast/decls';
import { accessorParentOf, makeAccessor } from '../ast/make-decls';
import { noEffects } from '../ast/type-reprs';
import { modifierLength, skipAttributes } from './attributes';
import { headerAt, parseHeader } from './declarations';
import { errors } from './diagnostics';
import { expectCloser, inContext, parseIdentifier, type Parser } from './parser';
import { parseBlock } from './statements';
import { parseEffects } from './types';

const accessorKinds: ReadonlySet<string> = new Set<AccessorKind>([
  'get',
  'set',
  'willSet',
  'didSet',
  '_read',
  '_modify',
  'unsafeAddress',
  'unsafeMutableAddress',
  'init',
]);

/** The kind of the accessor that starts at `index`, if one does. */
function accessorKindAt(p: Parser, index: number): AccessorKind | undefined {
  index = skipAttributes(p, index);
  for (let length; (length = modifierLength(p, index)) > 0;) index += length;
  const { kind, text, isEscaped } = p.tokenAt(index);
  if ((kind !== 'identifier' && kind !== 'init') || isEscaped || !accessorKinds.has(text)) {
    return undefined;
  }
  // A getter's body may well start with something called `set` or `get`.
  const next = p.tokenAt(index + 1);
  switch (next.kind) {
    case '(':
      if (text === 'get' || p.tokenAt(next.closer + 1).kind !== '{') return undefined;
      return text as AccessorKind;
    case '.':
    case '[':
    case 'operatorName':
    case 'postfix?':
    case 'postfix!':
      return undefined;
    default:
      return text as AccessorKind;
  }
}

/** Whether the current `{` opens observers or `init`, and so is no trailing closure of an initial value. */
export function atObserverBlock(p: Parser): boolean {
  // In an interface, this marks accessors that would pass for the body of a closure.
  if (p.peek().kind === '@' && p.peek(2).text === '_accessorBlock') return true;
  const kind = accessorKindAt(p, p.index + 1);
  return kind === 'willSet' || kind === 'didSet' || kind === 'init';
}

export function parseAccessors(p: Parser, storage: StorageDecl): AccessorDecl[] {
  return inContext(p, accessorParentOf(storage), () => {
    if (!accessorKindAt(p, p.index + 1)) return [parseLoneGetter(p, storage)];
    const opener = p.advance();
    const accessors: AccessorDecl[] = [];
    for (let kind; (kind = accessorKindAt(p, p.index)); p.accept(';')) {
      const accessor = parseAccessor(p, kind, storage);
      const isDuplicate = accessors.some((other) => other.accessorKind === accessor.accessorKind);
      if (isDuplicate) p.report(accessor.location, errors.duplicateAccessor(kind));
      else accessors.push(accessor);
    }
    if (!p.at('}')) p.fail(errors.expected(`'get', 'set', 'willSet' or 'didSet'`));
    expectCloser(p, opener, 'accessor block');
    return accessors;
  });
}

function parseLoneGetter(p: Parser, storage: StorageDecl): AccessorDecl {
  const getter = makeAccessor(headerAt(p), 'get', storage);
  getter.body = inContext(p, getter, () => parseBlock(p, 'getter'));
  getter.end = p.previousEnd;
  return getter;
}

function parseAccessor(p: Parser, kind: AccessorKind, storage: StorageDecl): AccessorDecl {
  const accessor = makeAccessor(parseHeader(p), kind, storage);
  const { valueParam } = accessor;
  p.advance();
  if (valueParam && p.at('(')) {
    const opener = p.advance();
    const { name, location } = parseIdentifier(p, 'parameter name');
    valueParam.name = name;
    valueParam.start = valueParam.location = location;
    valueParam.end = p.previousEnd;
    valueParam.isImplicit = false;
    expectCloser(p, opener, 'parameter list');
  }
  inContext(p, accessor, () => {
    const { start } = p.token;
    const effects = parseEffects(p);
    if (kind !== 'get' && effects !== noEffects) p.report(start, errors.effectOnAccessor(kind));
    else if (effects.throws === 'rethrows') p.report(start, errors.rethrowsOutsideFunction());
    else accessor.effects = effects;
    if (p.at('{')) accessor.body = parseBlock(p, 'accessor');
  });
  accessor.end = p.previousEnd;
  return accessor;
}
