/** Functions that are defined in C, and entry points by which C calls Swift. */
import type { FuncDecl } from '../ast/decls';
import { noTypes } from '../ast/types';
import { exportedCNameOf } from '../sema/attributes/symbols';
import { SILFunction } from '../sil/module';
import type { DeclEntity } from '../symbols/entity';
import { isProgram } from '../symbols/visibility';
import { directTarget, emitApply } from './apply';
import { emitReturn } from './bodies';
import { type BodyEmitter, defineFunction } from './functions';
import { signatureOf } from './signatures';
import type { ModuleEmitter } from './state';
import { manageParameters } from './variables';

/** One C function may be declared with several Swift types, so each declaration gets its own. */
export function declareCFunction(
  { sil }: ModuleEmitter,
  decl: FuncDecl,
  name: string,
): SILFunction {
  const fn = new SILFunction(name, signatureOf({ kind: 'function', decl }), 'public');
  fn.convention = 'c';
  if (!sil.functions.has(name)) sil.functions.set(name, fn);
  return fn;
}

/** Gives a `@c` function a second entry point, which C can call by name. */
export function defineCEntryPoint(module: ModuleEmitter, decl: FuncDecl): void {
  const name = exportedCNameOf(decl);
  if (name === undefined || !decl.body) return;
  const entity: DeclEntity = { kind: 'function', decl };
  const forward: BodyEmitter = (emitter) => {
    const target = directTarget(emitter, entity, noTypes);
    emitReturn(emitter, emitApply(emitter, target, manageParameters(emitter)));
  };
  const fn = defineFunction(module, entity, signatureOf(entity), decl.location, forward, name);
  fn.convention = 'c';
  if (isProgram(module.sil.decl)) fn.linkage = 'public';
}
