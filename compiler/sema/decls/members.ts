/** The members of types, written and synthesized. */
import { hasModifier } from '../../ast/attributes';
import { isStaticDecl } from '../../ast/decl-queries';
import type {
  Decl,
  EnumCaseDecl,
  EnumDecl,
  InitDecl,
  NominalDecl,
  TypeContext,
  VarDecl,
  VariableDecl,
} from '../../ast/decls';
import { none } from '../../ast/node';
import type { Type } from '../../ast/types';
import { request, storedRequest } from '../../basic/request';
import { derivedMembersOf } from '../conformance/derived';
import { mapOutOfContext } from '../generics/substitute';
import { implicitInitializersOf } from '../synthesis/initializers';
import { wrapperExpansionOf } from '../synthesis/property-wrappers';
import { actorMembersOf } from './actors';
import { inheritedEntryOf, resolveInheritedType } from './inheritance';
import { storageOf } from './storage';
import { valueParameterMembersOf } from './value-parameters';

/** The memberwise, default and inherited initializers of `nominal`. */
export const synthesizedInitializersOf = storedRequest(
  'synthesizedInitializers',
  (nominal: NominalDecl): readonly InitDecl[] =>
    nominal.kind === 'struct' || nominal.kind === 'class' ? implicitInitializersOf(nominal) : none,
  () => none,
);

function wrapperVariablesOf(member: Decl): readonly VarDecl[] {
  const expansion = member.kind === 'var' ? wrapperExpansionOf(member) : undefined;
  if (!expansion) return none;
  return expansion.projection ? [expansion.backing, expansion.projection] : [expansion.backing];
}

/** The members that the compiler adds to `context`. */
export function synthesizedMembersOf(context: TypeContext): readonly Decl[] {
  const implicit =
    context.kind === 'extension'
      ? none
      : [
          ...actorMembersOf(context),
          ...valueParameterMembersOf(context),
          ...synthesizedInitializersOf(context),
        ];
  return [
    ...context.members.flatMap(wrapperVariablesOf),
    ...implicit,
    ...derivedMembersOf(context),
  ];
}

/** The written members of `context`, followed by the synthesized ones. */
export const membersOf = request('members', (context: TypeContext): readonly Decl[] => [
  ...context.members,
  ...synthesizedMembersOf(context),
]);

/** The instance properties of `nominal` itself that have storage, in order. */
export const storedPropertiesOf = storedRequest(
  'storedProperties',
  (nominal: NominalDecl): readonly VarDecl[] =>
    [...actorMembersOf(nominal), ...nominal.members].flatMap((member) => {
      if (member.kind !== 'var' || isStaticDecl(member)) return [];
      return wrapperExpansionOf(member)?.backing ?? (storageOf(member).hasStorage ? member : []);
    }),
);

export const casesOf = storedRequest('cases', (decl: EnumDecl): readonly EnumCaseDecl[] =>
  decl.members.filter((member) => member.kind === 'enumCase'),
);

/** Whether `decl` names a raw type, which is known without resolving it. */
export function hasRawType(decl: EnumDecl): boolean {
  const [first] = decl.inherited;
  if (!first) return false;
  if (first.kind === 'namedType' && decl.genericParams.some(({ name }) => name === first.name))
    return true;
  return inheritedEntryOf(first, decl).decls.some(({ kind }) => kind !== 'protocol');
}

/** The `Int` of `enum Suit: Int`. */
export const rawTypeOf = storedRequest('rawType', (decl: EnumDecl): Type | undefined =>
  hasRawType(decl) ? mapOutOfContext(resolveInheritedType(decl.inherited[0], decl)) : undefined,
);

/** Whether the payload of the case lives in a box. */
export function isIndirectCase(decl: EnumCaseDecl): boolean {
  const { parent } = decl;
  const isInIndirectEnum = parent.kind === 'enum' && hasModifier(parent, 'indirect');
  return decl.params.length > 0 && (isInIndirectEnum || hasModifier(decl, 'indirect'));
}

/** The stored properties of a struct or class, or the associated values of all cases of an enum. */
export function fieldsOf(nominal: NominalDecl): readonly VariableDecl[] {
  return nominal.kind === 'enum'
    ? casesOf(nominal).flatMap(({ params }) => params)
    : storedPropertiesOf(nominal);
}
