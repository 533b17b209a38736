/** Local rewrites that need to see only an instruction and where its operands come from. */
import { type MetatypeType, type Type, TypeFlags, isNever, optionalPayload } from '../../ast/types';
import { calleeSignature } from '../../sil/calls';
import type { Instruction, InstructionOf, Value } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { isOwned } from '../../sil/ownership';
import { OptionalCase, isTrivial, objectTypeOf, scalarOf } from '../../sil/types';
import { applyReplacements, resolveOperands, resolved } from '../../sil/values';
import { originOf, stackClosureOf, withoutCopies } from '../analysis/origins';
import { makeBranch, makeEffect, makeValue, rewritten } from '../transform/make';
import { foldConstantProperty } from './constant-properties';
import { foldIntegers } from './fold-integers';
import { foldLiteralCopy, trapFor } from './fold-literals';

/** What an instruction becomes: the value that replaces its result, other instructions, or nothing new. */
type Folded = Value | Instruction[] | undefined;

export function foldInstructions(fn: SILFunction): boolean {
  let changed = false;
  for (const block of fn.blocks) {
    const { instructions } = block;
    let output: Instruction[] | undefined;
    for (let i = 0; i < instructions.length; i++) {
      const instruction = instructions[i];
      resolveOperands(instruction.operands);
      const folded = fold(instruction);
      if (!folded) {
        output?.push(instruction);
        continue;
      }
      output ??= instructions.slice(0, i);
      if (Array.isArray(folded)) output.push(...folded);
      else instruction.results[0].replacement = folded;
    }
    const last = (output ?? instructions).at(-2);
    const trap = last && block.terminator.op === 'unreachable' ? trapFor(last) : undefined;
    if (trap) output = [...(output ?? instructions).slice(0, -2), trap];
    if (output) block.instructions = output;
    changed ||= output !== undefined;
  }
  if (changed) applyReplacements(fn);
  return changed;
}

function fold(instruction: Instruction): Folded {
  const { operands, results, targets } = instruction;
  switch (instruction.op) {
    case 'copy':
      return isTrivial(results[0].type) ? operands[0] : undefined;
    case 'destroy':
      return isTrivial(operands[0].type) || operands[0].definition?.op === 'undefined'
        ? []
        : undefined;
    case 'destroy_address':
      return isTrivial(objectTypeOf(operands[0].type)) ? [] : undefined;
    case 'assign':
      return isTrivial(operands[0].type)
        ? [rewritten(instruction, 'store', undefined, operands)]
        : undefined;
    case 'field':
      return (
        partOf(instruction, 'aggregate', instruction.detail) ?? foldConstantProperty(instruction)
      );
    case 'load_copy':
      return foldConstantProperty(instruction);
    case 'payload':
      return partOf(instruction, 'enum', 0);
    case 'destructure':
      return isTrivial(operands[0].type) ? foldDestructure(instruction) : undefined;
    case 'cast':
      return foldCast(instruction);
    case 'pointer_to_address':
      return foldPointerToAddress(instruction);
    case 'type_of':
      return isExactType(operands[0].type) && results[0].type.kind === 'metatype'
        ? [rewritten(instruction, 'metatype', undefined, [])]
        : undefined;
    case 'try_cast':
      return foldTryCast(instruction);
    case 'force_cast':
      return operands[0].type === results[0].type
        ? [rewritten(instruction, 'copy', undefined, operands)]
        : undefined;
    case 'builtin':
      return foldBuiltin(instruction);
    case 'apply':
    case 'try_apply':
      return foldCall(instruction);
    case 'cond_branch': {
      const condition = operands[0].definition;
      if (condition?.op === 'integer')
        return [makeBranch(targets[condition.detail === 0n ? 1 : 0], [], instruction)];
      if (condition?.op !== 'builtin' || condition.detail !== 'not') return undefined;
      instruction.operands = [resolved(condition.operands[0])];
      instruction.targets = [targets[1], targets[0]];
      return [instruction];
    }
    case 'switch_enum': {
      const known = originOf(operands[0]);
      if (known?.op !== 'enum')
        return targets.length === 1 ? [makeBranch(targets[0], [], instruction)] : undefined;
      const position = instruction.detail.indexOf(known.detail);
      const target = targets[position < 0 ? instruction.detail.length : position];
      return [
        target
          ? makeBranch(target, [], instruction)
          : makeEffect('unreachable', 'impossible', [], instruction),
      ];
    }
    default:
      return undefined;
  }
}

/** The operand that a projection undoes the wrapping of, if that operand can still be used. */
function partOf(
  projection: InstructionOf<'field' | 'payload'>,
  op: 'aggregate' | 'enum',
  index: number,
): Value | undefined {
  const [whole] = projection.operands;
  const [result] = projection.results;
  const wrapper = (isTrivial(result.type) ? withoutCopies(whole) : whole).definition;
  if (wrapper?.op !== op || (wrapper.op === 'enum' && wrapper.detail !== projection.detail))
    return undefined;
  if (!isTrivial(result.type))
    return whole.isBorrowed ? resolved(wrapper.operands[index]) : undefined;
  return result.isBorrowed || isTrivial(whole.type) ? resolved(wrapper.operands[index]) : undefined;
}

function foldDestructure(destructure: Instruction): Instruction[] {
  const [whole] = destructure.operands;
  return destructure.results.flatMap((result, i) => {
    const isKnown = whole.definition?.op === 'aggregate';
    result.replacement = isKnown
      ? whole.definition!.operands[i]
      : makeValue('field', i, [whole], result.type, destructure, 'borrowed');
    return isKnown ? [] : [result.replacement.definition!];
  });
}

function foldCast(cast: Instruction): Folded {
  const [source] = cast.operands;
  const [result] = cast.results;
  if (source.type === result.type) return source;
  const inner = source.definition;
  if (inner?.op !== 'cast') return undefined;
  const onlyBorrows = source.isBorrowed && !isOwned(result);
  if (!onlyBorrows && !(isTrivial(source.type) && isTrivial(inner.operands[0].type)))
    return undefined;
  cast.operands = [resolved(inner.operands[0])];
  return cast.operands[0].type === result.type ? cast.operands[0] : [cast];
}

function foldPointerToAddress({
  operands: [pointer],
  results: [result],
}: Instruction): Value | undefined {
  if (pointer.definition?.op !== 'address_to_pointer') return undefined;
  const address = resolved(pointer.definition.operands[0]);
  const lastsThroughout = !address.definition || address.definition.op === 'alloc_stack';
  return lastsThroughout && address.type === result.type ? address : undefined;
}

/** Whether every value of `type` has just that dynamic type. */
function isExactType(type: Type): boolean {
  return (
    type.kind === 'nominal' && type.decl.kind !== 'class' && !(type.flags & TypeFlags.Archetype)
  );
}

/** The types that a dynamic cast can convert to or from something else. */
const convertibleTypes = new Set(['Optional', 'Array', 'Dictionary', 'Set', 'AnyHashable']);

function foldTryCast(cast: Instruction): Folded {
  const [source] = cast.operands;
  const target = optionalPayload(cast.results[0].type)!;
  if (source.type === target) {
    const copy = makeValue('copy', undefined, [source], target, cast);
    return [copy.definition!, rewritten(cast, 'enum', OptionalCase.Some, [copy])];
  }
  if (
    source.type.kind !== 'nominal' ||
    target.kind !== 'nominal' ||
    !isExactType(source.type) ||
    !isExactType(target)
  )
    return undefined;
  const isSpecial = (name: string): boolean => name === 'Optional' || name === 'AnyHashable';
  const [from, to] = [source.type.decl.name, target.decl.name];
  if (isSpecial(from) || isSpecial(to) || (from === to && convertibleTypes.has(from)))
    return undefined;
  return [rewritten(cast, 'enum', OptionalCase.None, [])];
}

function foldBuiltin(builtin: InstructionOf<'builtin'>): Folded {
  const known = foldIntegers(builtin);
  if (known !== undefined)
    return typeof known === 'bigint' ? [rewritten(builtin, 'integer', known, [])] : known;
  const [first, second] = builtin.operands;
  const constant = (value: boolean | number): Folded => [
    rewritten(builtin, 'integer', BigInt(value), []),
  ];
  switch (builtin.detail) {
    case 'equal':
    case 'notEqual': {
      const left = constantOf(first);
      const right = left === undefined ? undefined : constantOf(second);
      return right === undefined
        ? undefined
        : constant((left === right) === (builtin.detail === 'equal'));
    }
    case 'not':
      return first.definition?.op === 'integer' && scalarOf(first.type)?.kind === 'bool'
        ? constant(first.definition.detail === 0n)
        : undefined;
    case 'isTrivial': {
      const { instance } = first.type as MetatypeType;
      return instance.flags & TypeFlags.Archetype ? undefined : constant(isTrivial(instance));
    }
    case 'enumTag': {
      const origin = originOf(first);
      return origin?.op === 'enum' ? constant(origin.detail) : undefined;
    }
    case 'convert':
    case 'convertChecked':
    case 'bitCast':
      return first.type === builtin.results[0].type && isTrivial(first.type) ? first : undefined;
    case 'moveMemory':
      return foldLiteralCopy(builtin);
    case 'destroyArray':
      return isTrivial((builtin.operands[2].type as MetatypeType).instance)
        ? [rewritten(builtin, 'aggregate', undefined, [])]
        : undefined;
    default:
      return undefined;
  }
}

/** The integer or the concrete type that `value` is known to be. */
function constantOf(value: Value): bigint | Type | undefined {
  const origin = originOf(value);
  if (origin?.op === 'integer') return origin.detail;
  if (origin?.op === 'erase' && value.type.kind === 'existentialMetatype')
    return constantOf(origin.operands[0]);
  if (origin?.op !== 'metatype') return undefined;
  const { instance } = origin.results[0].type as MetatypeType;
  return instance.flags & TypeFlags.Archetype ? undefined : instance;
}

/** Calls a known closure's function directly, and drops the error edge of a call that cannot throw. */
function foldCall(call: InstructionOf<'apply'> | InstructionOf<'try_apply'>): Folded {
  let changed = false;
  if (call.detail.kind === 'value') {
    const callee = call.operands[call.operands.length - 1];
    const closure = originOf(callee);
    if (closure?.op !== 'make_closure') return undefined;
    const captures = closure.operands.map(resolved);
    if (!stackClosureOf(withoutCopies(callee)) && !captures.every(({ type }) => isTrivial(type)))
      return undefined;
    const direct = { kind: 'direct', target: closure.detail.target } as const;
    const args = [...call.operands.slice(0, -1), ...captures];
    if (!isCalledAlike(call, calleeSignature(direct, closure.types, args))) return undefined;
    call.detail = direct;
    call.types = closure.types;
    call.operands = args;
    changed = true;
  }
  const { result, thrown } = calleeSignature(call.detail, call.types, call.operands);
  if (call.op === 'apply' || (thrown && !isNever(thrown))) return changed ? [call] : undefined;
  const value = makeValue('apply', call.detail, call.operands, result, call);
  value.definition!.types = call.types;
  return [value.definition!, makeBranch(call.targets[0], [value], call)];
}

/** Whether the direct signature has the very types of the call through the value, which a cast may have changed. */
function isCalledAlike(
  call: InstructionOf<'apply'> | InstructionOf<'try_apply'>,
  direct: ReturnType<typeof calleeSignature>,
): boolean {
  const { params, result, thrown } = calleeSignature(call.detail, call.types, call.operands);
  const agree = (a: Type, b: Type): boolean =>
    a === b || (a.kind === 'function' && b.kind === 'function');
  return (
    agree(result, direct.result) &&
    (!direct.thrown || !thrown || isNever(direct.thrown) || direct.thrown === thrown) &&
    params.every(({ type, convention }, i) => {
      const other = direct.params[i];
      return agree(type, other.type) && (isTrivial(type) || convention === other.convention);
    })
  );
}
