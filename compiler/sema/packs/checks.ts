/** The rules for declaring packs. */
import { type ExtensionDecl, type GenericDecl, type RequirementRepr } from '../../ast/decls';
import { isNominalDecl } from '../../ast/decl-queries';
import { type Type, errorType } from '../../ast/types';
import { diagnose, unsupported } from '../../basic/diagnostics';
import { type Resolution } from '../types/resolution';
import { resolveRepr } from '../types/resolve';
import { errors } from './diagnostics';
import { isPackParam } from './elements';

export function checkPackDeclarations(decl: GenericDecl | ExtensionDecl): void {
  if (decl.kind === 'extension') return checkConformanceConditions(decl);
  const packs = decl.genericParams.filter(({ isPack }) => isPack);
  if (decl.kind === 'enum' && packs.length > 0) diagnose(packs[0].location, errors.packInEnum());
  else if ((isNominalDecl(decl) || decl.kind === 'typeAlias') && packs.length > 1)
    diagnose(packs[1].location, errors.severalPacks());
  if (!('params' in decl)) return;
  decl.params.forEach((param, index) => {
    if (index > 0 && isPackParam(decl.params[index - 1]) && param.label === undefined)
      diagnose(param.location, errors.unlabelledAfterPack());
    if (!isPackParam(param)) return;
    const modifier =
      param.specifier === 'inout'
        ? "'inout'"
        : param.isVariadic
          ? 'variadic'
          : param.defaultValue && 'given a default value';
    if (modifier) diagnose(param.start, errors.modifiedPackParameter(modifier));
  });
}

/** Signatures do not hold requirements on the lengths of packs, so a cast could not test one. */
function checkConformanceConditions({ inherited, whereClause }: ExtensionDecl): void {
  const shape = whereClause.find(({ subject }) => {
    const tuple = subject.kind === 'packExpansionType' ? subject.base : subject;
    return tuple.kind === 'tupleType' && tuple.elements[0]?.type.kind === 'packExpansionType';
  });
  if (shape && inherited.length > 0)
    unsupported(shape.start, 'a conformance that depends on packs having the same length');
}

export function checkPackRequirement(
  { kind, subject, constraint }: RequirementRepr,
  resolution: Resolution,
): void {
  // `repeat (repeat (each T, each U)): Any` only ties the lengths of the packs together.
  if (subject.kind !== 'packExpansionType' || subject.base.kind === 'tupleType') return;
  const sides = kind === 'sameTypeRequirement' ? [subject.base, constraint] : [subject.base];
  const mentionsPack = sides.map((side) => {
    const expandedPacks: Type[] = [];
    return (
      resolveRepr(side, { ...resolution, expandedPacks }) === errorType || expandedPacks.length > 0
    );
  });
  if (!mentionsPack.includes(true)) diagnose(subject.start, errors.nothingToExpand());
  else if (mentionsPack.includes(false)) diagnose(subject.start, errors.sameElement());
}
