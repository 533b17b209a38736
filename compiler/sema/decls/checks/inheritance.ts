/** Checks inheritance clauses. */
import { hasAttribute } from '../../../ast/attributes';
import { moduleOf, sourceFileOf } from '../../../ast/decl-queries';
import type { ClassDecl, Decl, NominalDecl, TypeContext } from '../../../ast/decls';
import type { TypeRepr } from '../../../ast/type-reprs';
import { type ExistentialType, type Type, anyObjectType } from '../../../ast/types';
import { type Message, diagnose } from '../../../basic/diagnostics';
import { accessLevelOf } from '../../lookup/access';
import { nominalOf } from '../../lookup/context';
import { importsAsTestable } from '../../lookup/imports';
import { isSwift6 } from '../../options';
import { isClassType } from '../../types/resolve';
import { isFinal, superclassDeclOf } from '../classes';
import { inheritedEntryOf, resolveInheritedType, writtenAncestorsOf } from '../inheritance';
import { errors } from './diagnostics';

function existentialProblem(context: TypeContext, type: ExistentialType): Message | undefined {
  if (context.kind === 'protocol') return undefined;
  if (type.constraints.length > 0) return errors.inheritsWithArguments(type);
  if (type.superclass && context.kind !== 'class')
    return errors.inheritsNonProtocol(type.superclass);
  return type.isAnyObject && type.protocols.length === 0 ? errors.inheritsAnyObject() : undefined;
}

function problemWith(
  context: TypeContext,
  type: Type,
  earlier: readonly Type[],
): Message | undefined {
  if (type.kind === 'error') return undefined;
  if (earlier.includes(type) && (context.kind !== 'protocol' || type === anyObjectType))
    return errors.duplicateInheritance(type);
  if (type.kind === 'existential') return existentialProblem(context, type);
  if (context.kind === 'enum')
    return earlier.length === 0 ? undefined : errors.mustComeFirst('raw type', type);
  if (!isClassType(type) || (context.kind !== 'class' && context.kind !== 'protocol'))
    return errors.inheritsNonProtocol(type);
  const first = earlier.find(isClassType);
  if (first) return errors.multipleSuperclasses(first, type);
  return context.kind === 'class' && earlier.length > 0
    ? errors.mustComeFirst('superclass', type)
    : undefined;
}

/** `@retroactive` acknowledges that both the type and the protocol belong to other modules. */
function checkRetroactive(context: TypeContext, repr: TypeRepr): void {
  if (repr.kind !== 'attributedType' || !hasAttribute(repr, 'retroactive') || !isSwift6()) return;
  const own = [nominalOf(context)!, ...inheritedEntryOf(repr, context).decls].find(
    (decl) => moduleOf(decl) === moduleOf(context),
  );
  if (own) diagnose(repr.start, errors.misplacedRetroactive(own.name));
}

/** Whether `decl` may subclass or override what `base`'s module declares without it being `open`. */
export function isInsideModuleOf(decl: Decl, base: Decl): boolean {
  return moduleOf(decl) === moduleOf(base) || importsAsTestable(sourceFileOf(decl), moduleOf(base));
}

function checkSuperclass(decl: ClassDecl): void {
  const superclass = superclassDeclOf(decl);
  if (!superclass) return;
  if (isFinal(superclass)) diagnose(decl.location, errors.inheritsFinalClass(superclass.name));
  else if (accessLevelOf(superclass) === 'open') return;
  else if (!isInsideModuleOf(decl, superclass))
    diagnose(decl.location, errors.inheritsNonOpenClass(superclass.name));
  else if (accessLevelOf(decl) === 'open')
    diagnose(decl.location, errors.openSuperclass(superclass.name));
}

/** Whether `decl` is the first in source order of some types that inherit from each other. */
function startsCycle(decl: NominalDecl): boolean {
  const cycle = [...writtenAncestorsOf(decl)].filter((ancestor) =>
    writtenAncestorsOf(ancestor).has(decl),
  );
  return cycle.length > 0 && cycle.every(({ location }) => location >= decl.location);
}

export function checkInheritanceClause(context: TypeContext): void {
  if (context.inherited.length === 0) return;
  const nominal = nominalOf(context);
  if (context.kind === 'extension' && nominal?.kind === 'protocol') {
    diagnose(context.location, errors.protocolExtensionInherits(nominal.name));
    return;
  }
  const types: Type[] = [];
  for (const repr of context.inherited) {
    if (repr.kind === 'inverseType') continue;
    const type = resolveInheritedType(repr, context);
    const problem = problemWith(context, type, types);
    if (problem) diagnose(repr.start, problem);
    checkRetroactive(context, repr);
    types.push(type);
  }
  if ((context.kind === 'class' || context.kind === 'protocol') && startsCycle(context)) {
    diagnose(context.location, errors.inheritsFromItself(context.name));
  }
  if (context.kind === 'class') checkSuperclass(context);
}
