/** Checks that the arguments of a written generic type meet its requirements. */
import { moduleOf } from '../../ast/decl-queries';
import type { DeclContext, NominalDecl, TypeAliasDecl } from '../../ast/decls';
import type { Requirement } from '../../ast/generics';
import { type Type, TypeFlags, flagsOf } from '../../ast/types';
import { type Message, diagnose } from '../../basic/diagnostics';
import { type Location, noLocation } from '../../basic/source';
import { firstUnsatisfied } from '../conformance/requirements';
import { isNoncopyable, liftedParamsOf } from '../decls/copyability';
import { genericSignatureOf } from '../decls/signature';
import { substituteRequirement } from '../generics/substitute';
import { isKnown } from '../known';
import { acceptsNonescapable, isNonescapable } from '../lifetimes/dependence';
import { libraryName } from '../lookup/imports';
import { errors } from './diagnostics';
import { postpone } from './postponed';
import type { Resolution } from './resolution';

interface Application {
  readonly decl: NominalDecl | TypeAliasDecl;
  readonly args: readonly Type[];
  readonly location: Location;
  readonly context: DeclContext;
}

/** Says that `requirement`, a substituted one of the declaration `name`, does not hold. */
export function unsatisfiedMessage(name: string, requirement: Requirement): Message {
  switch (requirement.kind) {
    case 'conformance':
      if (isKnown(requirement.protocol, '_IntegerArgument'))
        return errors.typeForInteger(requirement.subject);
      return errors.doesNotConform(requirement.subject, requirement.protocol.name);
    case 'superclass':
      return errors.requiresSubclass(name, requirement.subject, requirement.other);
    case 'sameType':
      return errors.requiresSameType(name, requirement.subject, requirement.other);
    case 'class':
      return errors.requiresClass(name, requirement.subject);
  }
}

function check({ decl, args, location, context }: Application): void {
  const signature = genericSignatureOf(decl);
  const noncopyable = args.find(
    (arg, index) =>
      isNoncopyable(arg, liftedParamsOf(context)) &&
      !liftedParamsOf(decl).has(signature.params[index]),
  );
  if (noncopyable && moduleOf(context).name !== libraryName)
    diagnose(location, errors.doesNotConform(noncopyable, 'Copyable'));
  const nonescapable = args.find(
    (arg, index) =>
      isNonescapable(arg, context) && !acceptsNonescapable(signature.params[index], decl),
  );
  if (nonescapable) diagnose(location, errors.doesNotConform(nonescapable, 'Escapable'));
  const failed = firstUnsatisfied(signature.requirements, signature, args);
  if (!failed) return;
  diagnose(location, unsatisfiedMessage(decl.name, substituteRequirement(failed, signature, args)));
}

export function checkGenericArguments(
  decl: NominalDecl | TypeAliasDecl,
  args: readonly Type[],
  location: Location,
  { checks, opener, context }: Resolution,
): void {
  if (checks === 'never' || location === noLocation || args.length === 0) return;
  if (flagsOf(args) & (TypeFlags.TypeVariable | TypeFlags.Placeholder)) {
    opener?.requirements(genericSignatureOf(decl), args, location);
  } else if (checks === 'now') {
    check({ decl, args, location, context });
  } else {
    postpone(() => check({ decl, args, location, context }));
  }
}

/** Reports `problem` if the written `type` is noncopyable. */
export function checkCopyable(
  type: Type,
  location: Location,
  { checks, context }: Resolution,
  problem: (type: Type) => Message,
): void {
  if (checks === 'never' || type.kind === 'function' || moduleOf(context).name === libraryName)
    return;
  const run = (): void => {
    if (isNoncopyable(type, liftedParamsOf(context))) diagnose(location, problem(type));
  };
  if (checks === 'now') run();
  else postpone(run);
}
