/** The builtins on scalars. See compiler/sil/builtins.ts. */
import type { Type } from '../ast/types';
import type { BuiltinName } from '../sil/builtins';
import type { Value } from '../sil/instructions';
import { scalarOf } from '../sil/types';
import { trapIf } from './blocks';
import type { FunctionState, Lowered } from './function-state';
import { type IRBuilder, type IRType, type Operand, bitWidthOf, isRegister } from './ir-builder';
import { layoutOf } from './layout';
import { fromInteger, integerTypeOf, toInteger } from './pieces';
import { single } from './values';

/** A scalar as the machine sees it. References and metatypes count as unsigned. */
interface Machine {
  readonly type: IRType;
  readonly isFloat: boolean;
  readonly isSigned: boolean;
  readonly isBool: boolean;
}

/** None for a type parameter: such a builtin is only meant to be inlined or specialized. */
function machineOf(type: Type): Machine | undefined {
  const { pieces } = layoutOf(type);
  if (pieces.length !== 1) return undefined;
  const scalar = scalarOf(type);
  const isSigned = scalar?.kind === 'integer' && scalar.isSigned;
  return {
    type: pieces[0].type,
    isFloat: scalar?.kind === 'float',
    isSigned,
    isBool: scalar?.kind === 'bool',
  };
}

/** LLVM's names for an operation on signed integers, unsigned integers and floats. */
type Variants = readonly [string, string, string];

const operations: Partial<Record<BuiltinName, Variants>> = {
  add: ['add', 'add', 'fadd'],
  subtract: ['sub', 'sub', 'fsub'],
  multiply: ['mul', 'mul', 'fmul'],
  divide: ['sdiv', 'udiv', 'fdiv'],
  remainder: ['srem', 'urem', 'frem'],
  and: ['and', 'and', ''],
  or: ['or', 'or', ''],
  xor: ['xor', 'xor', ''],
};

const comparisons: Partial<Record<BuiltinName, Variants>> = {
  equal: ['icmp eq', 'icmp eq', 'fcmp oeq'],
  notEqual: ['icmp ne', 'icmp ne', 'fcmp une'],
  less: ['icmp slt', 'icmp ult', 'fcmp olt'],
  lessEqual: ['icmp sle', 'icmp ule', 'fcmp ole'],
  greater: ['icmp sgt', 'icmp ugt', 'fcmp ogt'],
  greaterEqual: ['icmp sge', 'icmp uge', 'fcmp oge'],
};

/** Intrinsics whose arguments and result all have one type. */
const intrinsics: Partial<Record<BuiltinName, string>> = {
  absolute: 'fabs',
  squareRoot: 'sqrt',
  floor: 'floor',
  ceiling: 'ceil',
  truncate: 'trunc',
  round: 'round',
  roundEven: 'roundeven',
  copySign: 'copysign',
  fusedMultiplyAdd: 'fma',
};

function variantOf(variants: Variants, { isFloat, isSigned }: Machine): string {
  return variants[isFloat ? 2 : isSigned ? 0 : 1];
}

export function emitArithmetic(
  state: FunctionState,
  name: BuiltinName,
  operands: readonly Value[],
  result: Value,
): Lowered | undefined {
  const { builder } = state;
  const machine = machineOf(operands[0].type);
  const target = machineOf(result.type) ?? (name.endsWith('Overflow') ? machine : undefined);
  if (!machine || !target) return undefined;
  const { type } = machine;
  const args = operands.map((operand) => single(state, operand));
  const [left, right] = args;

  const operation = operations[name];
  if (operation) return [builder.binary(variantOf(operation, machine), type, left, right)];
  const comparison = comparisons[name];
  if (comparison)
    return [builder.boolOf(builder.binary(variantOf(comparison, machine), type, left, right))];
  const intrinsic = intrinsics[name];
  if (intrinsic)
    return builder.intrinsic(
      [type],
      `${intrinsic}.f${bitWidthOf(type)}`,
      args.map(() => type),
      args,
    );

  switch (name) {
    case 'addChecked':
    case 'subtractChecked':
    case 'multiplyChecked': {
      const [value, overflowed] = withOverflow(builder, name, machine, args);
      trapIf(state, overflowed, 'arithmetic overflow');
      return [value];
    }
    case 'addOverflow':
    case 'subtractOverflow':
    case 'multiplyOverflow': {
      const [value, overflowed] = withOverflow(builder, name, machine, args);
      return [value, builder.boolOf(overflowed)];
    }
    case 'divideChecked':
    case 'remainderChecked':
      return [emitCheckedDivision(state, name, machine, left, right)];
    case 'not':
      if (machine.isBool)
        return [builder.boolOf(builder.binary('xor', 'i1', builder.conditionOf(left), 'true'))];
      return [builder.binary('xor', type, left, '-1')];
    case 'negate':
      return [builder.define(`fneg ${type} ${left}`)];
    case 'shiftLeft':
    case 'shiftRight': {
      const resized = builder.resize(machineOf(operands[1].type)!.type, right, type);
      const amount = builder.binary('and', type, resized, `${bitWidthOf(type) - 1}`);
      return [
        builder.binary(
          name === 'shiftLeft' ? 'shl' : machine.isSigned ? 'ashr' : 'lshr',
          type,
          left,
          amount,
        ),
      ];
    }
    case 'popCount':
      return [
        builder.resize(
          type,
          builder.intrinsic([type], `ctpop.${type}`, [type], args)[0],
          target.type,
        ),
      ];
    case 'leadingZeros':
    case 'trailingZeros': {
      const counter = `${name === 'leadingZeros' ? 'ctlz' : 'cttz'}.${type}`;
      return [
        builder.resize(
          type,
          builder.intrinsic([type], counter, [type, 'i1'], [left, 'false'])[0],
          target.type,
        ),
      ];
    }
    case 'byteSwap':
      return type === 'i8' ? args : builder.intrinsic([type], `bswap.${type}`, [type], args);
    case 'convert':
      return [convert(builder, machine, left, target)];
    case 'convertChecked':
      return [emitCheckedConversion(state, machine, left, target)];
    default:
      return undefined;
  }
}

/** The wrapped result, and an `i1`. */
function withOverflow(
  builder: IRBuilder,
  name: BuiltinName,
  { type, isSigned }: Machine,
  args: Operand[],
): Operand[] {
  const operation = `${isSigned ? 's' : 'u'}${name.slice(0, 3)}`;
  return builder.intrinsic([type, 'i1'], `${operation}.with.overflow.${type}`, [type, type], args);
}

function emitCheckedDivision(
  state: FunctionState,
  name: BuiltinName,
  machine: Machine,
  left: Operand,
  right: Operand,
): Operand {
  const { builder } = state;
  const { type, isSigned } = machine;
  const where = name === 'divideChecked' ? '' : ' in remainder operation';
  if (isRegister(right) || right === '0')
    trapIf(state, builder.compare('eq', type, right, '0'), `Division by zero${where}`);
  if (isSigned && (isRegister(right) || right === '-1')) {
    const isMinimum = builder.compare('eq', type, left, `${-(1n << BigInt(bitWidthOf(type) - 1))}`);
    const overflows = builder.binary(
      'and',
      'i1',
      isMinimum,
      builder.compare('eq', type, right, '-1'),
    );
    trapIf(state, overflows, `Division results in an overflow${where}`);
  }
  return builder.binary(
    variantOf(operations[name === 'divideChecked' ? 'divide' : 'remainder']!, machine),
    type,
    left,
    right,
  );
}

function convert(builder: IRBuilder, from: Machine, value: Operand, to: Machine): Operand {
  if (from.isFloat && to.isFloat) {
    const isNarrower = bitWidthOf(to.type) < bitWidthOf(from.type);
    return builder.convert(isNarrower ? 'fptrunc' : 'fpext', from.type, value, to.type);
  }
  if (from.isFloat)
    return builder.convert(to.isSigned ? 'fptosi' : 'fptoui', from.type, value, to.type);
  if (to.isFloat)
    return builder.convert(from.isSigned ? 'sitofp' : 'uitofp', from.type, value, to.type);
  if (from.type === 'ptr' && to.type === 'ptr') return value;
  const [source, bits] = [integerTypeOf(from.type), toInteger(builder, from.type, value)];
  if (to.isBool) return builder.boolOf(builder.compare('ne', source, bits, '0'));
  return fromInteger(
    builder,
    builder.resize(source, bits, integerTypeOf(to.type), from.isSigned ? 'sext' : 'zext'),
    to.type,
  );
}

function emitCheckedConversion(
  state: FunctionState,
  from: Machine,
  value: Operand,
  to: Machine,
): Operand {
  const { builder } = state;
  const magnitudeBits = ({ type, isSigned }: Machine): number =>
    bitWidthOf(type) - (isSigned ? 1 : 0);
  const limit = 1n << BigInt(magnitudeBits(to));
  const isNarrower = magnitudeBits(to) < magnitudeBits(from);
  if (from.isSigned && !to.isSigned) {
    trapIf(
      state,
      builder.compare('slt', from.type, value, '0'),
      'Negative value is not representable',
    );
  } else if (from.isSigned && isNarrower) {
    trapIf(
      state,
      builder.compare('slt', from.type, value, `${-limit}`),
      'Not enough bits to represent a signed value',
    );
  }
  if (isNarrower) {
    const isTooLarge = builder.compare(from.isSigned ? 'sge' : 'uge', from.type, value, `${limit}`);
    trapIf(state, isTooLarge, 'Not enough bits to represent the passed value');
  }
  return convert(builder, from, value, to);
}
