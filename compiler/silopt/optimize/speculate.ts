/**
 * Guards a dynamically dispatched call with tests for the types that the program is seen to make, and
 * calls their implementations directly. Those can then be specialized and inlined. The dynamic call
 * stays for any other type, so the census need not be complete.
 */
import type { ProtocolDecl } from '../../ast/decls';
import { freshOpening, openedEnvironment } from '../../ast/generics';
import {
  type Type,
  TypeFlags,
  addressType,
  archetypeType,
  flagsOf,
  metatypeType,
} from '../../ast/types';
import { conformsTo } from '../../sema/conformance/lookup';
import { upcastTo } from '../../sema/decls/classes';
import { knownType } from '../../sema/known';
import { Builder } from '../../sil/builder';
import { loopDepths, predecessorsOf, sortBlocks } from '../../sil/cfg';
import type { Block, Callee, InstructionOf, Value } from '../../sil/instructions';
import type { Method, SILFunction } from '../../sil/module';
import { applyReplacements } from '../../sil/values';
import type { Optimizer } from '../optimizer';
import { callDirectly, overrideIn } from './devirtualize';

type Call = InstructionOf<'apply'> | InstructionOf<'try_apply'>;

/** The concrete types whose values the program makes. */
export interface Census {
  readonly classes: Set<Type>;
  /** Those that are put into existentials. */
  readonly erased: Set<Type>;
}

/** The most tests before a call. A plain virtual call is cheap, so few tests pay for themselves there. */
const limits = { witness: 8, genericClass: 8, plainClass: 3 };

/** The callees of the calls that were left behind the tests. Copies of a call share its callee. */
const fallbacks = new WeakSet<Callee>();

export function takeCensus(functions: Iterable<SILFunction>): Census {
  const census: Census = { classes: new Set(), erased: new Set() };
  for (const fn of functions) {
    for (const block of fn.blocks) {
      for (const { op, operands, results } of block.instructions) {
        if (op !== 'erase' && op !== 'alloc_object') continue;
        const { type } = op === 'erase' ? operands[0] : results[0];
        if (type.kind !== 'nominal' || type.flags & TypeFlags.Archetype) continue;
        (op === 'erase' ? census.erased : census.classes).add(type);
        if (type.decl.kind === 'class') census.erased.add(type);
      }
    }
  }
  return census;
}

export function speculate(fn: SILFunction, census: Census, optimizer: Optimizer): boolean {
  if (fn.signature.generics.params.length > 0) return false;
  sortBlocks(fn);
  const depths = loopDepths(fn, predecessorsOf(fn));
  const pending = fn.blocks.filter(
    (block) => fn !== optimizer.sil.entryPoint || depths[block.id] > 0,
  );
  let changed = false;
  for (const block of pending) {
    for (const [position, call] of block.instructions.entries()) {
      if ((call.op !== 'apply' && call.op !== 'try_apply') || fallbacks.has(call.detail)) continue;
      const plan = planFor(call, census, optimizer);
      if (!plan) continue;
      const rest = guardCall(fn, block, position, call, plan);
      if (rest) pending.push(rest);
      changed = true;
      break;
    }
  }
  if (changed) applyReplacements(fn);
  return changed;
}

/** Emits the call, with the given operands and generic arguments, where `builder` is. */
type EmitCall = (operands: Value[], types: readonly Type[]) => Call;

interface Plan {
  readonly candidates: readonly Type[];
  /** The metatype value to compare with the candidates. */
  dynamicType(builder: Builder): Value;
  callKnown(builder: Builder, type: Type, emit: EmitCall): void;
  callUnknown(builder: Builder, emit: EmitCall): void;
}

function planFor(call: Call, census: Census, optimizer: Optimizer): Plan | undefined {
  const { detail } = call;
  if (detail.kind === 'witness') return witnessPlan(call, detail.method, census);
  return detail.kind === 'class' && !detail.isSuper
    ? classPlan(call, detail.method, census, optimizer)
    : undefined;
}

function witnessPlan(call: Call, method: Method, census: Census): Plan | undefined {
  const [opened, ...own] = call.types;
  const args = call.operands.slice(0, -1);
  const self = call.operands[args.length];
  const opening = self.definition;
  if (opened.kind !== 'archetype' || opened.environment.kind !== 'opened') return undefined;
  if ((opening?.op !== 'open' && opening?.op !== 'open_address') || self.type.kind === 'metatype')
    return undefined;
  const outcomes =
    call.op === 'apply' ? call.results : call.targets.flatMap(({ params }) => params);
  if (flagsOf([...own, ...[...args, ...outcomes].map(({ type }) => type)]) & TypeFlags.Archetype)
    return undefined;
  if (opened.environment.outerArgs.length > 0) return undefined;
  const candidates = [...census.erased].filter((type) =>
    conformsTo(type, method.decl.parent as ProtocolDecl),
  );
  if (candidates.length === 0 || candidates.length > limits.witness) return undefined;
  const { signature, outerArgs } = opened.environment;
  const asSelf = (type: Type): Type => (self.type.kind === 'address' ? addressType(type) : type);
  return {
    candidates,
    dynamicType: (builder) => builder.metatype(opened),
    callKnown: (builder, type, emit) =>
      void emit([...args, builder.cast(self, asSelf(type), 'borrowed')], [type, ...own]),
    // Opened anew, since what a dynamic call needs is looked up where its existential is opened.
    callUnknown(builder, emit) {
      const again = archetypeType(
        openedEnvironment(freshOpening(), signature, outerArgs),
        opened.interfaceType,
      );
      const [existential] = opening.operands;
      emit(
        [
          ...args,
          opening.op === 'open'
            ? builder.open(existential, again)
            : builder.openAddress(existential, again),
        ],
        [again, ...own],
      );
    },
  };
}

function classPlan(
  call: Call,
  method: Method,
  census: Census,
  optimizer: Optimizer,
): Plan | undefined {
  const self = call.operands[call.operands.length - 1];
  const { type: base } = self;
  if (
    base.kind !== 'nominal' ||
    base.decl.kind !== 'class' ||
    flagsOf(call.types) & TypeFlags.Archetype
  )
    return undefined;
  const { decl } = base;
  const candidates = [...census.classes].filter(
    (type) => upcastTo(type, decl) === base && overrideIn(type, method, call, optimizer),
  );
  const isGeneric = candidates.some(
    (type) => overrideIn(type, method, call, optimizer)!.types.length > 0,
  );
  if (
    candidates.length === 0 ||
    candidates.length > (isGeneric ? limits.genericClass : limits.plainClass)
  )
    return undefined;
  return {
    candidates,
    dynamicType: (builder) => builder.typeOf(self, metatypeType(base)),
    callKnown(builder, type, emit) {
      const { instructions } = builder.block!;
      const dispatched = emit([...call.operands], call.types);
      const direct = callDirectly(
        builder.fn,
        dispatched,
        overrideIn(type, method, call, optimizer)!,
      );
      if (direct) instructions.splice(instructions.indexOf(dispatched), 1, ...direct);
    },
    callUnknown: (_builder, emit) => void emit([...call.operands], call.types),
  };
}

/** Replaces the call at `position` by the tests, and gives the block with what followed it, if anything did. */
function guardCall(
  fn: SILFunction,
  block: Block,
  position: number,
  call: Call,
  plan: Plan,
): Block | undefined {
  const builder = new Builder(fn, block);
  builder.location = call.location;
  const following = block.instructions.splice(position).slice(1);
  const rest = call.op === 'apply' ? builder.addBlock(call.results[0].type) : undefined;
  if (rest) {
    rest.instructions = following;
    call.results[0].replacement = rest.params[0];
  }
  const callee = { ...call.detail };
  fallbacks.add(callee);
  const emit: EmitCall = (operands, types) => {
    const { instructions } = builder.block!;
    const index = instructions.length;
    if (rest) builder.branch(rest, [builder.apply(callee, types, operands)]);
    else {
      const { normal, failure } = builder.tryApply(callee, types, operands);
      [normal, failure].forEach((outcome, i) => {
        builder.moveTo(outcome);
        builder.branch(call.targets[i], [...outcome.params]);
      });
    }
    return instructions[index] as Call;
  };

  const actual = plan.dynamicType(builder);
  for (const type of plan.candidates) {
    const [known, other] = [builder.addBlock(), builder.addBlock()];
    builder.condBranch(
      builder.builtin('equal', [actual, builder.metatype(type)], knownType('Bool')),
      known,
      other,
    );
    builder.moveTo(known);
    plan.callKnown(builder, type, emit);
    builder.moveTo(other);
  }
  plan.callUnknown(builder, emit);
  return rest;
}
