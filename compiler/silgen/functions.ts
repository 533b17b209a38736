/**
 * The SIL function of each entity: found in an imported module, or declared and queued for a body.
 */
import { findAttribute, hasAttribute } from '../ast/attributes';
import { fullNameOf, moduleOf } from '../ast/decl-queries';
import type { Decl, FuncDecl, InitDecl, NominalDecl, ParamDecl, ValueDecl } from '../ast/decls';
import { diagnose } from '../basic/diagnostics';
import { during } from '../basic/errors';
import type { Location } from '../basic/source';
import { isAlwaysInlined } from '../sema/attributes/inlinable';
import { externalCNameOf } from '../sema/attributes/symbols';
import { interfaceTypeOf } from '../sema/decls/interface-type';
import { genericSignatureOf } from '../sema/decls/signature';
import { type InlineHint, SILFunction, type Signature } from '../sil/module';
import type { DeclEntity, Entity } from '../symbols/entity';
import { linkageOf } from '../symbols/linkage';
import { mangleEntity } from '../symbols/mangle';
import { exportsEverything, isExported } from '../symbols/visibility';
import { emitDeclBody, emitDefaultArgumentBody } from './bodies';
import { declareCFunction } from './c-functions';
import { arrive, destination } from './cleanups';
import { emitDestructorBody } from './destructors';
import { errors } from './diagnostics';
import {
  contextualType,
  destructorSignature,
  plainSignature,
  signatureOf,
  writtenAccessor,
} from './signatures';
import { Emitter, type ModuleEmitter } from './state';
import { tidyBlocks } from './tidy-blocks';

/** Emits a body, and ends each of its paths but those that throw. */
export type BodyEmitter = (emitter: Emitter) => void;

/** Adds the function of `entity` to the module, and queues its body. */
export function defineFunction(
  module: ModuleEmitter,
  entity: Entity,
  signature: Signature,
  location: Location,
  emitBody: BodyEmitter,
  name = mangleEntity(entity),
): SILFunction {
  const isChosenName = entity.kind === 'function' && !name.startsWith('$');
  if (isChosenName && module.sil.functions.get(name)?.decl)
    diagnose(location, errors.symbolDefinedTwice(name));
  const fn = module.sil.addFunction(name, signature, linkageOf(entity));
  fn.location = location;
  const activity = (): string => `generating SIL for ${describe(entity)}`;
  module.pending.push(() =>
    during(activity, () => emitFunction(new Emitter(module, fn, entity), emitBody)),
  );
  return fn;
}

function describe(entity: Entity): string {
  if (entity.kind === 'defaultWitness') return `the default for ${describe(entity.requirement)}`;
  if (entity.kind === 'closure') return `a closure in ${describe(entity.parent)}`;
  if (entity.kind === 'witnessThunk') {
    return `${entity.conformance.nominal.name}'s witness for ${describe(entity.requirement)}`;
  }
  return 'decl' in entity ? `'${fullNameOf(entity.decl)}'` : `the ${entity.kind} function`;
}

function emitFunction(emitter: Emitter, emitBody: BodyEmitter): void {
  const { thrown } = emitter.fn.signature;
  const handler = thrown && { type: thrown, destination: destination(emitter, thrown) };
  emitter.handler = handler;
  emitBody(emitter);
  if (handler) emitter.builder.throw(arrive(emitter, handler.destination)[0]);
  tidyBlocks(emitter.fn);
}

/** The function that is this `part` of `decl`, made by `make` the first time. */
export function memoizedFunction(
  module: ModuleEmitter,
  decl: ValueDecl,
  part: string,
  make: () => SILFunction,
): SILFunction {
  let parts = module.functions.get(decl);
  if (!parts) module.functions.set(decl, (parts = new Map<string, SILFunction>()));
  let fn = parts.get(part);
  if (!fn) parts.set(part, (fn = make()));
  return fn;
}

/** Whether `entity` is a function that must be inlined, and whose body an interface has. */
function hasBodyToInline(entity: Entity): boolean {
  return (
    entity.kind === 'function' && entity.decl.body !== undefined && isAlwaysInlined(entity.decl)
  );
}

/** Code from a module without SIL is linked, unless each client has to emit its own copy. */
export function defineOrImport(
  module: ModuleEmitter,
  entity: Entity & { decl: ValueDecl },
  signature: () => Signature,
  emitBody: BodyEmitter,
): SILFunction {
  const { decl } = entity;
  const name = mangleEntity(entity);
  const { origin } = moduleOf(decl);
  const known = origin === 'binary' ? module.sil.functionNamed(name) : undefined;
  if (known) return known;
  if (origin === 'source' || linkageOf(entity) === 'shared') {
    const defined = defineFunction(module, entity, signature(), decl.location, emitBody, name);
    defined.decl = decl;
    // Each client compiles this body, so the optimizer must not mix hidden code into it.
    defined.isOptimized =
      origin === 'source' &&
      defined.linkage === 'shared' &&
      isExported(decl) &&
      !exportsEverything(moduleOf(decl));
    return defined;
  }
  if (origin === 'interface' && hasBodyToInline(entity)) {
    const copy = defineFunction(module, entity, signature(), decl.location, emitBody, name);
    copy.linkage = 'shared';
    return copy;
  }
  const imported = module.sil.addFunction(name, signature(), 'public');
  imported.isImported = true;
  return imported;
}

function inlineHintOf(decl: Decl): InlineHint | undefined {
  if (isAlwaysInlined(decl)) return 'transparent';
  const argument = findAttribute(decl, 'inline')?.arguments[0];
  if (argument === undefined) return undefined;
  return argument === 'never' ? 'never' : 'always';
}

function applyAttributes(fn: SILFunction, entity: DeclEntity): void {
  const accessor =
    entity.kind === 'accessor' ? writtenAccessor(entity.decl, entity.role) : undefined;
  const decls: Decl[] = accessor ? [accessor, entity.decl] : [entity.decl];
  for (const decl of decls) {
    if (fn.inline === 'default') fn.inline = inlineHintOf(decl) ?? 'default';
    for (const { name, arguments: values } of decl.attributes) {
      if (name === '_semantics') fn.semantics = [...fn.semantics, ...values];
    }
  }
}

export function functionFor(module: ModuleEmitter, entity: DeclEntity): SILFunction {
  const part = entity.kind === 'accessor' ? entity.role : entity.kind;
  return memoizedFunction(module, entity.decl, part, () => {
    const external = externalCNameOf(entity.decl);
    if (external !== undefined && entity.kind === 'function')
      return declareCFunction(module, entity.decl, external);
    if (
      entity.kind === 'function' &&
      !entity.decl.body &&
      hasAttribute(entity.decl, '_silgen_name')
    ) {
      const name = mangleEntity(entity);
      const signature = signatureOf(entity);
      const known = module.sil.functionNamed(name);
      if (!known) return module.sil.addFunction(name, signature, 'public');
      const fits = known.signature.params.length === signature.params.length;
      return fits ? known : new SILFunction(name, signature, 'public');
    }
    const emitBody: BodyEmitter = (emitter) => emitDeclBody(emitter, entity);
    const fn = defineOrImport(module, entity, () => signatureOf(entity), emitBody);
    if (!fn.isImported) applyAttributes(fn, entity);
    return fn;
  });
}

/** What a call of `decl` runs. */
export function callEntity(decl: FuncDecl | InitDecl): DeclEntity {
  return decl.kind === 'func' ? { kind: 'function', decl } : { kind: 'allocator', decl };
}

export function destructorFor(module: ModuleEmitter, decl: NominalDecl): SILFunction {
  return memoizedFunction(module, decl, 'destructor', () =>
    defineOrImport(
      module,
      { kind: 'destructor', decl },
      () => destructorSignature(decl),
      (emitter) => emitDestructorBody(emitter, decl),
    ),
  );
}

/** Computes the default value of `parameter`, with the generic parameters of its function. */
export function defaultArgumentFor(module: ModuleEmitter, parameter: ParamDecl): SILFunction {
  return memoizedFunction(module, parameter, 'default', () => {
    const decl = parameter.parent as ValueDecl & { params: readonly ParamDecl[] };
    const generics = genericSignatureOf(decl);
    return defineOrImport(
      module,
      { kind: 'defaultArgument', decl, index: decl.params.indexOf(parameter) },
      () => plainSignature(generics, [], contextualType(generics, interfaceTypeOf(parameter))),
      (emitter) => emitDefaultArgumentBody(emitter, parameter),
    );
  });
}
