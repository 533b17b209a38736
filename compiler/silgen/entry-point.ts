/** Where a program starts: its top-level code, or the `main()` of its `@main` type. */
import { hasAttribute } from '../ast/attributes';
import type { TypeContext } from '../ast/decls';
import { emptySignature } from '../ast/generics';
import type { SourceFile } from '../ast/module';
import { functionType, noTypes, voidType } from '../ast/types';
import type { Location } from '../basic/source';
import { topLevelCodeOf } from '../sema/body/check';
import { contextArgumentsOf } from '../sema/decls/context-arguments';
import { selfTypeOf } from '../sema/decls/interface-type';
import { mainFunctionOf } from '../sema/decls/main';
import { anyErrorType, knownType } from '../sema/known';
import { signatureOfFunctionType } from '../sil/calls';
import type { Entity } from '../symbols/entity';
import { directTarget, emitApply, emitLibraryCall } from './apply';
import { emitReturn } from './bodies';
import { arrive, borrowed, destination, manage, scoped } from './cleanups';
import { type BodyEmitter, defineFunction } from './functions';
import { canSuspend, enterIsolation } from './isolation';
import { emitTopLevelCode } from './script-globals';
import { plainSignature, takesSelf } from './signatures';
import type { Emitter, ModuleEmitter } from './state';

/** Emits `emitBody` as a whole function, whose uncaught errors stop the program. */
function emitProgram(emitter: Emitter, emitBody: BodyEmitter): void {
  const type = anyErrorType();
  const uncaught = destination(emitter, type);
  emitter.handler = { type, destination: uncaught };
  emitBody(emitter);
  emitReturn(emitter, emitter.builder.void());
  const [error] = arrive(emitter, uncaught);
  if (uncaught.block) emitLibraryCall(emitter, '_errorInMain', noTypes, [borrowed(error)]);
}

function defineEntryPoint(module: ModuleEmitter, location: Location, emitBody: BodyEmitter): void {
  const signature = plainSignature(emptySignature, [], voidType);
  module.sil.entryPoint = defineFunction(module, { kind: 'main' }, signature, location, (emitter) =>
    emitProgram(emitter, emitBody),
  );
}

/** The program is then a task on the main actor, which the main thread serves until it ends. */
function defineAsyncEntryPoint(
  module: ModuleEmitter,
  location: Location,
  emitBody: BodyEmitter,
): void {
  const type = functionType([], voidType, { isAsync: true });
  const entity: Entity = { kind: 'closure', parent: { kind: 'main' }, index: 0, type };
  const target = defineFunction(
    module,
    entity,
    signatureOfFunctionType(type),
    location,
    (emitter) => {
      enterIsolation(emitter, { kind: 'global', type: knownType('MainActor') });
      emitProgram(emitter, emitBody);
    },
  );
  defineEntryPoint(module, location, (emitter) => {
    const body = emitter.builder.makeClosure({ target, context: 'heap' }, noTypes, [], type);
    emitLibraryCall(emitter, '_runAsyncMain', noTypes, [manage(emitter, body)]);
  });
}

export function defineTopLevelCode(module: ModuleEmitter, file: SourceFile): void {
  const code = topLevelCodeOf(file);
  const define = canSuspend(code) ? defineAsyncEntryPoint : defineEntryPoint;
  define(module, file.start, (emitter) => emitTopLevelCode(emitter, file));
}

/** Makes the entry point call `main()`, if `context` is marked `@main`. */
export function defineMainIfMarked(module: ModuleEmitter, context: TypeContext): void {
  const main = hasAttribute(context, 'main') ? mainFunctionOf(context) : undefined;
  if (!main) return;
  const type = selfTypeOf(context);
  const define = main.effects.isAsync ? defineAsyncEntryPoint : defineEntryPoint;
  define(module, main.location, (emitter) => {
    const target = directTarget(
      emitter,
      { kind: 'function', decl: main },
      contextArgumentsOf(type, main),
    );
    const self = takesSelf(main) ? [borrowed(emitter.builder.metatype(type))] : [];
    scoped(emitter, () => emitApply(emitter, target, self));
  });
}
