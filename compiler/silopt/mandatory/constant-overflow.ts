/** Folds checked integer arithmetic on constants, and reports what would be sure to trap. */
import { printType } from '../../ast/print-type';
import type { Type } from '../../ast/types';
import { diagnose } from '../../basic/diagnostics';
import type { BuiltinName } from '../../sil/builtins';
import {
  type Instruction,
  type InstructionOf,
  type Value,
  makeInstruction,
} from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { scalarOf } from '../../sil/types';
import { errors } from './diagnostics';

interface Operation {
  readonly symbol: string;
  readonly compute: (a: bigint, b: bigint) => bigint;
}

const operations: Partial<Record<BuiltinName, Operation>> = {
  addChecked: { symbol: '+', compute: (a, b) => a + b },
  subtractChecked: { symbol: '-', compute: (a, b) => a - b },
  multiplyChecked: { symbol: '*', compute: (a, b) => a * b },
  divideChecked: { symbol: '/', compute: (a, b) => a / b },
  remainderChecked: { symbol: '%', compute: (a, b) => a % b },
};

/** The value of an integer literal, or of a `@_transparent` constant such as `Int.max`. */
function constantOf({ definition, type }: Value, depth = 0): bigint | undefined {
  if (definition?.op === 'integer') return definition.detail;
  if (definition?.op === 'builtin' && definition.detail === 'not') {
    const scalar = scalarOf(type);
    const operand = constantOf(definition.operands[0], depth);
    return operand !== undefined && scalar?.kind === 'integer' && scalar.isSigned
      ? ~operand
      : undefined;
  }
  if (definition?.op !== 'apply' || definition.detail.kind !== 'direct') return undefined;
  const { target } = definition.detail;
  if (target.inline !== 'transparent' || definition.operands.length > 0 || depth > 0)
    return undefined;
  const last = target.hasBody() ? target.blocks[0].terminator : undefined;
  return last?.op === 'return' ? constantOf(last.operands[0], depth + 1) : undefined;
}

function fits(value: bigint, type: Type): boolean {
  const scalar = scalarOf(type);
  if (scalar?.kind !== 'integer') return false;
  return (
    value ===
    (scalar.isSigned ? BigInt.asIntN(scalar.bits, value) : BigInt.asUintN(scalar.bits, value))
  );
}

/** The constant that can stand for `instruction`, if any. */
function fold(
  instruction: InstructionOf<'builtin'>,
  { symbol, compute }: Operation,
): Instruction | undefined {
  const { operands, results, types, targets, location } = instruction;
  const [a, b] = operands.map((operand) => constantOf(operand));
  const isDivision = symbol === '/' || symbol === '%';
  if (isDivision && b === 0n) return void diagnose(location, errors.divisionByZero());
  if (a === undefined || b === undefined) return undefined;
  const [result] = results;
  // A remainder traps whenever the quotient does not fit.
  if (!fits(isDivision ? a / b : compute(a, b), result.type)) {
    return void diagnose(
      location,
      errors.arithmeticOverflows(`${a} ${symbol} ${b}`, printType(result.type)),
    );
  }
  const constant = makeInstruction('integer', compute(a, b), [], types, targets, location);
  constant.results = results;
  result.definition = constant;
  return constant;
}

export function foldCheckedArithmetic(fn: SILFunction): void {
  for (const { instructions } of fn.blocks) {
    for (let i = 0; i < instructions.length; i++) {
      const instruction = instructions[i];
      if (instruction.op !== 'builtin') continue;
      const operation = operations[instruction.detail];
      if (operation) instructions[i] = fold(instruction, operation) ?? instruction;
    }
  }
}
