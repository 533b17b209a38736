/**
 * SIL's values and instructions.
 *
 * A value is *trivial* (no ownership, valid wherever it is in scope), *owned* (consumed exactly once on
 * each path that does not stop the program) or *borrowed*. A borrowed value, like an address into an
 * object, is valid while what it came from is neither consumed nor overwritten; the borrow has no end
 * instruction and lasts until its last use. Any value can be given to an operand that only borrows.
 *
 * Every instruction has the same fields, so cloning and serializing need no case for each. Types appear
 * only in `types` and in the results, never in `detail`.
 */
import type { Type } from '../ast/types';
import type { Location } from '../basic/source';
import type { BuiltinName } from './builtins';
import type { Checkpoint, UninitializedMark } from './marks';
import type { Method, SILFunction, SILGlobal } from './module';

export type Callee =
  /** `types` are the arguments for the function's generic signature. */
  | { readonly kind: 'direct'; readonly target: SILFunction }
  /** The function value is the last operand, and is borrowed. */
  | { readonly kind: 'value' }
  /** A protocol requirement. `types` begins with `Self`. */
  | { readonly kind: 'witness'; readonly method: Method }
  /** A vtable slot, found through the last operand: an object or a class metatype. */
  | {
      readonly kind: 'class';
      readonly method: Method;
      /** Looks in the vtable of that operand's static class instead. */
      readonly isSuper?: true;
    };

export interface ClosureDetail {
  readonly target: SILFunction;
  /** On the heap the context consumes the captures. On the stack it borrows them until it is destroyed. */
  readonly context: 'heap' | 'stack';
}

/** Why control cannot get here. The mandatory passes diagnose the last two if it can. */
export type UnreachableReason = 'impossible' | 'missingReturn' | 'guardFallsThrough';

/** For each instruction, its `detail`. Operands are borrowed unless the comment says "consumes". */
export interface Details {
  /** An integer, Bool or pointer scalar. The value is within the range of the result type. */
  integer: bigint;
  float: number;
  /** A pointer to this text as immortal, NUL-terminated UTF-8. */
  bytes: string;
  /** The one value of the result's metatype type. */
  metatype: undefined;
  /** Any value of the result type, for paths that never use it. Never needs consuming. */
  undefined: undefined;
  /** The global's address, after running its initializer if it has one that has not run. */
  global_address: SILGlobal;
  /** A `@convention(c)` pointer to a function with no captures. */
  c_function: SILFunction;

  copy: undefined;
  /** Consumes. */
  destroy: undefined;

  /** Forwarding: a struct or tuple from all its fields. */
  aggregate: undefined;
  /** Borrows the field at this position out of a struct or tuple. */
  field: number;
  /** Consumes a struct or tuple and gives all its fields. */
  destructure: undefined;
  field_address: number;

  /** Forwarding: the case at this position, with one operand if it has a payload. */
  enum: number;
  /** Forwarding: the payload of a value that is known to be of this case. */
  payload: number;
  /** The address of the payload, in place, of an enum that is known to be of this case. */
  payload_address: number;

  /** Forwarding: the same bits as another type (up- and downcasts, function and metatype casts). */
  cast: undefined;

  /** Uninitialized memory that lasts until the function returns. The detail is a name, or ''. */
  alloc_stack: string;
  /** A box with uninitialized contents. Destroying the last reference destroys the contents. */
  alloc_box: string;
  box_address: undefined;
  /** Consumes a box whose contents are uninitialized. */
  dealloc_box: undefined;
  /** Also the load of every trivial type. */
  load_copy: undefined;
  load_take: undefined;
  /** The memory must not change while the result is in use. */
  load_borrow: undefined;
  /** (value, address): consumes the value into uninitialized memory. */
  store: undefined;
  /** (value, address): consumes the value, and then destroys the one that it replaced. */
  assign: undefined;
  destroy_address: undefined;
  /** Raw SIL only, and forwarding: its operand, as something for definite initialization to track. */
  mark_uninitialized: UninitializedMark;
  /** Raw SIL only: a step in the life of the marked operand. */
  init_checkpoint: Checkpoint;
  address_to_pointer: undefined;
  pointer_to_address: undefined;

  /** An object with unset properties, of the result's class or of that of the metatype operand. */
  alloc_object: undefined;
  /** Frees an object whose initialization failed. Its properties are unset or destroyed already. */
  dealloc_object: undefined;
  /** The address of the stored property at this position among those that the operand's class declares. */
  property_address: number;
  /** Weak, unowned or unmanaged storage that refers to the operand. */
  make_reference: undefined;
  /** An owned strong reference from such storage. Traps if an unowned object is gone. */
  load_reference: undefined;

  /** Consumes a value into an existential, or a metatype into an existential metatype. */
  erase: undefined;
  /** Borrows the value inside an existential (metatype), and defines the result's opened archetype. */
  open: undefined;
  /** Likewise for mutating it in place. */
  open_address: undefined;
  /** The dynamic type of a value: a metatype, or an existential metatype. */
  type_of: undefined;
  /** `as?`: an owned optional of the target type. */
  try_cast: undefined;
  /** `as!`: an owned value of the target type, or a trap. */
  force_cast: undefined;

  /** An owned function value. The operands become the target's last parameters, which are borrowed. */
  make_closure: ClosureDetail;
  /** Consumes the arguments of owned parameters. If the callee can throw, here it is known not to. */
  apply: Callee;
  /** Runs a coroutine up to its `yield`. The results are what it yields and a token. */
  begin_apply: Callee;
  /** Finishes the coroutine of the token, on paths that throw too. Its arguments stay borrowed until here. */
  end_apply: undefined;
  /** Suspends a coroutine, lending a value or an address. Runs once on each path. */
  yield: undefined;
  builtin: BuiltinName;

  /** Consumes. A function that gives `()`, and a coroutine, return the empty tuple. */
  return: undefined;
  /** Consumes. */
  throw: undefined;
  /** Consumes the operands into the target's parameters, which are never borrowed. */
  branch: undefined;
  /** The first target if the Bool is true, else the second. Neither has parameters. */
  cond_branch: undefined;
  /** One target for each listed case, and then optionally a default. None has parameters. */
  switch_enum: readonly number[];
  /** The first target receives the result, the second the error. This is their only predecessor. */
  try_apply: Callee;
  /** Prints "Fatal error: " and this message, with the instruction's location, and stops the program. */
  trap: string;
  unreachable: UnreachableReason;
}

export type Opcode = keyof Details;

/**
 * A forwarding instruction consumes its operands when its result is owned, and borrows them when its
 * result is borrowed.
 */
export type Forwarding = 'owned' | 'borrowed';

export type Ownership = 'trivial' | 'owned' | 'borrowed';

export class Value {
  /** Dense within its function after `numberValues`; otherwise free for a pass to use. */
  id = -1;
  /** Set by a pass that replaces this value; `applyReplacements` then rewrites the uses. */
  replacement: Value | undefined = undefined;

  constructor(
    public type: Type,
    /** Without regard to triviality: see `ownershipOf`. */
    public isBorrowed: boolean,
    /** The instruction that gives this value; `undefined` for a block's parameter. */
    public definition: Instruction | undefined,
  ) {}
}

export interface InstructionOf<Op extends Opcode> {
  readonly op: Op;
  detail: Details[Op];
  operands: Value[];
  results: Value[];
  /** The generic arguments of a call or closure. */
  types: readonly Type[];
  /** The successors of a terminator. */
  targets: Block[];
  location: Location;
  /** Free for a pass to use. */
  position: number;
}

export type Instruction = { [Op in Opcode]: InstructionOf<Op> }[Opcode];

export type CallInstruction =
  InstructionOf<'apply'> | InstructionOf<'try_apply'> | InstructionOf<'begin_apply'>;

/** Makes an instruction with no results yet. Every instruction is made here, so all have one shape. */
export function makeInstruction<Op extends Opcode>(
  op: Op,
  detail: Details[Op],
  operands: Value[],
  types: readonly Type[],
  targets: Block[],
  location: Location,
): Instruction {
  return {
    op,
    detail,
    operands,
    results: [],
    types,
    targets,
    location,
    position: -1,
  } as InstructionOf<Op> as Instruction;
}

export class Block {
  /** The position in its function after `numberBlocks`. */
  id = -1;
  params: Value[] = [];
  /** The last one is the terminator. */
  instructions: Instruction[] = [];

  addParam(type: Type): Value {
    const param = new Value(type, false, undefined);
    this.params.push(param);
    return param;
  }

  get terminator(): Instruction {
    return this.instructions[this.instructions.length - 1];
  }

  get successors(): readonly Block[] {
    return this.terminator.targets;
  }
}

export function isCall(instruction: Instruction): instruction is CallInstruction {
  const { op } = instruction;
  return op === 'apply' || op === 'try_apply' || op === 'begin_apply';
}

export function isTerminator({ op }: Instruction): boolean {
  switch (op) {
    case 'return':
    case 'throw':
    case 'branch':
    case 'cond_branch':
    case 'switch_enum':
    case 'try_apply':
    case 'trap':
    case 'unreachable':
      return true;
    default:
      return false;
  }
}
