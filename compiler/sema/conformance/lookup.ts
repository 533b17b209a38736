/** Whether and how a type conforms to a protocol. */
import type { NominalDecl, ProtocolDecl, TypeContext } from '../../ast/decls';
import { type Requirement, requirementKey } from '../../ast/generics';
import { none } from '../../ast/node';
import { type Type, existentialType } from '../../ast/types';
import { perCompilation } from '../../basic/compilation';
import { request } from '../../basic/request';
import { superclassOfType } from '../decls/classes';
import { isMarkerProtocol } from '../decls/protocols';
import { genericSignatureOf } from '../decls/signature';
import { archetypeConformsTo } from '../generics/queries';
import { isKnown } from '../known';
import { nominalOf } from '../lookup/context';
import { representativesOf } from '../packs/elements';
import { firstUnsatisfied } from './requirements';
import { type RootConformance, conformanceTableOf } from './table';

export type { RootConformance };

export type Conformance =
  /** Promised by a generic signature, or assumed of a type that is not known yet. */
  | { readonly kind: 'abstract' }
  /** Needs no declaration: marker protocols, and `any Error` as an `Error`. */
  | { readonly kind: 'builtin' }
  /** `args` are for the root's signature, which may be that of a superclass. */
  | { readonly kind: 'concrete'; readonly root: RootConformance; readonly args: readonly Type[] };

const abstract: Conformance = { kind: 'abstract' };
const builtin: Conformance = { kind: 'builtin' };

/** The conformance that `nominal` itself declares, not one of a superclass. */
export function rootConformanceOf(
  nominal: NominalDecl,
  protocol: ProtocolDecl,
): RootConformance | undefined {
  return conformanceTableOf(nominal).get(protocol);
}

export function conformancesOf(nominal: NominalDecl): readonly RootConformance[] {
  return [...conformanceTableOf(nominal).values()];
}

/** The conformances that `context` states or implies. */
export function conformancesDeclaredBy(context: TypeContext): readonly RootConformance[] {
  const nominal = nominalOf(context);
  if (!nominal || (context.kind === 'extension' && context.inherited.length === 0)) return none;
  return conformancesOf(nominal).filter((root) => root.context === context);
}

/** How `type` conforms to `protocol`, provided that the conditional requirements hold. */
export function lookupConformance(type: Type, protocol: ProtocolDecl): Conformance | undefined {
  if (isMarkerProtocol(protocol)) return builtin;
  switch (type.kind) {
    case 'nominal': {
      const root = rootConformanceOf(type.decl, protocol);
      if (root) return { kind: 'concrete', root, args: type.args };
      break;
    }
    case 'archetype':
      if (archetypeConformsTo(type, protocol)) return abstract;
      break;
    case 'existential':
      if (isKnown(protocol, 'Error') && type === existentialType([protocol])) {
        return builtin;
      }
      return undefined;
    case 'dynamicSelf':
      break;
    case 'pack':
      return representativesOf(type).every((each) => conformsTo(each, protocol))
        ? builtin
        : undefined;
    case 'packElement':
    case 'genericParam':
    case 'member':
    case 'typeVariable':
    case 'placeholder':
    case 'error':
      return abstract;
    default:
      return undefined;
  }
  const superclass = superclassOfType(type);
  return superclass && lookupConformance(superclass, protocol);
}

/** What the extension of `root` requires beyond what the type itself does. */
export const conditionalRequirementsOf = request(
  'conditionalRequirements',
  (root: RootConformance): readonly Requirement[] => {
    const { signature } = root;
    const own = genericSignatureOf(root.nominal);
    if (signature === own) return none;
    const given = new Set(own.requirements.map(requirementKey));
    return signature.requirements.filter((requirement) => !given.has(requirementKey(requirement)));
  },
  () => none,
);

/** The questions that `conformsTo` is in the middle of answering. */
const openQuestions = perCompilation(() => new Set<string>());

/** Conditions that ask about ever larger types have no end. */
const maximumNesting = 200;

/** Whether `type` conforms to `protocol`, conditional requirements included. */
export function conformsTo(type: Type, protocol: ProtocolDecl): boolean {
  const conformance = lookupConformance(type, protocol);
  if (conformance?.kind !== 'concrete') return conformance !== undefined;
  const { root, args } = conformance;
  if (args.length === 0 || root.context === root.nominal) return true;
  const conditions = conditionalRequirementsOf(root);
  if (conditions.length === 0) return true;
  const open = openQuestions();
  const question = `${type.id}:${protocol.id}`;
  if (open.has(question)) return true;
  if (open.size >= maximumNesting) return false;
  open.add(question);
  try {
    return firstUnsatisfied(conditions, root.signature, args) === undefined;
  } finally {
    open.delete(question);
  }
}
