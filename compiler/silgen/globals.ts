/** Global and static variables. */
import { isLocalDecl, moduleOf } from '../ast/decl-queries';
import type { BindingEntry, VarDecl } from '../ast/decls';
import { emptySignature } from '../ast/generics';
import type { Variable } from '../ast/typed/exprs';
import { type Type, noTypes, voidType } from '../ast/types';
import { externalCNameOf, sectionOf } from '../sema/attributes/symbols';
import { initialValueOf } from '../sema/body/bindings';
import { interfaceTypeOf } from '../sema/decls/interface-type';
import { isStatic } from '../sema/decls/self';
import { genericSignatureOf } from '../sema/decls/signature';
import { knownType } from '../sema/known';
import type { Value } from '../sil/instructions';
import { type SILFunction, SILGlobal, type Signature } from '../sil/module';
import { storageTypeOf } from '../sil/types';
import { linkageOf } from '../symbols/linkage';
import { mangleEntity } from '../symbols/mangle';
import { emitReturn } from './bodies';
import { defineFunction, defineOrImport, memoizedFunction } from './functions';
import { contextualType, plainSignature } from './signatures';
import type { Emitter, ModuleEmitter } from './state';
import { emitBinding } from './statements';

export function isGlobalVariable(variable: Variable): boolean {
  // The checker's temporaries have no binding, and are local wherever they stand.
  if (variable.kind !== 'var' || (variable.isImplicit && !variable.entry) || isLocalDecl(variable))
    return false;
  return variable.parent.kind === 'sourceFile' || isStatic(variable);
}

/** Whether `decl` gets its value when the program reaches it, rather than on its first use. */
export function isSetByTopLevelCode(decl: VarDecl): boolean {
  return decl.parent.kind === 'sourceFile' && decl.parent.isScript && sectionOf(decl) === undefined;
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
    if (!isSetByTopLevelCode(decl) && !global.isImported)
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
