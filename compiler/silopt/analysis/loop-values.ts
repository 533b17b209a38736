/** How values change from one pass of a loop to the next, where the loop stores only trivial values. */
import { type Type, isLibraryType } from '../../ast/types';
import type { BuiltinName } from '../../sil/builtins';
import type { Block, Instruction, Value } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { fieldTypesOf, isAggregate, isTrivial, scalarOf } from '../../sil/types';
import { type Place, placeOf } from './origins';
import { mayOverlap } from './overlap';

/** `linear`: a multiple of the loop's counter plus an invariant, unless the arithmetic overflows. */
export type Evolution = 'invariant' | 'linear' | 'varying';

/** For each kind of integer arithmetic, its wrapping form and the one that reports overflow. */
export const arithmetic: Partial<Record<BuiltinName, readonly [BuiltinName, BuiltinName]>> = {
  add: ['add', 'addOverflow'],
  addChecked: ['add', 'addOverflow'],
  subtract: ['subtract', 'subtractOverflow'],
  subtractChecked: ['subtract', 'subtractOverflow'],
  multiply: ['multiply', 'multiplyOverflow'],
  multiplyChecked: ['multiply', 'multiplyOverflow'],
};

/** These have a defined result for all operands. */
const totalBuiltins = new Set<BuiltinName>([
  ...(['and', 'or', 'xor', 'not', 'shiftLeft', 'shiftRight', 'expect'] as const),
  ...(['equal', 'notEqual', 'less', 'lessEqual', 'greater', 'greaterEqual'] as const),
  ...(['tailAddress', 'index', 'advance'] as const),
]);

/** A branch's condition without the negations and hints around it. */
export interface Test {
  readonly condition: Value;
  readonly ifTrue: Block;
  readonly ifFalse: Block;
}

export function testOf({ op, operands, targets }: Instruction): Test | undefined {
  if (op !== 'cond_branch') return undefined;
  let [condition] = operands;
  let [ifTrue, ifFalse] = targets;
  for (let step = condition.definition; step?.op === 'builtin'; step = condition.definition) {
    if (step.detail === 'not') [ifTrue, ifFalse] = [ifFalse, ifTrue];
    else if (step.detail !== 'expect') break;
    [condition] = step.operands;
  }
  return { condition, ifTrue, ifFalse };
}

export function builtinNameOf({ definition }: Value): BuiltinName | undefined {
  return definition?.op === 'builtin' ? definition.detail : undefined;
}

export class LoopValues {
  /** The parameter of the header that is `linear`. */
  private counter: Value | undefined = undefined;
  private readonly inside = new Set<Value>();
  private readonly stores: Place[] = [];
  private readonly known = new Map<Value, Evolution>();

  /** `blocks` are those of the loop that can run. */
  constructor(
    private readonly fn: SILFunction,
    blocks: Iterable<Block>,
  ) {
    for (const { params, instructions } of blocks) {
      for (const param of params) this.inside.add(param);
      for (const { op, operands, results } of instructions) {
        for (const result of results) this.inside.add(result);
        if (op === 'store') this.stores.push(placeOf(fn, operands[1]));
      }
    }
  }

  isInside(value: Value): boolean {
    return this.inside.has(value);
  }

  isInvariant = (value: Value): boolean => this.evolutionOf(value) === 'invariant';

  evolutionOf(value: Value): Evolution {
    if (!this.inside.has(value)) return 'invariant';
    if (!value.definition) return value === this.counter ? 'linear' : 'varying';
    let evolution = this.known.get(value);
    if (!evolution) this.known.set(value, (evolution = this.classify(value.definition)));
    return evolution;
  }

  /** Makes `param` the counter, and forgets what was concluded without it. */
  setCounter(param: Value): void {
    this.counter = param;
    this.known.clear();
  }

  private classify(instruction: Instruction): Evolution {
    if (instruction.op === 'builtin' && arithmetic[instruction.detail])
      return this.classifyArithmetic(instruction.operands, arithmetic[instruction.detail]![0]);
    return this.dependsOnlyOnOperands(instruction) && instruction.operands.every(this.isInvariant)
      ? 'invariant'
      : 'varying';
  }

  private classifyArithmetic(operands: readonly Value[], operation: BuiltinName): Evolution {
    const evolutions = operands.map((operand) => this.evolutionOf(operand));
    if (!isLibraryType(operands[0].type, 'Int') || evolutions.includes('varying')) return 'varying';
    if (!evolutions.includes('linear')) return 'invariant';
    return operation !== 'multiply' || evolutions.includes('invariant') ? 'linear' : 'varying';
  }

  private dependsOnlyOnOperands(instruction: Instruction): boolean {
    const [source] = instruction.operands;
    switch (instruction.op) {
      case 'integer':
      case 'metatype':
      case 'global_address':
      case 'field':
      case 'field_address':
      case 'property_address':
      case 'pointer_to_address':
      case 'cast':
        return true;
      case 'load_copy':
      case 'load_borrow':
        return isOnlyReferences(instruction.results[0].type) || !this.mayBeStoredTo(source);
      case 'builtin':
        return instruction.detail === 'convert'
          ? scalarOf(source.type)?.kind !== 'float'
          : totalBuiltins.has(instruction.detail);
      default:
        return false;
    }
  }

  private mayBeStoredTo(address: Value): boolean {
    const place = placeOf(this.fn, address);
    return this.stores.some((store) => mayShareBytes(store, place));
  }
}

function isOnlyReferences(type: Type): boolean {
  if (isTrivial(type)) return false;
  if (isAggregate(type)) return fieldTypesOf(type).every(isOnlyReferences);
  return type.kind === 'nominal' && type.decl.kind === 'class';
}

const noEscapes: ReadonlySet<Value> = new Set();

function mayShareBytes(first: Place, second: Place): boolean {
  const regions = [first.region, second.region];
  const mayBeAnywhere = regions.some(
    (region) => region.kind === 'unknown' || (region.kind === 'pointee' && !region.owner),
  );
  if (mayBeAnywhere || regions.every(({ kind }) => kind === 'pointee')) return true;
  return mayOverlap(first, second, noEscapes);
}
