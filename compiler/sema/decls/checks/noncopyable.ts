/** What declarations may do with `~Copyable` types. SILGen checks the uses of their values. */
import { hasModifier } from '../../../ast/attributes';
import { moduleOf } from '../../../ast/decl-queries';
import type {
  AssociatedTypeDecl,
  EnumDecl,
  ExtensionDecl,
  GenericDecl,
  NominalDecl,
  ParamDecl,
  StructDecl,
  VarDecl,
} from '../../../ast/decls';
import { none } from '../../../ast/node';
import type { TypeRepr, WrapperTypeRepr } from '../../../ast/type-reprs';
import type { Type } from '../../../ast/types';
import { diagnose } from '../../../basic/diagnostics';
import { mapIntoContext } from '../../generics/substitute';
import { arrayElementOf, isKnown } from '../../known';
import { libraryName } from '../../lookup/imports';
import { errors as typeErrors } from '../../types/diagnostics';
import { structuralResolution } from '../../types/resolution';
import { resolveRepr } from '../../types/resolve';
import { copyabilityOf, isNoncopyable, liftedParamsOf } from '../copyability';
import { parameterListOf } from '../generic-params';
import { inheritanceOf } from '../inheritance';
import { interfaceTypeOf } from '../interface-type';
import { casesOf, fieldsOf } from '../members';
import { isMarkerProtocol } from '../protocols';
import { genericSignatureOf } from '../signature';
import { errors } from './diagnostics';

function noncopyableTypeOf(decl: ParamDecl | VarDecl): Type | undefined {
  const type = mapIntoContext(genericSignatureOf(decl), interfaceTypeOf(decl));
  return isNoncopyable(type, liftedParamsOf(decl.parent)) ? type : undefined;
}

/** Whether a callee takes a noncopyable argument over is too important to be left to a default. */
export function checkParameterOwnership(param: ParamDecl): void {
  const element = param.isVariadic
    ? arrayElementOf(mapIntoContext(genericSignatureOf(param), interfaceTypeOf(param)))
    : undefined;
  if (element && isNoncopyable(element, liftedParamsOf(param.parent)))
    diagnose(param.location, errors.noncopyableVariadic(element));
  const type =
    param.specifier || param.parent.kind === 'enumCase' ? undefined : noncopyableTypeOf(param);
  if (type) diagnose(param.location, typeErrors.parameterNeedsOwnership(type));
}

function checkCopyableType(decl: StructDecl | EnumDecl): void {
  for (const field of fieldsOf(decl)) {
    const type = noncopyableTypeOf(field);
    if (type) diagnose(field.location, errors.noncopyableField(decl.name, type));
  }
}

function checkNoncopyableType(decl: NominalDecl): void {
  for (const protocol of inheritanceOf(decl).decls) {
    if (protocol.kind !== 'protocol') continue;
    const needsCopies =
      isKnown(protocol, 'Copyable') ||
      (!isMarkerProtocol(protocol) && copyabilityOf(protocol) === 'always');
    if (needsCopies) diagnose(decl.location, errors.mustBeCopyable(decl.name, protocol.name));
  }
  const indirect =
    decl.kind === 'enum'
      ? [decl, ...casesOf(decl)].find((part) => hasModifier(part, 'indirect'))
      : undefined;
  if (indirect) diagnose(indirect.location, errors.noncopyableIndirect(decl.name));
}

export function checkCopyability(decl: NominalDecl): void {
  if (decl.kind === 'class') {
    const inverse = decl.inherited.find(({ kind }) => kind === 'inverseType');
    if (inverse) diagnose(inverse.start, errors.noncopyableClass());
  } else if (copyabilityOf(decl) === 'never') {
    checkNoncopyableType(decl);
  } else if (copyabilityOf(decl) === 'always' && decl.kind !== 'protocol') {
    checkCopyableType(decl);
  }
}

function inversesIn(repr: TypeRepr): readonly WrapperTypeRepr[] {
  if (repr.kind === 'compositionType') return repr.members.flatMap(inversesIn);
  return repr.kind === 'inverseType' ? [repr] : none;
}

function refuseInverses(reprs: readonly TypeRepr[], subject: string): void {
  for (const { base, start } of reprs.flatMap(inversesIn))
    diagnose(
      start,
      errors.cannotSuppress(base.kind === 'namedType' ? base.name : 'Copyable', subject),
    );
}

/** Only a generic parameter can have a requirement suppressed, by its own declaration or an extension. */
export function checkSuppressions(decl: GenericDecl | ExtensionDecl | AssociatedTypeDecl): void {
  if (moduleOf(decl).name === libraryName) return;
  if (decl.kind === 'associatedType') refuseInverses(decl.inherited, 'an associated type');
  else if (decl.kind !== 'extension')
    for (const param of decl.genericParams)
      if (param.isPack) refuseInverses(param.inherited, 'a type pack');
  const context = decl.kind === 'associatedType' ? decl.parent : decl;
  for (const { subject, constraint } of decl.whereClause) {
    if (inversesIn(constraint).length === 0 || subject.kind !== 'namedType') continue;
    const type = resolveRepr(subject, structuralResolution(context));
    if (type.kind === 'member') refuseInverses([constraint], 'an associated type');
    else if (type.kind === 'nominal') refuseInverses([constraint], 'a concrete type');
    else if (
      type.kind === 'genericParam' &&
      decl.kind !== 'extension' &&
      decl.kind !== 'protocol' &&
      parameterListOf(decl.parent).params.includes(type)
    )
      refuseInverses([constraint], 'a generic parameter of an outer scope');
  }
}
