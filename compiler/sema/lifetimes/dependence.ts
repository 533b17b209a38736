/** Which types are `~Escapable`, and what the non-escapable result of a declaration depends on. */
import { findAccessor, isGenericDecl, paramsOf } from '../../ast/decl-queries';
import type { Decl, DeclContext, FunctionDecl, NominalDecl, StorageDecl } from '../../ast/decls';
import type { TypeRepr } from '../../ast/type-reprs';
import { type Type, optionalPayload } from '../../ast/types';
import { request } from '../../basic/request';
import { genericParamsOf, typeOfGenericParam } from '../decls/generic-params';
import { interfaceTypeOf, selfTypeOf } from '../decls/interface-type';
import { isInstanceMember } from '../decls/self';
import { isKnown } from '../known';
import { extensionsOf, owningNominalOf } from '../lookup/context';

function mentionsEscapable(repr: TypeRepr, kind: 'namedType' | 'inverseType'): boolean {
  if (repr.kind === 'compositionType')
    return repr.members.some((member) => mentionsEscapable(member, kind));
  if (repr.kind === 'inverseType')
    return kind === 'inverseType' && mentionsEscapable(repr.base, 'namedType');
  return kind === 'namedType' && repr.kind === 'namedType' && repr.name === 'Escapable';
}

function liftsEscapable(inherited: readonly TypeRepr[]): boolean {
  return inherited.some((repr) => mentionsEscapable(repr, 'inverseType'));
}

/** `conditional` is escapable when its generic arguments are. */
export const escapabilityOf = request(
  'escapability',
  (decl: NominalDecl): 'always' | 'never' | 'conditional' => {
    if (!liftsEscapable(decl.inherited)) return 'always';
    const isConditional = extensionsOf(decl).some(({ inherited }) =>
      inherited.some((repr) => mentionsEscapable(repr, 'namedType')),
    );
    return isConditional ? 'conditional' : 'never';
  },
);

/** Whether the generic parameter `param`, which is in scope at `node`, is declared `~Escapable`. */
function mayBeNonescapable(param: Type, node: Decl | DeclContext): boolean {
  for (let scope = node; scope.kind !== 'sourceFile'; scope = scope.parent) {
    if (!isGenericDecl(scope)) continue;
    const decl = genericParamsOf(scope).find(
      (candidate) => typeOfGenericParam(candidate) === param,
    );
    if (decl) return liftsEscapable(scope.kind === 'protocol' ? scope.inherited : decl.inherited);
  }
  return false;
}

/** Whether `decl` takes a non-escapable argument for its generic parameter `param`. */
export function acceptsNonescapable(param: Type, decl: Decl): boolean {
  const owner = owningNominalOf(decl);
  if ([decl, owner].some((nominal) => nominal && isKnown(nominal, 'Optional'))) return true;
  return mayBeNonescapable(param, decl) || (owner !== undefined && mayBeNonescapable(param, owner));
}

/** Whether values of `type`, an interface or contextual type at `node`, may not outlive what they depend on. */
export function isNonescapable(type: Type, node: Decl | DeclContext): boolean {
  switch (type.kind) {
    case 'nominal': {
      const escapability = optionalPayload(type) ? 'conditional' : escapabilityOf(type.decl);
      return escapability === 'conditional'
        ? type.args.some((arg) => isNonescapable(arg, node))
        : escapability === 'never';
    }
    case 'tuple':
      return type.elements.some((element) => isNonescapable(element, node));
    case 'archetype':
      return type.environment.kind === 'primary' && isNonescapable(type.interfaceType, node);
    default:
      return type.kind === 'genericParam' && mayBeNonescapable(type, node);
  }
}

export interface Dependence {
  /** A parameter's name, or `self`. */
  readonly source: string;
  /** `borrow` is tied to the argument itself, and `copy` to whatever the argument depends on. */
  readonly kind: 'borrow' | 'copy';
}

type Producer = FunctionDecl | StorageDecl;

/** The interface type of the parameter or `self` that `source` names. */
export function typeOfSource(decl: Producer, source: string): Type | undefined {
  const storage = decl.kind === 'accessor' ? decl.storage : decl;
  if (source === 'self')
    return isInstanceMember(decl) && 'members' in storage.parent
      ? selfTypeOf(storage.parent)
      : undefined;
  const param = paramsOf(decl).find(({ name }) => name === source);
  return param && interfaceTypeOf(param);
}

function naturalDependence(decl: Producer, source: string): Dependence {
  const type = typeOfSource(decl, source);
  return { source, kind: type && isNonescapable(type, decl) ? 'copy' : 'borrow' };
}

/** What `@_lifetime` says of the result. Those with a target, as in `self: copy x`, are not about it. */
export function writtenDependencesOf(decl: Producer): readonly Dependence[] | undefined {
  const getter = 'accessors' in decl ? findAccessor(decl, 'get') : undefined;
  const holders = [decl, getter ?? (decl.kind === 'accessor' ? decl.storage : undefined)];
  const attribute = holders
    .flatMap((holder) => holder?.attributes ?? [])
    .find(({ name, arguments: texts }) => name === '_lifetime' && !texts[0]?.includes(':'));
  return attribute?.arguments
    .filter((text) => text !== 'immortal')
    .map((text) => {
      const [, word, source] = /^(borrow\s|copy\s|&)?\s*(.*)$/s.exec(text)!;
      return word
        ? { source, kind: word.startsWith('copy') ? 'copy' : 'borrow' }
        : naturalDependence(decl, source);
    });
}

/** What the result of `decl` depends on: as written, or else on its only possible source. */
export function dependencesOf(decl: Producer): readonly Dependence[] | undefined {
  const written = writtenDependencesOf(decl);
  if (written) return written;
  const sources = [
    ...(isInstanceMember(decl) ? ['self'] : []),
    ...paramsOf(decl).map(({ name }) => name),
  ];
  const dependences = sources.map((source) => naturalDependence(decl, source));
  if (decl.isImplicit) return dependences.filter(({ kind }) => kind === 'copy');
  return dependences.length === 1 ? dependences : undefined;
}
