import type { Location } from '../basic/source';
import type { RequirementRepr } from './decls';
import type { Argument } from './expressions';
import type { SourceRange } from './node';
import type { TypeRepr } from './type-reprs';

/** `@name` or `@name(...)`, on a declaration, a type, a closure or a `case`. */
export interface Attribute extends SourceRange {
  kind: 'attribute';
  name: string;
  /**
   * The comma-separated arguments of a built-in attribute, as text, with a lone string literal
   * replaced by its value: `@_extern(c, "puts")` has `['c', 'puts']`.
   */
  arguments: readonly string[];
  /** Set when the name is not built in: a property wrapper, result builder, actor or macro. */
  custom: CustomAttribute | undefined;
  /** The `where` clause of `@_specialize` and `@specialized`, which is among `arguments` too. */
  whereClause?: readonly RequirementRepr[] | undefined;
}

export interface CustomAttribute {
  type: TypeRepr;
  args: readonly Argument[] | undefined;
}

export type AccessLevel = 'private' | 'fileprivate' | 'internal' | 'package' | 'public' | 'open';

export type ModifierName =
  | AccessLevel
  | 'static'
  | 'class'
  | 'final'
  | 'override'
  | 'required'
  | 'convenience'
  | 'dynamic'
  | 'optional'
  | 'lazy'
  | 'weak'
  | 'unowned'
  | 'indirect'
  | 'mutating'
  | 'nonmutating'
  | 'consuming'
  | '__consuming'
  | 'borrowing'
  | 'prefix'
  | 'infix'
  | 'postfix'
  | 'async'
  | 'nonisolated'
  | 'isolated'
  | 'distributed'
  | '_const';

export interface Modifier {
  name: ModifierName;
  /** What stands in parentheses: `set` in `private(set)`, `unsafe` in `unowned(unsafe)`. */
  detail: string | undefined;
  location: Location;
}

/** The first attribute of `node` that is called `name` (written without the `@`). */
export function findAttribute(
  node: { readonly attributes: readonly Attribute[] },
  name: string,
): Attribute | undefined {
  for (const attribute of node.attributes) if (attribute.name === name) return attribute;
  return undefined;
}

export function hasAttribute(
  node: { readonly attributes: readonly Attribute[] },
  name: string,
): boolean {
  return findAttribute(node, name) !== undefined;
}

/** The modifier `name` of `decl`. Access levels of setters, as in `private(set)`, don't count. */
export function findModifier(
  decl: { readonly modifiers: readonly Modifier[] },
  name: ModifierName,
): Modifier | undefined {
  for (const modifier of decl.modifiers) {
    if (modifier.name === name && modifier.detail !== 'set') return modifier;
  }
  return undefined;
}

export function hasModifier(
  decl: { readonly modifiers: readonly Modifier[] },
  name: ModifierName,
): boolean {
  return findModifier(decl, name) !== undefined;
}

export function isAccessLevel(name: string): name is AccessLevel {
  switch (name) {
    case 'private':
    case 'fileprivate':
    case 'internal':
    case 'package':
    case 'public':
    case 'open':
      return true;
    default:
      return false;
  }
}

/** The access level written on `decl`, if any. */
export function writtenAccessOf(decl: {
  readonly modifiers: readonly Modifier[];
}): AccessLevel | undefined {
  for (const { name, detail } of decl.modifiers) {
    if (detail === undefined && isAccessLevel(name)) return name;
  }
  return undefined;
}

/** The level of a written `private(set)` or the like, if any. */
export function writtenSetterAccessOf(decl: {
  readonly modifiers: readonly Modifier[];
}): AccessLevel | undefined {
  for (const { name, detail } of decl.modifiers) {
    if (detail === 'set' && isAccessLevel(name)) return name;
  }
  return undefined;
}
