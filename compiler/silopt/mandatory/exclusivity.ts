/**
 * Run-time checks for exclusive access to globals, class properties and escaped variables.
 *
 * Two accesses can overlap only while a call holds one, as `inout` or as a noncopyable value that is lent. This pass follows the module's
 * call graph from each such call. Only if it finds code that uses the same global or property, or a
 * box of the same type, does that call record its access, and do the variable's uses check for one.
 * So most programs get no checks.
 */
import { type LiftedParams, isNoncopyable } from '../../sema/decls/copyability';
import { knownType } from '../../sema/known';
import { Builder } from '../../sil/builder';
import { abstractSignature } from '../../sil/calls';
import { type CallInstruction, type Instruction, type Value, isCall } from '../../sil/instructions';
import type { SILFunction, SILModule } from '../../sil/module';
import { callRuntimeFunction } from '../../sil/runtime-calls';
import { instructionsOf } from '../../sil/values';
import { CallGraph } from './call-graph';
import { type Shared, accessesOf, sharedRootOf } from './shared-storage';

/** An access that lasts through a call. A `loan` reads, and so conflicts only with changes. */
interface LastingAccess extends Shared {
  readonly kind: 'modification' | 'loan';
}

class Instrumenter {
  /** The accesses that each call has to record. */
  readonly recorded = new Map<Instruction, LastingAccess[]>();
  /** For each kind of lasting access, the runtime's number for each variable that has one. */
  private readonly numbers = {
    modification: new Map<object, number>(),
    loan: new Map<object, number>(),
  };

  constructor(private readonly sil: SILModule) {}

  record(call: Instruction, accesses: LastingAccess[]): void {
    const { modification, loan } = this.numbers;
    this.recorded.set(call, accesses);
    for (const { kind, variable } of accesses) {
      if (!this.numbers[kind].has(variable))
        this.numbers[kind].set(variable, modification.size + loan.size);
    }
  }

  /** Tells the runtime of `access`, if its variable has any lasting access of that kind. */
  private report(builder: Builder, name: string, { address, variable, kind }: LastingAccess): void {
    const number = this.numbers[kind].get(variable);
    if (number === undefined) return;
    callRuntimeFunction(this.sil, builder, name, [
      builder.addressToPointer(address, knownType('UnsafeRawPointer')),
      builder.integer(number, knownType('Int')),
    ]);
  }

  instrument(fn: SILFunction): void {
    const builder = new Builder(fn, undefined);
    /** How many recorded accesses end where a block begins, after a call that can throw. */
    const ending = new Map<object, number>();
    const end = (count: number): void => {
      for (let i = 0; i < count; i++)
        callRuntimeFunction(this.sil, builder, 'swift_endModification', []);
    };
    for (const block of fn.blocks) {
      const { instructions } = block;
      block.instructions = [];
      builder.moveTo(block);
      end(ending.get(block) ?? 0);
      for (const instruction of instructions) {
        builder.location = instruction.location;
        const recorded = this.recorded.get(instruction) ?? [];
        const isRead = instruction.op === 'load_copy' || instruction.op === 'load_borrow';
        for (const access of accessesOf(instruction)) {
          this.report(builder, 'swift_checkAccess', { ...access, kind: 'modification' });
          if (!isRead) this.report(builder, 'swift_checkAccess', { ...access, kind: 'loan' });
        }
        for (const access of recorded) this.report(builder, 'swift_beginModification', access);
        block.instructions.push(instruction);
        if (instruction.op === 'apply') end(recorded.length);
        else for (const target of instruction.targets) ending.set(target, recorded.length);
      }
    }
  }
}

/** The shared variable from which `value` is lent, because it cannot be copied. */
function lenderOf({ definition, type }: Value): Shared | undefined {
  if (definition?.op === 'field' || definition?.op === 'payload')
    return lenderOf(definition.operands[0]);
  if (definition?.op !== 'load_borrow' || !isNoncopyable(type, noLiftedParams)) return undefined;
  const shared = sharedRootOf(definition.operands[0]);
  return shared && 'isLet' in shared.variable && shared.variable.isLet ? undefined : shared;
}

const noLiftedParams: LiftedParams = new Set();

/** The accesses that last through `call`. Those of a call that can suspend may change threads. */
function lastingAccessesOf(call: CallInstruction): LastingAccess[] {
  const { params, isAsync } = abstractSignature(call.detail, call.operands);
  const accesses: LastingAccess[] = [];
  if (isAsync || call.op === 'begin_apply') return accesses;
  params.forEach(({ type, convention }, i) => {
    if (convention !== 'borrowed') return;
    const kind = type.kind === 'address' ? 'modification' : 'loan';
    const shared = (kind === 'loan' ? lenderOf : sharedRootOf)(call.operands[i]);
    if (shared) accesses.push({ ...shared, kind });
  });
  return accesses;
}

export function insertExclusivityChecks(sil: SILModule): void {
  // The library is trusted, and its locks are shared between threads on purpose.
  if (sil.decl.name === 'Swift') return;
  const functions = [...sil.functions.values()].filter((fn) => fn.blocks.length > 0);
  const instrumenter = new Instrumenter(sil);
  let graph: CallGraph | undefined;
  for (const fn of functions) {
    for (const call of instructionsOf(fn)) {
      if (!isCall(call)) continue;
      const risky = lastingAccessesOf(call).filter(({ variable }) =>
        (graph ??= new CallGraph(sil, functions)).mayUse(call, variable),
      );
      if (risky.length > 0) instrumenter.record(call, risky);
    }
  }
  if (instrumenter.recorded.size > 0) for (const fn of functions) instrumenter.instrument(fn);
}
