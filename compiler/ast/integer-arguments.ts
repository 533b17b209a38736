/**
 * An integer generic argument is a type like any other, spelled in binary with four library types: 6 is
 * `_Twice<_TwicePlusOne<_TwicePlusOne<_Zero>>>`. So no stage after type resolution treats it specially.
 */
import { type Type, isLibraryType } from './types';

/** The type for `value`, where `make` applies the library type of a name to arguments. */
export function encodeInteger(value: bigint, make: (name: string, ...args: Type[]) => Type): Type {
  if (value < 0n) return make('_Negated', encodeInteger(-value, make));
  if (value === 0n) return make('_Zero');
  return make(value % 2n === 0n ? '_Twice' : '_TwicePlusOne', encodeInteger(value / 2n, make));
}

/** The integer that `type` stands for, if it is one. */
export function decodeInteger(type: Type): bigint | undefined {
  if (type.kind !== 'nominal') return undefined;
  const { decl, args } = type;
  if (decl.name[0] !== '_' || !isLibraryType(type, decl.name)) return undefined;
  if (decl.name === '_Zero') return 0n;
  const rest = args.length === 1 ? decodeInteger(args[0]) : undefined;
  if (rest === undefined) return undefined;
  return { _Negated: -rest, _Twice: 2n * rest, _TwicePlusOne: 2n * rest + 1n }[decl.name];
}
