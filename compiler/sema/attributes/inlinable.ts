/** Code that clients compile into themselves may name only what the module exports. */
import {
  findAttribute,
  hasAttribute,
  hasModifier,
  writtenSetterAccessOf,
} from '../../ast/attributes';
import { isLocalDecl, isStaticDecl, moduleOf, sourceFileOf } from '../../ast/decl-queries';
import type {
  ClassDecl,
  Decl,
  DeclContext,
  InitializerContext,
  StorageDecl,
  StructDecl,
  ValueDecl,
} from '../../ast/decls';
import { diagnose } from '../../basic/diagnostics';
import { request } from '../../basic/request';
import type { Location } from '../../basic/source';
import { describeDecl } from '../decls/describe';
import { overriddenOf } from '../decls/overrides';
import { storageOf } from '../decls/storage';
import { accessLevelOf, accessRanks, effectiveAccessOf } from '../lookup/access';
import { owningNominalOf } from '../lookup/context';
import { importAccessOf, libraryName } from '../lookup/imports';
import { errors } from './diagnostics';

const inliningAttributes = ['inlinable', '_transparent', '_alwaysEmitIntoClient', 'backDeployed'];

function hasArgument(decl: Decl, attribute: string, argument: string): boolean {
  return findAttribute(decl, attribute)?.arguments[0] === argument;
}

/** Whether each client emits its own copy of `decl`, for which the module exports no symbol. */
export function isEmittedIntoClient(decl: Decl): boolean {
  if (hasAttribute(decl, '_alwaysEmitIntoClient') || hasArgument(decl, 'export', 'implementation'))
    return true;
  return decl.kind === 'accessor' && isEmittedIntoClient(decl.storage);
}

/** Whether calls of `decl` are inlined even without optimization. */
export function isAlwaysInlined(decl: Decl): boolean {
  if (hasAttribute(decl, '_transparent') || hasArgument(decl, 'inline', 'always')) return true;
  return decl.kind === 'accessor' && isAlwaysInlined(decl.storage);
}

/** Whether code in other modules can mention `decl`, if only by inlining something. */
export function isUsableFromInline(decl: Decl): boolean {
  if (decl.kind === 'accessor') return isUsableFromInline(decl.storage);
  if (isLocalDecl(decl)) return false;
  const owner = owningNominalOf(decl);
  if (owner && !isUsableFromInline(owner)) return false;
  const followsOwner =
    decl.parent.kind === 'protocol' || decl.kind === 'enumCase' || decl.kind === 'deinit';
  return (
    followsOwner ||
    accessRanks[accessLevelOf(decl)] >= accessRanks.public ||
    hasAttribute(decl, 'usableFromInline') ||
    hasAttribute(decl, 'inlinable') ||
    isEmittedIntoClient(decl)
  );
}

/** Whether the body of `decl` is part of its module's interface. */
export function isInlinable(decl: Decl): boolean {
  if (decl.kind === 'accessor' && isInlinable(decl.storage)) return true;
  if (decl.attributes.length === 0 || hasArgument(decl, 'export', 'interface')) return false;
  const isMarked =
    inliningAttributes.some((name) => hasAttribute(decl, name)) ||
    isEmittedIntoClient(decl) ||
    isAlwaysInlined(decl);
  return isMarked && isUsableFromInline(decl);
}

/** Whether clients see the stored properties of `context` and their initial values. */
export function hasFixedLayout(context: DeclContext): context is StructDecl | ClassDecl {
  return (
    (context.kind === 'struct' || context.kind === 'class') &&
    (hasAttribute(context, 'frozen') || hasAttribute(context, '_fixed_layout'))
  );
}

function exposedInitializer({ owner, parent }: InitializerContext): string | undefined {
  if (owner.kind === 'bindingEntry') {
    const isLayout =
      hasFixedLayout(parent) && !isStaticDecl(owner.binding) && !hasModifier(owner.binding, 'lazy');
    return isLayout ? "a property initializer in a '@frozen' type" : undefined;
  }
  const callee = owner.parent;
  if (!('modifiers' in callee) || !isUsableFromInline(callee)) return undefined;
  return 'a default argument value';
}

/** How messages speak of the code around `context` that clients get to see, if there is any. */
const exposedCodeAround = request('exposedCode', (context: DeclContext): string | undefined => {
  // The standard library exports every symbol.
  if (context.kind === 'sourceFile' || moduleOf(context).name === libraryName) return undefined;
  if (context.kind === 'typeAlias') return undefined;

  if ('selfParam' in context && context.kind !== 'initializer' && isInlinable(context)) {
    return "an '@inlinable' function";
  }
  return (
    (context.kind === 'initializer' ? exposedInitializer(context) : undefined) ??
    exposedCodeAround(context.parent)
  );
});

function isDeclaredInCode(decl: Decl): boolean {
  const owner = owningNominalOf(decl);
  return (
    decl.kind === 'genericParam' ||
    isLocalDecl(decl) ||
    (owner !== undefined && isDeclaredInCode(owner))
  );
}

/** An inherited initializer is as usable as the one that it stands for. */
function isInheritedAndUsable(decl: ValueDecl): boolean {
  const base = decl.kind === 'init' && decl.isImplicit ? overriddenOf(decl) : undefined;
  return base !== undefined && (isUsableFromInline(base) || isInheritedAndUsable(base));
}

/** Reports a use of `decl` that a client could not compile. */
export function checkUseInInlinable(
  decl: ValueDecl,
  location: Location,
  context: DeclContext,
): void {
  const place = exposedCodeAround(context);
  if (!place || isDeclaredInCode(decl)) return;
  if (moduleOf(decl) !== moduleOf(context)) {
    const level = importAccessOf(sourceFileOf(context), moduleOf(decl));
    if (level !== 'public')
      diagnose(
        location,
        errors.notUsableFromInline(describeDecl(decl), `imported as ${level}`, place),
      );
    return;
  }
  if (isUsableFromInline(decl) || isInheritedAndUsable(decl)) return;
  diagnose(
    location,
    errors.notUsableFromInline(describeDecl(decl), effectiveAccessOf(decl), place),
  );
}

/** A client could not share the metadata of a type that is local to inlined code. */
export function checkTypeInInlinable(decl: ValueDecl): void {
  const place = exposedCodeAround(decl.parent);
  if (place) diagnose(decl.location, errors.typeInInlinable(decl.name, place));
}

/** Reports an assignment through a setter that a client could not call. */
export function checkSetterInInlinable(
  decl: StorageDecl,
  location: Location,
  context: DeclContext,
): void {
  const level = writtenSetterAccessOf(decl);
  const place =
    level && accessRanks[level] < accessRanks.public ? exposedCodeAround(context) : undefined;
  if (!level || !place || (level === 'internal' && hasAttribute(decl, 'usableFromInline'))) return;
  // An initializer sets a stored property directly.
  if (context.kind === 'init' && storageOf(decl).hasStorage) return;
  diagnose(location, errors.notUsableFromInline(`setter for ${describeDecl(decl)}`, level, place));
}
