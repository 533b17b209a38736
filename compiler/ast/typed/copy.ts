import type { Type } from '../types';
import type { TypedNode } from './walk';

export interface Replacements {
  readonly type: (type: Type) => Type;
  /** What stands for `node` in the copy, if not a copy of it. */
  readonly node: (node: TypedNode, isInClosure: boolean) => TypedNode | undefined;
}

/** A copy of `root` with labels of its own. Declarations are shared with the original. */
export function copyTypedTree<Root extends TypedNode>(root: Root, replace: Replacements): Root {
  const copies = new Map<object, unknown>();
  const copy = (value: unknown, isInClosure: boolean): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map((element) => copy(element, isInClosure));
    // Only types and declarations have an `id`, and only types have `flags`.
    if ('id' in value) return 'flags' in value ? replace.type(value as Type) : value;
    const node = 'kind' in value ? (value as TypedNode) : undefined;
    const known = copies.get(value) ?? (node && replace.node(node, isInClosure));
    if (known) return known;
    const isInside = isInClosure || node?.kind === 'closure';
    const fields = Object.entries(value).map(([key, field]) => [key, copy(field, isInside)]);
    copies.set(value, Object.fromEntries(fields));
    return copies.get(value);
  };
  return copy(root, false) as Root;
}
