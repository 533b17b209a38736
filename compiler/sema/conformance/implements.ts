/** `@_implements(Protocol, name)`, by which a member witnesses a requirement of another name. */
import { type Attribute, findAttribute } from '../../ast/attributes';
import { fullNameOf, isValueDecl, moduleOf } from '../../ast/decl-queries';
import type { Decl, DeclContext, NominalDecl, TypeContext, ValueDecl } from '../../ast/decls';
import { none } from '../../ast/node';
import type { NamedTypeRepr } from '../../ast/type-reprs';
import type { Message } from '../../basic/diagnostics';
import { request, storedRequest } from '../../basic/request';
import { errors } from '../attributes/diagnostics';
import {
  associatedTypesOf,
  protocolInherits,
  requirementsOf,
  withInheritedProtocols,
} from '../decls/protocols';
import { owningNominalOf } from '../lookup/context';
import { libraryName, loadedModules } from '../lookup/imports';
import { referencedNominals } from '../lookup/referenced-decls';
import { type RootConformance, conformedProtocolsOf } from './table';

function protocolNamedBy(
  { arguments: [path], start }: Attribute,
  context: DeclContext,
): NominalDecl | undefined {
  let repr: NamedTypeRepr | undefined;
  for (const name of (path ?? '').replace(/[()]/g, '').split('.'))
    repr = {
      kind: 'namedType',
      start,
      end: start,
      location: start,
      base: repr,
      name,
      genericArgs: undefined,
    };
  return referencedNominals(repr!, context).decls[0];
}

function namesRequirement({ arguments: [, name] }: Attribute, requirement: ValueDecl): boolean {
  return name === requirement.name || name?.replace(/\s/g, '') === fullNameOf(requirement);
}

/** The members of `context` that have the attribute, each with the requirement that it names. */
export const implementersIn = storedRequest(
  'implementers',
  (context: TypeContext): readonly (readonly [member: ValueDecl, requirement: ValueDecl])[] =>
    context.members.flatMap((member) => {
      const attribute = findAttribute(member, '_implements');
      if (!attribute || !isValueDecl(member)) return [];
      return requirementsNamedBy(attribute, member).map(
        (requirement) => [member, requirement] as const,
      );
    }),
);

function requirementsNamedBy(attribute: Attribute, { parent }: Decl): ValueDecl[] {
  const protocol = protocolNamedBy(attribute, parent);
  if (protocol?.kind !== 'protocol') return [];
  return [...withInheritedProtocols([protocol])]
    .flatMap((each): ValueDecl[] => [...associatedTypesOf(each), ...requirementsOf(each)])
    .filter((requirement) => namesRequirement(attribute, requirement));
}

/** The standard library has no such members, so its many extensions are not searched. */
const implementersOf = request(
  'allImplementers',
  (nominal: NominalDecl) =>
    loadedModules()
      .filter(({ name }) => name !== libraryName)
      .flatMap((module) =>
        [nominal, ...conformedProtocolsOf(nominal)].flatMap((owner): TypeContext[] => [
          ...(owner === nominal && moduleOf(owner) === module ? [owner] : none),
          ...module.contents.extensions(owner),
        ]),
      )
      .flatMap((context) => implementersIn(context)),
  () => [],
);

/** The members of the root's type, or of its protocols, that say that they implement `requirement`. */
export function declaredImplementers(
  { nominal, context }: RootConformance,
  requirement: ValueDecl,
): readonly ValueDecl[] {
  if (moduleOf(context).name === libraryName) return none;
  const all = implementersOf(nominal);
  return all.length === 0
    ? none
    : all.filter((pair) => pair[1] === requirement).map(([member]) => member);
}

export function implementsProblem(decl: Decl, attribute: Attribute): Message | undefined {
  const [path, name, extra] = attribute.arguments;
  if (name === undefined || extra !== undefined)
    return errors.expectedArgument('_implements', 'a protocol and the name of a requirement');
  const protocol = protocolNamedBy(attribute, decl.parent);
  if (protocol?.kind !== 'protocol') return errors.implementsNonProtocol(path);
  if (requirementsNamedBy(attribute, decl).length === 0)
    return errors.implementsNothing(path, name);
  const owner = owningNominalOf(decl);
  const conforms =
    owner?.kind === 'protocol'
      ? protocolInherits(owner, protocol)
      : owner && conformedProtocolsOf(owner).has(protocol);
  return conforms ? undefined : errors.implementsOutsideConformance(path);
}
