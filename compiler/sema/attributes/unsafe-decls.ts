/** Strict memory safety of declarations: which are unsafe, and which must say that they are. */
import { findModifier, hasAttribute } from '../../ast/attributes';
import { isValueDecl, moduleOf } from '../../ast/decl-queries';
import type { ClassDecl, Decl, TypeContext, ValueDecl } from '../../ast/decls';
import type { TypeRepr } from '../../ast/type-reprs';
import { someChild } from '../../ast/type-transform';
import type { Type } from '../../ast/types';
import { diagnose } from '../../basic/diagnostics';
import { request } from '../../basic/request';
import { conformancesDeclaredBy } from '../conformance/lookup';
import type { RootConformance } from '../conformance/table';
import { witnessOf } from '../conformance/witnesses';
import { superclassOf } from '../decls/classes';
import { describeDecl, describeKind } from '../decls/describe';
import { inheritedEntryOf } from '../decls/inheritance';
import { interfaceTypeOf } from '../decls/interface-type';
import { fieldsOf } from '../decls/members';
import { overriddenOf } from '../decls/overrides';
import { protocolInherits, requirementsOf } from '../decls/protocols';
import { libraryName } from '../lookup/imports';
import { hasFeature, languageOptions } from '../options';
import { errors } from './diagnostics';

/** Whether values of `type` can break memory safety. A function that merely takes one cannot. */
export function isUnsafeType(type: Type): boolean {
  if (type.kind === 'nominal' && hasAttribute(type.decl, 'safe')) return false;
  if (type.kind === 'nominal' && hasAttribute(type.decl, 'unsafe')) return true;
  return type.kind !== 'function' && someChild(type, isUnsafeType);
}

export function isMarkedUnsafe(decl: Decl): boolean {
  return (
    hasAttribute(decl, 'unsafe') ||
    findModifier(decl, 'unowned')?.detail === 'unsafe' ||
    (findModifier(decl, 'nonisolated')?.detail === 'unsafe' &&
      (languageOptions().isConcurrencyStrict || hasFeature('StrictConcurrency'))) ||
    (decl.parent.kind === 'extension' && hasAttribute(decl.parent, 'unsafe'))
  );
}

/** Whether `decl` is marked unsafe or, not being marked safe, takes or gives something that is. */
export function isUnsafeDecl(decl: ValueDecl): boolean {
  if (hasAttribute(decl, 'safe')) return false;
  const type = interfaceTypeOf(decl);
  const parts =
    type.kind === 'function' ? [...type.params.map((param) => param.type), type.result] : [type];
  return isMarkedUnsafe(decl) || parts.some(isUnsafeType);
}

function clauseEntryOf({ context, protocol }: RootConformance): TypeRepr | undefined {
  return context.inherited.find((repr) =>
    inheritedEntryOf(repr, context).decls.some(
      (decl) => decl.kind === 'protocol' && protocolInherits(decl, protocol),
    ),
  );
}

/** Whether the conformance is stated as `@unsafe P`. */
export const isUnsafeConformance = request(
  'unsafeConformance',
  (root: RootConformance): boolean => {
    const repr = moduleOf(root.context).name === libraryName ? undefined : clauseEntryOf(root);
    return repr?.kind === 'attributedType' && hasAttribute(repr, 'unsafe');
  },
);

/** Generic code trusts a safe requirement, so a conformance that breaks the trust must say so. */
function checkConformanceSafety(root: RootConformance): void {
  if (isUnsafeConformance(root) || hasAttribute(root.nominal, 'unsafe')) return;
  const witnesses = requirementsOf(root.protocol).flatMap((requirement) => {
    const decl = witnessOf(root, requirement)?.decl;
    return decl && isUnsafeDecl(decl) && !isUnsafeDecl(requirement) ? [decl] : [];
  });
  if (witnesses.length === 0) return;
  const report = diagnose(
    root.context.location,
    errors.unsafeConformance(root.nominal.name, root.protocol.name),
  );
  const start = clauseEntryOf(root)?.start;
  if (start) report.fixIt(start, start, '@unsafe ');
  for (const decl of witnesses)
    if (decl.location) report.note(decl.location, errors.unsafeWitness(describeDecl(decl)));
}

function checkClassSafety(decl: ClassDecl): void {
  const superclass = superclassOf(decl);
  if (superclass && isUnsafeType(superclass))
    diagnose(decl.location, errors.unsafeSuperclass(decl.name)).fixIt(
      decl.start,
      decl.start,
      '@unsafe ',
    );
  for (const member of decl.members.filter(isValueDecl)) {
    const base = overriddenOf(member);
    if (base && isUnsafeDecl(member) && !isUnsafeDecl(base))
      diagnose(member.location, errors.unsafeOverride(describeKind(member))).fixIt(
        decl.start,
        decl.start,
        '@unsafe ',
      );
  }
}

/** A type that stores, inherits or substitutes something unsafe must say whether it is safe to use. */
export function checkTypeSafety(context: TypeContext): void {
  if (!languageOptions().isMemorySafetyStrict) return;
  conformancesDeclaredBy(context).forEach(checkConformanceSafety);
  if (
    context.kind === 'extension' ||
    hasAttribute(context, 'safe') ||
    hasAttribute(context, 'unsafe')
  )
    return;
  if (context.kind === 'class') checkClassSafety(context);
  if (
    fieldsOf(context).some((field) => isMarkedUnsafe(field) || isUnsafeType(interfaceTypeOf(field)))
  )
    diagnose(context.location, errors.unsafeStorage(context.name)).fixIt(
      context.start,
      context.start,
      '@unsafe ',
    );
}
