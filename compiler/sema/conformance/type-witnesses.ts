/**
 * The type that a conformance gives to an associated type. Associated types go by name: all of a
 * type's protocols that have an `Element` share one. The first of these that yields a type decides:
 *
 * 1. a member type of that name;
 * 2. the types of the members that witness the requirements (`infer-witnesses.ts`);
 * 3. a same-type requirement of a protocol, as in `Element == Iterator.Element`;
 * 4. a generic parameter of that name;
 * 5. an alias or a default implementation in a protocol extension (`infer-defaults.ts`);
 * 6. the default that the most derived protocol declares.
 *
 * The later steps mention other associated types, which are resolved recursively. One that is already
 * being resolved reads as the error type, so that the step fails and the next is tried. An answer
 * that was reached while an outer one was missing is not remembered.
 */
import { isTypeDecl } from '../../ast/decl-queries';
import type {
  AssociatedTypeDecl,
  DeclContext,
  GenericParamDecl,
  NominalDecl,
  ProtocolDecl,
  TypeContext,
  TypeDecl,
  ValueDecl,
} from '../../ast/decls';
import { type Type, TypeFlags, errorType, memberType } from '../../ast/types';
import { perCompilation } from '../../basic/compilation';
import { storedRequest } from '../../basic/request';
import { superclassOfType } from '../decls/classes';
import { contextArgumentsOf, isMemberApplicable } from '../decls/context-arguments';
import { typeOfGenericParam } from '../decls/generic-params';
import { casesOf, rawTypeOf } from '../decls/members';
import { findAssociatedType, protocolInherits } from '../decls/protocols';
import { contextualSelfTypeOf } from '../decls/self';
import { genericSignatureOf } from '../decls/signature';
import { reduce } from '../generics/queries';
import { mapIntoContext, mapOutOfContext, memberTypeOf } from '../generics/substitute';
import { arrayOf, isKnown, knownProtocol } from '../known';
import { protocolContextOf } from '../lookup/context';
import { declaredMemberTypes, genericParamNamed, writtenMembersNamed } from '../lookup/type-lookup';
import { evaluateMemberDecl } from '../types/structural';
import { declaredImplementers } from './implements';
import { declaredDefault, fixedByProtocols, fromProtocolExtensions } from './infer-defaults';
import { fromValueWitnesses } from './infer-witnesses';
import { type Inference, startInference } from './inference';
import { type RootConformance, rootConformanceOf } from './lookup';
import { satisfiesSignature } from './requirements';

/** The witnesses found so far for the conformances of a type or extension, by name. */
const knownWitnessesOf = storedRequest(
  'typeWitnesses',
  (_context: TypeContext) => new Map<string, Type>(),
);

interface Progress {
  readonly stack: { readonly nominal: NominalDecl; readonly name: string }[];
  /** The outermost entry of the stack that was asked for again. */
  outermostRepeated: number;
}

const progress = perCompilation<Progress>(() => ({ stack: [], outermostRepeated: Infinity }));

function positionInStack(nominal: NominalDecl, name: string): number {
  return progress().stack.findIndex((entry) => entry.nominal === nominal && entry.name === name);
}

export function isBeingInferred(nominal: NominalDecl, name: string): boolean {
  return positionInStack(nominal, name) >= 0;
}

function declaredWitness(root: RootConformance, name: string): Type | undefined {
  const self = contextualSelfTypeOf(root.context);
  const isUsable = (decl: TypeDecl) =>
    decl.kind !== 'typeAlias' ||
    decl.genericParams.length > 0 ||
    decl.whereClause.length === 0 ||
    satisfiesSignature(genericSignatureOf(decl), contextArgumentsOf(self, decl));
  const decls = declaredMemberTypes(root.nominal, name).filter(isUsable);
  const decl =
    decls.find(({ parent }) => parent === root.context) ??
    decls.find((candidate) => isMemberApplicable(self, candidate));
  return decl && evaluateMemberDecl(self, decl);
}

/** The `RawValue` and `AllCases` that go with the members that the compiler derives. */
function derivedWitness({ root, self, name }: Inference): Type | undefined {
  const { nominal, protocol } = root;
  if (nominal.kind !== 'enum') return undefined;
  if (name === 'RawValue') {
    const rawType = rawTypeOf(nominal);
    return rawType && mapIntoContext(root.signature, rawType);
  }
  const isListable = casesOf(nominal).every(({ params }) => params.length === 0);
  return isKnown(protocol, 'CaseIterable') && isListable ? arrayOf(self) : undefined;
}

/** An iterator whose `next()` rethrows fails as the sequences and iterators that it is generic over do. */
function rethrownFailure({ root }: Inference): Type | undefined {
  // A sequence may be its own iterator.
  if (!isKnown(root.protocol, 'AsyncIteratorProtocol') && !isKnown(root.protocol, 'AsyncSequence'))
    return undefined;
  const rethrows = (decl: ValueDecl) =>
    decl.kind === 'func' && decl.params.length === 0 && decl.effects.throws === 'rethrows';
  if (!writtenMembersNamed(root.nominal, 'next').some(rethrows)) return undefined;
  const failures = new Set<Type>();
  for (const requirement of root.signature.requirements) {
    if (requirement.kind !== 'conformance') continue;
    const isAsync = ['AsyncSequence', 'AsyncIteratorProtocol'].some((name) =>
      protocolInherits(requirement.protocol, knownProtocol(name)),
    );
    if (isAsync)
      failures.add(mapIntoContext(root.signature, memberType(requirement.subject, 'Failure')));
  }
  return failures.size === 1 ? [...failures][0] : undefined;
}

function genericParamWitness({ root, name }: Inference): Type | undefined {
  let param: GenericParamDecl | undefined;
  for (let scope: DeclContext | undefined = root.nominal; scope && !param; scope = scope.parent)
    param = genericParamNamed(scope, name);
  if (param?.isPack || param?.isValue) return undefined;
  return param && mapIntoContext(root.signature, typeOfGenericParam(param));
}

function resolveWitness(root: RootConformance, name: string): Type {
  const declared = declaredWitness(root, name);
  if (declared) return declared;
  const inference = startInference(root, name);
  const steps = [
    ...(name === 'RawValue' ? [derivedWitness] : []),
    ...(name === 'Failure' ? [rethrownFailure] : []),
    fromValueWitnesses,
    derivedWitness,
    fixedByProtocols,
    genericParamWitness,
    fromProtocolExtensions,
    declaredDefault,
  ];
  for (const step of steps) {
    const type = step(inference);
    if (type && !(type.flags & TypeFlags.Error)) return type;
  }
  return errorType;
}

function witnessNamed(root: RootConformance, name: string): Type {
  const known = knownWitnessesOf(root.context);
  const cached = known.get(name);
  if (cached) return cached;
  const state = progress();
  const repeated = positionInStack(root.nominal, name);
  if (repeated >= 0) {
    state.outermostRepeated = Math.min(state.outermostRepeated, repeated);
    return errorType;
  }
  const depth = state.stack.push({ nominal: root.nominal, name }) - 1;
  const before = state.outermostRepeated;
  state.outermostRepeated = Infinity;
  try {
    const type = mapOutOfContext(resolveWitness(root, name));
    if (state.outermostRepeated >= depth) {
      known.set(name, type);
      state.outermostRepeated = Infinity;
    }
    return type;
  } finally {
    state.stack.pop();
    state.outermostRepeated = Math.min(before, state.outermostRepeated);
  }
}

/** The alias that `@_implements` gives to `associatedType` alone, whatever others have its name. */
function implementedWitness(
  root: RootConformance,
  associatedType: AssociatedTypeDecl,
): Type | undefined {
  for (const alias of declaredImplementers(root, associatedType)) {
    const isDefault = protocolContextOf(alias) !== undefined;
    if (
      !isTypeDecl(alias) ||
      (isDefault && declaredMemberTypes(root.nominal, associatedType.name).length > 0)
    )
      continue;
    const self = contextualSelfTypeOf(root.context);
    if (isMemberApplicable(self, alias)) return mapOutOfContext(evaluateMemberDecl(self, alias));
  }
  return undefined;
}

/** The witness for `associatedType`, as an interface type of the root's signature. */
export function typeWitnessOf(root: RootConformance, associatedType: AssociatedTypeDecl): Type {
  const original = findAssociatedType(root.protocol, associatedType.name) ?? associatedType;
  const declaring = rootConformanceOf(root.nominal, original.parent as ProtocolDecl);
  const implemented = declaring && implementedWitness(declaring, original);
  if (implemented) return reduce(root.signature, implemented);
  if (declaring?.context === root.context) return witnessNamed(declaring, original.name);
  if (declaring) return reduce(root.signature, witnessNamed(declaring, original.name));
  const superclass = superclassOfType(contextualSelfTypeOf(root.context));
  return superclass ? mapOutOfContext(memberTypeOf(superclass, original)) : errorType;
}
