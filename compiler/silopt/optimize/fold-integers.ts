import type { BuiltinName } from '../../sil/builtins';
import type { InstructionOf, Value } from '../../sil/instructions';
import { scalarOf } from '../../sil/types';

type Operation = (a: bigint, b: bigint) => bigint | boolean;

/** These wrap their result to its type. */
const wrapping: Partial<Record<BuiltinName, Operation>> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  shiftLeft: (a, b) => a << b,
  shiftRight: (a, b) => a >> b,
  less: (a, b) => a < b,
  lessEqual: (a, b) => a <= b,
  greater: (a, b) => a > b,
  greaterEqual: (a, b) => a >= b,
  convert: (a) => a,
};

/** These trap unless their result fits. */
const checked: Partial<Record<BuiltinName, Operation>> = {
  addChecked: wrapping.add,
  subtractChecked: wrapping.subtract,
  multiplyChecked: wrapping.multiply,
  convertChecked: wrapping.convert,
};

/** Adding or subtracting zero changes nothing. */
const additive = new Set<BuiltinName>([
  'add',
  'subtract',
  'addChecked',
  'subtractChecked',
  'advance',
  'index',
]);

function constantOf({ definition }: Value): bigint | undefined {
  return definition?.op === 'integer' ? definition.detail : undefined;
}

/** The constant, or the operand, that an operation on integers is known to give. */
export function foldIntegers({
  detail: name,
  operands,
  results: [result],
}: InstructionOf<'builtin'>): bigint | Value | undefined {
  if (operands.length === 0) return undefined;
  const first = constantOf(operands[0]);
  let second = operands.length > 1 ? constantOf(operands[1]) : 0n;
  if (second === 0n && additive.has(name) && operands[0].type === result.type) return operands[0];
  const operation = wrapping[name] ?? checked[name];
  const scalar = scalarOf(result.type);
  const isShift = name === 'shiftLeft' || name === 'shiftRight';
  if (isShift && second !== undefined && scalar?.kind === 'integer')
    second &= BigInt(scalar.bits - 1);
  if (first === undefined || second === undefined || !operation) return undefined;
  const exact = BigInt(operation(first, second));
  if (scalar?.kind === 'bool') return name === 'convert' ? undefined : exact;
  if (scalar?.kind !== 'integer') return undefined;
  const wrapped = scalar.isSigned
    ? BigInt.asIntN(scalar.bits, exact)
    : BigInt.asUintN(scalar.bits, exact);
  return wrapped === exact || name in wrapping ? wrapped : undefined;
}
