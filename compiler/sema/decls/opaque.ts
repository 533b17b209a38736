/** Opaque result types: `some P` as a result or as the type of a variable. */
import { writtenTypeOf } from '../../ast/decl-queries';
import type { ValueDecl } from '../../ast/decls';
import { opaqueEnvironment } from '../../ast/generics';
import { none } from '../../ast/node';
import type { TypeRepr } from '../../ast/type-reprs';
import { type Type, TypeFlags, errorType, typeVariable } from '../../ast/types';
import { request } from '../../basic/request';
import { requirementsOfConstraint } from '../generics/existentials';
import { buildSignature } from '../generics/signature';
import { mapOutOfContext, rootArchetypeOf, transformType } from '../generics/substitute';
import { declarationResolution } from '../types/resolution';
import { resolveConstraint } from '../types/resolve';
import { addParameters, opaqueReprsIn } from './generic-params';
import { genericSignatureOf } from './signature';

function resultReprOf(decl: ValueDecl): TypeRepr | undefined {
  if (decl.kind === 'var') return writtenTypeOf(decl);
  return 'resultType' in decl ? decl.resultType : undefined;
}

/** The interface type of each `some` in the result of `decl`, in source order. */
export const opaqueResultsOf = request('opaqueResults', (decl: ValueDecl): readonly Type[] => {
  const result = resultReprOf(decl);
  const reprs = result ? opaqueReprsIn(result) : none;
  if (reprs.length === 0) return none;
  const outer = genericSignatureOf(decl);
  const { params, names } = addParameters(
    outer,
    reprs.map((_, index) => `R${index}`),
  );
  const own = params.slice(outer.params.length);
  const isContext = decl.kind === 'func' || decl.kind === 'subscript';
  const resolution = declarationResolution(isContext ? decl : decl.parent);
  // In `some Collection<some P>` the inner one is a parameter of the signature being built.
  const markers = new Map<TypeRepr, Type>(reprs.map((repr, index) => [repr, typeVariable(index)]));
  resolution.opaqueTypes = markers;
  const constraints = reprs.map(({ base }) =>
    transformType(
      mapOutOfContext(resolveConstraint(base, resolution)),
      TypeFlags.TypeVariable,
      (part) => (part.kind === 'typeVariable' ? own[part.index] : undefined),
    ),
  );
  if (constraints.includes(errorType)) return reprs.map(() => errorType);
  const requirements = constraints.flatMap((type, index) =>
    requirementsOfConstraint(own[index], type),
  );
  const signature = buildSignature(params, names, [...outer.requirements, ...requirements]);
  const environment = opaqueEnvironment(decl, signature, outer.params);
  return reprs.map((_, index) => rootArchetypeOf(environment, index));
});
