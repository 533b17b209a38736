/** Global and static variables, and the program's entry point. */
import { hasAttribute } from '../ast/attributes';
import { isLocalDecl, moduleOf } from '../ast/decl-queries';
import type { BindingEntry, TypeContext, VarDecl } from '../ast/decls';
import { emptySignature } from '../ast/generics';
import type { SourceFile } from '../ast/module';
import type { Variable } from '../ast/typed/exprs';
import { type Type, noTypes, voidType } from '../ast/types';
import type { Location } from '../basic/source';
import { externalCNameOf } from '../sema/attributes/symbols';
import { initialValueOf } from '../sema/body/bindings';
import { topLevelCodeOf } from '../sema/body/check';
import { contextArgumentsOf } from '../sema/decls/context-arguments';
import { interfaceTypeOf, selfTypeOf } from '../sema/decls/interface-type';
import { mainFunctionOf } from '../sema/decls/main';
import { isStatic } from '../sema/decls/self';
import { genericSignatureOf } from '../sema/decls/signature';
import { anyErrorType, knownType } from '../sema/known';
import type { Value } from '../sil/instructions';
import { type SILFunction, SILGlobal, type Signature } from '../sil/module';
import { storageTypeOf } from '../sil/types';
import { linkageOf } from '../symbols/linkage';
import { mangleEntity } from '../symbols/mangle';
import { directTarget, emitApply, emitLibraryCall } from './apply';
import { emitReturn } from './bodies';
import { arrive, borrowed, destination, scoped } from './cleanups';
import { type BodyEmitter, defineFunction, defineOrImport, memoizedFunction } from './functions';
import { contextualType, plainSignature, takesSelf } from './signatures';
import type { Emitter, ModuleEmitter } from './state';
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

function globalTypeOf(decl: VarDecl): Type {
  return storageTypeOf(decl, contextualType(genericSignatureOf(decl), interfaceTypeOf(decl)));
}

/** The storage of a stored global or static variable. */
export function globalFor(module: ModuleEmitter, decl: VarDecl): SILGlobal {
  const entity = { kind: 'global', decl } as const;
  let global = module.globals.get(decl);
  if (global) return global;
  const external = externalCNameOf(decl);
  const name = external ?? mangleEntity(entity);
  global = module.sil.globalNamed(name);
  if (!global) {
    global = new SILGlobal(name, globalTypeOf(decl), linkageOf(entity));
    global.decl = decl;
    global.isConstant = decl.isLet;
    global.isImported = external !== undefined || moduleOf(decl) !== module.sil.decl;
    const isSetByTopLevelCode = decl.parent.kind === 'sourceFile' && decl.parent.isScript;
    if (!isSetByTopLevelCode && !global.isImported)
      global.initializer = initializerFor(module, decl.entry!);
    module.sil.globals.set(name, global);
  }
  module.globals.set(decl, global);
  return global;
}

/** Gives the address of an exported variable to clients that have only the module's interface. */
export function addressorFor(module: ModuleEmitter, decl: VarDecl): SILFunction {
  const pointer = knownType('UnsafeMutableRawPointer');
  const signature = (): Signature => plainSignature(emptySignature, [], pointer);
  return memoizedFunction(module, decl, 'globalAddressor', () =>
    defineOrImport(module, { kind: 'globalAddressor', decl }, signature, (emitter) => {
      const { builder } = emitter;
      emitReturn(
        emitter,
        builder.addressToPointer(builder.globalAddress(globalFor(module, decl)), pointer),
      );
    }),
  );
}

/** The address of a stored global or static variable, which is initialized by then. */
export function emitGlobalAddress({ builder, module }: Emitter, decl: VarDecl): Value {
  if (moduleOf(decl).origin !== 'interface' || externalCNameOf(decl) !== undefined)
    return builder.globalAddress(globalFor(module, decl));
  return builder.pointerToAddress(
    builder.call(addressorFor(module, decl), noTypes, []),
    globalTypeOf(decl),
  );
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
