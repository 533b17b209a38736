/**
 * Which packs have the same length. A declaration requires that of those that its signature expands
 * together or relates to each other, so its body may rely on it and each use must meet it.
 */
import type { DeclContext, ValueDecl } from '../../ast/decls';
import { elementsOf } from '../../ast/pack-types';
import { printType } from '../../ast/print-type';
import { forEachType } from '../../ast/type-transform';
import { type Type, TypeFlags } from '../../ast/types';
import { walk } from '../../ast/walk';
import { diagnose } from '../../basic/diagnostics';
import { request } from '../../basic/request';
import type { Location } from '../../basic/source';
import { interfaceTypeOf } from '../decls/interface-type';
import { genericSignatureOf } from '../decls/signature';
import { extendedNominalOf } from '../lookup/context';
import { errors } from './diagnostics';
import { packParametersOf, rootOf } from './elements';
import type { ElementScope } from './openings';

/** Pack parameters that all have one length. */
type Group = readonly Type[];

function groupsWrittenIn(context: DeclContext): Group[] {
  const { params, names, requirements } = genericSignatureOf(context);
  const packs: readonly Type[] = packParametersOf(context);
  const groups: Group[] = [];
  const add = (types: readonly Type[]): void => {
    groups.push(types.flatMap((type) => rootOf(type) ?? []).filter((root) => packs.includes(root)));
  };
  for (const requirement of requirements)
    if (requirement.kind === 'sameType') add([requirement.subject, requirement.other]);
  if (context.kind === 'func' || context.kind === 'init' || context.kind === 'subscript')
    forEachType(interfaceTypeOf(context), (part) => part.kind === 'expansion' && add(part.packs));
  // `where (repeat (each T, each U)): Any` says nothing else, and so is not in the signature.
  for (const { subject } of 'whereClause' in context ? context.whereClause : []) {
    const named: Type[] = [];
    walk(subject, (node) => {
      if (node.kind === 'namedType' && names.includes(node.name))
        named.push(params[names.lastIndexOf(node.name)]);
      return true;
    });
    add(named);
  }
  return groups;
}

/** The disjoint groups of the pack parameters that `context` and what encloses it tie together. */
const groupsOf = request('pack shapes', (context: DeclContext): readonly Group[] => {
  if (context.kind === 'sourceFile' || packParametersOf(context).length < 2) return [];
  const around = context.kind === 'extension' ? extendedNominalOf(context) : context.parent;
  let groups = around ? groupsOf(around) : [];
  for (const group of groupsWrittenIn(context)) {
    const overlaps = (other: Group): boolean => other.some((pack) => group.includes(pack));
    const merged = [...new Set([...groups.filter(overlaps).flat(), ...group])];
    groups = [...groups.filter((other) => !overlaps(other)), merged];
  }
  return groups;
});

function haveSameShape(a: Type, b: Type, context: DeclContext): boolean {
  const [first, second] = [elementsOf(a), elementsOf(b)];
  return (
    first.length === second.length &&
    first.every((item, i) => {
      const other = second[i];
      if (item.kind !== 'expansion' || other.kind !== 'expansion')
        return item.kind !== 'expansion' && other.kind !== 'expansion';
      const [one, two] = [rootOf(item.packs[0]), rootOf(other.packs[0])];
      if (!one || !two || one === two) return true;
      return groupsOf(context).some((group) => group.includes(one) && group.includes(two));
    })
  );
}

/** Reports an expansion in `context` that goes through packs which may differ in length. */
export function checkExpansionShape({ packs, range }: ElementScope, context: DeclContext): void {
  const other = packs.find(({ pack }) => !haveSameShape(packs[0].pack, pack, context));
  if (other)
    diagnose(range.start, errors.unrelatedShapes(printType(packs[0].pack), printType(other.pack)));
}

/** Reports a use of `decl` in `context` whose generic `args` lack the shapes that it requires. */
export function checkArgumentShapes(
  decl: ValueDecl & DeclContext,
  args: readonly Type[],
  context: DeclContext,
  location: Location,
): void {
  if (!args.some(({ flags }) => flags & (TypeFlags.Pack | TypeFlags.PrimaryArchetype))) return;
  const params: readonly Type[] = genericSignatureOf(decl).params;
  const isMet = (group: Group): boolean => {
    const packs = group.map((param) => args[params.indexOf(param)]);
    return packs.every((pack) => haveSameShape(packs[0], pack, context));
  };
  if (!groupsOf(decl).every(isMet)) diagnose(location, errors.differentShapes());
}
