/**
 * `@rethrows` protocols. A conformance to one is like a function argument: a `rethrows` function may
 * pass its errors on, and a call of that function throws only if a witness of the conformance does.
 */
import { hasAttribute } from '../../ast/attributes';
import { findAccessor, isFunctionDecl, moduleOf } from '../../ast/decl-queries';
import type { FunctionDecl, ProtocolDecl, ValueDecl } from '../../ast/decls';
import type { DeclRef } from '../../ast/typed/exprs';
import type { Type } from '../../ast/types';
import { lookupConformance } from '../conformance/lookup';
import { witnessOf } from '../conformance/witnesses';
import { associatedTypesOf, requirementsOf, withInheritedProtocols } from '../decls/protocols';
import { genericSignatureOf } from '../decls/signature';
import { archetypeProtocols } from '../generics/queries';
import { mapIntoContext, memberTypeOf, substitute } from '../generics/substitute';
import { libraryName } from '../lookup/imports';
import { type Throwing, strongest } from './throwing';

/** The library's own, those of asynchronous sequences, say what they throw with a `Failure` type. */
export function isRethrowingProtocol(context: ValueDecl['parent']): context is ProtocolDecl {
  return (
    context.kind === 'protocol' &&
    hasAttribute(context, 'rethrows') &&
    moduleOf(context).name !== libraryName
  );
}

/** As in swiftc, conformances of which one is the caller's count as the caller's all together. */
function combined(kinds: readonly Throwing[]): Throwing {
  return kinds.includes('ifParameterDoes') ? 'ifParameterDoes' : strongest(kinds);
}

function codeOf(decl: ValueDecl): FunctionDecl | undefined {
  if (isFunctionDecl(decl)) return decl;
  return decl.kind === 'var' || decl.kind === 'subscript' ? findAccessor(decl, 'get') : undefined;
}

/** Whether the conformances that a use of a declaration is given can throw. */
export function throwingOfConformances(
  { decl, args }: DeclRef<ValueDecl>,
  seen = new Set<string>(),
): Throwing {
  const signature = genericSignatureOf(decl);
  const kinds: Throwing[] = [];
  for (const requirement of signature.requirements) {
    if (requirement.kind !== 'conformance') continue;
    for (const protocol of withInheritedProtocols([requirement.protocol])) {
      if (!isRethrowingProtocol(protocol)) continue;
      const subject = substitute(requirement.subject, signature, args);
      kinds.push(throwingOfConformance(subject, protocol, seen));
    }
  }
  return combined(kinds);
}

/** Whether the conformance of `type` can throw. `seen` has those that are accounted for. */
export function throwingOfConformance(
  type: Type,
  protocol: ProtocolDecl,
  seen = new Set<string>(),
): Throwing {
  const key = `${type.id} ${protocol.id}`;
  if (seen.has(key)) return 'never';
  seen.add(key);
  const conformance = lookupConformance(type, protocol);
  if (conformance?.kind !== 'concrete') {
    const isParameter = type.kind === 'archetype' && type.environment.kind === 'primary';
    return isParameter ? 'ifParameterDoes' : 'always';
  }
  const { root, args } = conformance;
  const ofWitnesses = requirementsOf(protocol).map((requirement): Throwing => {
    if (codeOf(requirement)?.effects.throws !== 'throws') return 'never';
    const witness = witnessOf(root, requirement);
    const throws = (witness && codeOf(witness.decl)?.effects.throws) ?? 'none';
    if (!witness || throws === 'none') return 'never';
    if (throws === 'throws') return 'always';
    // After the root's parameters come the requirement's own, and perhaps the conforming type.
    const known = witness.signature.params.map((_, index) => args.at(index) ?? type);
    const witnessArgs = witness.args.map((each) => substitute(each, witness.signature, known));
    return throwingOfConformances({ decl: witness.decl, args: witnessArgs }, seen);
  });
  const signature = genericSignatureOf(protocol);
  const self = mapIntoContext(signature, signature.params[0]);
  const ofAssociatedTypes = associatedTypesOf(protocol).flatMap((member) => {
    const abstract = memberTypeOf(self, member);
    return (abstract.kind === 'archetype' ? archetypeProtocols(abstract) : [])
      .filter(isRethrowingProtocol)
      .map((each) => throwingOfConformance(memberTypeOf(type, member), each, seen));
  });
  return combined([...ofWitnesses, ...ofAssociatedTypes]);
}
