/** Finds the function behind a witness or class call whose receiver's type is known well enough. */
import type { ClassDecl, ProtocolDecl, TypeContext } from '../../ast/decls';
import { type NominalType, type Type, TypeFlags } from '../../ast/types';
import { lookupConformance } from '../../sema/conformance/lookup';
import { upcastTo } from '../../sema/decls/classes';
import { genericSignatureOf } from '../../sema/decls/signature';
import { Builder } from '../../sil/builder';
import { calleeSignature, signatureOfCall } from '../../sil/calls';
import {
  Block,
  type CallInstruction,
  type Instruction,
  type Value,
  isCall,
} from '../../sil/instructions';
import type { Method, SILFunction, Signature } from '../../sil/module';
import { isHiddenByEvolution } from '../../sil/resilience';
import { isTrivial, lowerType } from '../../sil/types';
import { withoutCopies } from '../analysis/origins';
import type { Optimizer } from '../optimizer';

interface Implementation {
  readonly target: SILFunction;
  readonly types: readonly Type[];
}

export function devirtualize(fn: SILFunction, optimizer: Optimizer): boolean {
  let changed = false;
  for (const block of fn.blocks) {
    if (!block.instructions.some(isDispatched)) continue;
    block.instructions = block.instructions.flatMap((instruction) => {
      if (!isDispatched(instruction)) return instruction;
      const found = implementationOf(instruction, optimizer);
      const direct = found && callDirectly(fn, instruction, found);
      changed ||= direct !== undefined;
      return direct ?? instruction;
    });
  }
  return changed;
}

function isLinkable(target: SILFunction): boolean {
  return !target.isImported || target.linkage === 'public' || target.hasBody();
}

function isDispatched(instruction: Instruction): instruction is CallInstruction {
  return (
    isCall(instruction) &&
    (instruction.detail.kind === 'witness' || instruction.detail.kind === 'class')
  );
}

function implementationOf(call: CallInstruction, optimizer: Optimizer): Implementation | undefined {
  if (call.detail.kind === 'witness') return witnessOf(call.detail.method, call.types, optimizer);
  return call.detail.kind === 'class' && !call.detail.isSuper
    ? overrideOf(call.detail.method, call, optimizer)
    : undefined;
}

function witnessOf(
  method: Method,
  [self, ...own]: readonly Type[],
  { sil }: Optimizer,
): Implementation | undefined {
  if (self.kind !== 'nominal') return undefined;
  const conformance = lookupConformance(self, method.decl.parent as ProtocolDecl);
  if (conformance?.kind !== 'concrete') return undefined;
  const target = sil.witnessTableOf(conformance.root)?.entries.get(method);
  if (!target) return undefined;
  const args = conformance.args.map(lowerType);
  const takesSelf = target.signature.generics.params.length > args.length + own.length;
  return { target, types: takesSelf ? [...args, ...own, self] : [...args, ...own] };
}

function overrideOf(
  method: Method,
  call: CallInstruction,
  optimizer: Optimizer,
): Implementation | undefined {
  const { type, isExact } = knownClassOf(call.operands[call.operands.length - 1]);
  const found = overrideIn(type, method, call, optimizer);
  if (!found || isExact) return found;
  const classes = optimizer.program.hierarchyBelow((type as NominalType).decl as ClassDecl);
  const agrees = (decl: ClassDecl): boolean =>
    optimizer.sil.vtableOf(decl)?.entries.get(method)?.target === found.target;
  return classes?.every(agrees) ? found : undefined;
}

/** What `call` runs when its receiver's class is exactly `type`. */
export function overrideIn(
  type: Type,
  method: Method,
  call: CallInstruction,
  { sil }: Optimizer,
): Implementation | undefined {
  if (type.kind !== 'nominal' || type.decl.kind !== 'class' || isHiddenByEvolution(type.decl))
    return undefined;
  const entry = sil.vtableOf(type.decl)?.entries.get(method);
  const owner = entry && upcastTo(type, entry.owner);
  if (!entry || !owner) return undefined;
  const outerCount = genericSignatureOf(method.decl.parent as TypeContext).params.length;
  return {
    target: entry.target,
    types: [...owner.args.map(lowerType), ...call.types.slice(outerCount)],
  };
}

/** The most derived class that the object or metatype `receiver` is known to have. */
function knownClassOf(receiver: Value): { type: Type; isExact: boolean } {
  const instanceOf = ({ type }: Value): Type => (type.kind === 'metatype' ? type.instance : type);
  let value = withoutCopies(receiver);
  while (value.definition?.op === 'cast') {
    const source = withoutCopies(value.definition.operands[0]);
    const [from, to] = [instanceOf(source), instanceOf(value)];
    if (
      from.kind !== 'nominal' ||
      to.kind !== 'nominal' ||
      to.decl.kind !== 'class' ||
      !upcastTo(from, to.decl)
    )
      break;
    value = source;
  }
  const { definition } = value;
  const isExact =
    definition?.op === 'metatype' ||
    (definition?.op === 'alloc_object' && definition.operands.length === 0);
  return { type: instanceOf(value), isExact };
}

/** The instructions that replace `call`, unless the implementation's types differ by more than casts. */
export function callDirectly(
  fn: SILFunction,
  call: CallInstruction,
  { target, types }: Implementation,
): Instruction[] | undefined {
  if (
    types.length !== target.signature.generics.params.length ||
    types.some((type) => type.flags & TypeFlags.Error)
  )
    return undefined;
  if (!isLinkable(target)) return undefined;
  const callee = { kind: 'direct', target } as const;
  const before = signatureOfCall(call);
  const after = calleeSignature(callee, types, call.operands);
  if (!canAdapt(call, before, after)) return undefined;

  const output = new Block();
  const builder = new Builder(fn, output);
  builder.location = call.location;
  call.operands = call.operands.map((operand, i) => {
    const { type, convention } = after.params[i];
    return builder.cast(operand, type, convention === 'owned' ? 'owned' : 'borrowed');
  });
  call.detail = callee;
  call.types = types;
  if (call.op !== 'apply' || after.result === before.result) return [...output.instructions, call];
  const converted = builder.cast(
    builder.apply(callee, types, call.operands),
    before.result,
    'owned',
  ).definition!;
  converted.results = call.results;
  call.results[0].definition = converted;
  return output.instructions;
}

function canAdapt(call: CallInstruction, before: Signature, after: Signature): boolean {
  return (
    before.params.length === after.params.length &&
    before.params.every(
      ({ type, convention }, i) => isTrivial(type) || convention === after.params[i].convention,
    ) &&
    (call.op === 'apply' || before.result === after.result) &&
    (call.op !== 'try_apply' || !after.thrown || before.thrown === after.thrown) &&
    before.yields === after.yields
  );
}
