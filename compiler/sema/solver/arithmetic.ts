/**
 * Arithmetic on nothing but number literals, such as `-(1 + 2) * 0.5`. All of it has one type, so it
 * shares one type variable and behaves as a single literal. Its operators are chosen once that
 * variable is bound, without any search.
 */
import { moduleOf } from '../../ast/decl-queries';
import type { ValueDecl } from '../../ast/decls';
import type { Type, TypeVariable } from '../../ast/types';
import { request } from '../../basic/request';
import { lookupConformance } from '../conformance/lookup';
import { interfaceTypeOf } from '../decls/interface-type';
import { libraryName } from '../lookup/imports';
import { Literal, literalProtocolOf } from './literals';
import { withoutOptionals } from './shapes';
import type { System } from './system';
import type { CallTerm } from './terms';

const closedOperators = new Set(['+', '-', '*', '/', '%', '&', '|', '^', '~', '&+', '&-', '&*']);

/** Their result has the type of the left operand, whatever the right one is. */
const shiftOperators = new Set(['<<', '>>', '&<<', '&>>']);

/** Whether each of `decls` that could be given number literals yields the type of its operands. */
const areHomogeneous = request('homogeneous operators', (decls: readonly ValueDecl[]): boolean =>
  decls.every((decl) => {
    if (moduleOf(decl).name === libraryName) return true;
    const type = interfaceTypeOf(decl);
    if (type.kind !== 'function') return false;
    const rejectsNumbers = (param: Type): boolean =>
      param.kind === 'tuple' ||
      (param.kind === 'nominal' &&
        [Literal.Integer, Literal.Float].every(
          (literal) => !lookupConformance(param, literalProtocolOf(literal)),
        ));
    return (
      type.params.every((param) => param.type === type.result) ||
      type.params.some((param) => rejectsNumbers(withoutOptionals(param.type)))
    );
  }),
);

/** The one type of the call and of its operands, whose types are `args`, if it is such arithmetic. */
export function sharedLiteralTypeOf(
  system: System,
  { callee, args: operands }: CallTerm,
  args: readonly Type[],
): Type | undefined {
  if (callee.kind !== 'reference' || !callee.fixity || callee.fixity === 'postfix')
    return undefined;
  const isShift = shiftOperators.has(callee.name);
  if (!isShift && !closedOperators.has(callee.name)) return undefined;
  const variables: TypeVariable[] = [];
  for (let i = 0; i < (isShift ? 1 : args.length); i++) {
    const type = system.head(args[i]);
    const isNumber =
      type.kind === 'typeVariable' &&
      system.stateOf(type).literal & (Literal.Integer | Literal.Float);
    if (!isNumber || (operands[i].value.kind !== 'literal' && operands[i].value.kind !== 'call'))
      return undefined;
    variables.push(type);
  }
  if (!areHomogeneous(callee.decls)) return undefined;
  if (variables.length === 1 || variables[0] === variables[1]) return variables[0];
  // The variable that is kept must be the floating-point one. Failing that, it is the busier one.
  const [left, right] = variables.map((variable) => system.stateOf(variable));
  const keepsLeft =
    left.literal === right.literal
      ? left.watchers.length >= right.watchers.length
      : left.literal === Literal.Float;
  const [kept, merged] = keepsLeft ? variables : variables.reverse();
  system.bind(merged, kept);
  return kept;
}
