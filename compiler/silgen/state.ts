/**
 * SILGen lowers the typed tree to raw SIL, one function at a time. Its topics are files of
 * functions around the two states here: one for the module, and one for the function being emitted.
 */
import type { FunctionDecl, ValueDecl, VarDecl } from '../ast/decls';
import type { GenericSignature } from '../ast/generics';
import { type Isolation, nonisolated } from '../ast/isolation';
import type { ChainLabel, TypedClosure, Variable } from '../ast/typed/exprs';
import type { JumpLabel } from '../ast/typed/stmts';
import type { Type } from '../ast/types';
import type { Location } from '../basic/source';
import { type LiftedParams, liftedParamsOf } from '../sema/decls/copyability';
import { Builder } from '../sil/builder';
import type { Value } from '../sil/instructions';
import type { SILFunction, SILGlobal, SILModule } from '../sil/module';
import { lowerType } from '../sil/types';
import type { Entity } from '../symbols/entity';
import type { Cleanup, Destination } from './cleanups';

export interface ModuleEmitter {
  readonly sil: SILModule;
  readonly describesVariables: boolean;
  /** The bodies that are still to be emitted. */
  readonly pending: (() => void)[];
  /** The functions of each declaration, by the part of it that they are. */
  readonly functions: Map<ValueDecl, Map<string, SILFunction>>;
  readonly globals: Map<VarDecl, SILGlobal>;
  /** A closure can be reached twice, as in a `defer` that runs on several paths. */
  readonly closures: Map<TypedClosure, SILFunction>;
}

/** Where a local variable lives. A `value` is borrowed from whatever cleanup owns it. */
export type VariableHome =
  | { readonly kind: 'value'; readonly value: Value }
  | { readonly kind: 'memory'; readonly address: Value; readonly box: Value | undefined };

/** Where errors go. The destination takes one value of `type`. */
export interface Handler {
  readonly type: Type;
  readonly destination: Destination;
}

export interface JumpTargets {
  readonly breakTo: Destination;
  readonly continueTo: Destination | undefined;
}

export interface InitializerState {
  /** The marked `self`: an address, or the object in a designated initializer. */
  readonly self: Value;
  readonly failure: Destination;
  /** In a designated initializer, the object without its mark. */
  readonly object: Value | undefined;
  /** In a designated initializer that can fail, the address of its `isComplete` flag. */
  readonly completion: Value | undefined;
}

function liftedParamsIn(entity: Entity): LiftedParams {
  if (entity.kind === 'closure') return liftedParamsIn(entity.parent);
  if (entity.kind === 'witnessThunk') return liftedParamsOf(entity.conformance.context);
  if (entity.kind === 'defaultWitness') return liftedParamsIn(entity.requirement);
  if (entity.kind === 'vtableThunk') return liftedParamsIn(entity.override);
  return 'decl' in entity ? liftedParamsOf(entity.decl) : new Set();
}

export class Emitter {
  readonly builder: Builder;
  readonly parameters: readonly Value[];
  readonly generics: GenericSignature;
  readonly liftedParams: LiftedParams;
  readonly variables = new Map<Variable, VariableHome>();

  readonly cleanups: Cleanup[] = [];
  /** No cleanup from this position up has an `unwind` block. */
  unwindTop = 0;
  sharesUnwinding = true;
  handler: Handler | undefined = undefined;
  readonly jumps = new Map<JumpLabel, JumpTargets>();
  /** Where each optional chain goes when it meets `nil`. */
  readonly chains = new Map<ChainLabel, Destination>();
  /** Where `return` goes in a body that something follows. */
  returnTo: Destination | undefined = undefined;
  readonly returnLocations: Location[] = [];
  /** In a `defer`, the variables that it has consumed so far. */
  consumedInDefer: Set<Value> | undefined = undefined;
  /** The variable that the `return` at hand names. */
  returned: Variable | undefined = undefined;
  thenTo: Destination | undefined = undefined;
  fallthroughTo: Destination | undefined = undefined;

  /**
   * The declaration whose own statements, as opposed to a closure's or a `defer`'s, are at hand.
   */
  owner: FunctionDecl | undefined = undefined;
  initializer: InitializerState | undefined = undefined;
  /** The metatype that a static member or an initializer was called on, if it takes one. */
  selfMetatype: Value | undefined = undefined;
  /**
   * Rewrites the types of code that was checked in another generic context than it is emitted in.
   */
  mapType: ((type: Type) => Type) | undefined = undefined;
  closureCount = 0;
  /** Whether top-level code has declared a variable without giving it a value. */
  tracksGlobals = false;

  isolation: Isolation = nonisolated;
  /** In an async function, what it returns to after each suspension. */
  executor: Value | undefined = undefined;
  /** Whether the code at hand may use the synchronous members of other actors. */
  isAwaiting = false;

  constructor(
    readonly module: ModuleEmitter,
    readonly fn: SILFunction,
    readonly entity: Entity,
  ) {
    const entry = fn.addEntryBlock();
    this.builder = new Builder(fn, entry);
    this.builder.location = fn.location;
    this.parameters = entry.params;
    this.generics = fn.signature.generics;
    this.liftedParams = liftedParamsIn(entity);
  }
}

/** A type of the typed tree as this function's SIL has it. */
export function lower(emitter: Emitter, type: Type): Type {
  const lowered = lowerType(type);
  return emitter.mapType ? emitter.mapType(lowered) : lowered;
}

export function lowerAll(emitter: Emitter, types: readonly Type[]): readonly Type[] {
  return types.length === 0 ? types : types.map((type) => lower(emitter, type));
}
