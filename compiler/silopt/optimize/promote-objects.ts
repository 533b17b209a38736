/**
 * Puts small objects and array literals that do not outlive their function into its frame.
 *
 * Such an object is still counted and destroyed as usual, but its memory is never freed. If destroying
 * it would do nothing else, it gets one count too many, and LLVM can then keep it in registers.
 */
import type { ClassDecl } from '../../ast/decls';
import {
  type MetatypeType,
  type NominalType,
  type Type,
  TypeFlags,
  metatypeType,
  voidType,
} from '../../ast/types';
import { superclassOfType } from '../../sema/decls/classes';
import { knownType } from '../../sema/known';
import { Builder } from '../../sil/builder';
import { Block, type Instruction, type Value } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { hasHiddenLayout, isHiddenByEvolution } from '../../sil/resilience';
import {
  fieldTypesOf,
  isAggregate,
  isTrivial,
  payloadTypesOf,
  propertyTypesOf,
  scalarOf,
} from '../../sil/types';
import type { Optimizer } from '../optimizer';
import { rewritten } from '../transform/make';

/** In words. A recursive function pays for its objects at each level. */
const limits = { object: 64, frame: 256, recursiveFrame: 32 };

interface Allocation {
  readonly type: NominalType;
  readonly count: number;
  readonly element: Type;
}

export function promoteObjects(fn: SILFunction, { sil, escapes }: Optimizer): boolean {
  // A coroutine's frame ends at its `yield`, and an async function's is on the heap.
  if (fn.signature.yields || fn.signature.isAsync) return false;
  let room = fn.isRecursive ? limits.recursiveFrame : limits.frame;
  let changed = false;
  for (const block of fn.blocks) {
    if (!block.instructions.some(allocationOf)) continue;
    block.instructions = block.instructions.flatMap((instruction) => {
      const allocation = allocationOf(instruction);
      const size = allocation ? sizeOf(allocation) : Infinity;
      if (size > Math.min(room, limits.object)) return instruction;
      const destructor = sil.vtableOf(allocation!.type.decl as ClassDecl)?.destructor;
      if (!destructor?.hasBody() || escapes.mayEscape(fn, instruction.results[0]))
        return instruction;
      // A `deinit` may make a weak reference to its object, which keeps the memory in use.
      if (escapes.mayEscape(destructor, destructor.blocks[0].params[0])) return instruction;
      room -= size;
      changed = true;
      return allocateInFrame(fn, instruction, allocation!, destructor);
    });
  }
  return changed;
}

function allocationOf(instruction: Instruction): Allocation | undefined {
  const { op, operands, results } = instruction;
  const hasTail = instruction.op === 'builtin' && instruction.detail === 'allocateWithTail';
  if (op !== 'alloc_object' && !hasTail) return undefined;
  const instanceOf = ({ type }: Value): Type => (type as MetatypeType).instance;
  const [metatype, count, element] = operands;
  if (metatype && metatype.definition?.op !== 'metatype') return undefined;
  const type = (metatype ? instanceOf(metatype) : results[0].type) as NominalType;
  if (type.kind !== 'nominal') return undefined;
  if (!hasTail) return { type, count: 0, element: voidType };
  return count.definition?.op === 'integer' && count.definition.detail >= 0n
    ? { type, count: Number(count.definition.detail), element: instanceOf(element) }
    : undefined;
}

function ancestryOf(type: NominalType): NominalType[] {
  const superclass = superclassOfType(type);
  return superclass ? [type, ...ancestryOf(superclass)] : [type];
}

/** At most how many words the object takes; infinite if its layout is not known. */
function sizeOf({ type, count, element }: Allocation): number {
  const ancestry = ancestryOf(type);
  if (type.flags & TypeFlags.Archetype || ancestry.some(({ decl }) => isHiddenByEvolution(decl)))
    return Infinity;
  const header = 2;
  return header + wordsOfAll(ancestry.flatMap(propertyTypesOf)) + (count + 1) * wordsOf(element);
}

function wordsOfAll(types: readonly Type[]): number {
  return types.reduce((sum, type) => sum + wordsOf(type), 0);
}

function wordsOf(type: Type): number {
  if (type.flags & TypeFlags.Archetype || hasHiddenLayout(type)) return Infinity;
  if (isAggregate(type)) return wordsOfAll(fieldTypesOf(type));
  if (type.kind !== 'nominal') return type.kind === 'existential' ? 4 : 2;
  if (type.decl.kind === 'enum')
    return 1 + Math.max(0, ...payloadTypesOf(type).map((part) => (part ? wordsOf(part) : 0)));
  // A generic scalar may hold any number of elements.
  const scalar = scalarOf(type);
  return scalar && type.args.length > 0 && scalar.kind !== 'pointer' ? Infinity : 1;
}

function allocateInFrame(
  fn: SILFunction,
  original: Instruction,
  { type, count, element }: Allocation,
  destructor: SILFunction,
): Instruction[] {
  const output = new Block();
  const builder = new Builder(fn, output);
  builder.location = original.location;
  const contents = [element, ...ancestryOf(type).flatMap(propertyTypesOf)];
  const isImmortal = contents.every(isTrivial) && onlyDestroysContents(destructor);
  const operands = [
    // Only destroying it would look at its class.
    isImmortal ? builder.undefined(metatypeType(type)) : builder.metatype(type),
    builder.integer(count, knownType('Int')),
    builder.metatype(element),
  ];
  output.instructions.push(rewritten(original, 'builtin', 'allocateInFrame', operands));
  if (isImmortal) builder.builtin('retain', [original.results[0]], voidType);
  return output.instructions;
}

function onlyDestroysContents(destructor: SILFunction): boolean {
  if (destructor.blocks.length > 1) return false;
  return destructor.blocks[0].instructions.every((instruction) => {
    const source = instruction.operands.at(0)?.definition;
    switch (instruction.op) {
      case 'metatype':
      case 'aggregate':
      case 'cast':
      case 'property_address':
      case 'load_copy':
      case 'return':
        return true;
      case 'destroy_address':
        return source?.op === 'property_address';
      case 'builtin':
        return instruction.detail === 'destroyArray'
          ? source?.op === 'builtin' && source.detail === 'tailAddress'
          : instruction.detail === 'tailAddress';
      default:
        return false;
    }
  });
}
