import { freshOpening, openedEnvironment } from '../../ast/generics';
import { forEachType, mapTypes } from '../../ast/type-transform';
import { type Type, TypeFlags, archetypeType, isNever, noTypes } from '../../ast/types';
import { type Location, noLocation } from '../../basic/source';
import { transformType } from '../../sema/generics/substitute';
import { calleeSignature } from '../../sil/calls';
import { Block, type Instruction, Value, makeInstruction } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { isTrivial, substituteLowered } from '../../sil/types';
import { numberValues } from '../../sil/values';

/**
 * Copies instructions of `source` with `args` for its generic parameters. Copies and destroys of values
 * that become trivial are dropped, and each opened existential gets a new archetype.
 */
export class Cloner {
  private readonly values: Value[];
  private readonly types = new Map<Type, Type>();
  private readonly openings = new Map<number, number>();
  private readonly substitutes: number;

  /** `fallback` is the location for instructions that have none. */
  constructor(
    private readonly source: SILFunction,
    private readonly args: readonly Type[],
    private readonly fallback: Location = noLocation,
  ) {
    this.values = new Array<Value>(numberValues(source));
    this.substitutes =
      TypeFlags.OpenedArchetype | (args.length > 0 ? TypeFlags.PrimaryArchetype : 0);
  }

  bind(original: Value, clone: Value): void {
    this.values[original.id] = clone;
  }

  valueOf(original: Value): Value {
    return this.values[original.id];
  }

  typeOf = (type: Type): Type => {
    if (!(type.flags & this.substitutes)) return type;
    let mapped = this.types.get(type);
    if (!mapped) {
      mapped =
        this.args.length > 0
          ? substituteLowered(this.reopen(type), this.source.signature.generics, this.args)
          : this.reopen(type);
      this.types.set(type, mapped);
    }
    return mapped;
  };

  private reopen(type: Type): Type {
    return transformType(type, TypeFlags.OpenedArchetype, (part) => {
      if (part.kind !== 'archetype' || part.environment.kind !== 'opened') return undefined;
      const { opening, signature, outerArgs } = part.environment;
      const outer = mapTypes(outerArgs, (argument) => this.reopen(argument));
      return archetypeType(
        openedEnvironment(this.openings.get(opening) ?? opening, signature, outer),
        part.interfaceType,
      );
    });
  }

  private renewOpening(opened: Type): void {
    let isFirst = true;
    forEachType(opened, (part) => {
      if (!isFirst || part.kind !== 'archetype' || part.environment.kind !== 'opened') return;
      isFirst = false;
      this.openings.set(part.environment.opening, freshOpening());
      this.types.clear();
    });
  }

  /**
   * Clones `originals`, which are in an order where definitions come first, and adds the clones to
   * `output`. The first one goes, from the instruction at `start`, to the end of `first`, and its
   * parameters must be bound. `intercept` may handle an instruction itself, which ends its block.
   */
  cloneBlocks(
    originals: readonly Block[],
    start: number,
    first: Block,
    output: Block[],
    intercept?: (original: Instruction, into: Block) => boolean,
  ): void {
    const clones = new Map<Block, Block>([[originals[0], first]]);
    const cloneOf = (original: Block): Block => {
      let clone = clones.get(original);
      if (!clone) clones.set(original, (clone = new Block()));
      return clone;
    };
    for (const original of originals) {
      const into = clones.get(original);
      if (!into) continue;
      if (into !== first) {
        output.push(into);
        for (const param of original.params)
          this.bind(param, into.addParam(this.typeOf(param.type)));
      }
      const { instructions } = original;
      for (let i = into === first ? start : 0; i < instructions.length; i++) {
        if (intercept?.(instructions[i], into)) break;
        this.cloneInstruction(instructions[i], into, cloneOf);
      }
    }
  }

  cloneInstruction(original: Instruction, into: Block, cloneOf: (block: Block) => Block): void {
    let { op } = original;
    const operands = original.operands.map((operand) => this.values[operand.id]);
    switch (op) {
      case 'copy':
        if (isTrivial(operands[0].type)) return this.bind(original.results[0], operands[0]);
        break;
      case 'destroy':
        if (isTrivial(operands[0].type)) return;
        break;
      case 'load_take':
      case 'load_borrow':
        if (isTrivial(this.typeOf(original.results[0].type))) op = 'load_copy';
        break;
      case 'open':
      case 'open_address':
        this.renewOpening(original.results[0].type);
        break;
      default:
    }
    const types = mapTypes(original.types, this.typeOf);
    const location = original.location || this.fallback;
    if (original.op === 'try_apply') {
      const { result, thrown } = calleeSignature(original.detail, types, operands);
      if (!thrown || isNever(thrown)) {
        const call = makeInstruction('apply', original.detail, operands, types, [], location);
        call.results = [new Value(result, false, call)];
        const onward = makeInstruction(
          'branch',
          undefined,
          [call.results[0]],
          noTypes,
          [cloneOf(original.targets[0])],
          location,
        );
        into.instructions.push(call, onward);
        return;
      }
    }
    const targets =
      original.targets.length === 0 ? original.targets : original.targets.map(cloneOf);
    const clone = makeInstruction(op, original.detail, operands, types, targets, location);
    if (original.results.length > 0) {
      clone.results = original.results.map(
        (result) =>
          (this.values[result.id] = new Value(
            this.typeOf(result.type),
            result.isBorrowed && op !== 'load_copy',
            clone,
          )),
      );
    }
    into.instructions.push(clone);
  }
}
