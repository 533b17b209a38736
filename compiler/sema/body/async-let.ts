/**
 * `async let`. The initial value runs in a child task, which is finished when the scope ends, and
 * each use of a variable waits for the task's result.
 */
import type { BindingEntry, DeclContext, FuncDecl, InitDecl, VarDecl } from '../../ast/decls';
import type { TypedExpr, Variable } from '../../ast/typed/exprs';
import type { TypedPattern } from '../../ast/typed/patterns';
import type { TypedStmt } from '../../ast/typed/stmts';
import { type NominalType, TypeFlags, functionType } from '../../ast/types';
import { perCompilation } from '../../basic/compilation';
import { diagnose } from '../../basic/diagnostics';
import type { Location } from '../../basic/source';
import {
  bindPattern,
  blockOf,
  elementExpr,
  expressionStmt,
  makeTemporary,
  metatypeExpr,
  thunkExpr,
  unaryExpr,
  variableExpr,
} from '../apply/build';
import { callExpr } from '../apply/library-calls';
import { anyErrorType, knownMember, knownType } from '../known';
import { initialValueOf } from './bindings';
import { errors } from './diagnostics';
import { errorsLeaving } from './throwing';

interface PendingValue {
  readonly task: VarDecl;
  readonly getter: 'value()' | 'result()';
  /** The tuple positions that lead from the task's result to the variable. */
  readonly path: readonly number[];
}

const pendingValues = perCompilation(() => new Map<Variable, PendingValue>());

function callMember(
  self: TypedExpr,
  type: NominalType,
  name: string,
  args: TypedExpr[],
): TypedExpr {
  const decl = knownMember(type.decl, name) as FuncDecl | InitDecl;
  return callExpr({ decl, args: type.args }, self, args, self.location);
}

/** What reading `variable` means, if an `async let` declares it. */
export function asyncLetValueOf(variable: Variable, location: Location): TypedExpr | undefined {
  const pending = pendingValues().get(variable);
  if (!pending) return undefined;
  const task = variableExpr(pending.task, location);
  const result = callMember(task, task.type as NominalType, pending.getter, []);
  return pending.path.reduce(elementExpr, result);
}

export function checkAsyncLet(entry: BindingEntry, context: DeclContext): TypedStmt[] {
  const location = entry.start;
  const { pattern, value } = initialValueOf(entry);
  if (!entry.binding.isLet) diagnose(entry.binding.location, errors.asyncVar());
  if (!value) diagnose(location, errors.asyncLetNeedsValue());
  if (!value || value.type.flags & TypeFlags.Error) return [];
  const type = knownType('_AsyncLet', value.type);
  const task = makeTemporary('let', '$task', type, location, context);
  const getter = errorsLeaving(value).length > 0 ? 'value()' : 'result()';
  const declare = (part: TypedPattern, path: readonly number[]): void => {
    if (part.kind === 'bindPattern') pendingValues().set(part.variable, { task, getter, path });
    if (part.kind === 'tuplePattern')
      part.elements.forEach((each, i) => declare(each, [...path, i]));
  };
  declare(pattern, []);
  const operationType = functionType([], value.type, { isAsync: true, thrown: anyErrorType() });
  const operation = thunkExpr(operationType, location, context, () => value);
  const start = callMember(metatypeExpr(type, location), type, 'init(operation:)', [operation]);
  const finish = callMember(variableExpr(task, location), type, 'finish()', []);
  const cleanup = blockOf([expressionStmt(unaryExpr('await', finish, finish.type))], location);
  return [
    { kind: 'binding', location, pattern: bindPattern(task), value: start },
    { kind: 'defer', location, body: cleanup },
  ];
}
