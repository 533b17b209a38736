/**
 * What code needs to know about types at run time: metadata, offsets, witnesses, and the
 * environments of the generic functions that it calls.
 *
 * A fact about concrete types is a static record that the runtime evaluates on first use. The facts
 * of a generic function are listed in its frame, which the runtime evaluates once for each list of
 * type arguments, so that using one is a load. Facts that mention opened existentials are in
 * further frames, each looked up where the last of its existentials is opened.
 */
import type { ProtocolDecl } from '../ast/decls';
import { type GenericSignature, emptySignature } from '../ast/generics';
import { forEachType } from '../ast/type-transform';
import { type Type, TypeFlags, flagsOf, typeListKey } from '../ast/types';
import { internalError } from '../basic/errors';
import type { Block } from '../sil/instructions';
import { FrameLayout, RecipeCode, wordSize } from './abi';
import type { FunctionState } from './function-state';
import type { IRType, Operand } from './ir-builder';
import { type Constant, type IRModule, constant, recordConstant } from './ir-module';
import { RecipeWriter } from './recipes';
import { callRuntime } from './runtime-functions';
import type { Slot } from './slots';

type Fact =
  | { readonly kind: 'metadata' | 'environment' | 'typeList'; readonly types: readonly Type[] }
  | {
      readonly kind: 'fieldOffset' | 'temporary';
      readonly types: readonly Type[];
      readonly index: number;
    }
  | {
      readonly kind: 'witness';
      /** `Self`, and then the requirement's own arguments. */
      readonly types: readonly Type[];
      readonly index: Slot;
      readonly protocol: ProtocolDecl;
    };

/** The facts of one frame. */
export class FactList {
  readonly facts: Fact[] = [];
  readonly positions = new Map<string, number>();
}

/**
 * A frame as one LLVM function sees it. The registers are defined when the function is finished.
 */
export interface Frame {
  readonly list: FactList;
  register: Operand | undefined;
  /** The memory for the frame's temporaries. */
  area: Operand | undefined;
}

interface OpenedFrame extends Frame {
  readonly generics: GenericSignature;
  /** In the order in which they are opened. */
  readonly openings: readonly Opening[];
}

/** An existential that the function has opened. */
export interface Opening {
  readonly id: number;
  readonly metadata: Operand;
  readonly block: Block;
  /** Where the code to find its frames goes. */
  readonly place: number;
  readonly frames: Map<string, OpenedFrame>;
}

function keyOf(fact: Fact): string {
  const protocol = fact.kind === 'witness' ? `.${fact.protocol.id}` : '';
  return `${fact.kind}${'index' in fact ? fact.index : ''}${protocol}${typeListKey(fact.types)}`;
}

function writeFact(recipe: RecipeWriter, fact: Fact): void {
  switch (fact.kind) {
    case 'metadata':
      return recipe.type(fact.types[0]);
    case 'environment':
    case 'typeList':
      recipe.number(fact.kind === 'environment' ? RecipeCode.Environment : RecipeCode.TypeList);
      return recipe.types(fact.types);
    case 'fieldOffset':
      recipe.number(RecipeCode.FieldOffset);
      recipe.number(fact.index);
      return recipe.type(fact.types[0]);
    case 'temporary':
      recipe.number(RecipeCode.Temporary);
      return recipe.type(fact.types[0]);
    case 'witness':
      recipe.number(RecipeCode.Witness);
      recipe.descriptor(fact.protocol);
      recipe.slot(fact.index);
      recipe.type(fact.types[0]);
      return recipe.types(fact.types.slice(1));
  }
}

function collectOpenings(type: Type, found: Set<number>): void {
  forEachType(type, (part) => {
    if (part.kind !== 'archetype' || part.environment.kind !== 'opened') return;
    found.add(part.environment.opening);
    for (const outer of part.environment.outerArgs) collectOpenings(outer, found);
  });
}

/** The frame for facts about `types`; none if they are concrete. */
function frameFor(state: FunctionState, types: readonly Type[]): Frame | undefined {
  const flags = flagsOf(types);
  const isGeneric = (flags & TypeFlags.PrimaryArchetype) !== 0;
  if (!(flags & TypeFlags.OpenedArchetype)) return isGeneric ? state.frame : undefined;
  const ids = new Set<number>();
  for (const type of types) collectOpenings(type, ids);
  const openings = [...ids]
    .map(
      (id) => state.openings.get(id) ?? internalError('an opened type is used before it is opened'),
    )
    .sort((a, b) => a.place - b.place);
  const { frames } = openings[openings.length - 1];
  const key = `${isGeneric} ${openings.map((opening) => opening.place).join()}`;
  let frame = frames.get(key);
  if (!frame) {
    const generics = isGeneric ? state.signature.generics : emptySignature;
    frames.set(
      key,
      (frame = { list: new FactList(), register: undefined, area: undefined, generics, openings }),
    );
  }
  return frame;
}

export function registerOf(state: FunctionState, frame: Frame): Operand {
  return (frame.register ??= state.builder.newRegister());
}

function loadFact(
  state: FunctionState,
  frame: Frame,
  fact: Fact,
  key: string,
  type: IRType,
): Operand {
  const { facts, positions } = frame.list;
  if (!positions.has(key)) positions.set(key, facts.push(fact) - 1);
  return state.builder.loadField(
    type,
    registerOf(state, frame),
    FrameLayout.Facts + positions.get(key)! * wordSize,
  );
}

function evaluate(state: FunctionState, fact: Fact, type: IRType, key = keyOf(fact)): Operand {
  let value = state.knownFacts.get(key);
  if (!value) {
    // The offsets in a resilient type are not constants either, and only frames hold offsets.
    const frame = frameFor(state, fact.types) ?? (type === 'i64' ? state.frame : undefined);
    value = frame
      ? loadFact(state, frame, fact, key, type)
      : callRuntime(state.builder, 'fact', cachedFact(state.module, fact, key));
    state.knownFacts.set(key, value);
  }
  return value;
}

function cachedFact(module: IRModule, fact: Fact, key: string): Operand {
  return module.sharedSymbol('fact', key, (symbol) => {
    const recipe = new RecipeWriter(module, emptySignature);
    writeFact(recipe, fact);
    module.defineData(
      symbol,
      'private global',
      recordConstant([constant('ptr', 'null'), ...recipe.fields()]),
    );
  });
}

export function metadataOf(state: FunctionState, type: Type): Operand {
  if (type.kind === 'archetype' && type.environment.kind === 'opened') {
    const opening = state.openings.get(type.environment.opening);
    if (opening && type.interfaceType === type.environment.signature.params.at(-1))
      return opening.metadata;
  }
  return evaluate(state, { kind: 'metadata', types: [type] }, 'ptr');
}

/** The hidden argument for calling the function named `callee` with the type arguments `types`. */
export function environmentFor(
  state: FunctionState,
  callee: string,
  types: readonly Type[],
): Operand {
  const key = `${callee}${typeListKey(types)}`;
  if (flagsOf(types) & TypeFlags.Archetype)
    return evaluate(state, { kind: 'environment', types }, 'ptr', key);
  return staticEnvironment(state.module, callee, types);
}

/** Likewise for concrete types. */
export function staticEnvironment(
  module: IRModule,
  callee: string,
  types: readonly Type[],
): Operand {
  return module.sharedSymbol('environment', `${callee}${typeListKey(types)}`, (symbol) => {
    const recipe = new RecipeWriter(module, emptySignature);
    recipe.types(types);
    const unset = constant('ptr', 'null');
    module.defineData(
      symbol,
      'private global',
      recordConstant([unset, unset, unset, ...recipe.fields()]),
    );
  });
}

/** The environment, with its function, of the witness at `index` in a conformance of `types[0]`. */
export function witnessFor(
  state: FunctionState,
  protocol: ProtocolDecl,
  index: Slot,
  types: readonly Type[],
): Operand {
  return evaluate(state, { kind: 'witness', types, index, protocol }, 'ptr');
}

export function typeListFor(state: FunctionState, types: readonly Type[]): Operand {
  return evaluate(state, { kind: 'typeList', types }, 'ptr');
}

/** The offset of a field in a struct, tuple or class whose layout is dynamic. */
export function dynamicFieldOffset(state: FunctionState, type: Type, index: number): Operand {
  return evaluate(state, { kind: 'fieldOffset', types: [type], index }, 'i64');
}

/** The address of the temporary numbered `index`, for a type whose layout is dynamic. */
export function dynamicTemporary(state: FunctionState, type: Type, index: number): Operand {
  const frame = frameFor(state, [type]) ?? state.frame;
  const offset = evaluate(state, { kind: 'temporary', types: [type], index }, 'i64');
  return state.builder.offset((frame.area ??= state.builder.newRegister()), offset);
}

/** Notes that from here on the archetypes of the opening `id` stand for the type `metadata`. */
export function addOpening(state: FunctionState, id: number, metadata: Operand): void {
  const opening: Opening = {
    id,
    metadata,
    block: state.block,
    place: state.builder.reserve(),
    frames: new Map(),
  };
  state.openings.set(id, opening);
  state.allOpenings.push(opening);
}

function frameRecipe(
  module: IRModule,
  list: FactList,
  generics: GenericSignature,
  openings: number[],
): Constant[] {
  const recipe = new RecipeWriter(module, generics, openings);
  recipe.number(list.facts.length);
  for (const fact of list.facts) writeFact(recipe, fact);
  return recipe.fields();
}

/** Emits the code that finds the function's own frame, if anything used it. */
export function bindFrame(state: FunctionState, environment: Operand): void {
  const { builder, frame, module } = state;
  if (!frame.register) return;
  const recipe = module.newSymbol('frame');
  // The rest of a coroutine may still add facts.
  module.later(() => {
    const fields = frameRecipe(module, frame.list, state.signature.generics, []);
    module.defineData(recipe, 'private constant', recordConstant(fields));
  });
  const isGeneric = state.signature.generics.params.length > 0;
  const own = isGeneric
    ? environment
    : staticEnvironment(module, `${state.source.name} itself`, []);
  builder.rename(callRuntime(builder, 'bindFrame', own, recipe), frame.register);
}

/**
 * Emits the code that finds the frames of opened existentials. `allocate` gives memory of a size.
 */
export function bindOpenedFrames(state: FunctionState, allocate: (size: Operand) => Operand): void {
  for (const { place, frames } of state.allOpenings) {
    for (const frame of frames.values()) {
      state.builder.into(place, () => bindOpenedFrame(state, frame));
      if (frame.area) allocateOpenedArea(state, frame, place, allocate);
    }
  }
}

function bindOpenedFrame(state: FunctionState, frame: OpenedFrame): void {
  const { builder, module } = state;
  const { generics, openings } = frame;
  const site = module.newSymbol('opening');
  const recipe = frameRecipe(
    module,
    frame.list,
    generics,
    openings.map((opening) => opening.id),
  );
  module.declare('@swift_noOpenedFrames', () => '@swift_noOpenedFrames = external global i8');
  module.defineData(
    site,
    'private global',
    recordConstant([constant('ptr', '@swift_noOpenedFrames'), ...recipe]),
  );
  let outer = 'null';
  if (generics !== emptySignature)
    outer = builder.loadField('ptr', registerOf(state, state.frame), FrameLayout.Arguments);
  for (const { metadata } of openings.slice(0, -1))
    outer = callRuntime(builder, 'appendType', outer, metadata);
  const found = callRuntime(
    builder,
    'openFrame',
    site,
    outer,
    openings[openings.length - 1].metadata,
  );
  builder.rename(found, registerOf(state, frame));
}

/**
 * Keeps the memory of the last time if it is large enough, so that a loop does not grow the stack.
 */
function allocateOpenedArea(
  state: FunctionState,
  frame: Frame,
  place: number,
  allocate: (size: Operand) => Operand,
): void {
  const { builder } = state;
  const last = builder.allocate(2 * wordSize, wordSize);
  builder.into(state.prologue, () => {
    builder.storeField('i64', '-1', last, 0);
    builder.storeField('ptr', 'null', last, wordSize);
  });
  builder.into(place, () => {
    const needed = builder.loadField('i64', registerOf(state, frame), FrameLayout.TemporarySize);
    const capacity = builder.loadField('i64', last, 0, 'data');
    const grows = builder.compare('sgt', 'i64', needed, capacity);
    const fresh = allocate(builder.select(grows, 'i64', needed, '0'));
    const area = builder.select(
      grows,
      'ptr',
      fresh,
      builder.loadField('ptr', last, wordSize, 'data'),
    );
    builder.storeField('i64', builder.select(grows, 'i64', needed, capacity), last, 0);
    builder.storeField('ptr', area, last, wordSize);
    builder.rename(area, frame.area!);
  });
}
