import type { NominalDecl, ProtocolDecl } from '../../ast/decls';
import { forEachType } from '../../ast/type-transform';
import type { Type } from '../../ast/types';
import { protocolInherits } from '../../sema/decls/protocols';
import type { Value } from '../../sil/instructions';
import { type CallInstruction, isCall } from '../../sil/instructions';
import type { SILFunction, SILModule } from '../../sil/module';
import { type Method, type Signature } from '../../sil/module';
import { instructionsOf } from '../../sil/values';
import { accessesOf } from './shared-storage';
function append<Key>(map: Map<Key, SILFunction[]>, key: Key, fn: SILFunction): void {
  const known = map.get(key);
  if (known) known.push(fn);
  else map.set(key, [fn]);
}

/** Which of the module's functions a call may run, and which shared variables those use. */
export class CallGraph {
  private readonly implementations = new Map<Method, SILFunction[]>();
  private readonly escapingClosures = new Map<Type, SILFunction[]>();
  /** For each type and protocol, the witnesses. */
  private readonly witnesses = new Map<NominalDecl, Map<ProtocolDecl, SILFunction[]>>();
  private readonly summaries = new Map<
    SILFunction,
    { callees: SILFunction[]; variables: Set<object> }
  >();

  constructor(
    private readonly sil: SILModule,
    functions: readonly SILFunction[],
  ) {
    for (const { conformance, entries } of sil.witnessTables.values()) {
      const byProtocol =
        this.witnesses.get(conformance.nominal) ?? new Map<ProtocolDecl, SILFunction[]>();
      this.witnesses.set(
        conformance.nominal,
        byProtocol.set(conformance.protocol, [...entries.values()]),
      );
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

  /**
   * What a library's generic code can run of this module's: the `deinit`s of its type arguments,
   * and their witnesses for the protocols that it requires.
   */
  private callbacksOf({ generics }: Signature, types: readonly Type[]): SILFunction[] {
    const required = generics.requirements.flatMap((each) =>
      each.kind === 'conformance' ? [each.protocol] : [],
    );
    const found: SILFunction[] = [];
    const visit = (type: Type): void => {
      if (type.kind !== 'nominal') return;
      const vtable = type.decl.kind === 'class' && this.sil.vtables.get(type.decl);
      if (vtable) found.push(vtable.destructor);
      for (const [protocol, witnesses] of this.witnesses.get(type.decl) ?? []) {
        if (required.some((each) => each === protocol || protocolInherits(each, protocol)))
          found.push(...witnesses);
      }
    };
    for (const type of types) forEachType(type, visit);
    return found;
  }

  private calleesOf({ detail, operands, types }: CallInstruction): SILFunction[] {
    const passed = operands.flatMap((operand) => this.closuresOf(operand));
    if (detail.kind === 'value') return passed;
    if (detail.kind !== 'direct')
      return [...passed, ...(this.implementations.get(detail.method) ?? [])];
    const { target } = detail;
    return [
      ...passed,
      ...(target.isImported ? this.callbacksOf(target.signature, types) : [target]),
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
