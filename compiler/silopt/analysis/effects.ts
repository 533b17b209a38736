/**
 * Which instructions can overwrite a non-trivial value in memory. Writes of trivial values through
 * pointers are ignored, since no question here is about them.
 */
import type { MetatypeType, Type } from '../../ast/types';
import { containsType } from '../../ast/type-transform';
import { builtinInfo } from '../../sil/builtins';
import { type Instruction, type Value, isCall } from '../../sil/instructions';
import type { SILFunction, SILGlobal } from '../../sil/module';
import { isTrivial, objectTypeOf } from '../../sil/types';
import { holdsPointer } from './lifetimes';
import { type Place, type Region, placeOf } from './origins';
import { mayOverlap, typesMayOverlap } from './overlap';
import type { Program } from './program';

/** What a function may write, apart from the memory of its address parameters. */
class Effects {
  isUnknown = false;
  writesBoxes = false;
  writesAnyPointee = false;
  /** Whether it may free an object. */
  releases = false;
  readonly properties = new Set<number>();
  readonly globals = new Set<SILGlobal>();
  readonly pointees = new Set<Type>();

  include(other: Effects): void {
    this.isUnknown ||= other.isUnknown;
    this.writesBoxes ||= other.writesBoxes;
    this.writesAnyPointee ||= other.writesAnyPointee;
    this.releases ||= other.releases;
    for (const key of other.properties) this.properties.add(key);
    for (const global of other.globals) this.globals.add(global);
    for (const type of other.pointees) this.pointees.add(type);
  }

  write(region: Region): void {
    if (region.kind === 'box') this.writesBoxes = true;
    else if (region.kind === 'global') this.globals.add(region.global);
    else if (region.kind === 'property') this.properties.add(region.key);
    else if (region.kind === 'pointee') this.pointees.add(region.type);
    else if (region.kind === 'unknown') this.isUnknown = true;
  }
}

function effectsWith(
  changes: Partial<Pick<Effects, 'isUnknown' | 'writesAnyPointee' | 'releases'>>,
): Effects {
  return Object.assign(new Effects(), changes);
}

const unknownEffects = effectsWith({ isUnknown: true });
const releaseEffects = effectsWith({ releases: true });
const pointerEffects = effectsWith({ writesAnyPointee: true, releases: true });

export class EffectAnalysis {
  private readonly summaries = new Map<SILFunction, Effects>();

  constructor(private readonly program: Program) {}

  /** Whether `instruction` may change or free what is at `place`. `escaped` holds the locals that calls can reach. */
  mayClobber(
    fn: SILFunction,
    instruction: Instruction,
    place: Place,
    escaped: ReadonlySet<Value>,
  ): boolean {
    const { region } = place;
    if (
      region.kind === 'property' &&
      region.isConstant &&
      instruction.op !== 'destroy_address' &&
      instruction.op !== 'load_take'
    )
      return false;
    if (region.kind === 'global' && region.global.isConstant) return false;
    for (const address of writtenAddresses(instruction)) {
      if (mayOverlap(placeOf(fn, address), place, escaped)) return true;
    }
    if (region.kind === 'local' && !escaped.has(region.base)) return false;
    const effects = this.indirectEffects(instruction, (callee) => this.effectsOf(callee));
    if (!effects) return false;
    if (effects.isUnknown) return true;
    switch (region.kind) {
      case 'local':
        return effects.writesAnyPointee || effects.pointees.size > 0;
      case 'box':
      case 'captured':
        return effects.writesBoxes;
      case 'global':
        return effects.globals.has(region.global);
      case 'property':
        return effects.properties.has(region.key);
      case 'pointee':
        if (effects.writesAnyPointee || (effects.releases && !region.owner)) return true;
        for (const type of effects.pointees) if (typesMayOverlap(type, region.type)) return true;
        return false;
      case 'unknown':
        return true;
    }
  }

  /** What `instruction` does beyond writing its address operands. */
  private indirectEffects(
    instruction: Instruction,
    ofCallee: (callee: SILFunction) => Effects | undefined,
  ): Effects | undefined {
    switch (instruction.op) {
      case 'destroy':
      case 'assign':
      case 'dealloc_object':
        return this.effectsOfReleasing(instruction.operands[0].type);
      case 'destroy_address':
        return this.effectsOfReleasing(objectTypeOf(instruction.operands[0].type));
      case 'apply':
      case 'try_apply':
      case 'begin_apply':
        return instruction.detail.kind === 'direct'
          ? ofCallee(instruction.detail.target)
          : unknownEffects;
      case 'end_apply':
        return this.indirectEffects(instruction.operands[0].definition!, ofCallee);
      case 'global_address':
        return instruction.detail.initializer && ofCallee(instruction.detail.initializer);
      case 'yield':
        return unknownEffects;
      case 'builtin':
        switch (instruction.detail) {
          case 'moveMemory':
          case 'fillMemory':
          case 'copyArray':
            return pointerEffects;
          case 'destroyArray':
            return this.program.mayRunDeinit(
              (instruction.operands[2].type as MetatypeType).instance,
            )
              ? unknownEffects
              : pointerEffects;
          case 'release':
            return unknownEffects;
          default:
            return undefined;
        }
      default:
        return undefined;
    }
  }

  private effectsOfReleasing(type: Type): Effects | undefined {
    if (isTrivial(type)) return undefined;
    return this.program.mayRunDeinit(type) ? unknownEffects : releaseEffects;
  }

  private effectsOf(root: SILFunction): Effects {
    const known = this.summaries.get(root) ?? this.effectsOfForeign(root);
    if (known) return known;
    const total = new Effects();
    const reached = new Set([root]);
    const ofCallee = (callee: SILFunction): Effects | undefined => {
      const summary = this.summaries.get(callee) ?? this.effectsOfForeign(callee);
      if (!summary) reached.add(callee);
      return summary;
    };
    search: for (const fn of reached) {
      for (const block of fn.blocks) {
        for (const instruction of block.instructions) {
          if (instruction.op === 'yield') continue;
          for (const address of writtenAddresses(instruction))
            total.write(placeOf(fn, address).region);
          const indirect = this.indirectEffects(instruction, ofCallee);
          if (indirect) total.include(indirect);
          if (total.isUnknown) break search;
        }
      }
    }
    // A body that is still to be optimized may yet turn out to do less.
    if (!total.isUnknown || root.isOptimized) this.summaries.set(root, total);
    return total;
  }

  /** The effects of code that is elsewhere, judged by what it is handed, so that its body stays unread. */
  private effectsOfForeign(fn: SILFunction): Effects | undefined {
    // Other tasks run while it is suspended.
    if (fn.signature.isAsync) return unknownEffects;
    if (!(fn.isImported && fn.linkage === 'public') && fn.hasBody()) return undefined;
    const { generics, params, result } = fn.signature;
    if (result.kind === 'nominal' && result.decl.name === 'Never') return releaseEffects;
    const isLibrary = fn.convention === 'c' || /^\$s[sS]/.test(fn.name);
    const isSealed =
      isLibrary &&
      generics.params.length === 0 &&
      !params.some(({ type }) => this.mayLeadToUserCode(type));
    let effects = unknownEffects;
    if (isSealed)
      effects = params.some(({ type }) => isTypedPointerOrBuffer(type))
        ? pointerEffects
        : releaseEffects;
    this.summaries.set(fn, effects);
    return effects;
  }

  private mayLeadToUserCode(type: Type): boolean {
    return (
      this.program.mayHoldUserObject(type) ||
      // It may be a lock, past which the writes of other threads show.
      (this.program.mayBeReentered && (type.kind === 'address' || holdsPointer(type))) ||
      containsType(type, ({ kind }) => kind === 'function' || kind === 'existentialMetatype')
    );
  }
}

/** Whether a library function that is handed a `type` could store non-trivial values through it. */
function isTypedPointerOrBuffer(type: Type): boolean {
  return containsType(
    type,
    (part) => part.kind === 'nominal' && part.args.some((argument) => !isTrivial(argument)),
  );
}

const noAddresses: readonly Value[] = [];

function writtenAddresses(instruction: Instruction): readonly Value[] {
  const { operands } = instruction;
  switch (instruction.op) {
    case 'store':
    case 'assign':
      return [operands[1]];
    case 'load_take':
    case 'destroy_address':
    case 'open_address':
      return operands;
    case 'end_apply':
      return writtenAddresses(operands[0].definition!);
    case 'builtin':
      // A uniqueness check counts: a value that was read before it must hold a reference of its own.
      return builtinInfo(instruction.detail).effect === 'none'
        ? noAddresses
        : operands.filter(isAddress);
    default:
      return isCall(instruction) || instruction.op === 'yield'
        ? operands.filter(isAddress)
        : noAddresses;
  }
}

function isAddress({ type }: Value): boolean {
  return type.kind === 'address';
}

/** The stack slots and parameters whose address is kept somewhere, so that calls can reach them. */
export function escapedLocals(fn: SILFunction): Set<Value> {
  const escaped = new Set<Value>();
  for (const block of fn.blocks) {
    for (const { op, operands } of block.instructions) {
      if (
        op !== 'make_closure' &&
        op !== 'address_to_pointer' &&
        op !== 'branch' &&
        op !== 'begin_apply'
      )
        continue;
      for (const operand of operands) {
        const region = isAddress(operand) ? placeOf(fn, operand).region : undefined;
        if (region?.kind === 'local') escaped.add(region.base);
      }
    }
  }
  return escaped;
}
