/** The entry point of SILGen: everything that a module defines. */
import { isLocalDecl, isNominalDecl, paramsOf } from '../ast/decl-queries';
import type { Decl, NominalDecl, StorageDecl } from '../ast/decls';
import type { ModuleDecl } from '../ast/module';
import { conformancesDeclaredIn } from '../sema/conformance/module';
import { initializerKindOf } from '../sema/decls/initializers';
import { membersOf } from '../sema/decls/members';
import { storageOf } from '../sema/decls/storage';
import { SILModule } from '../sil/module';
import { isExported } from '../symbols/linkage';
import {
  callEntity,
  defaultArgumentFor,
  defineCEntryPoint,
  destructorFor,
  functionFor,
} from './functions';
import { defineMainIfMarked, defineTopLevelCode, globalFor, isGlobalVariable } from './globals';
import { typeContextsOf } from './nominals';
import { accessorRoles, writtenAccessor } from './signatures';
import type { ModuleEmitter } from './state';
import { defineWitnessTable, vtableFor } from './tables';

function requireAccessorsOf(module: ModuleEmitter, decl: StorageDecl): void {
  const { kind, hasStorage } = storageOf(decl);
  if (decl.kind === 'var' && hasStorage && isGlobalVariable(decl)) globalFor(module, decl);
  // Other modules reach observed and lazy variables through accessors that no source spells out.
  const isWrapped =
    (kind === 'observed' || kind === 'lazy') && !isLocalDecl(decl) && isExported(decl);
  for (const role of accessorRoles) {
    const isImplied = isWrapped && (role === 'get' || role === 'set' || role === 'modify');
    if (isImplied || writtenAccessor(decl, role))
      functionFor(module, { kind: 'accessor', decl, role });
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
    destructorFor(module, decl.parent as NominalDecl);
  } else if (decl.kind === 'var' || decl.kind === 'subscript') {
    requireAccessorsOf(module, decl);
  }
  if (isLocalDecl(decl)) return;
  for (const param of paramsOf(decl)) if (param.defaultValue) defaultArgumentFor(module, param);
}

/** Lowers a module that has been checked without errors to raw SIL. */
export function generateSIL(decl: ModuleDecl): SILModule {
  const sil = new SILModule(decl);
  const module: ModuleEmitter = {
    sil,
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
    if (context.kind === 'protocol') continue;
    for (const member of membersOf(context)) requireCodeOf(module, member);
    if (context.kind === 'class') vtableFor(module, context);
  }
  for (const conformance of conformancesDeclaredIn(decl)) defineWitnessTable(module, conformance);
  // Emitting a body may queue more, which the iterator then reaches too.
  for (const emit of module.pending) emit();
  return sil;
}
