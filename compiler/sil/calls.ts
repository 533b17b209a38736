import { emptySignature } from '../ast/generics';
import { type FunctionType, type Type, addressType, typeListKey } from '../ast/types';
import { request } from '../basic/request';
import { knownType } from '../sema/known';
import type { CallInstruction, Callee, Value } from './instructions';
import type { Parameter, Signature } from './module';
import { substituteLowered } from './types';

/** How a function value of `type` is called, the value itself aside. */
export const signatureOfFunctionType = request(
  'function value signature',
  (type: FunctionType): Signature => ({
    generics: emptySignature,
    params: type.params.map((param): Parameter => {
      const passed = param.isVariadic ? knownType('Array', param.type) : param.type;
      return {
        type: param.ownership === 'inout' ? addressType(passed) : passed,
        convention: param.ownership === 'consuming' ? 'owned' : 'borrowed',
      };
    }),
    result: type.result,
    thrown: type.thrown,
    yields: undefined,
    isAsync: type.isAsync,
  }),
);

const substitutionsOf = request<Signature, Map<string, Signature>>(
  'substituted signatures',
  () => new Map(),
);

/** `signature` with `types` for its generic parameters. */
export function substituteSignature(signature: Signature, types: readonly Type[]): Signature {
  if (types.length === 0) return signature;
  const known = substitutionsOf(signature);
  const key = typeListKey(types);
  let result = known.get(key);
  if (!result) {
    const map = (type: Type): Type => substituteLowered(type, signature.generics, types);
    result = {
      generics: emptySignature,
      params: signature.params.map(({ type, convention }) => ({ type: map(type), convention })),
      result: map(signature.result),
      thrown: signature.thrown && map(signature.thrown),
      yields: signature.yields && map(signature.yields),
      isAsync: signature.isAsync,
    };
    known.set(key, result);
  }
  return result;
}

/** The callee's own signature, before substitution. It decides the calling convention. */
export function abstractSignature(callee: Callee, operands: readonly Value[]): Signature {
  switch (callee.kind) {
    case 'direct':
      return callee.target.signature;
    case 'value':
      return signatureOfFunctionType(operands[operands.length - 1].type as FunctionType);
    case 'witness':
    case 'class':
      return callee.method.signature;
  }
}

/** The signature as the caller sees it. */
export function calleeSignature(
  callee: Callee,
  types: readonly Type[],
  operands: readonly Value[],
): Signature {
  return substituteSignature(abstractSignature(callee, operands), types);
}

export function signatureOfCall(call: CallInstruction): Signature {
  return calleeSignature(call.detail, call.types, call.operands);
}
