/** Checks that a type or extension meets the protocols that it says it conforms to. */

import { fullNameOf, isTypeDecl, moduleOf, paramsOf, sourceFileOf } from '../../ast/decl-queries';
import type { ProtocolDecl, TypeContext, ValueDecl } from '../../ast/decls';
import { printType } from '../../ast/print-type';
import { someChild } from '../../ast/type-transform';
import {
  type Type,
  TypeFlags,
  isLibraryType,
  optionalPayload,
  protocolSelfType,
} from '../../ast/types';
import { type Diagnostic, diagnose } from '../../basic/diagnostics';
import type { Location } from '../../basic/source';
import { availabilityAround, isUnavailable } from '../attributes/availability';
import { isUsableFromInline } from '../attributes/inlinable';
import { checkWitnessIsolation } from '../concurrency/check-decls';
import { isFinal } from '../decls/classes';
import { isNoncopyable } from '../decls/copyability';
import { describeDecl } from '../decls/describe';
import { inheritedEntryOf } from '../decls/inheritance';
import { initializerKindOf, isRequiredInitializer } from '../decls/initializers';
import { interfaceTypeOf } from '../decls/interface-type';
import { fieldsOf } from '../decls/members';
import {
  type ValueRequirement,
  associatedTypesOf,
  isClassBound,
  isMarkerProtocol,
  protocolInherits,
  requirementsOf,
} from '../decls/protocols';
import { contextualSelfTypeOf, isStatic } from '../decls/self';
import { genericSignatureOf } from '../decls/signature';
import { storageOf } from '../decls/storage';
import { protocolSignature, requirementSignatureOf } from '../generics/signature';
import { mapIntoContext, substituteRequirement } from '../generics/substitute';
import { isKnown } from '../known';
import {
  accessLevelOf,
  accessRanks,
  effectiveAccessOf,
  lowerAccess,
  setterAccessLevelOf,
} from '../lookup/access';
import { nominalOf, protocolContextOf } from '../lookup/context';
import { libraryName } from '../lookup/imports';
import { declaredMemberTypes } from '../lookup/type-lookup';
import { unsatisfiedMessage } from '../types/check-arguments';
import { derivedMembersOf } from './derived';
import { errors } from './diagnostics';
import { rivalWitnessesOf } from './infer-witnesses';
import {
  type RootConformance,
  conditionalRequirementsOf,
  conformancesDeclaredBy,
  conformsTo,
  lookupConformance,
} from './lookup';
import {
  type Mismatch,
  type WitnessGoal,
  formMismatch,
  matchByType,
  matchWitness,
} from './match-witness';
import { firstUnsatisfied } from './requirements';
import { statedProtocolsOf } from './table';
import { typeWitnessOf } from './type-witnesses';
import { candidatesFor, chooseWitness, witnessOf } from './witnesses';

/** The one error of a conformance, to which each problem adds a note. */
class Failure {
  private diagnostic: Diagnostic | undefined;

  constructor(private readonly root: RootConformance) {}

  get hasFailed(): boolean {
    return this.diagnostic !== undefined;
  }

  /** A note on a library declaration, which has no location, goes with the error itself. */
  note(location: Location, message: Parameters<Diagnostic['note']>[1]): void {
    const { context, protocol } = this.root;
    this.diagnostic ??= diagnose(
      context.location,
      errors.doesNotConform(contextualSelfTypeOf(context), protocol.name),
    );
    this.diagnostic.note(location || context.location, message);
  }
}

const problems: Record<Exclude<Mismatch, 'kind' | 'labels' | 'type'>, string> = {
  static: 'operates on a type, not an instance as required',
  instance: 'operates on an instance, not a type as required',
  constraints: 'has generic requirements that the conformance does not meet',
  throws: 'throws, but the protocol does not allow it',
  async: "is 'async', but the protocol requirement is not",
  mutating: "is marked 'mutating', but the protocol does not allow it",
  readOnly: 'is not settable, but the protocol requires it',
  failable: 'is failable, but the protocol requires an initializer that is not',
};

/** Reports a member that would be the witness but for its labels, and answers whether there is one. */
function reportWrongLabels(goal: WitnessGoal): boolean {
  const { requirement, root } = goal;
  const near = candidatesFor(goal).filter(
    (decl) =>
      decl.parent === root.context &&
      !decl.isImplicit &&
      formMismatch(decl, requirement) === 'labels' &&
      paramsOf(decl).length === paramsOf(requirement).length &&
      isStatic(decl) === isStatic(requirement) &&
      typeof matchByType(decl, goal) === 'object',
  );
  if (near.length !== 1) return false;
  const report = diagnose(
    near[0].location,
    errors.wrongLabels(describeDecl(near[0]), root.protocol.name, fullNameOf(requirement)),
  );
  if (requirement.location)
    report.note(requirement.location, errors.requirementHere(fullNameOf(requirement)));
  return true;
}

function explainMissingWitness(goal: WitnessGoal, failure: Failure): void {
  const { requirement, type } = goal;
  failure.note(requirement.location, errors.missingMember(describeDecl(requirement), type));
  for (const decl of candidatesFor(goal)) {
    const mismatch = matchWitness(decl, goal);
    if (typeof mismatch !== 'string' || !decl.location) continue;
    if (mismatch === 'kind' || mismatch === 'labels') continue;
    const message =
      mismatch === 'type'
        ? errors.candidateType(printType(interfaceTypeOf(decl), genericSignatureOf(decl)))
        : errors.candidateProblem(problems[mismatch]);
    failure.note(decl.location, message);
  }
}

/** A witness from elsewhere is not at fault by itself, so the conformance takes the blame. */
function placeOf(witness: ValueDecl, { context }: RootConformance): Location {
  return witness.parent === context && !witness.isImplicit ? witness.location : context.location;
}

function checkWitnessAccess(root: RootConformance, requirement: ValueDecl, decl: ValueDecl): void {
  if ((decl.isImplicit && decl.kind !== 'init') || moduleOf(decl) !== moduleOf(root.context))
    return;
  const shared = lowerAccess(effectiveAccessOf(root.nominal), effectiveAccessOf(root.protocol));
  const needed = shared === 'private' ? 'fileprivate' : lowerAccess(shared, 'public');
  const isStorage = decl.kind === 'var' || decl.kind === 'subscript';
  const needsSetter =
    (requirement.kind === 'var' || requirement.kind === 'subscript') &&
    storageOf(requirement).isSettable;
  if (accessRanks[accessLevelOf(decl)] < accessRanks[needed]) {
    diagnose(
      placeOf(decl, root),
      errors.witnessAccess(describeDecl(decl), needed, root.protocol.name),
    );
  } else if (
    !decl.isImplicit &&
    moduleOf(decl).options.isResilient &&
    isTypeDecl(decl) &&
    isUsableFromInline(root.nominal) &&
    isUsableFromInline(root.protocol) &&
    !isUsableFromInline(decl)
  ) {
    diagnose(
      placeOf(decl, root),
      errors.witnessAccess(describeDecl(decl), "'@usableFromInline'", root.protocol.name),
    );
  } else if (
    isStorage &&
    needsSetter &&
    accessRanks[setterAccessLevelOf(decl)] < accessRanks[needed]
  ) {
    diagnose(
      placeOf(decl, root),
      errors.witnessAccess(`setter for ${describeDecl(decl)}`, needed, root.protocol.name),
    );
  }
}

/** Whether a member that has a class wherever `type` has `Self` serves its subclasses too. */
function isSubstitutable(type: Type, direction: 'in' | 'out'): boolean {
  if (type === protocolSelfType) return direction === 'in';
  if (type.kind === 'member') return true;
  if (type.kind === 'function') {
    const opposite = direction === 'in' ? 'out' : 'in';
    return (
      isSubstitutable(type.result, direction) &&
      type.params.every((param) => isSubstitutable(param.type, opposite))
    );
  }
  const isCovariant =
    type.kind !== 'nominal' ||
    ['Optional', 'Array', 'Dictionary'].some((name) => isLibraryType(type, name));
  return !someChild(type, (child) => !isSubstitutable(child, isCovariant ? direction : 'out'));
}

/** A subclass inherits the conformance, so its witnesses must serve the subclass too. */
function checkWitnessInOpenClass({ root, requirement, args }: WitnessGoal, decl: ValueDecl): void {
  const location = placeOf(decl, root);
  if (decl.kind === 'init' && initializerKindOf(decl) !== 'value' && !isRequiredInitializer(decl)) {
    diagnose(location, errors.witnessNotRequired(fullNameOf(decl), args[0]));
  }
  if (decl.kind === 'init' || protocolContextOf(decl)) return;
  // `Self` may come in, since an instance of a subclass is one of the class. Anywhere else it must stay `Self`.
  const required = interfaceTypeOf(requirement);
  const isCallable = requirement.kind !== 'var' && required.kind === 'function';
  const result = isCallable ? required.result : required;
  const isSelf = (type: Type) => (optionalPayload(type) ?? type) === protocolSelfType;
  if (
    isSelf(result) &&
    !(interfaceTypeOf(decl).flags & (TypeFlags.DynamicSelf | TypeFlags.Error))
  ) {
    diagnose(location, errors.witnessNotSelf(fullNameOf(decl), args[0], root.protocol.name));
  } else if (!isSelf(result) && !isSubstitutable(required, 'out')) {
    diagnose(location, errors.invariantSelf(fullNameOf(requirement), args[0], root.protocol.name));
  }
}

function checkValueWitness(
  root: RootConformance,
  requirement: ValueRequirement,
  failure: Failure,
): void {
  const { goal, matches } = chooseWitness(root, requirement);
  if (goal.type.flags & TypeFlags.Error) return;
  if (matches.length === 0) {
    if (!reportWrongLabels(goal)) explainMissingWitness(goal, failure);
    return;
  }
  const rivals = matches.filter(
    ({ decl }) => moduleOf(decl).name !== libraryName && !isErroneous(decl),
  );
  if (rivals.length > 1 && rivals.every(({ decl }) => decl.parent.kind !== 'class')) {
    failure.note(
      requirement.location,
      errors.ambiguousWitness(describeDecl(requirement), goal.type),
    );
    for (const { decl } of rivals) failure.note(decl.location, errors.exactCandidate());
  }
  const { decl } = witnessOf(root, requirement)!;
  const isDead =
    availabilityAround(root.context).some(({ unavailable }) => unavailable) ||
    isUnavailable(root.nominal);
  if (isUnavailable(decl) && !isUnavailable(requirement) && !isDead) {
    diagnose(
      root.context.location,
      errors.witnessUnavailable(fullNameOf(decl), root.protocol.name),
    );
  }
  checkWitnessAccess(root, requirement, decl);
  checkWitnessIsolation(root, requirement, decl);
  if (root.nominal.kind === 'class' && !isFinal(root.nominal)) checkWitnessInOpenClass(goal, decl);
}

function isErroneous(decl: ValueDecl): boolean {
  return (interfaceTypeOf(decl).flags & TypeFlags.Error) !== 0;
}

/** A derived `==`, `<` or `hash(into:)` works field by field, so each field must conform too. */
function checkDerivation(root: RootConformance, failure: Failure): void {
  const { nominal, context, protocol, signature } = root;
  // `hashValue` only calls `hash(into:)`, whoever wrote that.
  const derived = derivedMembersOf(context).filter(({ name }) => name !== 'hashValue');
  const isDerived = requirementsOf(protocol).some(({ name }) =>
    derived.some((member) => member.name === name),
  );
  if (
    !isDerived ||
    !['Equatable', 'Hashable', 'Comparable'].some((name) => isKnown(protocol, name))
  )
    return;
  const fields = fieldsOf(nominal);
  if (fields.length > 0 && sourceFileOf(context) !== sourceFileOf(nominal)) {
    diagnose(
      context.location,
      errors.derivedInOtherFile(nominal.kind, nominal.name, protocol.name),
    );
  }
  for (const field of fields) {
    const type = mapIntoContext(signature, interfaceTypeOf(field));
    if (conformsTo(type, protocol)) continue;
    const what = nominal.kind === 'enum' ? 'associated value' : 'stored property';
    failure.note(field.location, errors.fieldDoesNotConform(what, type, protocol.name));
  }
}

function checkAssociatedTypes(root: RootConformance, self: Type, failure: Failure): void {
  const { protocol } = root;
  for (const decl of associatedTypesOf(protocol)) {
    const [declared] = declaredMemberTypes(root.nominal, decl.name);
    if (declared) checkWitnessAccess(root, decl, declared);
    if (typeWitnessOf(root, decl).kind !== 'error') {
      const witness = mapIntoContext(root.signature, typeWitnessOf(root, decl));
      if (
        witness.kind === 'nominal' &&
        isNoncopyable(witness, new Set()) &&
        moduleOf(protocol).name !== libraryName
      )
        failure.note(decl.location, errors.noncopyableWitness(decl.name, witness));
      const rivals = rivalWitnessesOf(root, decl.name);
      if (rivals) failure.note(decl.location, errors.ambiguousType(decl.name, ...rivals));
      continue;
    }
    const isReported = declared?.kind === 'typeAlias' && isErroneous(declared);
    if (!isReported) failure.note(decl.location, errors.missingType(decl.name));
  }
  const signature = protocolSignature(protocol);
  const unmet = firstUnsatisfied(requirementSignatureOf(protocol), signature, [self]);
  if (!unmet) return;
  const { text } = unsatisfiedMessage(
    protocol.name,
    substituteRequirement(unmet, signature, [self]),
  );
  failure.note(protocol.location, errors.unmetRequirement(text));
}

/** Answers whether the conformance is sound. */
function checkConformance(root: RootConformance): boolean {
  const { protocol, context } = root;
  const self = contextualSelfTypeOf(context);
  if (isClassBound(protocol) && root.nominal.kind !== 'class') {
    diagnose(context.location, errors.needsClass(self, protocol.name));
    return false;
  }
  const failure = new Failure(root);
  checkAssociatedTypes(root, self, failure);
  if (failure.hasFailed) return false;
  checkDerivation(root, failure);
  for (const requirement of requirementsOf(protocol)) checkValueWitness(root, requirement, failure);
  return !failure.hasFailed;
}

function checkRedundancy(context: TypeContext, protocol: ProtocolDecl, location: Location): void {
  const self = contextualSelfTypeOf(context);
  const conformance = lookupConformance(self, protocol);
  if (conformance?.kind !== 'concrete' || conformance.root.context === context) return;
  const module = moduleOf(conformance.root.context);
  const isElsewhere =
    module !== moduleOf(context) && conformance.root.nominal === nominalOf(context);
  diagnose(
    location,
    isElsewhere
      ? errors.alreadyStated(self, protocol.name, module.name)
      : errors.redundant(self, protocol.name),
  );
}

/** Which conditions an inherited protocol should have is the author's choice, so it must be written. */
function checkIsStated(root: RootConformance): void {
  const { context, protocol } = root;
  const stated = statedProtocolsOf(context);
  if (context.kind !== 'extension' || stated.includes(protocol) || isMarkerProtocol(protocol))
    return;
  const implying = stated.find((other) => protocolInherits(other, protocol));
  if (
    !implying ||
    conditionalRequirementsOf(root).length === 0 ||
    moduleOf(context).name === libraryName
  )
    return;
  diagnose(
    context.location,
    errors.notImplied(contextualSelfTypeOf(context), implying.name, protocol.name),
  );
}

/** Checks every conformance of `context`, and answers whether all are sound. */
export function checkConformances(context: TypeContext): boolean {
  for (const repr of context.inherited) {
    for (const decl of inheritedEntryOf(repr, context).decls) {
      if (decl.kind === 'protocol') checkRedundancy(context, decl, repr.start);
    }
  }
  const roots = conformancesDeclaredBy(context);
  roots.forEach(checkIsStated);
  return roots.filter((root) => !checkConformance(root)).length === 0;
}
