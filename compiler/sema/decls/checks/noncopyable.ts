/** What declarations may do with `~Copyable` types. SILGen checks the uses of their values. */
import { hasModifier } from '../../../ast/attributes';
import type { EnumDecl, NominalDecl, ParamDecl, StructDecl, VarDecl } from '../../../ast/decls';
import type { Type } from '../../../ast/types';
import { diagnose } from '../../../basic/diagnostics';
import { mapIntoContext } from '../../generics/substitute';
import { isKnown } from '../../known';
import { copyabilityOf, isNoncopyable, liftedParamsOf } from '../copyability';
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
  const type =
    param.specifier || param.parent.kind === 'enumCase' ? undefined : noncopyableTypeOf(param);
  if (type) diagnose(param.location, errors.needsOwnership(type));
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
