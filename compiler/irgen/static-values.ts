/**
 * Works out the initial value of a global variable at compile time, where its initializer only
 * puts constants together. Such a variable is in place before any code runs.
 */
import type { MetatypeType } from '../ast/types';
import { pairCache } from '../basic/request';
import type { Instruction, Value } from '../sil/instructions';
import type { SILGlobal } from '../sil/module';
import { objectTypeOf } from '../sil/types';
import { staticClosureEntry } from './closures';
import { hasTag, tagValueOf } from './enums';
import { floatConstant } from './floats';
import { cFunctionSymbol } from './functions';
import { type IRType, type Operand, integerConstant, slotSizeOf } from './ir-builder';
import { type Constant, type IRModule, constant, recordConstant } from './ir-module';
import { layoutOf, strideOf } from './layout';

/** A machine value inside a constant. Naming a function defines it, so that waits for `operand`. */
interface Cell {
  readonly offset: number;
  readonly type: IRType;
  readonly operand: () => Operand;
}

/** The bytes that no cell covers are zero. */
type Cells = readonly Cell[];

/** An address or pointer: a place in the variable itself, or in a temporary. */
interface Place {
  readonly memory: Cell[];
  readonly offset: number;
}

function shifted(cells: Cells, distance: number): Cell[] {
  return cells.map((cell) => ({ ...cell, offset: cell.offset + distance }));
}

class Evaluation {
  readonly contents: Cell[] = [];
  private readonly values = new Map<Value, Cells>();
  private readonly places = new Map<Value, Place>();

  constructor(
    private readonly module: IRModule,
    private readonly global: SILGlobal,
  ) {}

  /** Answers whether the instruction is one that can be evaluated. */
  run(instruction: Instruction): boolean {
    const { op, operands, results } = instruction;
    if (op === 'return' || op === 'metatype') return true;
    if (op === 'store') {
      const [cells, place] = [this.values.get(operands[0]), this.places.get(operands[1])];
      return !!cells && !!place && this.store(shifted(cells, place.offset), place.memory);
    }
    if (results.length !== 1 || layoutOf(results[0].type).kind === 'dynamic') return false;
    const place = this.placeOf(instruction);
    const cells = place ? undefined : this.cellsOf(instruction);
    if (place) this.places.set(results[0], place);
    if (cells) this.values.set(results[0], cells);
    return (place ?? cells) !== undefined;
  }

  /** Memory is only filled from its start to its end, so nothing is overwritten. */
  private store(cells: Cells, memory: Cell[]): boolean {
    const last = memory.at(-1);
    if (last && cells.length > 0 && cells[0].offset < last.offset + slotSizeOf(last.type))
      return false;
    for (const cell of cells) memory.push(cell);
    return true;
  }

  private placeOf(instruction: Instruction): Place | undefined {
    const { operands } = instruction;
    const base = this.places.get(operands[0]);
    switch (instruction.op) {
      case 'global_address':
        return instruction.detail === this.global
          ? { memory: this.contents, offset: 0 }
          : undefined;
      case 'alloc_stack':
        return { memory: [], offset: 0 };
      case 'address_to_pointer':
      case 'pointer_to_address':
        return base;
      case 'field_address': {
        const offset =
          base && layoutOf(objectTypeOf(operands[0].type)).offsets.at(instruction.detail);
        return offset === undefined
          ? undefined
          : { memory: base!.memory, offset: base!.offset + offset };
      }
      case 'builtin': {
        const count = operands.at(1)?.definition;
        if (instruction.detail !== 'index' || !base || count?.op !== 'integer') return undefined;
        const stride = strideOf(layoutOf((operands[2].type as MetatypeType).instance));
        return { memory: base.memory, offset: base.offset + Number(count.detail) * stride };
      }
      default:
        return undefined;
    }
  }

  private cellsOf(instruction: Instruction): Cells | undefined {
    const { module } = this;
    const layout = layoutOf(instruction.results[0].type);
    const type = layout.pieces.at(0)?.type ?? 'ptr';
    const first = (operand: () => Operand): Cells => [{ offset: 0, type, operand }];
    if (instruction.op === 'load_copy' || instruction.op === 'load_take') {
      const place = this.places.get(instruction.operands[0]);
      const cells = place && shifted(place.memory, -place.offset);
      return cells?.every(({ offset }) => offset >= 0 && offset < layout.size) ? cells : undefined;
    }
    const parts = instruction.operands.map((operand) => this.values.get(operand));
    if (!parts.every((part) => part !== undefined)) return undefined;
    switch (instruction.op) {
      case 'integer':
        return first(() => integerConstant(type, instruction.detail));
      case 'float':
        return first(() => floatConstant(type, instruction.detail));
      case 'bytes':
        return first(() => module.string(instruction.detail));
      case 'c_function':
        return first(() => cFunctionSymbol(module, instruction.detail));
      case 'make_closure':
        return parts.length === 0
          ? first(() => staticClosureEntry(module, instruction))
          : undefined;
      case 'cast':
        return parts[0];
      case 'aggregate':
        return parts.flatMap((part, i) => shifted(part, layout.offsets[i]));
      case 'enum': {
        const payload = parts.at(0) ?? [];
        if (!hasTag(layout, instruction.detail)) return payload;
        const { offset, width } = layout.tag;
        const operand = (): Operand => `${tagValueOf(layout, instruction.detail)}`;
        return [...payload, { offset, type: `i${8 * width}`, operand }];
      }
      default:
        return undefined;
    }
  }
}

const initialCellsOf = pairCache((module: IRModule, global: SILGlobal): Cells | undefined => {
  const { initializer, isImported, type } = global;
  if (!initializer || isImported || layoutOf(type).kind === 'dynamic') return undefined;
  if (initializer.blocks.length !== 1) return undefined;
  const evaluation = new Evaluation(module, global);
  const isConstant = initializer.blocks[0].instructions.every((each) => evaluation.run(each));
  return isConstant ? evaluation.contents : undefined;
});

/** Whether this module defines `global` with its initial value, so that no initializer need run. */
export function isInitializedStatically(module: IRModule, global: SILGlobal): boolean {
  return initialCellsOf(module, global) !== undefined;
}

/** The `size` bytes of a variable that is initialized statically. */
export function staticValueOf(module: IRModule, global: SILGlobal, size: number): Constant {
  const fields: Constant[] = [];
  let end = 0;
  const padTo = (offset: number): void => {
    if (offset > end) fields.push({ type: `[${offset - end} x i8]`, value: 'zeroinitializer' });
  };
  for (const { offset, type, operand } of initialCellsOf(module, global)!) {
    padTo(offset);
    fields.push(constant(type, operand()));
    end = offset + slotSizeOf(type);
  }
  padTo(size);
  const { type, value } = recordConstant(fields);
  return { type: `<${type}>`, value: `<${value}>` };
}
