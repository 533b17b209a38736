/** Rules for variables, properties and subscripts. */
import { findModifier, hasModifier } from '../../../ast/attributes';
import {
  findAccessor,
  isStaticDecl,
  isTypeContext,
  memberContextOf,
  moduleOf,
  sourceFileOf,
} from '../../../ast/decl-queries';
import type { AccessorKind, BindingDecl, StorageDecl, VarDecl } from '../../../ast/decls';
import { type Type, TypeFlags, optionalPayload } from '../../../ast/types';
import { type Message, diagnose } from '../../../basic/diagnostics';
import { checkAvailableAttribute } from '../../attributes/availability';
import { isClassReference } from '../../conformance/requirements';
import { isClassBound } from '../../generics/existentials';
import { reduce } from '../../generics/queries';
import { mapIntoContext } from '../../generics/substitute';
import { wrapperExpansionOf } from '../../synthesis/property-wrappers';
import { readsByBorrowing } from '../copyability';
import { describeKind } from '../describe';
import { hasInferredType, interfaceTypeOf, valueTypeOf } from '../interface-type';
import { opaqueResultsOf } from '../opaque';
import { selfAccessOf } from '../self';
import { genericSignatureOf } from '../signature';
import { hasInitialValue, storageOf } from '../storage';
import { errors } from './diagnostics';
import { hasNestedSelf } from './functions';

function checkRequirement(decl: StorageDecl): void {
  if (decl.kind === 'var' && decl.isLet) diagnose(decl.location, errors.requirementIsLet());
  else if (!findAccessor(decl, 'get')) diagnose(decl.location, errors.requirementNeedsAccessors());
  for (const { accessorKind, location } of decl.accessors) {
    if (accessorKind !== 'get' && accessorKind !== 'set')
      diagnose(location, errors.requirementAccessor());
  }
  const value = decl.kind === 'var' ? decl.entry?.initializer : undefined;
  if (value) diagnose(value.start, errors.requirementWithValue());
  if (opaqueResultsOf(decl).length > 0) diagnose(decl.location, errors.opaqueInRequirement());
}

const exclusiveAccessors: readonly (readonly AccessorKind[])[] = [
  ['get', '_read', 'unsafeAddress'],
  ['_modify', 'unsafeMutableAddress'],
];

function checkAccessorCombination(decl: StorageDecl): void {
  for (const kinds of exclusiveAccessors) {
    const [first, second] = kinds.flatMap((kind) => findAccessor(decl, kind) ?? []);
    if (second)
      diagnose(
        second.location,
        errors.conflictingAccessors(first.accessorKind, second.accessorKind),
      );
  }
  const modify = findAccessor(decl, '_modify');
  const setter = findAccessor(decl, 'set');
  if (!modify || !setter) return;
  const mutates = storageOf(decl).isGetterMutating || selfAccessOf(setter) === 'mutating';
  if (mutates !== (selfAccessOf(modify) === 'mutating'))
    diagnose(modify.location, errors.accessorMutability('_modify'));
}

function checkEffects(decl: StorageDecl): void {
  const effects = findAccessor(decl, 'get')?.effects;
  if (!effects || (!effects.isAsync && effects.throws === 'none')) return;
  for (const { accessorKind, location } of decl.accessors) {
    if (accessorKind === 'set' || accessorKind === '_modify')
      diagnose(location, errors.effectfulWithSetter());
  }
}

function checkComputed(decl: StorageDecl): void {
  const kinds = decl.accessors.map(({ accessorKind }) => accessorKind);
  if (!kinds.includes('get') && !kinds.includes('_read') && !kinds.includes('unsafeAddress')) {
    diagnose(
      decl.accessors[0]?.location ?? decl.location,
      errors.setterWithoutGetter(describeKind(decl)),
    );
  }
  for (const { accessorKind, location } of decl.accessors) {
    if (accessorKind !== 'willSet' && accessorKind !== 'didSet') continue;
    const message =
      decl.kind === 'subscript' ? errors.observerOnSubscript : errors.observerWithAccessor;
    diagnose(location, message(accessorKind));
  }
  checkAccessorCombination(decl);
  const isMoveOnly =
    findAccessor(decl, '_read') &&
    findAccessor(decl, 'set') &&
    !findAccessor(decl, '_modify') &&
    readsByBorrowing(decl);
  if (isMoveOnly) diagnose(decl.location, errors.readAndSet(describeKind(decl)));
  const value =
    decl.kind === 'var' && !kinds.includes('init') ? decl.entry?.initializer : undefined;
  if (value) diagnose(decl.location, errors.computedWithValue());
}

function placementProblem(decl: VarDecl): Message | undefined {
  const context = memberContextOf(decl);
  const needsValue =
    !hasInitialValue(decl) &&
    !decl.attributes.some(({ name, custom }) => custom || name.startsWith('_'));
  if (!context) {
    if (needsValue && storageOf(decl).kind === 'observed')
      return errors.needsInitialValue('an observed variable');
    const isLazyGlobal = decl.parent.kind === 'sourceFile' && !sourceFileOf(decl).isScript;
    return isLazyGlobal && needsValue ? errors.needsInitialValue('a global variable') : undefined;
  }
  if (!isStaticDecl(decl)) {
    if (context.kind === 'extension') return errors.storedInExtension();
    return context.kind === 'enum' ? errors.storedInEnum() : undefined;
  }
  const signature = genericSignatureOf(context);
  const isGeneric = signature.params.some(
    (param) => reduce(signature, param).flags & TypeFlags.Parameter,
  );
  if (isGeneric) return errors.staticStoredInGeneric();
  if (hasModifier(decl, 'class')) return errors.classStored();
  return needsValue ? errors.needsInitialValue('a static property') : undefined;
}

function lazyProblem(decl: VarDecl): Message | undefined {
  if (decl.isLet) return errors.lazyMisuse("a 'let'");
  if (storageOf(decl).kind !== 'lazy') return errors.lazyMisuse('a computed property');
  if (isStaticDecl(decl) || (decl.parent.kind === 'sourceFile' && !sourceFileOf(decl).isScript)) {
    return errors.lazyMisuse('a global or static variable, which is already lazy');
  }
  if (!decl.entry?.initializer) return errors.needsInitialValue('a lazy property');
  return decl.entry.variables.length > 1 ? errors.lazyMisuse('a destructuring pattern') : undefined;
}

function isReference(type: Type): boolean {
  return isClassReference(type) || (type.kind === 'existential' && isClassBound(type));
}

function ownershipProblem(decl: VarDecl, name: 'weak' | 'unowned'): Message | undefined {
  const type = mapIntoContext(genericSignatureOf(decl), interfaceTypeOf(decl));
  if (type.flags & TypeFlags.Error) return undefined;
  const payload = optionalPayload(type);
  if (!isReference(payload ?? type)) return errors.ownershipNeedsClass(name, payload ?? type);
  if (name === 'unowned') return undefined;
  if (!payload) return errors.weakNeedsOptional(type);
  return decl.isLet ? errors.weakConstant() : undefined;
}

function patternProblem(decl: VarDecl): Message | undefined {
  const { entry } = decl;
  if (!entry || entry.variables[0] !== decl) return undefined;
  const pattern = entry.pattern.kind === 'typedPattern' ? entry.pattern.pattern : entry.pattern;
  if (pattern.kind === 'variablePattern') return undefined;
  if (decl.accessors.length > 0) return errors.accessorsOnPattern();
  const isDestructured = decl.isLet && entry.initializer && entry.variables.length > 1;
  return isDestructured && decl.parent.kind === 'struct' && !isStaticDecl(decl)
    ? errors.destructuredConstants()
    : undefined;
}

function typeProblem(decl: VarDecl): Message | undefined {
  const isLazyGlobal = decl.parent.kind === 'sourceFile' && !decl.parent.isScript;
  if (!(memberContextOf(decl) ?? isLazyGlobal) || !storageOf(decl).hasStorage) return undefined;
  const type = interfaceTypeOf(decl);
  if (type.flags & TypeFlags.OpaqueArchetype && hasInferredType(decl) && !decl.isImplicit)
    return errors.inferredOpaqueProperty(type);
  const isAtomic =
    type.kind === 'nominal' &&
    type.decl.name === 'Atomic' &&
    moduleOf(type.decl).name === 'Synchronization';
  return isAtomic && !decl.isLet ? errors.atomicVariable(type) : undefined;
}

/** A property or lazy global without a name would never be initialized. */
export function checkBinding({ parent, entries, attributes }: BindingDecl): void {
  // Attributes are otherwise checked on the variables.
  if (entries.every(({ variables }) => variables.length === 0))
    attributes.filter(({ name }) => name === 'available').forEach(checkAvailableAttribute);
  if (parent.kind === 'sourceFile' ? parent.isScript : !isTypeContext(parent)) return;
  for (const { variables, start, pattern } of entries) {
    if (variables.length === 0 && pattern.end > pattern.start)
      diagnose(
        start,
        errors.bindsNothing(parent.kind === 'sourceFile' ? 'global variable' : 'property'),
      );
  }
}

function checkVariable(decl: VarDecl): void {
  const report = (problem: Message | undefined, location = decl.location) =>
    problem && diagnose(location, problem);
  if (storageOf(decl).hasStorage) {
    report(placementProblem(decl));
  }
  if (
    decl.accessors.some(({ isImplicit }) => !isImplicit) &&
    (decl.entry?.binding.entries.length ?? 0) > 1
  )
    report(errors.accessorsOnSeveral());
  report(patternProblem(decl));
  report(typeProblem(decl));
  for (const name of ['lazy', 'weak', 'unowned'] as const) {
    const modifier = findModifier(decl, name);
    if (modifier)
      report(name === 'lazy' ? lazyProblem(decl) : ownershipProblem(decl, name), modifier.location);
  }
}

export function checkStorage(decl: StorageDecl): void {
  const { kind, hasStorage, isSettable } = storageOf(decl);
  const type = valueTypeOf(decl);
  if (
    type.flags & TypeFlags.DynamicSelf &&
    memberContextOf(decl) &&
    (hasStorage || isSettable || hasNestedSelf(type))
  )
    diagnose(decl.location, errors.covariantSelf());
  checkEffects(decl);
  if (kind === 'requirement') return checkRequirement(decl);
  if (kind === 'computed' && !(decl.kind === 'var' && wrapperExpansionOf(decl)))
    checkComputed(decl);
  if (decl.kind === 'var') checkVariable(decl);
}
