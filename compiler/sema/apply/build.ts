/** Makers of typed nodes, for code that the checker writes itself. Operands must fit exactly. */
import type { DeclContext, EnumCaseDecl, ParamDecl, VarDecl } from '../../ast/decls';
import { nonisolated } from '../../ast/isolation';
import { type Introducer, implicitHeader, makeParam, makeVar } from '../../ast/make-decls';
import { none } from '../../ast/node';
import type { TypedClosure, TypedExpr, TypedStorageExpr, Variable } from '../../ast/typed/exprs';
import type { TypedPattern } from '../../ast/typed/patterns';
import type { TypedBlock, TypedStmt } from '../../ast/typed/stmts';
import {
  type FunctionParam,
  type FunctionType,
  type TupleType,
  type Type,
  errorType,
  existentialMetatypeType,
  metatypeType,
  optionalPayload,
  tupleType,
  voidType,
} from '../../ast/types';
import type { Location } from '../../basic/source';
import { setVariableType, typeOfVariable } from '../body/variables';
import { openExistential } from '../generics/existentials';
import { arrayOf, knownMember, knownNominal, knownType, optionalOf } from '../known';

export function errorExpr(location: Location): TypedExpr {
  return { kind: 'error', type: errorType, location };
}

export function voidExpr(location: Location): TypedExpr {
  return { kind: 'tuple', type: voidType, location, elements: none };
}

export function booleanExpr(value: boolean, location: Location): TypedExpr {
  return { kind: 'booleanLiteral', type: knownType('Bool'), location, value };
}

export function intExpr(value: number, location: Location): TypedExpr {
  return { kind: 'integerLiteral', type: knownType('Int'), location, value: BigInt(value) };
}

export function metatypeExpr(instance: Type, location: Location): TypedExpr {
  return { kind: 'metatype', type: metatypeType(instance), location };
}

/** `type(of: operand)`. */
export function dynamicTypeExpr(operand: TypedExpr): TypedExpr {
  const isExistential =
    operand.type.kind === 'existential' || operand.type.kind === 'existentialMetatype';
  const type = isExistential ? existentialMetatypeType(operand.type) : metatypeType(operand.type);
  return { kind: 'dynamicType', type, location: operand.location, operand };
}

export function variableExpr(decl: Variable, location: Location): TypedStorageExpr {
  return { kind: 'variable', type: typeOfVariable(decl), location, decl };
}

export function tupleExpr(elements: readonly TypedExpr[], location: Location): TypedExpr {
  if (elements.length === 1) return elements[0];
  return { kind: 'tuple', type: tupleType(elements.map((e) => e.type)), location, elements };
}

export function elementExpr(operand: TypedExpr, index: number): TypedExpr {
  const type = (operand.type as TupleType).elements[index];
  return { kind: 'tupleElement', type, location: operand.location, operand, index };
}

export function arrayExpr(
  element: Type,
  elements: readonly TypedExpr[],
  location: Location,
): TypedExpr {
  return { kind: 'array', type: arrayOf(element), location, elements };
}

type PlainUnaryKind =
  | 'inout'
  | 'await'
  | 'injectOptional'
  | 'erase'
  | 'upcast'
  | 'reinterpret'
  | 'unreachable'
  | 'isInitialized'
  | 'openExistential';

export function unaryExpr(kind: PlainUnaryKind, operand: TypedExpr, type: Type): TypedExpr {
  return { kind, type, location: operand.location, operand };
}

export function inoutExpr(operand: TypedExpr): TypedExpr {
  return unaryExpr('inout', operand, operand.type);
}

export function someExpr(operand: TypedExpr): TypedExpr {
  return unaryExpr('injectOptional', operand, optionalOf(operand.type));
}

export function optionalCase(name: 'none' | 'some'): EnumCaseDecl {
  return knownMember(knownNominal('Optional'), name) as EnumCaseDecl;
}

/** The `nil` of the optional `type`. */
export function noneExpr(type: Type, location: Location): TypedExpr {
  return { kind: 'enumCase', type, location, decl: optionalCase('none'), payload: none };
}

/** The unwrapping that an implicitly unwrapped optional gets. */
export function implicitUnwrapExpr(operand: TypedExpr): TypedExpr {
  const type = optionalPayload(operand.type) ?? errorType;
  return { kind: 'forceUnwrap', type, location: operand.location, operand, isImplicit: true };
}

/** A fresh opening of an existential, or of an existential metatype. */
export function openedTypeOf(existential: Type): Type {
  if (existential.kind === 'existentialMetatype') {
    return metatypeType(openedTypeOf(existential.instance));
  }
  return existential.kind === 'existential' ? openExistential(existential) : errorType;
}

export function openExpr(operand: TypedExpr): TypedExpr {
  return unaryExpr('openExistential', operand, openedTypeOf(operand.type));
}

export function assignExpr(target: TypedExpr, value: TypedExpr): TypedExpr {
  return { kind: 'assign', type: voidType, location: target.location, target, value };
}

export function sequenceExpr(effects: readonly TypedExpr[], result: TypedExpr): TypedExpr {
  if (effects.length === 0) return result;
  return { kind: 'sequence', type: result.type, location: result.location, effects, result };
}

/** A local variable that no source text can name. */
export function makeTemporary(
  introducer: Introducer,
  name: string,
  type: Type,
  location: Location,
  context: DeclContext,
): VarDecl {
  const variable = makeVar(implicitHeader(context, location), introducer, name);
  setVariableType(variable, type);
  return variable;
}

export function letExpr(variable: VarDecl, value: TypedExpr, body: TypedExpr): TypedExpr {
  return { kind: 'let', type: body.type, location: value.location, variable, value, body };
}

/** Evaluates `value` once, and then whatever `use` makes of a reference to it. */
export function withTemporary(
  value: TypedExpr,
  context: DeclContext,
  use: (reference: TypedExpr) => TypedExpr,
): TypedExpr {
  const variable = makeTemporary('let', '$value', value.type, value.location, context);
  return letExpr(variable, value, use(variableExpr(variable, value.location)));
}

/** The type that a parameter has inside its function. */
export function valueTypeOfParam(param: FunctionParam): Type {
  return param.isVariadic ? arrayOf(param.type) : param.type;
}

/** A closure of `type` that returns what `makeResult` makes of its arguments. */
export function thunkExpr(
  type: FunctionType,
  location: Location,
  context: DeclContext,
  makeResult: (args: TypedExpr[]) => TypedExpr,
): TypedClosure {
  const parameters = type.params.map((param, index): ParamDecl => {
    const decl = makeParam(implicitHeader(context, location), undefined, `$${index}`, undefined);
    decl.specifier = param.ownership === 'default' ? undefined : param.ownership;
    setVariableType(decl, valueTypeOfParam(param));
    return decl;
  });
  const args = parameters.map((decl) => {
    const reference = variableExpr(decl, location);
    return decl.specifier === 'inout' ? inoutExpr(reference) : reference;
  });
  const body = blockOf([returnStmt(makeResult(args))], location);
  const isEscaping = !type.isNoEscape;
  return {
    kind: 'closure',
    type,
    location,
    parameters,
    body,
    origin: 'thunk',
    isolation: type.globalActor ? { kind: 'global', type: type.globalActor } : nonisolated,
    isDeclaredThrowing: false,
    isEscaping,
  };
}

export function blockOf(statements: readonly TypedStmt[], location: Location): TypedBlock {
  return { kind: 'block', location, statements, end: location };
}

export function returnStmt(value: TypedExpr): TypedStmt {
  return { kind: 'return', location: value.location, value };
}

export function expressionStmt(value: TypedExpr): TypedStmt {
  return { kind: 'expression', location: value.location, value };
}

export function wildcardPattern(type: Type, location: Location): TypedPattern {
  return { kind: 'wildcardPattern', type, location };
}

export function bindPattern(variable: VarDecl): TypedPattern {
  const type = typeOfVariable(variable);
  return { kind: 'bindPattern', type, location: variable.location, variable };
}

/** `payload?`. */
export function somePattern(payload: TypedPattern): TypedPattern {
  const type = optionalOf(payload.type);
  const decl = optionalCase('some');
  return { kind: 'casePattern', type, location: payload.location, decl, payload };
}
