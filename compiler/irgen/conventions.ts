/**
 * How functions are called. Apart from `resultClauseOf`, all use the C convention, with these arguments in order: the address
 * for a result that is not in registers; each parameter, as its pieces or else its address; the
 * address for an error; and the environment of a generic function. They return the pieces of the
 * result and then, if they can throw, whether they did. A coroutine returns the address of what it
 * yields, and its token. An async function returns only its status. An abstract signature,
 * whose types other modules see less of, passes every value by address.
 */
import type { Type } from '../ast/types';
import { request } from '../basic/request';
import type { Signature } from '../sil/module';
import { scalarOf } from '../sil/types';
import type { IRType } from './ir-builder';
import { type Layout, inMemory, layoutOf } from './layout';
import { pieceTypesOf } from './pieces';

export interface Convention {
  readonly params: readonly Layout[];
  readonly result: Layout;
  readonly hasResultAddress: boolean;
  readonly throws: boolean;
  readonly isAsync: boolean;
  readonly isGeneric: boolean;
  /** Without the environment. */
  readonly argumentTypes: readonly IRType[];
  readonly resultTypes: readonly IRType[];
}

export const conventionOf = request('calling convention', (signature: Signature): Convention => {
  const passed = (type: Type): Layout =>
    signature.isAbstract && type.kind !== 'address' ? inMemory(layoutOf(type)) : layoutOf(type);
  const params = signature.params.map((param) => passed(param.type));
  const result = signature.yields ? layoutOf(signature.result) : passed(signature.result);
  const isAsync = signature.isAsync === true;
  const hasResultAddress = isAsync || result.kind !== 'registers';
  const throws = signature.thrown !== undefined;
  const argumentTypes: IRType[] = params.flatMap((param) =>
    param.kind === 'registers' ? pieceTypesOf(param) : ['ptr'],
  );
  if (hasResultAddress) argumentTypes.unshift('ptr');
  if (throws) argumentTypes.push('ptr');
  const resultTypes: IRType[] = signature.yields ? ['ptr', 'ptr', 'ptr'] : pieceTypesOf(result);
  if (throws) resultTypes.push('i8');
  const isGeneric = signature.generics.params.length > 0;
  return {
    params,
    result,
    hasResultAddress,
    throws,
    isAsync,
    isGeneric,
    argumentTypes,
    resultTypes: isAsync ? ['i8'] : resultTypes,
  };
});

/** Whether a function with one convention can be called by the other, the environment aside. */
export function isSameConvention(a: Convention, b: Convention): boolean {
  const isSameKind = (x: Layout, y: Layout): boolean =>
    (x.kind === 'registers') === (y.kind === 'registers');
  return (
    a.throws === b.throws &&
    isSameKind(a.result, b.result) &&
    a.params.every((param, i) => isSameKind(param, b.params[i]))
  );
}

/** C may read an argument narrower than 32 bits as if it had been extended. */
export function extensionOf(type: Type): '' | 'signext ' | 'zeroext ' {
  const scalar = scalarOf(type);
  if (scalar?.kind === 'bool') return 'zeroext ';
  if (scalar?.kind !== 'integer' || scalar.bits >= 32) return '';
  return scalar.isSigned ? 'signext ' : 'zeroext ';
}
