/** An array literal of constants is made once, as a hidden global, rather than each time that it runs. */
import { emptySignature } from '../../ast/generics';
import { TypeFlags, addressType, noTypes, voidType } from '../../ast/types';
import { Builder } from '../../sil/builder';
import { loopDepths } from '../../sil/cfg';
import type { Instruction, Value } from '../../sil/instructions';
import { type SILFunction, SILGlobal, type Signature } from '../../sil/module';
import { isOwned } from '../../sil/ownership';
import { isTrivial } from '../../sil/types';
import type { Optimizer } from '../optimizer';
import { Cloner } from '../transform/clone';
import { Editor } from '../transform/editor';
import { makeValue } from '../transform/make';

/** Up to this many trivial elements are better off in registers. */
const shortLength = 8;

const initializerSignature: Signature = {
  generics: emptySignature,
  params: [],
  result: voidType,
  thrown: undefined,
  yields: undefined,
};

/** Needs the literals as SILGen wrote them. */
export function shareConstantArrays(fn: SILFunction, optimizer: Optimizer): boolean {
  // The clients of a library would need the global too.
  if (!optimizer.sil.decl.options.isProgram) return false;
  if (!fn.blocks.some(({ instructions }) => instructions.some(isLiteralAllocation))) return false;
  const editor = new Editor(fn);
  const depths = loopDepths(fn, editor.predecessors);
  const runsOnce = optimizer.program.runsOnce(fn);
  let cloner: Cloner | undefined;
  editor.forEach((split) => {
    const allocation = split.op === 'destructure' ? split.operands[0].definition : undefined;
    if (!allocation || !isLiteralAllocation(allocation)) return;
    if (runsOnce && depths[editor.blockAt[split.position].id] === 0) return;
    const steps = stepsOfLiteral(editor, split);
    if (!steps) return;

    const [array] = split.results;
    const name = `${fn.name}.literal${split.position}`;
    const global = defineGlobal(
      name,
      array,
      steps,
      (cloner ??= new Cloner(fn, noTypes)),
      optimizer,
    );
    const address = makeValue('global_address', global, [], addressType(array.type), split);
    const loaded = makeValue('load_copy', undefined, [address], array.type, split);
    for (const step of steps) if (step !== split && !isShareable(step)) editor.remove(step);
    editor.replace(split, [address.definition!, loaded.definition!]);
    editor.replaceUses(array, loaded);
  });
  return editor.commit();
}

function calls(instruction: Instruction, name: string): boolean {
  if (instruction.op !== 'apply' || instruction.detail.kind !== 'direct') return false;
  const { isImported, name: symbol } = instruction.detail.target;
  return isImported && /^\$s[sS]/.test(symbol) && symbol.includes(name);
}

function isLiteralAllocation(instruction: Instruction): boolean {
  return calls(instruction, '_allocateUninitializedArray');
}

const constants = new Set(['integer', 'float', 'bytes', 'metatype']);

/** Whether other code may use the result as well, so that the instruction stays where it is. */
function isShareable({ op, results }: Instruction): boolean {
  return constants.has(op) || ((op === 'aggregate' || op === 'enum') && !isOwned(results[0]));
}

/** All that makes and fills the array, in order, if its elements are constants and it is worth sharing. */
function stepsOfLiteral(editor: Editor, split: Instruction): Instruction[] | undefined {
  const [array, start] = split.results;
  const steps = new Set([split]);
  const include = (value: Value): boolean => {
    const step = value.definition;
    if (!step || steps.has(step)) return step !== undefined;
    const isConstant =
      constants.has(step.op) ||
      ((isOwned(value) || isTrivial(value.type)) &&
        (step.op === 'aggregate' || step.op === 'enum' || calls(step, '_builtinStringLiteral')));
    if (!isConstant || value.type.flags & TypeFlags.Archetype) return false;
    if (!isShareable(step) && editor.usersOf(value).length > 1) return false;
    steps.add(step);
    return step.operands.every(include);
  };

  const allocation = split.operands[0].definition!;
  steps.add(allocation);
  const stores: Instruction[] = [];
  const pointers = [start];
  for (const pointer of pointers) {
    for (const user of editor.usersOf(pointer)) {
      steps.add(user);
      if (user.op === 'store') stores.push(user);
      else if (user.op === 'pointer_to_address' || user.op === 'builtin')
        pointers.push(...user.results);
      else return undefined;
    }
  }
  const isShort =
    stores.length <= shortLength && stores.every(({ operands }) => isTrivial(operands[0].type));
  if (isShort || array.type.flags & TypeFlags.Archetype) return undefined;
  const inputs = [...steps].flatMap(({ operands }) => operands);
  return inputs.every(include) ? [...steps].sort((a, b) => a.position - b.position) : undefined;
}

function defineGlobal(
  name: string,
  array: Value,
  steps: readonly Instruction[],
  cloner: Cloner,
  { sil, program }: Optimizer,
): SILGlobal {
  const global = new SILGlobal(name, array.type, 'private');
  // IRGen names the flag of an initializer after it, with a small letter for this one.
  const initializer = sil.addFunction(`${name}.Z`, initializerSignature, 'private');
  global.isConstant = true;
  global.initializer = initializer;
  sil.globals.set(name, global);
  program.addInitializer(initializer);

  const entry = initializer.addEntryBlock();
  for (const step of steps) cloner.cloneInstruction(step, entry, (block) => block);
  const builder = new Builder(initializer, entry);
  builder.store(cloner.valueOf(array), builder.globalAddress(global));
  builder.return(builder.void());
  return global;
}
