/**
 * How closures and local functions reach the variables around them. The form of a capture depends
 * on the variable alone, so a local function can be called before its captures are declared:
 * a constant goes by value, a variable that some escaping closure captures by its box, and any
 * other by its address.
 */
import { isFunctionDecl } from '../ast/decl-queries';
import type { GenericSignature } from '../ast/generics';
import type { Type } from '../ast/type-kinds';
import type { Variable } from '../ast/typed/exprs';
import { addressType, boxType } from '../ast/types';
import { diagnose } from '../basic/diagnostics';
import { type Capturing, capturesOf, isEscapingCaptured } from '../sema/body/captures';
import { ownershipOfParameter, typeOfVariable } from '../sema/body/variables';
import { selfAccessOf } from '../sema/decls/self';
import { storageOf } from '../sema/decls/storage';
import type { Value } from '../sil/instructions';
import type { Parameter } from '../sil/module';
import { storageTypeOf } from '../sil/types';
import { errors } from './diagnostics';
import { isMutatedParameter } from './mutation';
import { hasNoncopyableType, isConsumingParameter } from './ownership';
import { contextualType, isMutatingAccessor, takesSelf } from './signatures';
import type { Emitter } from './state';
import { describeVariable, trackLent } from './variables';

export type CaptureForm = 'value' | 'address' | 'box';

export function isInout(variable: Variable): boolean {
  if (variable.kind !== 'param') return false;
  if (variable.role !== 'self') return ownershipOfParameter(variable) === 'inout';
  const { parent } = variable;
  if (parent.kind === 'initializer' && parent.owner.kind === 'bindingEntry') {
    return isMutatingAccessor(parent.owner.variables[0], 'get');
  }
  return isFunctionDecl(parent) && selfAccessOf(parent) === 'mutating';
}

export function captureFormOf(variable: Variable): CaptureForm {
  if (isInout(variable)) return 'address';
  const isMutable =
    variable.kind === 'param'
      ? isConsumingParameter(variable) || isMutatedParameter(variable)
      : !variable.isLet;
  if (isMutable && (variable.kind === 'param' || storageOf(variable).isSettable)) {
    return isEscapingCaptured(variable) ? 'box' : 'address';
  }
  // A closure that outlives a noncopyable constant has to share it.
  return hasNoncopyableType(variable) && isEscapingCaptured(variable) ? 'box' : 'value';
}

/** Whether `variable` is the `self` of a static member that is passed none. */
export function isUnpassedSelf(variable: Variable): boolean {
  const { parent } = variable;
  if (variable.kind !== 'param' || variable.role !== 'self') return false;
  return (parent.kind === 'func' || parent.kind === 'accessor') && !takesSelf(parent);
}

function capturedVariables(fn: Capturing): readonly Variable[] {
  return capturesOf(fn).filter((variable) => !isUnpassedSelf(variable));
}

/** What the memory or the SSA value of a local variable holds. */
export function heldTypeOf(variable: Variable, generics: GenericSignature): Type {
  const type = contextualType(generics, typeOfVariable(variable));
  return variable.kind === 'var' ? storageTypeOf(variable, type) : type;
}

function captureTypeOf(variable: Variable, generics: GenericSignature): Type {
  const held = heldTypeOf(variable, generics);
  const form = captureFormOf(variable);
  if (form === 'value') return held;
  return form === 'box' ? boxType(held) : addressType(held);
}

export function captureParameters(fn: Capturing, generics: GenericSignature): Parameter[] {
  return capturedVariables(fn).map((variable) => ({
    type: captureTypeOf(variable, generics),
    convention: captureFormOf(variable) === 'address' ? 'aliased' : 'borrowed',
  }));
}

/** Reports a variable that is needed before its declaration has run. */
export function diagnoseEarlyCapture(
  { builder }: Emitter,
  variable: Variable,
  location = builder.location,
): void {
  const diagnostic = diagnose(location, errors.capturedBeforeDeclaration(variable.name));
  diagnostic.note(variable.location, errors.capturedDeclaredHere());
  if (location !== builder.location) diagnostic.note(builder.location, errors.usedHere());
}

/** The borrowed values to pass for the captures of `fn`. */
export function emitCaptures(emitter: Emitter, fn: Capturing): Value[] {
  const { builder } = emitter;
  return capturedVariables(fn).map((variable) => {
    const home = emitter.variables.get(variable);
    if (!home) {
      diagnoseEarlyCapture(emitter, variable, fn.location);
      return builder.undefined(captureTypeOf(variable, emitter.generics));
    }
    if (home.kind === 'value') return home.value;
    const form = captureFormOf(variable);
    if (form === 'value') return builder.loadBorrow(home.address);
    return form === 'box' ? home.box! : home.address;
  });
}

/** Binds the captures of `fn`, which are the last parameters of the function at hand. */
export function bindCaptures(emitter: Emitter, fn: Capturing): void {
  const variables = capturedVariables(fn);
  const first = emitter.parameters.length - variables.length;
  variables.forEach((variable, index) => {
    const value = emitter.parameters[first + index];
    const form = captureFormOf(variable);
    if (form === 'value') {
      emitter.variables.set(variable, { kind: 'value', value });
      describeVariable(emitter, variable, value);
    } else {
      const box = form === 'box' ? value : undefined;
      const address = box ? emitter.builder.boxAddress(box) : trackLent(emitter, variable, value);
      emitter.variables.set(variable, { kind: 'memory', address, box });
      describeVariable(emitter, variable, address);
    }
  });
}
