/**
 * Closures that a parameter's result builder transforms. Their statements say nothing about their
 * parameters, so they are checked for good once those are known, and only the result joins the system.
 */
import { paramsOf } from '../../ast/decl-queries';
import { type FunctionType, type Type, TypeFlags, placeholderType } from '../../ast/types';
import { builtClosureBody, closureBuilderOf } from '../body/result-builders';
import { setVariableType } from '../body/variables';
import { transformType } from '../generics/substitute';
import type { Callee } from './calls';
import { locate } from './constraints';
import { convertAt } from './conversions';
import { generate } from './generate';
import { type System, isGround } from './system';
import type { ClosureTerm } from './terms';

/** Notes which builder, if any, transforms `closure` as the argument for parameter `index`. */
export function noteBuilder(
  system: System,
  closure: ClosureTerm,
  callee: Callee,
  index: number,
): void {
  const builder = callee.decl && closureBuilderOf(paramsOf(callee.decl)[index], closure.expr);
  if (builder) system.builders.set(closure, callee.open(builder));
  else system.builders.delete(closure);
}

/** Adds what the transformed body says about the result of `type`. */
export function expandBuiltClosure(
  system: System,
  closure: ClosureTerm,
  builder: Type,
  type: FunctionType,
): void {
  for (const [variable, inferred] of system.variableTypes) {
    const resolved = system.resolve(inferred);
    if (isGround(resolved)) setVariableType(variable, resolved);
  }
  const open = transformType(system.resolve(builder), TypeFlags.TypeVariable, (part) =>
    part.kind === 'typeVariable' ? placeholderType : undefined,
  );
  const { result } = builtClosureBody(closure.expr, open, type.thrown);
  if (result.kind === 'error') system.isPoisoned = true;
  else
    convertAt(
      system,
      locate('closureResult', result, generate(system, result, closure.expr), type.result),
      'value',
    );
}
