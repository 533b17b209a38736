import {
  type Type,
  addressType,
  boxType,
  metatypeType,
  noTypes,
  tokenType,
  tupleType,
  voidType,
} from '../ast/types';
import { type Location, noLocation } from '../basic/source';
import type { BuiltinName } from './builtins';
import { calleeSignature } from './calls';
import {
  Block,
  type Callee,
  type ClosureDetail,
  type Details,
  type Forwarding,
  type Instruction,
  type Opcode,
  type UnreachableReason,
  Value,
  makeInstruction,
} from './instructions';
import type { SILFunction, SILGlobal } from './module';
import { fieldTypesOf, isTrivial, objectTypeOf, payloadTypeOf, propertyTypesOf } from './types';

const noTargets: Block[] = [];

/**
 * Appends instructions to a block. Copies and destroys of trivial values are left out.
 * After a terminator there is no current block, and what is built is dropped until `moveTo`.
 */
export class Builder {
  location: Location = noLocation;

  constructor(
    readonly fn: SILFunction,
    public block: Block | undefined,
  ) {}

  /** Whether control can reach the current position. */
  get isReachable(): boolean {
    return this.block !== undefined;
  }

  /** A new block at the end of the function. */
  addBlock(...paramTypes: Type[]): Block {
    const block = new Block();
    for (const type of paramTypes) block.addParam(type);
    this.fn.blocks.push(block);
    return block;
  }

  moveTo(block: Block): void {
    this.block = block;
  }

  /** Appends an instruction that has no result. */
  emit<Op extends Opcode>(
    op: Op,
    detail: Details[Op],
    operands: Value[],
    types = noTypes,
  ): Instruction {
    const instruction = makeInstruction(op, detail, operands, types, noTargets, this.location);
    this.block?.instructions.push(instruction);
    return instruction;
  }

  /** Appends an instruction that has one result. */
  emitValue<Op extends Opcode>(
    op: Op,
    detail: Details[Op],
    operands: Value[],
    type: Type,
    ownership: Forwarding = 'owned',
    types = noTypes,
  ): Value {
    const instruction = this.emit(op, detail, operands, types);
    const result = new Value(type, ownership === 'borrowed', instruction);
    instruction.results = [result];
    return result;
  }

  terminate<Op extends Opcode>(
    op: Op,
    detail: Details[Op],
    operands: Value[],
    targets: Block[],
    types = noTypes,
  ): void {
    this.block?.instructions.push(
      makeInstruction(op, detail, operands, types, targets, this.location),
    );
    this.block = undefined;
  }

  integer(value: bigint | number, type: Type): Value {
    return this.emitValue('integer', BigInt(value), [], type);
  }

  float(value: number, type: Type): Value {
    return this.emitValue('float', value, [], type);
  }

  bytes(text: string, pointerType: Type): Value {
    return this.emitValue('bytes', text, [], pointerType);
  }

  metatype(instance: Type): Value {
    return this.emitValue('metatype', undefined, [], metatypeType(instance));
  }

  undefined(type: Type): Value {
    return this.emitValue('undefined', undefined, [], type);
  }

  void(): Value {
    return this.aggregate([], voidType);
  }

  globalAddress(global: SILGlobal): Value {
    return this.emitValue('global_address', global, [], addressType(global.type));
  }

  copy(value: Value): Value {
    return isTrivial(value.type) ? value : this.emitValue('copy', undefined, [value], value.type);
  }

  destroy(value: Value): void {
    if (!isTrivial(value.type)) this.emit('destroy', undefined, [value]);
  }

  aggregate(fields: Value[], type: Type, ownership: Forwarding = 'owned'): Value {
    return this.emitValue('aggregate', undefined, fields, type, ownership);
  }

  /** The unlabelled tuple of `elements`, or the only one. */
  tuple(elements: Value[]): Value {
    if (elements.length === 1) return elements[0];
    return this.aggregate(elements, tupleType(elements.map((element) => element.type)));
  }

  field(value: Value, index: number): Value {
    return this.emitValue('field', index, [value], fieldTypesOf(value.type)[index], 'borrowed');
  }

  destructure(value: Value): Value[] {
    const instruction = this.emit('destructure', undefined, [value]);
    instruction.results = fieldTypesOf(value.type).map(
      (type) => new Value(type, false, instruction),
    );
    return instruction.results.slice();
  }

  fieldAddress(address: Value, index: number): Value {
    const type = fieldTypesOf(objectTypeOf(address.type))[index];
    return this.emitValue('field_address', index, [address], addressType(type));
  }

  enum(type: Type, index: number, payload?: Value, ownership: Forwarding = 'owned'): Value {
    return this.emitValue('enum', index, payload ? [payload] : [], type, ownership);
  }

  payload(value: Value, index: number, ownership: Forwarding): Value {
    return this.emitValue('payload', index, [value], payloadTypeOf(value.type, index)!, ownership);
  }

  payloadAddress(address: Value, index: number): Value {
    const type = payloadTypeOf(objectTypeOf(address.type), index)!;
    return this.emitValue('payload_address', index, [address], addressType(type));
  }

  /** `value` as a `type` of the same representation. Addresses can be cast too. */
  cast(value: Value, type: Type, ownership: Forwarding): Value {
    return value.type === type
      ? value
      : this.emitValue('cast', undefined, [value], type, ownership);
  }

  allocStack(type: Type, name = ''): Value {
    return this.emitValue('alloc_stack', name, [], addressType(type));
  }

  allocBox(type: Type, name = ''): Value {
    return this.emitValue('alloc_box', name, [], boxType(type));
  }

  boxAddress(box: Value): Value {
    return this.emitValue('box_address', undefined, [box], addressType(objectTypeOf(box.type)));
  }

  deallocBox(box: Value): void {
    this.emit('dealloc_box', undefined, [box]);
  }

  loadCopy(address: Value): Value {
    return this.emitValue('load_copy', undefined, [address], objectTypeOf(address.type));
  }

  loadTake(address: Value): Value {
    const type = objectTypeOf(address.type);
    return this.emitValue(isTrivial(type) ? 'load_copy' : 'load_take', undefined, [address], type);
  }

  loadBorrow(address: Value): Value {
    const type = objectTypeOf(address.type);
    if (isTrivial(type)) return this.loadCopy(address);
    return this.emitValue('load_borrow', undefined, [address], type, 'borrowed');
  }

  store(value: Value, address: Value): void {
    this.emit('store', undefined, [value, address]);
  }

  /** Stays an `assign` for trivial types too, since definite initialization must see it. */
  assign(value: Value, address: Value): void {
    this.emit('assign', undefined, [value, address]);
  }

  destroyAddress(address: Value): void {
    if (!isTrivial(objectTypeOf(address.type))) this.emit('destroy_address', undefined, [address]);
  }

  addressToPointer(address: Value, pointerType: Type): Value {
    return this.emitValue('address_to_pointer', undefined, [address], pointerType);
  }

  pointerToAddress(pointer: Value, pointee: Type): Value {
    return this.emitValue('pointer_to_address', undefined, [pointer], addressType(pointee));
  }

  allocObject(classType: Type, dynamicClass?: Value): Value {
    return this.emitValue('alloc_object', undefined, dynamicClass ? [dynamicClass] : [], classType);
  }

  deallocObject(object: Value): void {
    this.emit('dealloc_object', undefined, [object]);
  }

  propertyAddress(object: Value, index: number): Value {
    return this.emitValue(
      'property_address',
      index,
      [object],
      addressType(propertyTypesOf(object.type)[index]),
    );
  }

  makeReference(value: Value, storageType: Type): Value {
    return this.emitValue('make_reference', undefined, [value], storageType);
  }

  loadReference(storage: Value): Value {
    return this.emitValue('load_reference', undefined, [storage], objectTypeOf(storage.type));
  }

  erase(value: Value, existential: Type): Value {
    return this.emitValue('erase', undefined, [value], existential);
  }

  /** `opened` is the opened archetype, or its metatype for an existential metatype. */
  open(value: Value, opened: Type): Value {
    return this.emitValue('open', undefined, [value], opened, 'borrowed');
  }

  openAddress(address: Value, opened: Type): Value {
    return this.emitValue('open_address', undefined, [address], addressType(opened));
  }

  typeOf(value: Value, metatype: Type): Value {
    return this.emitValue('type_of', undefined, [value], metatype);
  }

  tryCast(value: Value, optionalTarget: Type): Value {
    return this.emitValue('try_cast', undefined, [value], optionalTarget);
  }

  forceCast(value: Value, target: Type): Value {
    return this.emitValue('force_cast', undefined, [value], target);
  }

  makeClosure(detail: ClosureDetail, types: readonly Type[], captures: Value[], type: Type): Value {
    return this.emitValue('make_closure', detail, captures, type, 'owned', types);
  }

  apply(callee: Callee, types: readonly Type[], operands: Value[]): Value {
    const { result } = calleeSignature(callee, types, operands);
    return this.emitValue('apply', callee, operands, result, 'owned', types);
  }

  /** Calls `target` directly. */
  call(target: SILFunction, types: readonly Type[], operands: Value[]): Value {
    return this.apply({ kind: 'direct', target }, types, operands);
  }

  /** Ends the block with a call that may throw, and gives its two new successors. */
  tryApply(
    callee: Callee,
    types: readonly Type[],
    operands: Value[],
  ): { normal: Block; failure: Block } {
    const { result, thrown } = calleeSignature(callee, types, operands);
    const normal = this.addBlock(result);
    const failure = this.addBlock(thrown!);
    this.terminate('try_apply', callee, operands, [normal, failure], types);
    return { normal, failure };
  }

  beginApply(
    callee: Callee,
    types: readonly Type[],
    operands: Value[],
  ): { yielded: Value; token: Value } {
    const instruction = this.emit('begin_apply', callee, operands, types);
    const yielded = new Value(calleeSignature(callee, types, operands).yields!, true, instruction);
    const token = new Value(tokenType, false, instruction);
    instruction.results = [yielded, token];
    return { yielded, token };
  }

  endApply(token: Value): void {
    this.emit('end_apply', undefined, [token]);
  }

  yield(value: Value): void {
    this.emit('yield', undefined, [value]);
  }

  /** For a call of a `@_builtin` declaration use `emitBuiltin`, which also expands the memory ones. */
  builtin(name: BuiltinName, operands: Value[], result: Type): Value {
    return this.emitValue('builtin', name, operands, result);
  }

  return(value: Value): void {
    this.terminate('return', undefined, [value], noTargets);
  }

  throw(value: Value): void {
    this.terminate('throw', undefined, [value], noTargets);
  }

  branch(target: Block, args: Value[] = []): void {
    this.terminate('branch', undefined, args, [target]);
  }

  condBranch(condition: Value, ifTrue: Block, ifFalse: Block): void {
    this.terminate('cond_branch', undefined, [condition], [ifTrue, ifFalse]);
  }

  /** `targets` has one block for each of `cases`, and may end with a default. */
  switchEnum(value: Value, cases: readonly number[], targets: Block[]): void {
    this.terminate('switch_enum', cases, [value], targets);
  }

  trap(message: string): void {
    this.terminate('trap', message, [], noTargets);
  }

  unreachable(reason: UnreachableReason = 'impossible'): void {
    this.terminate('unreachable', reason, [], noTargets);
  }
}
