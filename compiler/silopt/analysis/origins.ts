/** Where values and addresses come from. */
import type { NominalType, Type } from '../../ast/types';
import { storedPropertiesOf } from '../../sema/decls/members';
import type { Instruction, InstructionOf, Value } from '../../sil/instructions';
import type { SILFunction, SILGlobal } from '../../sil/module';
import { objectTypeOf } from '../../sil/types';
import { resolved } from '../../sil/values';

/** The value that `value` is a copy of. It may have been consumed since. */
export function withoutCopies(value: Value): Value {
  let current = resolved(value);
  while (current.definition?.op === 'copy') current = resolved(current.definition.operands[0]);
  return current;
}

/** The instruction that made the bits of `value`, seen through copies, casts and projections. */
export function originOf(value: Value): Instruction | undefined {
  const { definition } = withoutCopies(value);
  switch (definition?.op) {
    case 'cast':
      return originOf(definition.operands[0]);
    case 'field': {
      const whole = originOf(definition.operands[0]);
      return whole?.op === 'aggregate' ? originOf(whole.operands[definition.detail]) : definition;
    }
    case 'payload': {
      const whole = originOf(definition.operands[0]);
      return whole?.op === 'enum' && whole.detail === definition.detail
        ? originOf(whole.operands[0])
        : definition;
    }
    default:
      return definition;
  }
}

/** The stack closure that `value` is, or is a cast of. Its captures are alive wherever `value` is. */
export function stackClosureOf(value: Value): InstructionOf<'make_closure'> | undefined {
  let { definition } = resolved(value);
  while (definition?.op === 'cast') definition = resolved(definition.operands[0]).definition;
  return definition?.op === 'make_closure' && definition.detail.context === 'stack'
    ? definition
    : undefined;
}

/** The whole variable, property or element that an address is a part of. */
export type Region =
  /** A stack slot or an exclusive parameter. */
  | { readonly kind: 'local'; readonly base: Value }
  | { readonly kind: 'box' }
  | { readonly kind: 'global'; readonly global: SILGlobal }
  /** `key` tells the property from all others, whichever object it is in. */
  | { readonly kind: 'property'; readonly key: number; readonly isConstant: boolean }
  /** `owner` is the object whose tail the pointer is in, if that is known. */
  | { readonly kind: 'pointee'; readonly type: Type; readonly owner: Value | undefined }
  /** A captured variable, which may be in a box or in a caller's frame. */
  | { readonly kind: 'captured'; readonly base: Value }
  | { readonly kind: 'unknown' };

export interface Place {
  readonly region: Region;
  /** The fields that lead from the start of the region to the address, as far as they are known. */
  readonly path: readonly number[];
}

export function placeOf(fn: SILFunction, address: Value): Place {
  let path: number[] = [];
  let base = resolved(address);
  for (let step = base.definition; step; step = base.definition) {
    if (step.op === 'field_address') path.unshift(step.detail);
    else if (step.op === 'payload_address' || step.op === 'open_address' || step.op === 'cast')
      path = [];
    else break;
    base = resolved(step.operands[0]);
  }
  return { region: regionOf(fn, base), path };
}

function regionOf(fn: SILFunction, base: Value): Region {
  const { definition } = base;
  switch (definition?.op) {
    case undefined: {
      const parameter = fn.signature.params[fn.blocks[0].params.indexOf(base)];
      if (!parameter) return { kind: 'unknown' };
      return { kind: parameter.convention === 'aliased' ? 'captured' : 'local', base };
    }
    case 'alloc_stack':
      return { kind: 'local', base };
    case 'box_address':
      return { kind: 'box' };
    case 'global_address':
      return { kind: 'global', global: definition.detail };
    case 'property_address': {
      const property = storedPropertiesOf((definition.operands[0].type as NominalType).decl)[
        definition.detail
      ];
      return { kind: 'property', key: property.id, isConstant: property.isLet };
    }
    case 'pointer_to_address':
      return {
        kind: 'pointee',
        type: objectTypeOf(base.type),
        owner: tailOwnerOf(definition.operands[0]),
      };
    default:
      return { kind: 'unknown' };
  }
}

function tailOwnerOf(pointer: Value): Value | undefined {
  const { definition } = resolved(pointer);
  if (definition?.op === 'cast') return tailOwnerOf(definition.operands[0]);
  if (definition?.op !== 'builtin') return undefined;
  if (definition.detail === 'tailAddress') return resolved(definition.operands[0]);
  const isStep =
    definition.detail === 'index' ||
    definition.detail === 'advance' ||
    definition.detail === 'convert';
  return isStep ? tailOwnerOf(definition.operands[0]) : undefined;
}
