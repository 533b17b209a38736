/**
 * Run-time checks for exclusive access to globals, class properties and escaped variables.
 *
 * Two accesses can overlap only while a call holds one as `inout`. This pass follows the module's
 * call graph from each such call. Only if it finds code that uses the same global or property, or a
 * box of the same type, does that call record its access, and do the variable's uses check for one.
 * So most programs get no checks. Calls that a library makes to witnesses and `deinit`s are not
 * followed.
 */
import { emptySignature } from '../../ast/generics';
import { type NominalType, type Type, noTypes, voidType } from '../../ast/types';
import { storedPropertiesOf } from '../../sema/decls/members';
import { knownType } from '../../sema/known';
import { Builder } from '../../sil/builder';
import { abstractSignature } from '../../sil/calls';
import { type CallInstruction, type Instruction, type Value, isCall } from '../../sil/instructions';
import type { Method, SILFunction, SILModule } from '../../sil/module';

/**
 * Storage that more than one function can reach by itself. `variable` stands for all that may
 * alias.
 */
interface Shared {
  readonly address: Value;
  readonly variable: object;
}

/** The shared storage that `address` is in, also if an accessor of its value gave the address. */
function sharedRootOf(address: Value): Shared | undefined {
  const { definition } = address;
  switch (definition?.op) {
    case 'global_address':
      return definition.detail.isConstant ? undefined : { address, variable: definition.detail };
    case 'property_address': {
      const { decl } = definition.operands[0].type as NominalType;
      return { address, variable: storedPropertiesOf(decl)[definition.detail] };
    }
    case 'box_address':
      return { address, variable: definition.operands[0].type };
    case 'field_address':
    case 'payload_address':
    case 'open_address':
    case 'pointer_to_address':
    case 'cast':
      return sharedRootOf(definition.operands[0]);
    case 'apply':
    case 'begin_apply': {
      const self = definition.operands.at(-1);
      // An addressor or a coroutine, which lends a part of its `self`.
      return self?.type.kind === 'address' ? sharedRootOf(self) : undefined;
    }
    default:
      return undefined;
  }
}

/** The shared storage that `instruction` itself reads, writes or hands to a call. */
function accessesOf(instruction: Instruction): Shared[] {
  const { op, operands } = instruction;
  const isAccess =
    isCall(instruction) || op === 'load_copy' || op === 'load_borrow' || op === 'assign';
  if (!isAccess) return [];
  return operands.flatMap(
    (operand) => (operand.type.kind === 'address' && sharedRootOf(operand)) || [],
  );
}

function append<Key>(map: Map<Key, SILFunction[]>, key: Key, fn: SILFunction): void {
  const known = map.get(key);
  if (known) known.push(fn);
  else map.set(key, [fn]);
}

function* instructionsOf(fn: SILFunction): Iterable<Instruction> {
  for (const block of fn.blocks) yield* block.instructions;
}

/** Which of the module's functions a call may run, and which shared variables those use. */
class CallGraph {
  private readonly implementations = new Map<Method, SILFunction[]>();
  private readonly escapingClosures = new Map<Type, SILFunction[]>();
  private readonly summaries = new Map<
    SILFunction,
    { callees: SILFunction[]; variables: Set<object> }
  >();

  constructor(sil: SILModule, functions: readonly SILFunction[]) {
    for (const { entries } of sil.witnessTables.values()) {
      for (const [method, target] of entries) append(this.implementations, method, target);
    }
    for (const { entries } of sil.vtables.values()) {
      for (const [method, { target }] of entries) append(this.implementations, method, target);
    }
    for (const fn of functions) {
      for (const each of instructionsOf(fn)) {
        if (each.op === 'make_closure')
          append(this.escapingClosures, each.results[0].type, each.detail.target);
      }
    }
  }

  private closuresOf({ type, definition }: Value): SILFunction[] {
    if (type.kind !== 'function') return [];
    if (definition?.op === 'make_closure') return [definition.detail.target];
    if (definition?.op === 'cast' || definition?.op === 'copy')
      return this.closuresOf(definition.operands[0]);
    // A non-escaping parameter has been followed from the call that passed it.
    return type.isNoEscape ? [] : (this.escapingClosures.get(type) ?? []);
  }

  private calleesOf({ detail, operands }: CallInstruction): SILFunction[] {
    const passed = operands.flatMap((operand) => this.closuresOf(operand));
    if (detail.kind === 'value') return passed;
    return [
      ...passed,
      ...(detail.kind === 'direct'
        ? [detail.target]
        : (this.implementations.get(detail.method) ?? [])),
    ];
  }

  private summaryOf(fn: SILFunction): { callees: SILFunction[]; variables: Set<object> } {
    let summary = this.summaries.get(fn);
    if (summary) return summary;
    this.summaries.set(fn, (summary = { callees: [], variables: new Set() }));
    for (const instruction of fn.isImported ? [] : instructionsOf(fn)) {
      if (isCall(instruction)) summary.callees.push(...this.calleesOf(instruction));
      for (const { variable } of accessesOf(instruction)) summary.variables.add(variable);
    }
    return summary;
  }

  mayUse(call: CallInstruction, variable: object): boolean {
    const reached = new Set(this.calleesOf(call));
    for (const fn of reached) {
      const { callees, variables } = this.summaryOf(fn);
      if (variables.has(variable)) return true;
      for (const callee of callees) reached.add(callee);
    }
    return false;
  }
}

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
