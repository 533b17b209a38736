/** Inference from default values (SE-0347): `func f<C: Clock>(clock: C = SystemClock())`. */
import type { ParamDecl, ValueDecl } from '../../ast/decls';
import { type Type, TypeFlags, placeholderType } from '../../ast/types';
import { storedRequest } from '../../basic/request';
import { interfaceTypeOf } from '../decls/interface-type';
import { genericSignatureOf } from '../decls/signature';
import { mapIntoContext, mapOutOfContext, transformType } from '../generics/substitute';
import { precheck } from './precheck';
import { solveInContext } from './solve';
import { mentionsParameter } from './variance';

/**
 * The interface type of the default value of `param`, if that suits only some generic arguments. A
 * call that leaves the argument out then has those.
 */
export const specificDefaultTypeOf = storedRequest(
  'specific default type',
  (param: ParamDecl): Type | undefined => {
    const { defaultValue, defaultContext: context, parent: owner } = param;
    if (
      !defaultValue ||
      !context ||
      defaultValue.kind === 'nilLiteral' ||
      defaultValue.kind === 'missing'
    )
      return undefined;
    const type = interfaceTypeOf(param);
    if (
      !(type.flags & TypeFlags.Parameter) ||
      type.flags & TypeFlags.Member ||
      !('params' in owner)
    )
      return undefined;
    const signature = genericSignatureOf(owner);
    const declared = interfaceTypeOf(param.parent as ValueDecl);
    if (declared.kind !== 'function' || declared.params[owner.params.indexOf(param)].isAutoclosure)
      return undefined;
    const term = precheck(defaultValue, context);
    const solveFor = (goal: Type) =>
      solveInContext(term, { context, purpose: 'defaultArgument', type: goal });
    if (solveFor(mapIntoContext(signature, type)).kind !== 'failed') return undefined;

    // What another argument could decide as well is not the default value's to decide.
    const others = declared.params.filter((_, index) => owner.params[index] !== param);
    const isFree = (part: Type): boolean =>
      part.kind === 'genericParam' &&
      !others.some((other) => mentionsParameter(other.type, (each) => each === part));
    const open = transformType(type, TypeFlags.Parameter, (part) =>
      isFree(part) ? placeholderType : undefined,
    );
    const outcome = solveFor(mapIntoContext(signature, open));
    return outcome.kind === 'solved' ? mapOutOfContext(outcome.solution.type) : undefined;
  },
  () => undefined,
);
