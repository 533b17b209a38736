/** Which of two declarations Swift prefers where both would do equally well. */
import { isTypeDecl, memberContextOf, moduleOf } from '../../ast/decl-queries';
import type { ValueDecl } from '../../ast/decls';
import { type FunctionParam, type Type, noTypes, optionalPayload } from '../../ast/types';
import { pairCache } from '../../basic/request';
import { interfaceTypeOf, selfTypeOf } from '../decls/interface-type';
import { protocolInherits } from '../decls/protocols';
import { genericSignatureOf } from '../decls/signature';
import { mapIntoContext } from '../generics/substitute';
import { protocolContextOf, protocolOfRequirement } from '../lookup/context';
import { libraryName } from '../lookup/imports';
import {
  hasOwnGenericParams,
  hasParameters,
  outerSignatureOf,
  parameterShapesOf,
} from './callables';
import { locate } from './constraints';
import { convertAt } from './conversions';
import { valueTypeOf } from './fit';
import { mixesTypes } from './ranking';
import { addRequirements, instantiate, openSignature } from './requirements';
import { Penalty } from './score';
import { Search } from './search';
import { System } from './system';
import { errorTerm } from './terms';

function isInProtocolExtension(decl: ValueDecl): boolean {
  return protocolContextOf(decl) !== undefined && !protocolOfRequirement(decl);
}

/** Whether `a` belongs to the protocol of `b`, or to one that inherits it. */
function isInRefinedProtocol(a: ValueDecl, b: ValueDecl): boolean {
  const [first, second] = [protocolContextOf(a), protocolContextOf(b)];
  return first !== undefined && second !== undefined && protocolInherits(first, second);
}

function areInUnrelatedProtocols(a: ValueDecl, b: ValueDecl): boolean {
  const areInProtocols = protocolContextOf(a) !== undefined && protocolContextOf(b) !== undefined;
  return areInProtocols && !isInRefinedProtocol(a, b) && !isInRefinedProtocol(b, a);
}

/** Pairs of positions in `a` and `b` that one call would fill, leaving out defaults where it must. */
function alignParameters(a: ValueDecl, b: ValueDecl): [number, number][] | undefined {
  const [first, second] = [parameterShapesOf(a), parameterShapesOf(b)];
  if (first.length === second.length) return first.map((_, i) => [i, i]);
  const pairs: [number, number][] = [];
  let j = 0;
  for (let i = 0; i < first.length; i++) {
    const mayBeSkipped = (k: number): boolean => second[k].hasDefault || second[k].isVariadic;
    while (
      j < second.length &&
      second[j].label !== first[i].label &&
      mayBeSkipped(j) &&
      !first[i].hasDefault
    )
      j++;
    if (j < second.length && (second[j].label === first[i].label || !first[i].hasDefault)) {
      pairs.push([i, j]);
      if (!second[j].isVariadic || first[i].isVariadic || first[i + 1]?.label) j++;
    } else if (!first[i].hasDefault && !first[i].isVariadic) return undefined;
  }
  return pairs;
}

/** Whether `b` can be used wherever `a` can: on its `self`, with its arguments, or both. */
function subsumes(b: ValueDecl, a: ValueDecl, extent: 'self' | 'arguments' | 'call'): boolean {
  const system = new System();
  const term = errorTerm(a);
  const signature = genericSignatureOf(a);
  const opening = openSignature(system, b, noTypes, term);
  const pass = (own: Type, other: Type): void =>
    convertAt(
      system,
      locate('argument', term, mapIntoContext(signature, own), instantiate(system, other, opening)),
      'subtype',
    );
  addRequirements(
    system,
    b,
    (extent === 'self' ? outerSignatureOf(b) : opening.signature).requirements,
    opening,
  );
  const [contextOfA, contextOfB] = [memberContextOf(a), memberContextOf(b)];
  const isOperator = a.kind === 'func' && a.isOperator;
  const comparesSelf =
    extent === 'call' ? !isOperator && !areInUnrelatedProtocols(a, b) : extent === 'self';
  if (contextOfA && contextOfB && comparesSelf)
    pass(selfTypeOf(contextOfA), selfTypeOf(contextOfB));
  const [typeOfA, typeOfB] = [interfaceTypeOf(a), interfaceTypeOf(b)];
  if (
    extent !== 'self' &&
    hasParameters(a) &&
    hasParameters(b) &&
    typeOfA.kind === 'function' &&
    typeOfB.kind === 'function'
  ) {
    const pairs = alignParameters(a, b);
    if (!pairs) return false;
    for (const [i, j] of pairs) {
      const [own, other] = [typeOfA.params[i], typeOfB.params[j]];
      if (
        (own.isVariadic && !other.isVariadic) ||
        (own.ownership === 'inout') !== (other.ownership === 'inout')
      )
        return false;
      pass(valueTypeOf(own), valueTypeOf(other));
    }
  }
  const solution = new Search(system, 'incomplete').run();
  return solution !== undefined && solution.score < Penalty.ValueToOptional;
}

/** Positive if only `test(a, b)` holds, and negative if only `test(b, a)` does. */
function by(
  a: ValueDecl,
  b: ValueDecl,
  test: (one: ValueDecl, other: ValueDecl) => boolean,
): number {
  return +test(a, b) - +test(b, a);
}

/** Prefers the one that has fewer parameters for which `test` holds. */
function byFewer(a: ValueDecl, b: ValueDecl, test: (param: FunctionParam) => boolean): number {
  const count = (decl: ValueDecl): number => {
    const type = interfaceTypeOf(decl);
    return type.kind === 'function' ? type.params.filter(test).length : 0;
  };
  return Math.sign(count(b) - count(a));
}

/** The last resort between initializers, which lets `map(UInt32.init)` mean `init(_:)`. */
function byPlainerInitializer(a: ValueDecl, b: ValueDecl): number {
  return (
    byFewer(a, b, (param) => param.isVariadic) ||
    byFewer(a, b, (param) => optionalPayload(param.type) !== undefined) ||
    by(a, b, (one) => parameterShapesOf(one).every(({ label }) => label === undefined))
  );
}

/** 1 if `a` is preferred to `b`, -1 if `b` is preferred to `a`, and otherwise 0. */
export const preferenceBetween = pairCache((a: ValueDecl, b: ValueDecl): number => {
  if (isTypeDecl(a) || isTypeDecl(b)) return by(a, b, isTypeDecl);
  const areExtensions = isInProtocolExtension(a) && isInProtocolExtension(b);
  const areMembers = memberContextOf(a) !== undefined && memberContextOf(b) !== undefined;
  return (
    by(a, b, (one) => !hasOwnGenericParams(one)) ||
    (areExtensions ? by(a, b, (one, other) => subsumes(other, one, 'self')) : 0) ||
    by(a, b, (one) => !isInProtocolExtension(one)) ||
    (areMembers ? by(a, b, (one) => !protocolOfRequirement(one)) : 0) ||
    by(a, b, (one, other) => subsumes(other, one, 'call')) ||
    by(a, b, (one, other) => subsumes(other, one, 'arguments')) ||
    by(a, b, isInRefinedProtocol) ||
    by(a, b, (one) => !protocolOfRequirement(one)) ||
    by(
      a,
      b,
      (one, other) =>
        hasParameters(one) &&
        hasParameters(other) &&
        parameterShapesOf(one).length < parameterShapesOf(other).length,
    ) ||
    by(a, b, (one) => one.kind === 'init' && one.failability === 'none') ||
    by(a, b, (one) => one.kind === 'var' || one.kind === 'enumCase') ||
    byFewer(a, b, (param) => param.isAutoclosure) ||
    byFewer(a, b, (param) => param.type.kind === 'packTuple') ||
    (a.kind === 'init' && b.kind === 'init' ? byPlainerInitializer(a, b) : 0) ||
    by(a, b, (one) => !mixesTypes(one)) ||
    by(a, b, (one) => moduleOf(one).name !== libraryName)
  );
});
