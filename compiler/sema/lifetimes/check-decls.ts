/** Where declarations may mention non-escapable types. */
import { findAttribute } from '../../ast/attributes';
import { isStaticDecl } from '../../ast/decl-queries';
import type { FuncDecl, InitDecl, ValueDecl, VariableDecl } from '../../ast/decls';
import { diagnose } from '../../basic/diagnostics';
import { interfaceTypeOf, resultTypeOf } from '../decls/interface-type';
import { storageOf } from '../decls/storage';
import { owningNominalOf } from '../lookup/context';
import {
  dependencesOf,
  escapabilityOf,
  isNonescapable,
  typeOfSource,
  writtenDependencesOf,
} from './dependence';
import { errors } from './diagnostics';

function checkField(field: VariableDecl, member: ValueDecl): void {
  const type = interfaceTypeOf(field);
  if (!isNonescapable(type, member)) return;
  const owner = owningNominalOf(member);
  const isLazyGlobal = member.parent.kind === 'sourceFile' && !member.parent.isScript;
  if (isLazyGlobal || isStaticDecl(member)) diagnose(field.location, errors.storedGlobally(type));
  else if (owner && escapabilityOf(owner) === 'always')
    diagnose(field.location, errors.storedInEscapable(owner.name, type));
}

function checkProducer(decl: FuncDecl | InitDecl): void {
  const attribute = findAttribute(decl, '_lifetime');
  if (!isNonescapable(resultTypeOf(decl), decl)) {
    if (attribute && writtenDependencesOf(decl))
      diagnose(attribute.start, errors.annotationWithoutResult());
    return;
  }
  const dependences = dependencesOf(decl);
  if (!dependences) return void diagnose(decl.location, errors.needsAnnotation());
  for (const { source, kind } of dependences) {
    const type = typeOfSource(decl, source);
    const location = attribute?.start ?? decl.location;
    if (!type) diagnose(location, errors.unknownSource(source));
    else if (kind === 'copy' && !isNonescapable(type, decl))
      diagnose(location, errors.copiesEscapable(source));
  }
}

export function checkDeclLifetimes(decl: ValueDecl): void {
  if (decl.kind === 'func' || decl.kind === 'init') checkProducer(decl);
  else if (decl.kind === 'var' && storageOf(decl).hasStorage) checkField(decl, decl);
  else if (decl.kind === 'enumCase') for (const param of decl.params) checkField(param, decl);
}
