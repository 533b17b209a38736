/**
 * Matching a value against one pattern. The value is taken apart as it goes, so nothing is copied.
 */
import type { VarDecl } from '../ast/decls';
import type { TypedCasePattern, TypedPattern, TypedTestPattern } from '../ast/typed/patterns';
import type { Value } from '../sil/instructions';
import { emitConditionalCast } from './casts';
import {
  type Destination,
  type Managed,
  borrowed,
  discard,
  jump,
  jumpUnless,
  manage,
  scoped,
} from './cleanups';
import { emitTest } from './control-flow';
import { payloadOf, requireCase, unwrapOrJump } from './conversions';
import { caseIndexOf, splitAggregate } from './expressions';
import type { Emitter } from './state';
import { initializeVariable } from './variables';

/** Receives the part of the value that a variable of the pattern stands for. */
export type Binder = (emitter: Emitter, variable: VarDecl, value: Managed) => void;

/** The payload of an enum, out of its box if it is indirect. The box stays in the current scope. */
export function unboxedPayload(emitter: Emitter, value: Managed, index: number): Managed {
  const { builder } = emitter;
  const payload = payloadOf(emitter, value, index);
  return payload.value.type.kind === 'box'
    ? borrowed(builder.loadBorrow(builder.boxAddress(payload.value)))
    : payload;
}

export function emitPatternTest(
  emitter: Emitter,
  pattern: TypedTestPattern,
  value: Value,
  otherwise: Destination,
): void {
  scoped(emitter, () => {
    initializeVariable(emitter, pattern.variable, borrowed(value));
    emitTest(emitter, pattern.test, otherwise);
  });
}

function matchCase(
  emitter: Emitter,
  pattern: TypedCasePattern,
  value: Managed,
  otherwise: Destination,
  bind: Binder,
): void {
  const index = caseIndexOf(pattern.decl);
  requireCase(emitter, value.value, index, () => jump(emitter, otherwise));
  if (pattern.payload)
    match(emitter, pattern.payload, unboxedPayload(emitter, value, index), otherwise, bind);
  else discard(emitter, value);
}

function match(
  emitter: Emitter,
  pattern: TypedPattern,
  value: Managed,
  otherwise: Destination | undefined,
  bind: Binder,
): void {
  const { builder } = emitter;
  switch (pattern.kind) {
    case 'wildcardPattern':
      return discard(emitter, value);
    case 'bindPattern':
      return bind(emitter, pattern.variable, value);
    case 'tuplePattern':
      return splitAggregate(emitter, value).forEach((element, i) =>
        match(emitter, pattern.elements[i], element, otherwise, bind),
      );
    case 'casePattern':
      return matchCase(emitter, pattern, value, otherwise!, bind);
    case 'booleanPattern': {
      const holds = pattern.value
        ? value.value
        : builder.builtin('not', [value.value], value.value.type);
      return jumpUnless(emitter, holds, otherwise!);
    }
    case 'castPattern': {
      const result = emitConditionalCast(emitter, value.value, pattern.pattern.type);
      discard(emitter, value);
      return match(
        emitter,
        pattern.pattern,
        unwrapOrJump(emitter, manage(emitter, result), otherwise!),
        otherwise,
        bind,
      );
    }
    case 'testPattern':
      emitPatternTest(emitter, pattern, value.value, otherwise!);
      return discard(emitter, value);
  }
}

/** Takes apart an owned `value` that is known to match, and gives the part for each variable and `_`. */
export function extractBindings(
  emitter: Emitter,
  pattern: TypedPattern,
  value: Managed,
  parts = new Map<VarDecl | TypedPattern, Managed>(),
): Map<VarDecl | TypedPattern, Managed> {
  if (pattern.kind === 'bindPattern') {
    parts.set(pattern.variable, value);
  } else if (pattern.kind === 'wildcardPattern') {
    parts.set(pattern, value);
  } else if (pattern.kind === 'tuplePattern') {
    splitAggregate(emitter, value).forEach((element, i) =>
      extractBindings(emitter, pattern.elements[i], element, parts),
    );
  } else if (pattern.kind === 'casePattern' && pattern.payload) {
    extractBindings(
      emitter,
      pattern.payload,
      unboxedPayload(emitter, value, caseIndexOf(pattern.decl)),
      parts,
    );
  }
  return parts;
}

/** Binds the variables of `pattern` in the current scope, or jumps to `otherwise`. */
export function matchOrJump(
  emitter: Emitter,
  pattern: TypedPattern,
  value: Managed,
  otherwise: Destination,
): void {
  match(emitter, pattern, value, otherwise, initializeVariable);
}

/** Binds the variables of a pattern that cannot fail. */
export function bindPattern(
  emitter: Emitter,
  pattern: TypedPattern,
  value: Managed,
  bind: Binder = initializeVariable,
): void {
  match(emitter, pattern, value, undefined, bind);
}
