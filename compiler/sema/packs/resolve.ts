/** `repeat` and `each` in written types. */
import { type NominalDecl, type RequirementRepr, type TypeAliasDecl } from '../../ast/decls';
import { packTupleType, packType } from '../../ast/pack-types';
import { printType } from '../../ast/print-type';
import {
  type TupleTypeRepr,
  type TypeRepr,
  type WrapperTypeRepr,
  withoutTypeParentheses,
} from '../../ast/type-reprs';
import { containsType } from '../../ast/type-transform';
import { type Type, TypeFlags, errorType } from '../../ast/types';
import { diagnose, unsupported } from '../../basic/diagnostics';
import type { Location } from '../../basic/source';
import { typeOfGenericParam } from '../decls/generic-params';
import { lookupType } from '../lookup/type-lookup';
import { type Resolution, atStage } from '../types/resolution';
import { invalidType, resolveRepr } from '../types/resolve';
import { errors } from './diagnostics';
import { abstractOver, rootOf } from './elements';
import { elementScopeAt } from './openings';

/** `each T`: in a type's pattern the pack itself, and in an expression's its opened element. */
export function resolvePackElement(repr: WrapperTypeRepr, resolution: Resolution): Type {
  const name = withoutTypeParentheses(repr.base);
  const isBare = name.kind === 'namedType' && !name.base && !name.genericArgs;
  const [decl] = isBare ? lookupType(name.name, name.location, resolution.context).decls : [];
  if (decl?.kind !== 'genericParam' || !decl.isPack) {
    const type = resolveRepr(repr.base, resolution);
    if (type.flags & TypeFlags.Error || !resolution.signature) return errorType;
    return invalidType(repr.start, errors.eachOnScalar(printType(type)));
  }
  const pack = atStage(resolution, typeOfGenericParam(decl));
  if (resolution.expandedPacks) {
    resolution.expandedPacks.push(pack);
    return pack;
  }
  return (
    elementScopeAt(repr.start)?.elementOf(pack) ??
    invalidType(repr.start, errors.eachOutsideExpansion())
  );
}

/** The pattern of `repeat ...`, in which each pack stands for its element, and those packs. */
function resolvePattern(
  repr: WrapperTypeRepr,
  resolution: Resolution,
): { pattern: Type; packs: readonly Type[] } {
  const packs: Type[] = [];
  const pattern = resolveRepr(repr.base, { ...resolution, expandedPacks: packs });
  if (packs.length > 0 || pattern.flags & TypeFlags.Error) return { pattern, packs };
  return { pattern: invalidType(repr.start, errors.nothingToExpand()), packs };
}

/** An item of a list of types, which may be an expansion. */
export function resolveListItem(repr: TypeRepr, resolution: Resolution): Type {
  if (repr.kind !== 'packExpansionType') return resolveRepr(repr, resolution);
  const { pattern, packs } = resolvePattern(repr, resolution);
  if (pattern.flags & TypeFlags.Error) return errorType;
  const roots = packs.map(rootOf);
  const isElement = (part: Type): boolean =>
    rootOf(part) !== undefined && roots.includes(rootOf(part));
  if (
    containsType(
      pattern,
      (part) => part.kind === 'expansion' && containsType(part.pattern, isElement),
    )
  ) {
    unsupported(repr.start, 'an element of one pack expansion inside the pattern of another');
    return errorType;
  }
  return abstractOver(pattern, packs[0], roots);
}

/** A tuple type that has an expansion among its elements. */
export function resolvePackTuple({ elements }: TupleTypeRepr, resolution: Resolution): Type {
  const items = elements.map(({ type }) => resolveListItem(type, resolution));
  const labels = elements.map(({ label }) => (label === '_' ? '' : (label ?? '')));
  const labelled = elements.find(({ type }, i) => labels[i] && type.kind === 'packExpansionType');
  if (labelled) return invalidType(labelled.type.start, errors.labelledExpansion());
  return items.includes(errorType) ? errorType : packTupleType(packType(items), labels);
}

/** One argument for each of the parameters of `decl`: those that its pack takes become one. */
export function groupedArguments(
  decl: NominalDecl | TypeAliasDecl,
  written: readonly Type[],
  location: Location,
): readonly Type[] {
  const { genericParams, name } = decl;
  const position = genericParams.findIndex(({ isPack }) => isPack);
  const end = written.length - (genericParams.length - position - 1);
  if (position >= 0 && end < position) {
    diagnose(location, errors.tooFewArguments(name, genericParams.length - 1));
    return genericParams.map(() => errorType);
  }
  const isOpen =
    written.length === genericParams.length && written[position]?.kind === 'placeholder';
  const args =
    position < 0 || isOpen
      ? written
      : [
          ...written.slice(0, position),
          packType(written.slice(position, end)),
          ...written.slice(end),
        ];
  return args.map((type, i) =>
    type.kind === 'expansion' && genericParams[i]
      ? invalidType(location, errors.expansionForScalar(genericParams[i].name))
      : type,
  );
}

/** `repeat each T: P` requires of the pack what it does of each element. */
export function elementRequirementOf(
  repr: RequirementRepr,
  resolution: Resolution,
): { repr: RequirementRepr; resolution: Resolution } {
  if (repr.subject.kind !== 'packExpansionType') return { repr, resolution };
  return {
    repr: { ...repr, subject: repr.subject.base },
    resolution: { ...resolution, expandedPacks: [] },
  };
}
