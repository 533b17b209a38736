/** The entry point of SILGen: everything that a module defines. */
import { isLocalDecl, isNominalDecl, paramsOf } from '../ast/decl-queries';
import type { Decl, NominalDecl, StorageDecl } from '../ast/decls';
import type { ModuleDecl } from '../ast/module';
import { checkEscapingCaptures } from '../sema/body/escapes';
import { conformancesDeclaredIn } from '../sema/conformance/module';
import { initializerKindOf } from '../sema/decls/initializers';
import { membersOf } from '../sema/decls/members';
import { storageOf } from '../sema/decls/storage';
import { loadedModules } from '../sema/lookup/imports';
import { SILModule } from '../sil/module';
import type { Entity } from '../symbols/entity';
import { exportedEntitiesOf } from '../symbols/exports';
import { isProgram } from '../symbols/visibility';
import { defineCEntryPoint } from './c-functions';
import { defineDefaultWitnesses } from './default-witnesses';
import { defineMainIfMarked, defineTopLevelCode } from './entry-point';
import { callEntity, defaultArgumentFor, destructorFor, functionFor } from './functions';
import { addressorFor, globalFor, isGlobalVariable } from './globals';
import { backingInitializerFor, initialValueFor } from './initial-values';
import { nominalsOf, typeContextsOf } from './nominals';
import { applyReplacements } from './replacements';
import { accessorRoles, writtenAccessor } from './signatures';
import type { ModuleEmitter } from './state';
import { defineWitnessTable, vtableFor } from './tables';

function requireAccessorsOf(module: ModuleEmitter, decl: StorageDecl): void {
  if (decl.kind === 'var' && storageOf(decl).hasStorage && isGlobalVariable(decl))
    globalFor(module, decl);
  for (const role of accessorRoles) {
    if (writtenAccessor(decl, role)) functionFor(module, { kind: 'accessor', decl, role });
  }
}

/** Queues an exported entity, if it is code. IRGen defines the data. */
function requireExported(module: ModuleEmitter, entity: Entity): void {
  switch (entity.kind) {
    case 'function':
    case 'allocator':
    case 'initializer':
    case 'accessor':
      return void functionFor(module, entity);
    case 'initialValue':
      return void initialValueFor(module, entity.decl);
    case 'backingInitializer':
      return void backingInitializerFor(module, entity.decl);
    case 'globalAddressor':
      return void addressorFor(module, entity.decl);
  }
}

/** Queues the code that `decl` has whether or not anything here uses it. */
export function requireCodeOf(module: ModuleEmitter, decl: Decl): void {
  if (decl.kind === 'func' || decl.kind === 'init') {
    // A builtin or external function gets a SIL function only if something refers to it.
    const isPrimitive = !decl.body && !decl.isImplicit;
    if (!isPrimitive) functionFor(module, callEntity(decl));
    if (decl.kind === 'func') defineCEntryPoint(module, decl);
    if (decl.kind === 'init' && initializerKindOf(decl) === 'designated') {
      functionFor(module, { kind: 'initializer', decl });
    }
  } else if (decl.kind === 'deinit' && decl.parent.kind !== 'class') {
    destructorFor(module, decl.parent as NominalDecl).decl = decl;
  } else if (decl.kind === 'var' || decl.kind === 'subscript') {
    requireAccessorsOf(module, decl);
  }
  // Clients may need the default arguments of a library.
  if (isLocalDecl(decl) || isProgram(module.sil.decl)) return;
  for (const param of paramsOf(decl)) if (param.defaultValue) defaultArgumentFor(module, param);
}

/** Destroying a value calls its `deinit`, for which an interface gives no SIL function. */
function declareImportedDeinits(module: ModuleEmitter): void {
  for (const imported of loadedModules()) {
    if (imported.origin !== 'interface') continue;
    for (const nominal of nominalsOf(imported)) {
      if (nominal.kind !== 'class' && nominal.members.some(({ kind }) => kind === 'deinit'))
        destructorFor(module, nominal);
    }
  }
}

/** Lowers a module that has been checked without errors to raw SIL. */
export function generateSIL(
  decl: ModuleDecl,
  { describesVariables }: Pick<ModuleEmitter, 'describesVariables'>,
): SILModule {
  const sil = new SILModule(decl);
  const module: ModuleEmitter = {
    sil,
    describesVariables,
    pending: [],
    functions: new Map(),
    globals: new Map(),
    closures: new Map(),
  };
  for (const file of decl.files) {
    if (file.isScript) defineTopLevelCode(module, file);
    for (const each of file.decls) requireCodeOf(module, each);
  }
  for (const context of typeContextsOf(decl)) {
    if (isNominalDecl(context)) sil.nominals.push(context);
    defineMainIfMarked(module, context);
    if (context.kind === 'protocol') {
      defineDefaultWitnesses(module, context);
      continue;
    }
    for (const member of membersOf(context)) requireCodeOf(module, member);
    if (context.kind === 'class') vtableFor(module, context);
  }
  for (const conformance of conformancesDeclaredIn(decl)) defineWitnessTable(module, conformance);
  for (const entity of exportedEntitiesOf(decl)) requireExported(module, entity);
  declareImportedDeinits(module);
  emitPending(module);
  applyReplacements(module);
  emitPending(module);
  checkEscapingCaptures();
  return sil;
}

function emitPending({ pending }: ModuleEmitter): void {
  // Emitting a body may queue more, which the iterator then reaches too.
  for (const emit of pending) emit();
  pending.length = 0;
}
