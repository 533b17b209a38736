/** Global and static variables, and the program's entry point. */
import { hasAttribute } from '../ast/attributes';
import { isLocalDecl, moduleOf } from '../ast/decl-queries';
import type { BindingEntry, TypeContext, VarDecl } from '../ast/decls';
import { emptySignature } from '../ast/generics';
import type { SourceFile } from '../ast/module';
import type { Variable } from '../ast/typed/exprs';
import { voidType } from '../ast/types';
import type { Location } from '../basic/source';
import { initialValueOf } from '../sema/body/bindings';
import { topLevelCodeOf } from '../sema/body/check';
import { contextArgumentsOf } from '../sema/decls/context-arguments';
import { interfaceTypeOf, selfTypeOf } from '../sema/decls/interface-type';
import { mainFunctionOf } from '../sema/decls/main';
import { isStatic } from '../sema/decls/self';
import { genericSignatureOf } from '../sema/decls/signature';
import { anyErrorType } from '../sema/known';
import { type SILFunction, SILGlobal } from '../sil/module';
import { storageTypeOf } from '../sil/types';
import { linkageOf } from '../symbols/linkage';
import { mangleEntity } from '../symbols/mangle';
import { directTarget, emitApply, emitLibraryCall } from './apply';
import { emitReturn } from './bodies';
import { arrive, borrowed, destination, scoped } from './cleanups';
import { type BodyEmitter, defineFunction, memoizedFunction } from './functions';
import { contextualType, plainSignature, takesSelf } from './signatures';
import type { ModuleEmitter } from './state';
import { emitBinding, emitStatement } from './statements';

export function isGlobalVariable(variable: Variable): boolean {
  if (variable.kind !== 'var' || !variable.entry || isLocalDecl(variable)) return false;
  return variable.parent.kind === 'sourceFile' || isStatic(variable);
}

function initializerFor(module: ModuleEmitter, entry: BindingEntry): SILFunction {
  const [decl] = entry.variables;
  const signature = plainSignature(emptySignature, [], voidType);
  return memoizedFunction(module, decl, 'globalInitializer', () =>
    defineFunction(
      module,
      { kind: 'globalInitializer', decl },
      signature,
      decl.location,
      (emitter) => {
        const { pattern, value } = initialValueOf(entry);
        emitBinding(emitter, pattern, value);
        emitReturn(emitter, emitter.builder.void());
      },
    ),
  );
}

/** The storage of a stored global or static variable. */
export function globalFor(module: ModuleEmitter, decl: VarDecl): SILGlobal {
  const entity = { kind: 'global', decl } as const;
  let global = module.globals.get(decl);
  if (global) return global;
  const name = mangleEntity(entity);
  global = module.sil.globalNamed(name);
  if (!global) {
    const type = contextualType(genericSignatureOf(decl), interfaceTypeOf(decl));
    global = new SILGlobal(name, storageTypeOf(decl, type), linkageOf(entity));
    global.decl = decl;
    global.isConstant = decl.isLet;
    global.isImported = moduleOf(decl) !== module.sil.decl;
    const isSetByTopLevelCode = decl.parent.kind === 'sourceFile' && decl.parent.isScript;
    if (!isSetByTopLevelCode && !global.isImported)
      global.initializer = initializerFor(module, decl.entry!);
    module.sil.globals.set(name, global);
  }
  module.globals.set(decl, global);
  return global;
}

function defineEntryPoint(module: ModuleEmitter, location: Location, emitBody: BodyEmitter): void {
  const signature = plainSignature(emptySignature, [], voidType);
  module.sil.entryPoint = defineFunction(
    module,
    { kind: 'main' },
    signature,
    location,
    (emitter) => {
      const type = anyErrorType();
      const uncaught = destination(emitter, type);
      emitter.handler = { type, destination: uncaught };
      emitBody(emitter);
      emitReturn(emitter, emitter.builder.void());
      const [error] = arrive(emitter, uncaught);
      if (uncaught.block) emitLibraryCall(emitter, '_errorInMain', [], [borrowed(error)]);
    },
  );
}

export function defineTopLevelCode(module: ModuleEmitter, file: SourceFile): void {
  defineEntryPoint(module, file.start, (emitter) => emitStatement(emitter, topLevelCodeOf(file)));
}

/** Makes the entry point call `main()`, if `context` is marked `@main`. */
export function defineMainIfMarked(module: ModuleEmitter, context: TypeContext): void {
  const main = hasAttribute(context, 'main') ? mainFunctionOf(context) : undefined;
  if (!main) return;
  const type = selfTypeOf(context);
  defineEntryPoint(module, main.location, (emitter) => {
    const target = directTarget(
      emitter,
      { kind: 'function', decl: main },
      contextArgumentsOf(type, main),
    );
    const self = takesSelf(main) ? [borrowed(emitter.builder.metatype(type))] : [];
    scoped(emitter, () => emitApply(emitter, target, self));
  });
}
