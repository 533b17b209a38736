/** Which protocols a nominal type conforms to, and which declaration is responsible for each. */
import { hasAttribute } from '../../ast/attributes';
import { moduleOf } from '../../ast/decl-queries';
import type { EnumDecl, NominalDecl, ProtocolDecl, TypeContext } from '../../ast/decls';
import type { GenericSignature } from '../../ast/generics';
import type { Type } from '../../ast/types';
import { request } from '../../basic/request';
import { superclassDeclOf } from '../decls/classes';
import { copyabilityOf } from '../decls/copyability';
import { inheritanceOf } from '../decls/inheritance';
import { declaredTypeOf } from '../decls/interface-type';
import { casesOf, hasRawType } from '../decls/members';
import { allInheritedProtocolsOf } from '../decls/protocols';
import { genericSignatureOf } from '../decls/signature';
import { findKnownNominal } from '../known';
import { loadedModules } from '../lookup/imports';

/** That a nominal type conforms to a protocol. There is one for each such pair. */
export class RootConformance {
  constructor(
    readonly protocol: ProtocolDecl,
    readonly nominal: NominalDecl,
    /** The type or extension that states the conformance, or one that implies it. */
    readonly context: TypeContext,
  ) {}

  /** Computed on demand, since signatures are built with the help of conformances. */
  get signature(): GenericSignature {
    return genericSignatureOf(this.context);
  }

  /** The conforming interface type. */
  get type(): Type {
    return declaredTypeOf(this.nominal);
  }
}

type Table = Map<ProtocolDecl, RootConformance>;

export function statedProtocolsOf(context: TypeContext): ProtocolDecl[] {
  return inheritanceOf(context).decls.filter((decl) => decl.kind === 'protocol');
}

/** What an enum or an actor conforms to without saying so. */
function implicitProtocolsOf(nominal: NominalDecl): ProtocolDecl[] {
  const names = nominal.kind === 'enum' ? implicitProtocolsOfEnum(nominal) : [];
  if (nominal.kind === 'class' && nominal.isActor) names.push('Actor');
  if (hasAttribute(nominal, 'globalActor')) names.push('GlobalActor');
  return names.map(findKnownNominal).filter((decl) => decl?.kind === 'protocol');
}

function implicitProtocolsOfEnum(nominal: EnumDecl): string[] {
  const cases = casesOf(nominal);
  const isPlain = cases.length > 0 && cases.every(({ params }) => params.length === 0);
  const names = isPlain && copyabilityOf(nominal) === 'always' ? ['Equatable', 'Hashable'] : [];
  if (hasRawType(nominal)) names.push('RawRepresentable');
  return names;
}

function superclassConformsTo(nominal: NominalDecl, protocol: ProtocolDecl): boolean {
  const superclass = nominal.kind === 'class' ? superclassDeclOf(nominal) : undefined;
  return superclass !== undefined && conformedProtocolsOf(superclass).has(protocol);
}

function computeTable(nominal: NominalDecl): Table {
  const table: Table = new Map();
  if (nominal.kind === 'protocol') return table;
  const add = (protocol: ProtocolDecl, context: TypeContext): void => {
    if (table.has(protocol) || superclassConformsTo(nominal, protocol)) return;
    table.set(protocol, new RootConformance(protocol, nominal, context));
  };
  const home = moduleOf(nominal);
  // What an earlier module has settled, a later one cannot change.
  for (const module of loadedModules()) {
    const extensions = module.contents.extensions(nominal);
    const contexts: TypeContext[] = module === home ? [nominal, ...extensions] : [...extensions];
    for (const context of contexts) {
      for (const protocol of statedProtocolsOf(context)) add(protocol, context);
    }
    const conditions = (context: TypeContext) =>
      context === nominal ? 0 : context.whereClause.length;
    for (const context of contexts.sort((a, b) => conditions(a) - conditions(b))) {
      for (const protocol of statedProtocolsOf(context)) {
        for (const implied of allInheritedProtocolsOf(protocol)) add(implied, context);
      }
    }
    if (module === home)
      for (const protocol of implicitProtocolsOf(nominal)) add(protocol, nominal);
  }
  return table;
}

/** The conformances of `nominal` itself, without those it inherits from a superclass. */
export const conformanceTableOf = request('conformanceTable', computeTable, (): Table => new Map());

/** Every protocol that `nominal` conforms to, if only conditionally or through a superclass. */
export const conformedProtocolsOf = request(
  'conformedProtocols',
  (nominal: NominalDecl): ReadonlySet<ProtocolDecl> => {
    const superclass = nominal.kind === 'class' ? superclassDeclOf(nominal) : undefined;
    const inherited = superclass ? conformedProtocolsOf(superclass) : [];
    return new Set([...conformanceTableOf(nominal).keys(), ...inherited]);
  },
  () => new Set(),
);
