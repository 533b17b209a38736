/** Whether a reference can outlast the function that has it. */
import { isCall, type Instruction, type Value } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { hasDeinit, isTrivial } from '../../sil/types';

type Users = Map<Value, Instruction[]>;

/** The bodies must not change while it is in use. */
export class EscapeAnalysis {
  private readonly users = new Map<SILFunction, Users>();
  private readonly known = new Map<Value, boolean>();

  /**
   * Whether a reference in `root`, a value of `fn`, may be stored, returned or handed to unknown code.
   * Going through a block's parameter counts too, since it may lead to the next pass of a loop.
   */
  mayEscape(fn: SILFunction, root: Value): boolean {
    let answer = this.known.get(root);
    if (answer === undefined) {
      // Stands while a recursive call is being looked at.
      this.known.set(root, true);
      this.known.set(root, (answer = this.search(fn, root)));
    }
    return answer;
  }

  private search(fn: SILFunction, root: Value): boolean {
    const users = this.usersIn(fn);
    const holders = new Set([root]);
    for (const holder of holders) {
      for (const user of users.get(holder) ?? []) {
        if (!passesOn(user)) {
          if (this.letsOut(user, holder)) return true;
        } else for (const result of user.results) if (!isTrivial(result.type)) holders.add(result);
      }
    }
    return false;
  }

  private letsOut(user: Instruction, holder: Value): boolean {
    if (user.op === 'builtin') return !lookingBuiltins.has(user.detail);
    if (!isCall(user)) return !looking.has(user.op);
    if (user.detail.kind !== 'direct' || user.detail.target.blocks.length === 0) return true;
    const { target } = user.detail;
    const { params } = target.blocks[0];
    return user.operands.some(
      (operand, i) => operand === holder && this.mayEscape(target, params[i]),
    );
  }

  private usersIn(fn: SILFunction): Users {
    let users = this.users.get(fn);
    if (users) return users;
    this.users.set(fn, (users = new Map<Value, Instruction[]>()));
    for (const instruction of fn.blocks.flatMap(({ instructions }) => instructions)) {
      for (const operand of instruction.operands) {
        if (isTrivial(operand.type)) continue;
        const list = users.get(operand);
        if (list) list.push(instruction);
        else users.set(operand, [instruction]);
      }
    }
    return users;
  }
}

const looking = new Set(['destroy', 'property_address', 'switch_enum']);
const lookingBuiltins = new Set(['tailAddress', 'keepAlive', 'equal', 'notEqual', 'enumTag']);

function passesOn({ op, results }: Instruction): boolean {
  switch (op) {
    case 'copy':
    case 'cast':
    case 'field':
    case 'destructure':
    case 'payload':
      return true;
    case 'aggregate':
    case 'enum':
      return !hasDeinit(results[0].type);
    default:
      return false;
  }
}
