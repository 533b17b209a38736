/** The types of variables, which for most locals are known only once their statement is checked. */
import { isLocalDecl, writtenTypeOf } from '../../ast/decl-queries';
import type { ParamDecl, VarDecl } from '../../ast/decls';
import type { Variable } from '../../ast/typed/exprs';
import { type FunctionParam, type ParamOwnership, type Type, errorType } from '../../ast/types';
import { perCompilation } from '../../basic/compilation';
import { valueTypeOfParam } from '../apply/build';
import { interfaceTypeOf } from '../decls/interface-type';
import { genericSignatureOf } from '../decls/signature';
import { mapIntoContext, mapOutOfContext } from '../generics/substitute';
import { wrapperExpansionOf } from '../synthesis/property-wrappers';
import { isOpenTypeRepr } from '../types/resolve';
import { initialValueOf } from './bindings';

const variableTypes = perCompilation(() => new Map<Variable, Type>());
const inferredOwnership = perCompilation(() => new Map<ParamDecl, ParamOwnership>());

const deferredTypes = perCompilation(() => new Map<Variable, () => Type>());

/** Has `infer` give the type of `variable`, in place of an initial value, if it has no annotation. */
export function deferVariableType(variable: Variable, infer: () => Type): void {
  deferredTypes().set(variable, infer);
}

export function setVariableType(variable: Variable, type: Type): void {
  variableTypes().set(variable, type);
}

/** Gives a closure's parameter what the closure's type says of it. */
export function declareClosureParameter(decl: ParamDecl, param: FunctionParam): void {
  setVariableType(decl, valueTypeOfParam(param));
  if (param.ownership !== 'default') inferredOwnership().set(decl, param.ownership);
}

/** How a parameter is passed, which for a closure's need not be written. */
export function ownershipOfParameter(decl: ParamDecl): ParamOwnership {
  return decl.specifier ?? inferredOwnership().get(decl) ?? 'default';
}

/** Whether the annotation of `variable` says all there is to say about its type. */
export function isFullyAnnotated(variable: VarDecl): boolean {
  const repr = writtenTypeOf(variable);
  if (!repr || (repr.kind === 'opaqueType' && isLocalDecl(variable))) return false;
  return !isOpenTypeRepr(repr, variable.parent);
}

/** The type of the value of any variable, with the archetypes of its own context. */
export function typeOfVariable(variable: Variable): Type {
  const known = variableTypes().get(variable);
  if (known) return known;
  const isInferred =
    variable.kind === 'param'
      ? variable.parent.kind === 'closure'
      : isLocalDecl(variable) && !isFullyAnnotated(variable);
  if (isInferred) return typeFromInitializer(variable);
  const type = mapIntoContext(genericSignatureOf(variable), interfaceTypeOf(variable));
  setVariableType(variable, type);
  return type;
}

/** A variable has no type if the statement that declares it could not be checked. */
function typeFromInitializer(variable: Variable): Type {
  if (variable.kind === 'param') return errorType;
  wrapperExpansionOf(variable);
  const infer = deferredTypes().get(variable);
  if (infer) setVariableType(variable, infer());
  else if (variable.entry) initialValueOf(variable.entry);
  return variableTypes().get(variable) ?? errorType;
}

/** The interface type of a variable whose annotation is missing or incomplete. */
export function inferredTypeOf(variable: Variable): Type {
  return mapOutOfContext(variableTypes().get(variable) ?? typeFromInitializer(variable));
}

const consumedVariables = perCompilation(() => new Set<Variable>());

export function noteConsumed(variable: Variable): void {
  consumedVariables().add(variable);
}

/** Whether `consume` is applied to `variable` or a part of it, in the code that has been checked. */
export function isExplicitlyConsumed(variable: Variable): boolean {
  return consumedVariables().has(variable);
}

const redirections = perCompilation(() => new Map<Variable, VarDecl>());

/** Makes the uses of `variable` that are checked from now on mean `home`, which has the same type. */
export function redirectVariable(variable: Variable, home: VarDecl): void {
  redirections().set(variable, home);
}

/** What the name of `variable` stands for: nearly always itself. */
export function homeOf(variable: Variable): Variable {
  return redirections().get(variable) ?? variable;
}
