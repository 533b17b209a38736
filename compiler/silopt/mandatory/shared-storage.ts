/** The storage whose accesses may have to be checked at run time. */
import type { ValueDecl, VarDecl } from '../../ast/decls';
import type { NominalType } from '../../ast/types';
import { storedPropertiesOf } from '../../sema/decls/members';
import { isStatic } from '../../sema/decls/self';
import { storageOf } from '../../sema/decls/storage';
import type { Value } from '../../sil/instructions';
import { type Instruction, isCall } from '../../sil/instructions';

/**
 * Storage that more than one function can reach by itself. `variable` stands for all that may
 * alias.
 */
export interface Shared {
  readonly address: Value;
  readonly variable: object;
}

/** `member` if it is a stored property, so that its `modify` lends its own memory. */
function storedPropertyOf(member: ValueDecl): VarDecl | undefined {
  return member.kind === 'var' && !isStatic(member) && storageOf(member).hasStorage
    ? member
    : undefined;
}

/** The shared storage that `address` is in, also if an accessor of its value gave the address. */
export function sharedRootOf(address: Value): Shared | undefined {
  const { definition } = address;
  switch (definition?.op) {
    case 'global_address':
      return definition.detail.isConstant ? undefined : { address, variable: definition.detail };
    case 'property_address': {
      const { decl } = definition.operands[0].type as NominalType;
      return { address, variable: storedPropertiesOf(decl)[definition.detail] };
    }
    case 'box_address':
      return { address, variable: definition.operands[0].type };
    case 'field_address':
    case 'payload_address':
    case 'open_address':
    case 'pointer_to_address':
    case 'cast':
      return sharedRootOf(definition.operands[0]);
    case 'apply':
    case 'begin_apply': {
      const property =
        definition.detail.kind === 'class' && storedPropertyOf(definition.detail.method.decl);
      if (property) return { address, variable: property };
      const self = definition.operands.at(-1);
      // An addressor or a coroutine, which lends a part of its `self`.
      return self?.type.kind === 'address' ? sharedRootOf(self) : undefined;
    }
    default:
      return undefined;
  }
}

/** The shared storage that `instruction` itself reads, writes or hands to a call. */
export function accessesOf(instruction: Instruction): Shared[] {
  const { op, operands } = instruction;
  const isAccess =
    isCall(instruction) ||
    op === 'yield' ||
    op === 'load_copy' ||
    op === 'load_borrow' ||
    op === 'assign';
  if (!isAccess) return [];
  return operands.flatMap(
    (operand) => (operand.type.kind === 'address' && sharedRootOf(operand)) || [],
  );
}
