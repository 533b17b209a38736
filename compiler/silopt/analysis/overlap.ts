/** Whether two places may be the same memory. Of trivial values behind pointers it says no. */
import { type Type, TypeFlags } from '../../ast/types';
import type { Value } from '../../sil/instructions';
import { fieldTypesOf, isAggregate, isTrivial, scalarOf } from '../../sil/types';
import type { Place } from './origins';

/** `escaped` holds the locals that pointers can reach. */
export function mayOverlap(first: Place, second: Place, escaped: ReadonlySet<Value>): boolean {
  const a = first.region;
  const b = second.region;
  const pathsMeet = (): boolean =>
    first.path.every((field, i) => i >= second.path.length || field === second.path[i]);
  if (a.kind === 'local' && b.kind === 'local') return a.base === b.base && pathsMeet();
  if (a.kind === 'local')
    return escaped.has(a.base) && (b.kind === 'unknown' || b.kind === 'pointee');
  if (b.kind === 'local') return mayOverlap(second, first, escaped);
  if (a.kind === 'unknown' || b.kind === 'unknown') return true;
  switch (a.kind) {
    case 'box':
    case 'captured':
      return b.kind === 'box' || b.kind === 'captured';
    case 'global':
      return b.kind === 'global' && a.global === b.global && pathsMeet();
    case 'property':
      return b.kind === 'property' && a.key === b.key && pathsMeet();
    case 'pointee':
      return (
        b.kind === 'pointee' && (a.type === b.type ? pathsMeet() : typesMayOverlap(a.type, b.type))
      );
  }
}

export function typesMayOverlap(a: Type, b: Type): boolean {
  if (isTrivial(a) || isTrivial(b)) return false;
  return ((a.flags | b.flags) & TypeFlags.Archetype) !== 0 || mayEmbed(a, b) || mayEmbed(b, a);
}

function mayEmbed(outer: Type, inner: Type): boolean {
  if (outer === inner) return true;
  if (isAggregate(outer)) return fieldTypesOf(outer).some((field) => mayEmbed(field, inner));
  if (outer.kind !== 'nominal' || scalarOf(outer)) return false;
  return outer.decl.kind === 'enum' || (inner.kind === 'nominal' && inner.decl.kind === 'class');
}
