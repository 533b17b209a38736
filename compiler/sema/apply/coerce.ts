/**
 * Makes implicit conversions explicit. The solver has already decided that a conversion exists, so
 * the two types alone say which one it is.
 */
import type { DeclContext } from '../../ast/decls';
import { printType } from '../../ast/print-type';
import type { TypedClosure, TypedExpr, TypedToPointer } from '../../ast/typed/exprs';
import {
  type FunctionType,
  type NominalType,
  type TupleType,
  type Type,
  TypeFlags,
  isLibraryType,
  optionalPayload,
  voidType,
  withTraits,
} from '../../ast/types';
import { diagnose } from '../../basic/diagnostics';
import { superclassOfType } from '../decls/classes';
import { removeDynamicSelf } from '../generics/substitute';
import { spreadPackFunction } from '../packs/lowering';
import { tupleSources } from '../solver/conversions';
import { expandsPack } from '../solver/packs';
import { isUninhabited, optionalDepthOf, pointerShapeOf, withoutOptionals } from '../solver/shapes';
import {
  arrayExpr,
  elementExpr,
  errorExpr,
  noneExpr,
  openExpr,
  sequenceExpr,
  thunkExpr,
  tupleExpr,
  unaryExpr,
  valueTypeOfParam,
  voidExpr,
  withTemporary,
} from './build';
import { errors } from './diagnostics';
import { callLibraryFunction } from './library-calls';

/** `expr` as a value of `to`. Temporaries that the conversion needs belong to `context`. */
export function coerce(expr: TypedExpr, to: Type, context: DeclContext): TypedExpr {
  const from = expr.type;
  if (from === to) return expr;
  if ((from.flags | to.flags) & TypeFlags.Error) return expr;
  const converted = convert(expr, to, context);
  if (converted) return converted;
  if (isUninhabited(from)) return unaryExpr('unreachable', expr, to);
  diagnose(expr.location, errors.cannotConvert(printType(from), printType(to)));
  return errorExpr(expr.location);
}

function convert(expr: TypedExpr, to: Type, context: DeclContext): TypedExpr | undefined {
  const from = expr.type;
  if ((from.flags | to.flags) & TypeFlags.DynamicSelf) {
    const plain = removeDynamicSelf(from);
    if (plain === removeDynamicSelf(to)) return unaryExpr('reinterpret', expr, to);
    if (from.kind === 'dynamicSelf' && !optionalPayload(to)) {
      return coerce(unaryExpr('reinterpret', expr, plain), to, context);
    }
  }
  switch (to.kind) {
    case 'tuple':
      return from.kind === 'tuple' ? convertTuple(expr, from, to, context) : undefined;
    case 'packTuple':
      return from.kind === 'packTuple' && from.pack === to.pack
        ? unaryExpr('reinterpret', expr, to)
        : undefined;
    case 'function':
      return from.kind === 'function' ? convertFunction(expr, from, to, context) : undefined;
    case 'existential':
    case 'existentialMetatype':
      return unaryExpr('erase', opened(expr), to);
    case 'metatype':
      if (from.kind !== 'metatype' && from.kind !== 'existentialMetatype') return undefined;
      return unaryExpr('upcast', opened(expr), to);
    case 'nominal':
      return convertToNominal(expr, to, context);
    default:
      return undefined;
  }
}

/** The value inside `expr` if it is an existential, and otherwise `expr`. */
function opened(expr: TypedExpr): TypedExpr {
  const { kind } = expr.type;
  return kind === 'existential' || kind === 'existentialMetatype' ? openExpr(expr) : expr;
}

function convertToNominal(
  expr: TypedExpr,
  to: NominalType,
  context: DeclContext,
): TypedExpr | undefined {
  const from = expr.type;
  const payload = optionalPayload(to);
  if (payload) return convertToOptional(expr, to, payload, context);
  if (to.decl.kind === 'class') {
    return superclassOfType(from) ? unaryExpr('upcast', opened(expr), to) : undefined;
  }
  if (isLibraryType(to, 'AnyHashable')) {
    const value = opened(expr);
    return callLibraryFunction('_convertToAnyHashable', [value.type], value);
  }
  if (pointerShapeOf(to)) return pointerExpr(expr, to, pointerSourceOf(from));
  if (from.kind !== 'nominal' || from.decl !== to.decl) return undefined;
  if (expr.kind === 'array') {
    const elements = expr.elements.map((element) => coerce(element, to.args[0], context));
    return arrayExpr(to.args[0], elements, expr.location);
  }
  const converter = collectionConverters.get(to.decl.name);
  return converter ? callLibraryFunction(converter, [...from.args, ...to.args], expr) : undefined;
}

const collectionConverters = new Map([
  ['Array', '_arrayForceCast'],
  ['Dictionary', '_dictionaryUpCast'],
  ['Set', '_setUpCast'],
]);

function convertToOptional(
  expr: TypedExpr,
  to: Type,
  payload: Type,
  context: DeclContext,
): TypedExpr {
  const inject = (value: TypedExpr): TypedExpr =>
    unaryExpr('injectOptional', coerce(value, payload, context), to);
  const fromPayload = optionalPayload(expr.type);
  // `Int?` to `Int??` wraps a `nil`, but where the payload changes too, `nil` stays `nil`.
  const isWrapped =
    optionalDepthOf(to) > optionalDepthOf(expr.type) &&
    withoutOptionals(to) === withoutOptionals(expr.type);
  if (!fromPayload || isWrapped) return inject(expr);
  const { location } = expr;
  if (expr.kind === 'injectOptional') return inject(expr.operand);
  if (expr.kind === 'enumCase' && expr.payload.length === 0) return noneExpr(to, location);
  const chain = { location };
  const bound: TypedExpr = {
    kind: 'bindOptional',
    type: fromPayload,
    location,
    operand: expr,
    chain,
  };
  return { kind: 'optionalChain', type: to, location, operand: inject(bound), label: chain };
}

function pointerSourceOf(from: Type): TypedToPointer['source'] {
  if (isLibraryType(from, 'Array')) return 'array';
  return isLibraryType(from, 'String') ? 'string' : 'pointer';
}

function pointerExpr(operand: TypedExpr, type: Type, source: TypedToPointer['source']): TypedExpr {
  return { kind: 'toPointer', type, location: operand.location, operand, source };
}

/** `&storage`, which is an `inout` node, as the pointer or optional pointer `to`. */
export function coerceInoutToPointer(expr: TypedExpr, to: Type): TypedExpr {
  const payload = optionalPayload(to);
  if (payload) return unaryExpr('injectOptional', coerceInoutToPointer(expr, payload), to);
  const pointsAtArray = to.kind === 'nominal' && to.args[0] === expr.type;
  const isElements = isLibraryType(expr.type, 'Array') && !pointsAtArray;
  return pointerExpr(expr, to, isElements ? 'array' : 'inout');
}

function convertTuple(
  expr: TypedExpr,
  from: TupleType,
  to: TupleType,
  context: DeclContext,
): TypedExpr | undefined {
  if (from.elements.length !== to.elements.length) return undefined;
  const sources = tupleSources(from, to);
  const rebuild = (elementAt: (source: number) => TypedExpr): TypedExpr => ({
    kind: 'tuple',
    type: to,
    location: expr.location,
    elements: sources.map((source, i) => coerce(elementAt(source), to.elements[i], context)),
  });
  if (sources.every((source, index) => source === index)) {
    if (expr.kind === 'tuple') return rebuild((source) => expr.elements[source]);
    if (from.elements.every((element, index) => element === to.elements[index])) {
      return unaryExpr('reinterpret', expr, to);
    }
  }
  return withTemporary(expr, context, (tuple) => rebuild((source) => elementExpr(tuple, source)));
}

/** Whether a value of `from` can be called as if it had the type `to`. */
function areCalledAlike(from: FunctionType, to: FunctionType): boolean {
  return (
    from.result === to.result &&
    from.convention === to.convention &&
    from.isAsync === to.isAsync &&
    (from.thrown === undefined || from.thrown === to.thrown) &&
    from.params.length === to.params.length &&
    from.params.every(
      (param, index) =>
        valueTypeOfParam(param) === valueTypeOfParam(to.params[index]) &&
        param.ownership === to.params[index].ownership,
    )
  );
}

function retypeClosure(closure: TypedClosure, type: FunctionType): TypedClosure {
  return { ...closure, type, isEscaping: !type.isNoEscape };
}

function convertFunction(
  expr: TypedExpr,
  from: FunctionType,
  to: FunctionType,
  context: DeclContext,
): TypedExpr {
  if (expr.kind === 'let') {
    return { ...expr, type: to, body: coerce(expr.body, to, context) };
  }
  if (areCalledAlike(from, to)) {
    return expr.kind === 'closure' ? retypeClosure(expr, to) : unaryExpr('reinterpret', expr, to);
  }
  if (expandsPack(to)) return spreadPackFunction(expr, to, context);
  // An asynchronous thunk goes to the actor of the function that it calls.
  const type = withTraits(to, { globalActor: from.globalActor ?? to.globalActor });
  const wrap = (callee: TypedExpr): TypedExpr => {
    const thunk = thunkExpr(type, expr.location, context, (args) => {
      const call: TypedExpr = {
        kind: 'callValue',
        type: from.result,
        location: expr.location,
        callee,
        arguments: forwardArguments(args, from, context),
      };
      return coerceResult(call, to.result, context);
    });
    return retypeClosure(thunk, to);
  };
  // A closure is made where it is called, so that it escapes no more than the thunk does.
  if (expr.kind === 'closure') return wrap({ ...expr, isEscaping: false });
  if (expr.kind === 'variable' && from.isNoEscape) return wrap(expr);
  return withTemporary(expr, context, wrap);
}

/** A thunk's own `args` as the arguments of `callee`, with a tuple spread or gathered to fit. */
export function forwardArguments(
  args: readonly TypedExpr[],
  callee: FunctionType,
  context: DeclContext,
): TypedExpr[] {
  const { params } = callee;
  let values = args;
  if (args.length === 1 && params.length !== 1) {
    values = params.map((_, index) => elementExpr(args[0], index));
  } else if (args.length !== 1 && params.length === 1) {
    values = [tupleExpr(args, args[0]?.location ?? 0)];
  }
  return values.map((value, index) => coerce(value, valueTypeOfParam(params[index]), context));
}

/** As `coerce`, but any value may be dropped to give `Void`, as a closure's only expression may. */
export function coerceResult(expr: TypedExpr, to: Type, context: DeclContext): TypedExpr {
  if (to === voidType && expr.type !== voidType) {
    return sequenceExpr([expr], voidExpr(expr.location));
  }
  return coerce(expr, to, context);
}
