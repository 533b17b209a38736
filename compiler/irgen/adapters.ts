/**
 * Lets a function be called by a convention that passes more by address than its own. A
 * representation depends on the type alone, so adapting is only loading arguments and storing the
 * result.
 */
import type { Method, SILFunction } from '../sil/module';
import { conventionOf, isSameConvention } from './conventions';
import { functionSymbol } from './functions';
import type { Argument, IRBuilder, Operand } from './ir-builder';
import type { IRModule } from './ir-module';
import { type Layout, layoutOf } from './layout';
import { argumentsOf, loadPieces, storePieces } from './pieces';

/** An argument as the adapter received it. */
export type Received = { readonly address: Operand } | { readonly pieces: readonly Operand[] };

export interface AdaptedCall {
  readonly args: readonly Received[];
  /** Where the result must go, if not in registers. */
  readonly resultAddress: Operand | undefined;
  readonly errorAddress: Operand;
  readonly environment: Operand;
}

function slotFor(builder: IRBuilder, { size, alignment }: Layout): Operand {
  return builder.allocate(size, alignment);
}

/**
 * Calls `target`. The results are those still in registers, and whether it threw or else its async
 * status.
 */
export function callAdapted(
  builder: IRBuilder,
  target: SILFunction,
  call: AdaptedCall,
): { registers: Operand[]; threw: Operand } {
  const convention = conventionOf(target.signature);
  const { params, result } = target.signature;
  // Only an abstract target passes by address what the adapter has in registers.
  const resultSlot =
    convention.hasResultAddress && !call.resultAddress
      ? slotFor(builder, layoutOf(result))
      : undefined;
  const args: Argument[] = convention.hasResultAddress
    ? [`ptr ${resultSlot ?? call.resultAddress}`]
    : [];
  convention.params.forEach((layout, i) => {
    const arg = call.args[i];
    if ('pieces' in arg && layout.kind !== 'registers') {
      const own = layoutOf(params[i].type);
      const address = slotFor(builder, own);
      storePieces(builder, own, arg.pieces, address);
      args.push(`ptr ${address}`);
    } else if ('pieces' in arg) args.push(...argumentsOf(layout, arg.pieces));
    else if (layout.kind === 'registers')
      args.push(...argumentsOf(layout, loadPieces(builder, layout, arg.address)));
    else args.push(`ptr ${arg.address}`);
  });
  if (convention.throws) args.push(`ptr ${call.errorAddress}`);
  if (convention.isGeneric) args.push(`ptr ${call.environment}`);
  const registers = builder.call(
    convention.resultTypes,
    functionSymbol(builder.module, target),
    args,
  );
  if (convention.isAsync) return { registers: [], threw: registers[0] };
  const threw = convention.throws ? registers.pop()! : '0';
  if (resultSlot) return { registers: loadPieces(builder, layoutOf(result), resultSlot), threw };
  if (!call.resultAddress) return { registers, threw };
  storePieces(builder, convention.result, registers, call.resultAddress);
  return { registers: [], threw };
}

/** The function to put in the slot of `method`, which callers always pass an environment. */
export function slotFunction(module: IRModule, method: Method, target: SILFunction): Operand {
  const slot = conventionOf(method.signature);
  // A function that takes no environment does not notice the extra last argument.
  if (isSameConvention(slot, conventionOf(target.signature))) return functionSymbol(module, target);
  const key = `${method.decl.id}${method.role}${target.name}`;
  return module.helper(
    'adapter',
    key,
    slot.resultTypes,
    [...slot.argumentTypes, 'ptr'],
    (builder, received) => {
      const environment = received.pop()!;
      const errorAddress = slot.throws ? received.pop()! : 'null';
      const resultAddress = slot.hasResultAddress ? received.shift() : undefined;
      const args = slot.params.map(({ kind, pieces }): Received =>
        kind === 'registers'
          ? { pieces: received.splice(0, pieces.length) }
          : { address: received.shift()! },
      );
      const { registers, threw } = callAdapted(builder, target, {
        args,
        resultAddress,
        errorAddress,
        environment,
      });
      builder.return(
        slot.resultTypes,
        slot.throws || slot.isAsync ? [...registers, threw] : registers,
      );
    },
  );
}
