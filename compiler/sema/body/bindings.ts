/** `let` and `var` declarations wherever they stand, and default arguments. */
import { hasModifier } from '../../ast/attributes';
import { paramsOf, isLocalContext } from '../../ast/decl-queries';
import type { BindingEntry, Decl, ParamDecl } from '../../ast/decls';
import type { Expr } from '../../ast/expressions';
import { printType } from '../../ast/print-type';
import type { TypedExpr } from '../../ast/typed/exprs';
import type { TypedPattern } from '../../ast/typed/patterns';
import { type Type, TypeFlags, errorType, optionalPayload, withTraits } from '../../ast/types';
import { diagnose } from '../../basic/diagnostics';
import { request } from '../../basic/request';
import { autoclosure } from '../apply/arguments';
import { errorExpr, noneExpr, someExpr, wildcardPattern } from '../apply/build';
import { coerce } from '../apply/coerce';
import { conformsTo } from '../conformance/lookup';
import { interfaceTypeOf } from '../decls/interface-type';
import { genericSignatureOf } from '../decls/signature';
import { hasInitialValue } from '../decls/storage';
import { mapIntoContext } from '../generics/substitute';
import { referencedNominals } from '../lookup/referenced-decls';
import { specificDefaultTypeOf } from '../solver/default-arguments';
import { hasAccessorDefault } from '../synthesis/init-accessors';
import { buildSynthesizedDefault } from '../synthesis/parameters';
import { isIsolationMacro } from './closure-isolation';
import { errors } from './diagnostics';
import { checkExpression } from './expressions';
import { checkResultExpression } from './opaque';
import { annotatedTypeOf, checkPattern } from './patterns';
import { isFullyAnnotated, typeOfVariable } from './variables';

export interface InitialValue {
  readonly pattern: TypedPattern;
  /** Has the pattern's type. An optional `var` without an initializer has `nil`. */
  readonly value: TypedExpr | undefined;
}

/** Checks one `pattern = value`, which gives the pattern's variables their types. */
export const initialValueOf = request(
  'initialValue',
  (entry: BindingEntry): InitialValue => {
    const { initializer, variables, context } = entry;
    const sole =
      variables.length === 1 && isFullyAnnotated(variables[0]) ? variables[0] : undefined;
    const annotated = sole ? typeOfVariable(sole) : annotatedTypeOf(entry.pattern, context);
    let value: TypedExpr | undefined;
    if (initializer) {
      value = sole
        ? checkResultExpression(initializer, context, typeOfVariable(sole), 'initializer', sole)
        : inferInitialValue(entry, initializer, annotated);
    } else if (sole && (hasInitialValue(sole) || hasAccessorDefault(sole))) {
      value = noneExpr(typeOfVariable(sole), sole.location);
    }
    const type = sole ? typeOfVariable(sole) : typeOfEntry(entry, value, annotated);
    return { pattern: checkPattern(entry.pattern, type, context), value };
  },
  (entry): InitialValue => {
    diagnose(entry.start, errors.circularInitialValue(entry.variables[0]?.name ?? '_'));
    return { pattern: wildcardPattern(errorType, entry.start), value: errorExpr(entry.start) };
  },
);

function inferInitialValue(
  entry: BindingEntry,
  initializer: Expr,
  annotated: Type | undefined,
): TypedExpr {
  const value = checkExpression(initializer, entry.context, annotated, 'initializer');
  checkOpaqueLocal(entry, value);
  if (annotated) return value;
  const { type } = value;
  // Another name for a function that may not escape is as confined as the first.
  const isAlias = isLocalContext(entry.context) && value.kind === 'variable';
  if (type.kind === 'function' && type.isNoEscape && !isAlias) {
    return coerce(value, withTraits(type, { isNoEscape: false }), entry.context);
  }
  const isWeak = entry.variables.some((variable) => hasModifier(variable, 'weak'));
  return isWeak && !optionalPayload(type) ? someExpr(value) : value;
}

/** A local `let x: some P` has the type of its value, which must conform. */
function checkOpaqueLocal({ pattern, context }: BindingEntry, { type, location }: TypedExpr): void {
  if (pattern.kind !== 'typedPattern' || pattern.type.kind !== 'opaqueType') return;
  for (const decl of referencedNominals(pattern.type.base, context).decls) {
    if (decl.kind === 'protocol' && !(type.flags & TypeFlags.Error) && !conformsTo(type, decl))
      diagnose(location, errors.underlyingTypeUnfit(printType(type), `some ${decl.name}`));
  }
}

function typeOfEntry(
  entry: BindingEntry,
  value: TypedExpr | undefined,
  annotated: Type | undefined,
): Type {
  if (annotated && !(annotated.flags & TypeFlags.Placeholder)) return annotated;
  if (value) return value.type;
  diagnose(entry.pattern.start, errors.missingAnnotation());
  return errorType;
}

/** The default value of `param`, in the generic signature of its function. */
export const defaultArgumentOf = request('defaultArgument', (param: ParamDecl): TypedExpr => {
  const { location, defaultValue } = param;
  const type = typeOfVariable(param);
  const synthesized = buildSynthesizedDefault(param);
  if (synthesized) return synthesized;
  if (!defaultValue) return errorExpr(location);
  // Each call expands it for itself.
  if (isIsolationMacro(defaultValue) && optionalPayload(type)) return noneExpr(type, location);
  const context = param.defaultContext ?? param.parent;
  if (type.kind === 'function' && isAutoclosure(param)) {
    return autoclosure(
      checkExpression(defaultValue, context, type.result, 'defaultArgument'),
      type,
      context,
    );
  }
  const specific = specificDefaultTypeOf(param);
  if (specific) {
    // Only calls whose generic arguments make the two types the same ask for the value.
    const operand = checkExpression(
      defaultValue,
      context,
      mapIntoContext(genericSignatureOf(context), specific),
      'defaultArgument',
    );
    return { kind: 'dynamicCast', type, location, operand, mode: 'forced', target: type };
  }
  // The value is returned to the caller, so a closure escapes even if the parameter does not.
  const escaping = type.kind === 'function' ? withTraits(type, { isNoEscape: false }) : type;
  const value = checkExpression(defaultValue, context, escaping, 'defaultArgument');
  return escaping === type ? value : { kind: 'reinterpret', type, location, operand: value };
});

function isAutoclosure(param: ParamDecl): boolean {
  const owner = param.parent as Decl & ParamOwner;
  const type = interfaceTypeOf(owner);
  return type.kind === 'function' && type.params[paramsOf(owner).indexOf(param)].isAutoclosure;
}

type ParamOwner = { kind: 'func' | 'init' | 'subscript' | 'enumCase' };
