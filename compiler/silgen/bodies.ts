/** The bodies of functions and accessors, from their parameters to their return. */
import { isLocalDecl } from '../ast/decl-queries';
import type { AccessorDecl, FuncDecl, InitDecl, ParamDecl } from '../ast/decls';
import type { TypedBlock } from '../ast/typed/stmts';
import { noTypes, voidType } from '../ast/types';
import { internalError } from '../basic/errors';
import { defaultArgumentOf } from '../sema/body/bindings';
import { checkedBodyOf } from '../sema/body/check';
import { isStatic } from '../sema/decls/self';
import type { Value } from '../sil/instructions';
import { isUninhabited } from '../sil/types';
import type { DeclEntity } from '../symbols/entity';
import { emitSynthesizedAccessor } from './accessors';
import { builtinNameOf, emitBuiltinCall } from './apply';
import { bindCaptures } from './captures';
import { emitCleanups } from './cleanups';
import { emitFull } from './expressions';
import { emitAllocatorBody, emitDesignatedBody } from './initializers';
import { enterIsolationOf } from './isolation';
import { takesSelf, usesOldValue, writtenAccessor } from './signatures';
import type { Emitter } from './state';
import { emitBlock, emitWithSingleExit } from './statements';
import { bindParameter, manageParameters } from './variables';

/** Leaves every scope and returns the owned `value`. */
export function emitReturn(emitter: Emitter, value: Value): void {
  const { builder } = emitter;
  const result = builder.cast(value, emitter.fn.signature.result, 'owned');
  emitCleanups(emitter, 0);
  builder.return(result);
}

/** Emits `body`, whose end returns nothing or must not be reached. */
export function emitBodyStatements(emitter: Emitter, body: TypedBlock): void {
  // Nobody can call a function that takes a value of an uninhabited type.
  if (emitter.parameters.some(({ type }) => isUninhabited(type)))
    return emitter.builder.unreachable();
  if (emitter.fn.signature.yields) emitWithSingleExit(emitter, body);
  else emitBlock(emitter, body);
  if (emitter.fn.signature.result === voidType) emitReturn(emitter, emitter.builder.void());
  else emitter.builder.unreachable('missingReturn');
}

function emitWrittenBody(emitter: Emitter, decl: FuncDecl | AccessorDecl): void {
  const body = checkedBodyOf(decl) ?? internalError(`'${decl.name}' has no body`);
  const values = manageParameters(emitter);
  const omitsOldValue =
    decl.kind === 'accessor' && decl.accessorKind === 'didSet' && !usesOldValue(decl);
  const params = omitsOldValue ? [] : decl.params;
  params.forEach((param, i) => bindParameter(emitter, param, values[i]));
  if (decl.selfParam && takesSelf(decl)) {
    const self = values[params.length];
    bindParameter(emitter, decl.selfParam, self);
    if (isStatic(decl)) emitter.selfMetatype = self.value;
  }
  if (isLocalDecl(decl)) bindCaptures(emitter, decl);
  enterIsolationOf(emitter, decl);
  emitter.owner = decl;
  emitBodyStatements(emitter, body);
}

/** A builtin needs a body for when it is a witness. */
function emitBuiltinBody(emitter: Emitter, decl: FuncDecl | InitDecl, name: string): void {
  const values = manageParameters(emitter);
  const args = values.slice(0, decl.params.length);
  if (takesSelf(decl) && decl.kind === 'func' && !isStatic(decl))
    args.unshift(values[decl.params.length]);
  emitter.fn.inline = 'transparent';
  emitReturn(emitter, emitBuiltinCall(emitter, name, args, emitter.fn.signature.result));
}

export function emitDeclBody(emitter: Emitter, entity: DeclEntity): void {
  if (entity.kind === 'accessor') {
    const written = writtenAccessor(entity.decl, entity.role);
    return written
      ? emitWrittenBody(emitter, written)
      : emitSynthesizedAccessor(emitter, entity.decl, entity.role);
  }
  const builtin = builtinNameOf(entity.decl, noTypes);
  if (builtin) return emitBuiltinBody(emitter, entity.decl, builtin);
  switch (entity.kind) {
    case 'function':
      return emitWrittenBody(emitter, entity.decl);
    case 'allocator':
      return emitAllocatorBody(emitter, entity.decl);
    case 'initializer':
      return emitDesignatedBody(emitter, entity.decl);
  }
}

export function emitDefaultArgumentBody(emitter: Emitter, parameter: ParamDecl): void {
  emitReturn(emitter, emitFull(emitter, defaultArgumentOf(parameter)));
}
