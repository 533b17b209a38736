/** The floating-point types of LLVM, and their constants. */
import type { IRType, Operand } from './ir-builder';

export function floatTypeOf(bits: number): IRType {
  return bits === 64 ? 'double' : bits === 32 ? 'float' : bits === 16 ? 'half' : 'x86_fp80';
}

function bitsOfDouble(value: number): bigint {
  return new BigUint64Array(new Float64Array([value]).buffer)[0];
}

function roundToEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 === 1 ? rounded - 1 : rounded;
}

/** The power of two of the first digit of `magnitude`, which is a normal double. */
function exponentOf(magnitude: number): number {
  return Number(bitsOfDouble(magnitude) >> 52n) - 1023;
}

function halfBits(magnitude: number): bigint {
  if (Number.isNaN(magnitude)) return 0x7e00n;
  if (magnitude === Infinity) return 0x7c00n;
  const exponent = Math.max(exponentOf(magnitude), -14);
  // The leading digit, and a carry from rounding, add to the exponent.
  const bits = (exponent + 14) * 0x400 + roundToEven(magnitude / 2 ** (exponent - 10));
  return BigInt(Math.min(bits, 0x7c00));
}

function extendedBits(magnitude: number): bigint {
  if (magnitude === 0) return 0n;
  const isSubnormal = magnitude < 2 ** -1022;
  const normal = isSubnormal ? magnitude * 2 ** 64 : magnitude;
  const exponent = Number.isFinite(normal)
    ? exponentOf(normal) - (isSubnormal ? 64 : 0) + 0x3fff
    : 0x7fff;
  return (
    (BigInt(exponent) << 64n) | (1n << 63n) | (BigInt.asUintN(52, bitsOfDouble(normal)) << 11n)
  );
}

/** The constant of `type` that is nearest to `value`. */
export function floatConstant(type: IRType, value: number): Operand {
  const sign = bitsOfDouble(value) >> 63n;
  const hex = (bits: bigint, digits: number): string => bits.toString(16).padStart(digits, '0');
  if (type === 'half') return `0xH${hex((sign << 15n) | halfBits(Math.abs(value)), 4)}`;
  if (type === 'x86_fp80') return `0xK${hex((sign << 79n) | extendedBits(Math.abs(value)), 20)}`;
  // LLVM spells the constants of both other widths as the bits of a double.
  return `0x${hex(bitsOfDouble(type === 'float' ? Math.fround(value) : value), 16)}`;
}
