/**
 * Run-time checks for exclusive access to globals, class properties and escaped variables.
 *
 * Two accesses can overlap only while a call holds one as `inout`. This pass follows the module's
 * call graph from each such call. Only if it finds code that uses the same global or property, or a
 * box of the same type, does that call record its access, and do the variable's uses check for one.
 * So most programs get no checks.
 */
import { emptySignature } from '../../ast/generics';
import { noTypes, voidType } from '../../ast/types';
import { knownType } from '../../sema/known';
import { Builder } from '../../sil/builder';
import { abstractSignature } from '../../sil/calls';
import { type CallInstruction, type Instruction, isCall } from '../../sil/instructions';
import type { SILFunction, SILModule } from '../../sil/module';
import { instructionsOf } from '../../sil/values';
import { CallGraph } from './call-graph';
import { type Shared, accessesOf, sharedRootOf } from './shared-storage';

class Instrumenter {
  /** The accesses that each call has to record. */
  readonly recorded = new Map<Instruction, Shared[]>();
  /** The number of each variable whose uses are checked. */
  readonly numbers = new Map<object, number>();

  constructor(private readonly sil: SILModule) {}

  private callRuntime(builder: Builder, name: string, access?: Shared): void {
    const args = access
      ? [
          builder.addressToPointer(access.address, knownType('UnsafeRawPointer')),
          builder.integer(this.numbers.get(access.variable)!, knownType('Int')),
        ]
      : [];
    let target = this.sil.functions.get(name);
    if (!target) {
      const params = args.map(({ type }) => ({ type, convention: 'borrowed' as const }));
      const signature = {
        generics: emptySignature,
        params,
        result: voidType,
        thrown: undefined,
        yields: undefined,
      };
      target = this.sil.addFunction(name, signature, 'public');
      target.convention = 'c';
    }
    builder.call(target, noTypes, args);
  }

  instrument(fn: SILFunction): void {
    const builder = new Builder(fn, undefined);
    /** How many recorded accesses end where a block begins, after a call that can throw. */
    const ending = new Map<object, number>();
    const end = (count: number): void => {
      for (let i = 0; i < count; i++) this.callRuntime(builder, 'swift_endModification');
    };
    for (const block of fn.blocks) {
      const { instructions } = block;
      block.instructions = [];
      builder.moveTo(block);
      end(ending.get(block) ?? 0);
      for (const instruction of instructions) {
        builder.location = instruction.location;
        const recorded = this.recorded.get(instruction) ?? [];
        for (const access of accessesOf(instruction)) {
          if (this.numbers.has(access.variable))
            this.callRuntime(builder, 'swift_checkAccess', access);
        }
        for (const access of recorded) this.callRuntime(builder, 'swift_beginModification', access);
        block.instructions.push(instruction);
        if (instruction.op === 'apply') end(recorded.length);
        else for (const target of instruction.targets) ending.set(target, recorded.length);
      }
    }
  }
}

/** The accesses that last through `call`. Those of a call that can suspend may change threads. */
function lastingAccessesOf(call: CallInstruction): Shared[] {
  const { params, isAsync } = abstractSignature(call.detail, call.operands);
  if (isAsync || call.op === 'begin_apply') return [];
  return params.flatMap(
    ({ type, convention }, i) =>
      (type.kind === 'address' && convention !== 'aliased' && sharedRootOf(call.operands[i])) || [],
  );
}

export function insertExclusivityChecks(sil: SILModule): void {
  // The library is trusted, and its locks are shared between threads on purpose.
  if (sil.decl.name === 'Swift') return;
  const functions = [...sil.functions.values()].filter((fn) => fn.blocks.length > 0);
  const instrumenter = new Instrumenter(sil);
  const { recorded, numbers } = instrumenter;
  let graph: CallGraph | undefined;
  for (const fn of functions) {
    for (const call of instructionsOf(fn)) {
      if (!isCall(call)) continue;
      const risky = lastingAccessesOf(call).filter(({ variable }) =>
        (graph ??= new CallGraph(sil, functions)).mayUse(call, variable),
      );
      if (risky.length > 0) recorded.set(call, risky);
      for (const { variable } of risky)
        if (!numbers.has(variable)) numbers.set(variable, numbers.size);
    }
  }
  if (numbers.size > 0) for (const fn of functions) instrumenter.instrument(fn);
}
