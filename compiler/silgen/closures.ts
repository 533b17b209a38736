/** Closures: a function each, which takes the captures after its arguments. */
import type { FunctionType } from '../ast/type-kinds';
import type { TypedClosure } from '../ast/typed/exprs';
import { diagnose } from '../basic/diagnostics';
import { signatureOfFunctionType } from '../sil/calls';
import type { Value } from '../sil/instructions';
import type { SILFunction, Signature } from '../sil/module';
import type { Entity } from '../symbols/entity';
import type { Target } from './apply';
import { emitBodyStatements } from './bodies';
import { bindCaptures, captureParameters, emitCaptures } from './captures';
import { borrowed, take } from './cleanups';
import { errors } from './diagnostics';
import { defineFunction } from './functions';
import { enterIsolation } from './isolation';
import { checkBorrowedCaptures } from './moves';
import {
  type ClosureGenerics,
  closureGenericsOf,
  noGenerics,
  usesGenerics,
} from './opened-generics';
import { requireGlobalsOf } from './script-globals';
import { type Emitter, lower } from './state';
import { bindParameter, manageParameters } from './variables';

function defineClosure(
  outer: Emitter,
  closure: TypedClosure,
  { generics, mapType }: ClosureGenerics,
): SILFunction {
  const type = mapType(lower(outer, closure.type)) as FunctionType;
  const own = signatureOfFunctionType(type);
  const captures = captureParameters(closure, outer.generics).map(
    ({ type: captured, convention }) => ({
      type: mapType(lower(outer, captured)),
      convention,
    }),
  );
  const signature: Signature = { ...own, generics, params: [...own.params, ...captures] };
  const entity: Entity = {
    kind: 'closure',
    parent: outer.entity,
    index: outer.closureCount++,
    type,
  };
  const outerMap = outer.mapType;
  return defineFunction(outer.module, entity, signature, closure.location, (emitter) => {
    if (outerMap || generics !== outer.generics)
      emitter.mapType = (each) => mapType(outerMap ? outerMap(each) : each);
    const values = manageParameters(emitter);
    closure.parameters.forEach((param, i) => bindParameter(emitter, param, values[i]));
    bindCaptures(emitter, closure);
    enterIsolation(emitter, closure.isolation);
    emitter.isAwaiting = closure.origin !== 'written';
    emitBodyStatements(emitter, closure.body);
  });
}

function closureFunction(
  emitter: Emitter,
  closure: TypedClosure,
  generics: ClosureGenerics,
): SILFunction {
  if (generics !== noGenerics) requireGlobalsOf(emitter, closure, closure.location);
  if (emitter.mapType) return defineClosure(emitter, closure, generics);
  const { closures } = emitter.module;
  let fn = closures.get(closure);
  if (!fn) closures.set(closure, (fn = defineClosure(emitter, closure, generics)));
  return fn;
}

/** For calling `closure` on the spot. */
export function closureTarget(emitter: Emitter, closure: TypedClosure): Target {
  const generics = closureGenericsOf(emitter, closure);
  const target = closureFunction(emitter, closure, generics);
  return { callee: { kind: 'direct', target }, types: generics.types, capturing: closure };
}

/** A C function has no context, so neither captures nor generic arguments. */
function emitCFunction(emitter: Emitter, closure: TypedClosure, type: FunctionType): Value {
  const { builder } = emitter;
  const problem =
    emitCaptures(emitter, closure).length > 0
      ? errors.cFunctionCaptures()
      : usesGenerics(emitter, closure) && errors.cFunctionIsGeneric();
  if (problem) diagnose(closure.location, problem);
  if (problem) return builder.undefined(type);
  return builder.emitValue('c_function', closureFunction(emitter, closure, noGenerics), [], type);
}

export function emitClosure(emitter: Emitter, closure: TypedClosure): Value {
  const { builder } = emitter;
  const type = lower(emitter, closure.type) as FunctionType;
  if (type.convention === 'c') return emitCFunction(emitter, closure, type);
  const generics = closureGenericsOf(emitter, closure);
  const target = closureFunction(emitter, closure, generics);
  const captures = emitCaptures(emitter, closure);
  if (!closure.isEscaping && captures.length > 0) {
    return builder.makeClosure({ target, context: 'stack' }, generics.types, captures, type);
  }
  checkBorrowedCaptures(closure);
  const owned = captures.map((capture) => take(emitter, borrowed(capture)));
  return builder.makeClosure({ target, context: 'heap' }, generics.types, owned, type);
}
