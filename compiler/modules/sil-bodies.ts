/**
 * The bodies of SIL functions. All values come first, as an operand may be defined in a later block;
 * blocks and instructions then claim them in order as their parameters and results.
 */
import { noTypes, type Type } from '../ast/types';
import { noLocation } from '../basic/source';
import { Block, type Details, makeInstruction, type Opcode, Value } from '../sil/instructions';
import type { SILFunction } from '../sil/module';
import type { Decoder } from './decoder';
import type { Encoder } from './encoder';

export function writeBody(encoder: Encoder, { blocks }: SILFunction): void {
  const { out } = encoder;
  const writeList = <Item>(items: readonly Item[], numberOf: (item: Item) => number): void => {
    out.natural(items.length);
    for (const item of items) out.natural(numberOf(item));
  };
  const values = blocks.flatMap((block) => [
    ...block.params,
    ...block.instructions.flatMap((instruction) => instruction.results),
  ]);
  values.forEach((value, position) => (value.id = position));
  blocks.forEach((block, position) => (block.id = position));

  writeList(values, (value) => 2 * encoder.recordNumber(value.type) + Number(value.isBorrowed));
  out.natural(blocks.length);
  for (const block of blocks) {
    out.natural(block.params.length);
    out.natural(block.instructions.length);
    for (const { op, detail, operands, types, targets, results } of block.instructions) {
      out.natural(encoder.stringNumber(op));
      encoder.writeValue(detail);
      writeList(operands, (operand) => operand.id);
      writeList(types, (type) => encoder.recordNumber(type));
      writeList(targets, (target) => target.id);
      out.natural(results.length);
    }
  }
}

export function readBody(decoder: Decoder): Block[] {
  const readList = <Item>(itemOf: (number: number) => Item): Item[] => {
    const items: Item[] = [];
    for (let count = decoder.natural(); count > 0; count--) items.push(itemOf(decoder.natural()));
    return items;
  };
  const typeOf = (number: number): Type => decoder.record(number) as Type;
  const values = readList((code) => new Value(typeOf(code >> 1), (code & 1) === 1, undefined));
  const blocks = Array.from({ length: decoder.natural() }, () => new Block());
  const valueOf = (number: number): Value => values[number];
  const blockOf = (number: number): Block => blocks[number];
  let claimed = 0;
  const claimValues = (): Value[] => values.slice(claimed, (claimed += decoder.natural()));

  for (const block of blocks) {
    block.params = claimValues();
    for (let count = decoder.natural(); count > 0; count--) {
      const op = decoder.string(decoder.natural()) as Opcode;
      const detail = decoder.value() as Details[Opcode];
      const operands = readList(valueOf);
      const types = readList(typeOf);
      const targets = readList(blockOf);
      const args = types.length > 0 ? types : noTypes;
      const instruction = makeInstruction(op, detail, operands, args, targets, noLocation);
      instruction.results = claimValues();
      for (const result of instruction.results) result.definition = instruction;
      block.instructions.push(instruction);
    }
  }
  return blocks;
}
