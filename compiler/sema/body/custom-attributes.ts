/** Finds the result builders and property wrappers among a declaration's attributes. */
import { type Attribute, hasAttribute } from '../../ast/attributes';
import { memberContextOf } from '../../ast/decl-queries';
import type { Decl, FuncDecl, FunctionDecl, StorageDecl } from '../../ast/decls';
import { type Type, placeholderType } from '../../ast/types';
import { conformancesOf } from '../conformance/lookup';
import { witnessOf } from '../conformance/witnesses';
import { requirementsOf } from '../decls/protocols';
import { genericSignatureOf } from '../decls/signature';
import { mapIntoContext, mapOutOfContext, substitute } from '../generics/substitute';
import { nominalOf } from '../lookup/context';
import { referencedNominals } from '../lookup/referenced-decls';
import { type TypeOpener, resolveTypeInBody } from '../types/resolve';

/** Makes a placeholder of whatever a written type leaves to be inferred. */
export const leaveOpen: TypeOpener = {
  placeholder: () => placeholderType,
  requirements: () => undefined,
};

/** The type that `attribute` of `decl` names, if that type is marked `@role`. */
export function typeInRole(
  attribute: Attribute,
  decl: Decl,
  role: 'resultBuilder' | 'propertyWrapper',
): Type | undefined {
  if (!attribute.custom) return undefined;
  const context = decl.kind === 'func' || decl.kind === 'subscript' ? decl : decl.parent;
  const [named] = referencedNominals(attribute.custom.type, context).decls;
  if (!named || !hasAttribute(named, role)) return undefined;
  const type = resolveTypeInBody(attribute.custom.type, context, leaveOpen);
  return type.kind === 'nominal' ? type : undefined;
}

/** The result builder that is written on `decl`, with the archetypes of its context. */
export function writtenBuilderOf(decl: Decl): Type | undefined {
  for (const attribute of decl.attributes) {
    const type = typeInRole(attribute, decl, 'resultBuilder');
    if (type) return type;
  }
  return undefined;
}

/** The builder of the body of `decl`: its own, its storage's, or that of a requirement it meets. */
export function resultBuilderOf(decl: FunctionDecl): Type | undefined {
  if (decl.kind === 'func') return writtenBuilderOf(decl) ?? inheritedBuilderOf(decl);
  if (decl.kind !== 'accessor' || decl.accessorKind !== 'get') return undefined;
  const { storage } = decl;
  return writtenBuilderOf(decl) ?? writtenBuilderOf(storage) ?? inheritedBuilderOf(storage);
}

function inheritedBuilderOf(decl: FuncDecl | StorageDecl): Type | undefined {
  const context = memberContextOf(decl);
  const nominal = context && nominalOf(context);
  if (!nominal || nominal.kind === 'protocol') return undefined;
  for (const root of conformancesOf(nominal)) {
    for (const requirement of requirementsOf(root.protocol)) {
      const builder = requirement.name === decl.name && writtenBuilderOf(requirement);
      const witness = builder && witnessOf(root, requirement);
      if (!witness || witness.decl !== decl) continue;
      const signature = genericSignatureOf(requirement);
      const type = substitute(mapOutOfContext(builder), signature, witness.requirementArgs);
      return mapIntoContext(genericSignatureOf(decl), type);
    }
  }
  return undefined;
}
