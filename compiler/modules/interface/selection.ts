/** Which declarations an interface shows: the exported ones, and what a client's layouts depend on. */
import { hasAttribute } from '../../ast/attributes';
import { isStaticDecl, isTypeDecl, isValueDecl, moduleOf } from '../../ast/decl-queries';
import type { Decl, NominalDecl, StorageDecl } from '../../ast/decls';
import type { ModuleDecl } from '../../ast/module';
import { type Type } from '../../ast/types';
import { forEachType } from '../../ast/type-transform';
import { forEachChild, type SyntaxNode } from '../../ast/walk';
import { interfaceTypeOf } from '../../sema/decls/interface-type';
import { storageOf } from '../../sema/decls/storage';
import { nominalOf, owningNominalOf } from '../../sema/lookup/context';
import { wrapperExpansionOf } from '../../sema/synthesis/property-wrappers';
import { isDispatched, isMember } from '../../silgen/methods';
import { isOverridable } from '../../symbols/linkage';
import { forEachNested, isExported } from '../../symbols/visibility';

/** Whether clients are compiled against the stored properties and the vtable of `nominal`. */
export function hasFixedLayout(nominal: NominalDecl): boolean {
  return !moduleOf(nominal).options.isResilient || hasAttribute(nominal, 'frozen');
}

/** Whether `member` takes room in the values or the vtable of its type. */
export function isPartOfLayout(member: Decl): boolean {
  const { parent } = member;
  if (!isValueDecl(member)) return false;
  if (parent.kind === 'protocol' || member.kind === 'enumCase') return true;
  if (parent.kind !== 'struct' && parent.kind !== 'enum' && parent.kind !== 'class') return false;
  if (member.kind === 'deinit') return parent.kind !== 'class';
  if (!hasFixedLayout(parent)) return false;
  if (member.kind === 'var' && !isStaticDecl(member) && storageOf(member).hasStorage) return true;
  return isMember(member) && isDispatched(member);
}

/**
 * `decls`, with the storage and the projection of each wrapped property, whose attribute is left out.
 * They stand where they are in the layout and in the vtable.
 */
export function withWrapperVariables(decls: readonly Decl[]): Decl[] {
  const expansions = decls.map((decl) =>
    decl.kind === 'var' ? wrapperExpansionOf(decl) : undefined,
  );
  return [
    ...decls.flatMap((decl, index) => [decl, expansions[index]?.backing ?? []].flat()),
    ...expansions.flatMap((expansion) => expansion?.projection ?? []),
  ];
}

/** Whether `decl` looks overridable, but has no vtable slot because its module never overrides it. */
export function isFinalInEffect(decl: StorageDecl): boolean {
  return isOverridable(decl) && !isDispatched(decl);
}

/** The value declarations to print. */
export function selectDeclarations(module: ModuleDecl): Set<Decl> {
  const selected = new Set<Decl>();
  const hiddenTypes = new Map<string, Decl[]>();
  for (const file of module.files) {
    forEachNested(file.decls, (decl) => {
      if (!isValueDecl(decl)) return;
      if (isExported(decl) && decl.kind !== 'deinit') selected.add(decl);
      else if (isTypeDecl(decl))
        hiddenTypes.set(decl.name, [...(hiddenTypes.get(decl.name) ?? []), decl]);
    });
  }
  // The iterator also reaches what is added on the way.
  for (const decl of selected) {
    if ('members' in decl) {
      for (const member of withWrapperVariables(decl.members)) {
        if (isPartOfLayout(member)) selected.add(member);
      }
    }
    if (!isValueDecl(decl) || isExported(decl)) continue;
    const owner = owningNominalOf(decl);
    if (owner && moduleOf(owner) === module) selected.add(owner);
    for (const name of typeNamesIn(decl))
      hiddenTypes.get(name)?.forEach((each) => selected.add(each));
  }
  return selected;
}

/** The names of the types that the head of `decl` mentions, whatever they resolve to. */
function typeNamesIn(decl: Decl): string[] {
  const names: string[] = [];
  const addType = (type: Type): void => {
    if (type.kind === 'nominal') names.push(type.decl.name);
    if (type.kind === 'existential') names.push(...type.protocols.map(({ name }) => name));
  };
  const visit = (node: SyntaxNode): void => {
    if (node.kind === 'namedType') names.push(node.name);
    const isMemberOfDecl = 'parent' in node && 'members' in decl && node.kind !== 'genericParam';
    if (node.kind !== 'block' && !isMemberOfDecl) forEachChild(node, visit);
  };
  forEachChild(decl, visit);
  if (decl.kind === 'var') {
    forEachType(interfaceTypeOf(decl), addType);
    if (decl.entry?.pattern.kind === 'typedPattern') visit(decl.entry.pattern.type);
  }
  return names;
}

/** Whether the interface can name `nominal`. */
export function isNameable(nominal: NominalDecl, module: ModuleDecl, selected: Set<Decl>): boolean {
  return moduleOf(nominal) !== module || selected.has(nominal);
}

export function extendsNameable(decl: Decl, module: ModuleDecl, selected: Set<Decl>): boolean {
  const nominal = decl.kind === 'extension' ? nominalOf(decl) : undefined;
  return nominal !== undefined && isNameable(nominal, module, selected);
}
