/** Which actor, if any, a declaration's code runs on or its storage belongs to. */
import { type Attribute, findAttribute, hasAttribute, hasModifier } from '../../ast/attributes';
import {
  isLocalDecl,
  isTypeContext,
  isTypeDecl,
  isValueDecl,
  memberContextOf,
  moduleOf,
} from '../../ast/decl-queries';
import type {
  Decl,
  DeclContext,
  NominalDecl,
  ParamDecl,
  ProtocolDecl,
  TopLevelCode,
  TypeContext,
  ValueDecl,
  VarDecl,
} from '../../ast/decls';
import { type Isolation, nonisolated } from '../../ast/isolation';
import { request } from '../../basic/request';
import { isolationIn } from '../body/closure-isolation';
import { conformancesDeclaredBy } from '../conformance/lookup';
import { findKnownNominal, isKnown } from '../known';
import { nominalOf } from '../lookup/context';
import { libraryName } from '../lookup/imports';
import { referencedNominals } from '../lookup/referenced-decls';
import { writtenMembersNamed } from '../lookup/type-lookup';
import { isSwift6 } from '../options';
import { superclassDeclOf } from './classes';
import { declaredTypeOf } from './interface-type';
import { haveSameForm } from './overloads';
import { overriddenOf } from './overrides';
import { allInheritedProtocolsOf, inheritedProtocolsOf } from './protocols';
import { isInstanceMember, isStatic } from './self';
import { storageOf } from './storage';

function globalActor(decl: NominalDecl | undefined): Isolation {
  return decl ? { kind: 'global', type: declaredTypeOf(decl) } : nonisolated;
}

/** The global actor that one of `attributes`, of a declaration, closure or type in `context`, names. */
export function writtenIsolationOf(
  attributes: readonly Attribute[],
  context: DeclContext,
): Isolation | undefined {
  for (const { custom } of attributes) {
    const [decl] = custom ? referencedNominals(custom.type, context).decls : [];
    if (decl && hasAttribute(decl, 'globalActor')) return globalActor(decl);
  }
  return undefined;
}

export function isIsolatedParam({ type }: ParamDecl): boolean {
  // `@isolated(any)`, on a function type, is another thing.
  return type?.kind === 'attributedType' && findAttribute(type, 'isolated')?.arguments.length === 0;
}

/** Whether `nominal` is an actor, or a protocol that only actors conform to. */
export function isActorType(nominal: NominalDecl): boolean {
  if (nominal.kind !== 'protocol') return nominal.kind === 'class' && nominal.isActor;
  return [nominal, ...allInheritedProtocolsOf(nominal)].some((protocol) =>
    isKnown(protocol, 'Actor'),
  );
}

function explicitIsolationOf(decl: Decl): Isolation | undefined {
  if (hasModifier(decl, 'nonisolated')) return nonisolated;
  const variable = 'params' in decl ? decl.params.find(isIsolatedParam) : undefined;
  return variable ? { kind: 'actor', variable } : writtenIsolationOf(decl.attributes, decl.parent);
}

function firstGlobal(decls: readonly Decl[]): Isolation | undefined {
  return decls.map((decl) => isolationOf(decl)).find(({ kind }) => kind === 'global');
}

/** The protocols that may pass isolation on to `context`. None of the library's has any to pass. */
function isolatingProtocolsOf(context: TypeContext): ProtocolDecl[] {
  if (moduleOf(context).name === libraryName) return [];
  return conformancesDeclaredBy(context)
    .map(({ protocol }) => protocol)
    .filter((protocol) => moduleOf(protocol).name !== libraryName);
}

/** The global actor that the members of `context` get unless they say otherwise. */
function isolationOfType(context: TypeContext): Isolation | undefined {
  if (context.kind === 'protocol') return firstGlobal(inheritedProtocolsOf(context));
  const nominal = nominalOf(context);
  if (!nominal || isActorType(nominal)) return undefined;
  const superclass = context.kind === 'class' ? superclassDeclOf(context) : undefined;
  const parent = context.kind === 'extension' ? nominal : superclass;
  const protocols = isolatingProtocolsOf(context);
  return firstGlobal(parent ? [parent, ...protocols] : protocols);
}

/** A constant never changes and a struct's field travels with the struct, so neither needs an actor. */
function isSafeStorage(decl: Decl): boolean {
  if (decl.kind !== 'var' || storageOf(decl).kind !== 'stored') return false;
  return decl.isLet || (decl.parent.kind === 'struct' && !isStatic(decl));
}

function isolationOfRequirementsMetBy(
  decl: ValueDecl,
  context: TypeContext,
): Isolation | undefined {
  const requirements = isolatingProtocolsOf(context).flatMap((protocol) =>
    writtenMembersNamed(protocol, decl.name).filter(
      (other) => other.parent === protocol && haveSameForm(decl, other),
    ),
  );
  return firstGlobal(requirements);
}

function isolationOfMember(decl: ValueDecl, context: TypeContext): Isolation | undefined {
  const nominal = nominalOf(context);
  if (
    !nominal ||
    decl.kind === 'deinit' ||
    decl.kind === 'enumCase' ||
    (decl.isImplicit && decl.kind !== 'var')
  )
    return undefined;
  const around = isolationOf(context);
  const isOfActor = isInstanceMember(decl) || (decl.kind === 'init' && decl.effects.isAsync);
  if (isActorType(nominal) && isOfActor && explicitIsolationOf(context) === undefined) {
    return { kind: 'actor', variable: 'selfParam' in decl ? decl.selfParam : undefined };
  }
  if (decl.name === 'main' && isStatic(decl) && hasAttribute(nominal, 'main'))
    return globalActor(findKnownNominal('MainActor'));
  const overridden = decl.kind === 'init' ? undefined : overriddenOf(decl);
  if (overridden) return isolationOf(overridden);
  return around.kind === 'global' ? around : isolationOfRequirementsMetBy(decl, context);
}

/** The isolation of the code that is directly in `context`. A closure counts as part of what is around it. */
export function isolationOfContext(context: DeclContext): Isolation {
  switch (context.kind) {
    case 'sourceFile':
      return nonisolated;
    case 'closure':
      return (
        writtenIsolationOf(context.attributes, context.parent) ?? isolationOfContext(context.parent)
      );
    case 'initializer': {
      const { owner, parent, selfParam } = context;
      const written =
        owner.kind === 'bindingEntry' ? explicitIsolationOf(owner.binding) : undefined;
      const isOfLazyState = selfParam && isTypeContext(parent) && isActorType(nominalOf(parent)!);
      return (
        written ??
        (isOfLazyState ? { kind: 'actor', variable: selfParam } : isolationOfContext(parent))
      );
    }
    default:
      return isolationOf(context);
  }
}

function computeIsolation(decl: Decl | TopLevelCode): Isolation | undefined {
  if (decl.kind === 'topLevelCode') return globalActor(findKnownNominal('MainActor'));
  return isSafeStorage(decl) ? undefined : declaredIsolationOf(decl);
}

/** The actor of a stored constant, which matters only if its value is not `Sendable`. */
export function isolationOfConstant(decl: VarDecl): Isolation {
  const isField = decl.parent.kind === 'struct' && !isStatic(decl);
  return (isField ? undefined : declaredIsolationOf(decl)) ?? nonisolated;
}

function declaredIsolationOf(decl: Decl): Isolation | undefined {
  const explicit = explicitIsolationOf(decl);
  if (explicit) return explicit;
  if (isTypeContext(decl)) return isolationOfType(decl);
  const isOfScript =
    decl.kind === 'var' && decl.parent.kind === 'sourceFile' && decl.parent.isScript;
  if (isOfScript && isSwift6() && storageOf(decl).hasStorage)
    return globalActor(findKnownNominal('MainActor'));
  if (decl.kind === 'accessor' && !isLocalDecl(decl)) {
    const isolation = isolationOf(decl.storage);
    return isolation.kind === 'actor' ? { kind: 'actor', variable: decl.selfParam } : isolation;
  }
  const context = memberContextOf(decl);
  if (context)
    return isValueDecl(decl) && !isTypeDecl(decl) ? isolationOfMember(decl, context) : undefined;
  const isLocalCode =
    (decl.kind === 'func' || decl.kind === 'accessor') && !hasAttribute(decl, 'Sendable');
  return isLocalCode ? isolationIn(decl.parent) : undefined;
}

export function isolationOf(decl: Decl | TopLevelCode): Isolation {
  // What is in a closure follows the closure, whose isolation is decided only with its type.
  const isLocal = decl.kind !== 'topLevelCode' && isLocalDecl(decl);
  return isLocal ? (computeIsolation(decl) ?? nonisolated) : settledIsolationOf(decl);
}

const settledIsolationOf = request(
  'isolation',
  (decl: Decl | TopLevelCode): Isolation => computeIsolation(decl) ?? nonisolated,
  () => nonisolated,
);
