import type { MetatypeType, Type } from '../ast/types';
import type { Builder } from './builder';
import { type BuiltinName, type ExpandedBuiltinName, builtinInfo } from './builtins';
import type { Value } from './instructions';
import { objectTypeOf } from './types';

/** Whether the builtin consumes its argument at `position`. It borrows all others. */
export function builtinConsumes(
  name: BuiltinName | ExpandedBuiltinName,
  position: number,
): boolean {
  switch (name) {
    case 'initialize':
    case 'assign':
    case 'reinterpret':
      return position === 0;
    case 'load':
    case 'take':
    case 'destroy':
    case 'addressOf':
    case 'resizeTail':
      return false;
    default:
      return builtinInfo(name).consumes === position;
  }
}

/** Emits a call of a `@_builtin` declaration, and gives its owned result. */
export function emitBuiltin(
  builder: Builder,
  name: BuiltinName | ExpandedBuiltinName,
  args: Value[],
  result: Type,
): Value {
  switch (name) {
    case 'load':
      return builder.loadCopy(builder.pointerToAddress(args[0], result));
    case 'take':
      return builder.loadTake(builder.pointerToAddress(args[0], result));
    case 'initialize':
      builder.store(args[0], builder.pointerToAddress(args[1], args[0].type));
      return builder.void();
    case 'assign':
      builder.assign(args[0], builder.pointerToAddress(args[1], args[0].type));
      return builder.void();
    case 'destroy':
      builder.destroyAddress(
        builder.pointerToAddress(args[0], (args[1].type as MetatypeType).instance),
      );
      return builder.void();
    case 'addressOf':
      return builder.addressToPointer(args[0], result);
    case 'reinterpret':
      return builder.cast(args[0], result, 'owned');
    case 'resizeTail': {
      const object = builder.loadTake(args[0]);
      builder.store(builder.builtin(name, [object, args[1], args[2]], object.type), args[0]);
      return builder.void();
    }
    default:
      if (args.length !== 2 || args[0].type.kind !== 'address')
        return builder.builtin(name, args, result);
      builder.store(
        builder.builtin(name, [builder.loadCopy(args[0]), args[1]], objectTypeOf(args[0].type)),
        args[0],
      );
      return builder.void();
  }
}
