/**
 * `@_dynamicReplacement` of a `dynamic` declaration of the same module, which is settled at compile
 * time. The original's symbol becomes a call of the replacement, and its code moves to a private
 * function, to which the replacement's own calls of the original go.
 */
import { findAttribute, hasModifier } from '../ast/attributes';
import { fullNameOf, isLocalDecl, isStaticDecl } from '../ast/decl-queries';
import type { Decl } from '../ast/decls';
import { unsupported } from '../basic/diagnostics';
import { initializerKindOf } from '../sema/decls/initializers';
import { overriddenOf } from '../sema/decls/overrides';
import { storageOf } from '../sema/decls/storage';
import { contextArgsOf } from '../sema/generics/substitute';
import { owningNominalOf } from '../sema/lookup/context';
import { isCall, type Value } from '../sil/instructions';
import type { Method, SILFunction } from '../sil/module';
import { defineFunction, functionFor } from './functions';
import { entityOf, isMember, type Member, methodOf, type MethodRole, rolesOf } from './methods';
import { typeContextsOf } from './nominals';
import { isSameSignature, signatureOf } from './signatures';
import type { ModuleEmitter } from './state';
import { emitThunkBody } from './thunks';

/** Applies the module's replacements. All bodies must have been emitted; it queues more. */
export function applyReplacements(module: ModuleEmitter): void {
  const { decl: home } = module.sil;
  const decls = [
    ...home.files.flatMap((file) => file.decls),
    ...typeContextsOf(home).flatMap((context) => context.members),
  ];
  const replaced = new Set<Member>();
  for (const decl of decls) {
    const attribute = findAttribute(decl, '_dynamicReplacement');
    if (!attribute || decl.kind === 'binding') continue;
    const name = /^for\s*:(.*)/s.exec(attribute.arguments[0] ?? '')?.[1].replace(/\s/g, '');
    const originals = decls.filter((each) => canReplace(decl, each, name)).filter(isMember);
    if (!isMember(decl) || originals.length !== 1 || replaced.has(originals[0])) {
      unsupported(
        attribute.start,
        "a replacement other than the only one of a 'dynamic' declaration of this module and type",
      );
      continue;
    }
    replaced.add(originals[0]);
    for (const role of ownRolesOf(decl)) replace(module, originals[0], decl, role);
  }
}

/** `modify` is made of the getter and the setter. */
function ownRolesOf(decl: Member): MethodRole[] {
  return rolesOf(decl).filter((role) => role !== 'modify');
}

function isReplaceable(decl: Member): boolean {
  if (isLocalDecl(decl) || overriddenOf(decl)) return false;
  if (decl.kind === 'init') return initializerKindOf(decl) !== 'designated';
  if (decl.kind === 'func') return decl.body !== undefined;
  const isPlain = decl.accessors.every((each) => ['get', 'set'].includes(each.accessorKind));
  return isPlain && storageOf(decl).kind === 'computed';
}

function canReplace(replacement: Decl, original: Decl, name: string | undefined): boolean {
  if (!isMember(replacement) || !isMember(original) || original === replacement) return false;
  const hasSameCode = (role: MethodRole): boolean =>
    isSameSignature(
      signatureOf(entityOf(original, role)),
      signatureOf(entityOf(replacement, role)),
    );
  return (
    (fullNameOf(original) === name || original.name === name) &&
    hasModifier(original, 'dynamic') &&
    original.kind === replacement.kind &&
    owningNominalOf(original) === owningNominalOf(replacement) &&
    isStaticDecl(original) === isStaticDecl(replacement) &&
    isReplaceable(original) &&
    isReplaceable(replacement) &&
    rolesOf(original).length === rolesOf(replacement).length &&
    ownRolesOf(original).every(hasSameCode)
  );
}

function replace(
  module: ModuleEmitter,
  original: Member,
  replacement: Member,
  role: MethodRole,
): void {
  const entity = entityOf(original, role);
  const entry = functionFor(module, entity);
  const { name, signature, location } = entry;
  const method = methodOf(original, role);
  const types = contextArgsOf(signature.generics);
  const moved = defineFunction(
    module,
    entity,
    signature,
    location,
    (emitter) => emitThunkBody(emitter, method, { decl: replacement, types, lookup: 'static' }),
    `${name}TI`,
  );
  moved.linkage = 'private';
  module.pending.push(() => {
    [entry.blocks, moved.blocks] = [moved.blocks, entry.blocks];
    [entry.decl, moved.decl] = [undefined, entry.decl];
    redirectCalls(functionFor(module, entityOf(replacement, role)), entry, moved, method);
  });
}

/** In `caller`, makes the direct calls of `entry`, and the dispatched ones on `self`, call `moved`. */
function redirectCalls(
  caller: SILFunction,
  entry: SILFunction,
  moved: SILFunction,
  method: Method,
): void {
  const self = caller.blocks[0].params.at(-1);
  for (const instruction of caller.blocks.flatMap((block) => block.instructions)) {
    if (!isCall(instruction)) continue;
    const { detail, operands } = instruction;
    const isOriginal =
      detail.kind === 'class'
        ? detail.method === method && sourceOf(operands.at(-1)) === self
        : detail.kind === 'direct' && detail.target === entry;
    if (isOriginal) instruction.detail = { kind: 'direct', target: moved };
  }
}

function sourceOf(value: Value | undefined): Value | undefined {
  while (value?.definition?.op === 'copy' || value?.definition?.op === 'cast') {
    value = value.definition.operands[0];
  }
  return value;
}
