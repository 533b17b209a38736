/** Checks declarations in full: first their interfaces, by the rules in `checks/`, then their code. */
import { hasAttribute } from '../../ast/attributes';
import {
  isGenericDecl,
  isNominalDecl,
  isTypeContext,
  isTypeDecl,
  isValueDecl,
  memberContextOf,
} from '../../ast/decl-queries';
import type {
  Decl,
  OperatorDecl,
  PrecedenceGroupDecl,
  StorageDecl,
  TypeContext,
  ValueDecl,
} from '../../ast/decls';
import type { SourceFile } from '../../ast/module';
import { compilation } from '../../basic/compilation';
import { diagnose, unsupported } from '../../basic/diagnostics';
import { during } from '../../basic/errors';
import { request } from '../../basic/request';
import { checkAttributes } from '../attributes/check';
import { checkTypeSafety } from '../attributes/unsafe-decls';
import { checkBodiesOf } from '../body/check';
import { checkDeclIsolation } from '../concurrency/check-decls';
import { checkSendableConformance } from '../concurrency/sendable';
import { checkConformances } from '../conformance/check';
import { implementersIn } from '../conformance/implements';
import { checkDeclLifetimes } from '../lifetimes/check-decls';
import { nominalOf } from '../lookup/context';
import { isHigherThan, precedenceGroupOf } from '../lookup/operators';
import { errors } from './checks/diagnostics';
import { checkEnumCase } from './checks/enums';
import { checkExposure } from './checks/exposure';
import {
  checkAliasOfSelf,
  checkFunction,
  checkParameters,
  isReservedOperator,
} from './checks/functions';
import { checkAssociatedType, checkGenerics } from './checks/generics';
import { checkInheritanceClause } from './checks/inheritance';
import { checkLocalScopes } from './checks/local-scopes';
import { checkModifiers } from './checks/modifiers';
import { checkExtendedType, checkNominal } from './checks/nominals';
import { checkOverride } from './checks/overrides';
import { checkOperatorRedeclaration, checkRedeclaration } from './checks/redeclaration';
import { checkBinding, checkStorage } from './checks/storage';
import { describeDecl } from './describe';
import { interfaceTypeOf } from './interface-type';
import { mainFunctionOf } from './main';
import { synthesizedMembersOf } from './members';
import { genericSignatureOf } from './signature';

function isBackticked({ location }: Decl): boolean {
  return compilation().sources.text(location, location + 1) === '`';
}

function checkValueDecl(decl: ValueDecl): void {
  interfaceTypeOf(decl);
  if (isGenericDecl(decl)) checkGenerics(decl);
  checkRedeclaration(decl);
  checkExposure(decl);
  checkDeclIsolation(decl);
  checkDeclLifetimes(decl);
  if (!isTypeDecl(decl)) checkOverride(decl);
  else if (
    (decl.name === 'Type' || decl.name === 'Protocol') &&
    memberContextOf(decl) &&
    !isBackticked(decl)
  ) {
    diagnose(decl.location, errors.reservedMemberName(decl.name));
  }
  if (decl.kind === 'subscript' || decl.kind === 'enumCase') checkParameters(decl);
  if (decl.kind === 'enumCase') checkEnumCase(decl);
  else if (decl.kind === 'associatedType') checkAssociatedType(decl);
  else if (decl.kind === 'typeAlias') checkAliasOfSelf(decl);
  else if ('selfParam' in decl) checkFunction(decl);
  else if ('accessors' in decl) checkStorageAndAccessors(decl);
}

function checkStorageAndAccessors(decl: StorageDecl): void {
  checkStorage(decl);
  for (const accessor of decl.accessors) {
    if (accessor.isImplicit) continue;
    checkModifiers(accessor);
    checkAttributes(accessor);
    checkFunction(accessor);
  }
}

function checkOperator(decl: OperatorDecl | PrecedenceGroupDecl): void {
  checkOperatorRedeclaration(decl);
  if (decl.kind === 'operator' && isReservedOperator(decl.name, decl.fixity))
    diagnose(decl.location, errors.reservedOperator(decl.fixity, decl.name));
  if (decl.kind === 'operator') precedenceGroupOf(decl);
  else if (isHigherThan(decl, decl)) diagnose(decl.location, errors.precedenceCycle(decl.name));
}

function checkTypeContext(context: TypeContext): void {
  if (context.kind === 'extension') checkExtendedType(context);
  if (!nominalOf(context)) return;
  genericSignatureOf(context);
  if (context.kind === 'extension') checkGenerics(context);
  checkInheritanceClause(context);
  context.members.forEach(checkInterface);
  if (isNominalDecl(context)) checkNominal(context);
  implementersIn(context);
  checkConformances(context);
  checkSendableConformance(context);
  checkTypeSafety(context);
  if (hasAttribute(context, 'main')) mainFunctionOf(context);
}

/** Checks all about `decl` and its members but their code. */
export const checkInterface = request('interfaceRules', (decl: Decl): void => {
  // A binding's attributes and modifiers are those of its variables, which follow it.
  if (decl.kind === 'binding') return checkBinding(decl);
  checkModifiers(decl);
  checkAttributes(decl);
  if (isValueDecl(decl))
    during(
      () => `checking ${describeDecl(decl)}`,
      () => checkValueDecl(decl),
    );
  if (isTypeContext(decl)) checkTypeContext(decl);
  else if (decl.kind === 'operator' || decl.kind === 'precedenceGroup') checkOperator(decl);
  else if (decl.kind === 'macroExpansionDecl') unsupported(decl.location, 'macros');
});

function checkLocalVariable(decl: Decl): void {
  if (
    decl.kind !== 'var' ||
    decl.modifiers.length + decl.attributes.length + decl.accessors.length === 0
  )
    return;
  checkModifiers(decl);
  checkAttributes(decl);
  checkStorageAndAccessors(decl);
}

/** Checks the code of `decl` and of its members. */
export function checkCode(decl: Decl): void {
  checkBodiesOf(decl);
  if (!isTypeContext(decl)) {
    if (!decl.isImplicit && decl.kind !== 'var') checkLocalScopes(decl, checkLocalVariable);
  } else if (nominalOf(decl)) {
    decl.members.forEach(checkCode);
    synthesizedMembersOf(decl).forEach(checkCode);
  }
}

/** Checks the declarations inside the statements of a script. */
export function checkTopLevelScopes(file: SourceFile): void {
  for (const statement of file.statements) checkLocalScopes(statement, checkLocalVariable);
}

/** Checks a local function or type. */
export function checkDecl(decl: Decl): void {
  checkInterface(decl);
  checkCode(decl);
}
