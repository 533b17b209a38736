/**
 * What definite initialization tracks. Each marked variable or `self` is a list of *elements* that
 * are initialized separately: its stored properties, the leaves of its tuples, and, in a subclass,
 * the call of `super.init`. A set of elements is a bit mask.
 */
import type { VariableDecl } from '../../ast/decls';
import type { NominalType, Type } from '../../ast/type-kinds';
import { voidType } from '../../ast/types';
import { superclassOfType } from '../../sema/decls/classes';
import { copyabilityOf } from '../../sema/decls/copyability';
import { storedPropertiesOf } from '../../sema/decls/members';
import type { Builder } from '../../sil/builder';
import type { Instruction, InstructionOf, Value } from '../../sil/instructions';
import type { Checkpoint } from '../../sil/marks';
import type { SILFunction } from '../../sil/module';
import { isAggregate, isTrivial, objectTypeOf, propertyTypesOf } from '../../sil/types';

export interface Element {
  readonly name: string;
  readonly type: Type;
  readonly decl: VariableDecl;
  readonly isLet: boolean;
  /** The positions of the fields that lead to it. */
  readonly path: readonly number[];
}

/** The elements at or under one address. */
interface Part {
  readonly mask: bigint;
  /** One for each field, if those are tracked separately. */
  readonly children: readonly Part[] | undefined;
}

export type UseKind =
  'initialize' | 'assign' | 'read' | 'mutate' | 'take' | 'takePart' | 'destroy' | Checkpoint;

export interface Use {
  readonly kind: UseKind;
  readonly mask: bigint;
  /** Whether it is of the variable or `self` as a whole. */
  readonly isWhole: boolean;
}

export interface TrackedMemory {
  readonly mark: InstructionOf<'mark_uninitialized'>;
  readonly elements: readonly Element[];
  readonly all: bigint;
  /** The element that stands for `super.init`, or no bit. */
  readonly superInit: bigint;
  readonly uses: Map<Instruction, Use>;
}

export function bit(index: number): bigint {
  return 1n << BigInt(index);
}

export function elementsIn(memory: TrackedMemory, mask: bigint): Element[] {
  return memory.elements.filter((_, index) => mask & bit(index));
}

function joined(children: readonly Part[]): Part {
  return { mask: children.reduce((mask, child) => mask | child.mask, 0n), children };
}

function addElement(elements: Element[], element: Element): Part {
  return { mask: bit(elements.push(element) - 1), children: undefined };
}

function addProperties(elements: Element[], owner: Element): Part {
  const types = propertyTypesOf(owner.type);
  return joined(
    storedPropertiesOf((owner.type as NominalType).decl).map((decl, i) =>
      addLeaves(elements, {
        name: `${owner.name}.${decl.name}`,
        type: types[i],
        decl,
        isLet: owner.isLet || decl.isLet,
        path: [...owner.path, i],
      }),
    ),
  );
}

/** The properties of a noncopyable struct can be consumed one by one, unless it has a `deinit`. */
function hasMovableProperties(type: Type): boolean {
  if (type.kind !== 'nominal' || !isAggregate(type) || copyabilityOf(type.decl) === 'always')
    return false;
  return (
    !propertyTypesOf(type).every(isTrivial) &&
    !type.decl.members.some(({ kind }) => kind === 'deinit')
  );
}

function addLeaves(elements: Element[], element: Element): Part {
  const { type, name, path } = element;
  if (hasMovableProperties(type)) return addProperties(elements, element);
  if (type.kind !== 'tuple' || type.elements.length === 0) return addElement(elements, element);
  return joined(
    type.elements.map((each, i) =>
      addLeaves(elements, {
        ...element,
        name: `${name}.${type.labels[i] || i}`,
        type: each,
        path: [...path, i],
      }),
    ),
  );
}

function isClass(type: Type): boolean {
  return type.kind === 'nominal' && type.decl.kind === 'class';
}

function describe(mark: InstructionOf<'mark_uninitialized'>): {
  memory: TrackedMemory;
  root: Part;
} {
  const { role, decl } = mark.detail;
  const marked = mark.results[0].type;
  const type = isClass(marked) ? marked : objectTypeOf(marked);
  const elements: Element[] = [];
  let root: Part;
  let superInit = 0n;
  const whole: Element = {
    name: decl.name,
    type,
    decl,
    isLet: decl.kind === 'var' && decl.isLet,
    path: [],
  };
  if (role === 'delegatingSelf' && !hasMovableProperties(type)) {
    root = addElement(elements, whole);
  } else if (role !== 'self' && !(role === 'dyingSelf' && isAggregate(type))) {
    root = addLeaves(elements, whole);
  } else {
    root = addProperties(elements, whole);
    if (isClass(type) && superclassOfType(type)) {
      superInit = addElement(elements, {
        name: 'super.init',
        type: voidType,
        decl,
        isLet: true,
        path: [],
      }).mask;
      root = { mask: root.mask | superInit, children: root.children };
    }
  }
  return { memory: { mark, elements, all: root.mask, superInit, uses: new Map() }, root };
}

/** A value that is the tracked memory, or an address inside it. */
interface View {
  readonly memory: TrackedMemory;
  readonly part: Part;
  /** `inside` is smaller than an element, so writing it initializes nothing. */
  readonly extent: 'whole' | 'part' | 'inside';
}

/** What `instruction` gives, if it only leads from `view` to another address. */
function project(instruction: Instruction, view: View): View | undefined {
  switch (instruction.op) {
    case 'box_address':
      return view;
    case 'field_address':
    case 'property_address': {
      const child = view.extent === 'inside' ? undefined : view.part.children?.[instruction.detail];
      return child ? { ...view, part: child, extent: 'part' } : { ...view, extent: 'inside' };
    }
    case 'payload_address':
      return { ...view, extent: 'inside' };
    case 'cast':
      return instruction.results[0].type.kind === 'address' ? view : undefined;
    default:
      return undefined;
  }
}

function classify(instruction: Instruction, operand: Value, { extent }: View): UseKind | undefined {
  const isAddress = operand.type.kind === 'address';
  switch (instruction.op) {
    case 'init_checkpoint':
      return instruction.detail;
    case 'store':
    case 'assign':
      if (!isAddress) return 'read';
      if (extent === 'inside') return 'mutate';
      return instruction.op === 'store' ? 'initialize' : 'assign';
    case 'destroy':
    case 'destroy_address':
      return 'destroy';
    case 'type_of':
      return undefined;
    case 'load_take':
      return extent === 'inside' ? 'takePart' : 'take';
    case 'load_copy':
    case 'load_borrow':
      return 'read';
    case 'make_closure':
      return 'capture';
    default:
      if (operand.type.kind === 'box') return 'capture';
      return isAddress ? 'mutate' : 'read';
  }
}

/**
 * A constant is captured by value, so the load that a closure is made from stands for the capture.
 */
function noteCapturedValues(memories: readonly TrackedMemory[], { operands }: Instruction): void {
  for (const { definition } of operands) {
    const load = definition?.op === 'copy' ? definition.operands[0].definition : definition;
    for (const { uses } of memories) {
      const use = load && uses.get(load);
      if (use?.kind === 'read') uses.set(load!, { ...use, kind: 'capture' });
    }
  }
}

/** Everything that `fn` marks, with the instructions that use it. The blocks must be sorted. */
export function findTrackedMemory(fn: SILFunction): TrackedMemory[] {
  const found: TrackedMemory[] = [];
  const views = new Map<Value, View>();
  for (const block of fn.blocks) {
    for (const instruction of block.instructions) {
      if (instruction.op === 'mark_uninitialized') {
        const { memory, root } = describe(instruction);
        found.push(memory);
        views.set(instruction.results[0], { memory, part: root, extent: 'whole' });
      }
      if (found.length === 0) continue;
      if (instruction.op === 'make_closure') noteCapturedValues(found, instruction);
      for (const operand of instruction.operands) {
        const view = views.get(operand);
        if (!view) continue;
        const projected = project(instruction, view);
        const kind = projected ? undefined : classify(instruction, operand, view);
        if (projected) views.set(instruction.results[0], projected);
        if (!kind) continue;
        const { uses } = view.memory;
        const mask = view.part.mask | (uses.get(instruction)?.mask ?? 0n);
        uses.set(instruction, { kind, mask, isWhole: view.extent === 'whole' });
      }
    }
  }
  return found;
}

/** The address of `element`, given the tracked address, box or object. */
export function addressOfElement(builder: Builder, root: Value, { path }: Element): Value {
  let address = root.type.kind === 'box' ? builder.boxAddress(root) : root;
  for (const index of path) {
    const isObject = address.type.kind !== 'address';
    address = isObject
      ? builder.propertyAddress(address, index)
      : builder.fieldAddress(address, index);
  }
  return address;
}

/** Whether `memory` is a variable that some use consumes. */
export function isConsumed({ mark, uses }: TrackedMemory): boolean {
  if (mark.detail.role === 'self' || mark.detail.role === 'delegatingSelf') return false;
  return [...uses.values()].some(({ kind }) => kind === 'take');
}
