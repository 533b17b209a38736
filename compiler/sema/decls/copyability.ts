/**
 * Which types cannot be copied. Types and signatures do not record `~Copyable`, since it changes no
 * representation, so whether a generic parameter lifts the requirement is asked of its declaration.
 */
import { hasAttribute } from '../../ast/attributes';
import { findAccessor, isGenericDecl } from '../../ast/decl-queries';
import type {
  Decl,
  DeclContext,
  NominalDecl,
  ProtocolDecl,
  RequirementRepr,
  StorageDecl,
} from '../../ast/decls';
import type { TypeRepr } from '../../ast/type-reprs';
import { type Type, protocolSelfType } from '../../ast/types';
import { request, storedRequest } from '../../basic/request';
import { archetypeProtocols } from '../generics/queries';
import { mapIntoContext } from '../generics/substitute';
import { isKnown } from '../known';
import { extensionsOf } from '../lookup/context';
import { resolveType } from '../types/resolve';
import { valueTypeOf } from './interface-type';
import { genericParamsOf, genericSignatureOf, typeOfGenericParam } from './signature';

/** The generic parameters that may stand for noncopyable types. */
export type LiftedParams = ReadonlySet<Type>;

const noParams: LiftedParams = new Set();

/** The `~Copyable` of `any ~Copyable` and `some ~Copyable` is kept as a marker protocol of the library. */
function isNoncopyableMarker(protocol: ProtocolDecl): boolean {
  return isKnown(protocol, '_Noncopyable');
}

/** Whether `protocol` stands for `~Copyable` or `~Escapable`, and so requires nothing. */
export function isInverseMarker(protocol: ProtocolDecl): boolean {
  return isNoncopyableMarker(protocol) || isKnown(protocol, '_Nonescapable');
}

function namesCopyable(repr: TypeRepr): boolean {
  if (repr.kind === 'compositionType') return repr.members.some(namesCopyable);
  return repr.kind === 'namedType' && repr.name === 'Copyable';
}

function liftsCopyable(repr: TypeRepr): boolean {
  if (repr.kind === 'compositionType') return repr.members.some(liftsCopyable);
  if (repr.kind === 'opaqueType') return liftsCopyable(repr.base);
  return repr.kind === 'inverseType' && namesCopyable(repr.base);
}

function applyWhereClause(
  lifted: Set<Type>,
  clause: readonly RequirementRepr[],
  context: DeclContext,
): void {
  for (const { subject, constraint } of clause) {
    if (liftsCopyable(constraint)) lifted.add(resolveType(subject, context));
    else if (namesCopyable(constraint)) lifted.delete(resolveType(subject, context));
  }
}

/**
 * The parameters in scope at `node` that are `~Copyable`. An extension has only those that it
 * names.
 */
export const liftedParamsOf = request(
  'lifted parameters',
  (node: Decl | DeclContext): LiftedParams => {
    if (node.kind === 'sourceFile') return noParams;
    const outer = node.kind === 'extension' ? noParams : liftedParamsOf(node.parent);
    if (node.kind !== 'extension' && !isGenericDecl(node)) return outer;
    const lifted = new Set(outer);
    if (node.kind === 'protocol') {
      if (node.inherited.some(liftsCopyable)) lifted.add(protocolSelfType);
    } else if (node.kind !== 'extension') {
      for (const param of genericParamsOf(node)) {
        if (param.inherited.some(liftsCopyable)) lifted.add(typeOfGenericParam(param));
      }
    }
    applyWhereClause(lifted, node.whereClause, node);
    return lifted.size > 0 ? lifted : noParams;
  },
);

/** `conditional` is copyable when its generic arguments are. */
export type Copyability = 'always' | 'never' | 'conditional';

export const copyabilityOf = storedRequest('copyability', (decl: NominalDecl): Copyability => {
  if (decl.kind === 'class') return 'always';
  if (!decl.inherited.some(liftsCopyable))
    return hasAttribute(decl, '_moveOnly') ? 'never' : 'always';
  return extensionsOf(decl).some(({ inherited }) => inherited.some(namesCopyable))
    ? 'conditional'
    : 'never';
});

/**
 * Whether values of the contextual `type` cannot be copied, in code where these parameters are
 * `lifted`.
 */
export function isNoncopyable(type: Type, lifted: LiftedParams): boolean {
  switch (type.kind) {
    case 'nominal': {
      const copyability = copyabilityOf(type.decl);
      if (copyability !== 'conditional') return copyability === 'never';
      return type.args.some((arg) => isNoncopyable(arg, lifted));
    }
    case 'tuple':
      return type.elements.some((element) => isNoncopyable(element, lifted));
    case 'archetype':
      if (type.environment.kind !== 'primary')
        return archetypeProtocols(type).some(isNoncopyableMarker);
      return lifted.has(type.interfaceType);
    case 'existential':
      return type.protocols.some(isNoncopyableMarker);
    default:
      return false;
  }
}

/** Whether `storage` is read by lending its value, since a getter would have to copy it. */
export function readsByBorrowing(storage: StorageDecl): boolean {
  const getter = findAccessor(storage, 'get');
  if (
    getter &&
    (storage.parent.kind !== 'protocol' ||
      getter.effects.isAsync ||
      getter.effects.throws !== 'none')
  )
    return false;
  const type = mapIntoContext(genericSignatureOf(storage), valueTypeOf(storage));
  return isNoncopyable(type, liftedParamsOf(storage));
}
