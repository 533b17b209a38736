/**
 * Who can link to a symbol. It follows from declarations alone, so it is the same at every level of
 * optimization. For functions, accessors and initial values the rules are those of swiftc.
 */
import { hasAttribute } from '../ast/attributes';
import { findAccessor, isLocalDecl, isStaticDecl, moduleOf } from '../ast/decl-queries';
import type { NominalDecl, StorageDecl, ValueDecl, VarDecl } from '../ast/decls';
import { unreachable } from '../basic/errors';
import { isEmittedIntoClient } from '../sema/attributes/inlinable';
import { isFinal } from '../sema/decls/classes';
import { readsByBorrowing } from '../sema/decls/copyability';
import { initializerKindOf } from '../sema/decls/initializers';
import { hasInitialValue, storageOf } from '../sema/decls/storage';
import { accessLevelOf, setterAccessLevelOf } from '../sema/lookup/access';
import type { AccessorRole, DeclEntity, Entity } from './entity';
import { exportsEverything, exportsHiddenTypes, isExported, isExportedLevel } from './visibility';

/**
 * `public`: other modules may link to it. `hidden`: other objects of this module may. `private`: only
 * this object. `shared`: each object that needs it has its own copy.
 */
export type Linkage = 'public' | 'hidden' | 'private' | 'shared';

export function linkageOf(entity: Entity): Linkage {
  switch (entity.kind) {
    case 'function':
    case 'allocator':
    case 'initializer':
    case 'accessor':
      return isEmittedIntoClients(entity) ? 'shared' : publicIf(isCodeExported(entity));
    case 'destructor':
    case 'deallocator':
      return publicIf(isExported(entity.decl));
    case 'defaultArgument':
      return exportsEverything(moduleOf(entity.decl)) && isExported(entity.decl)
        ? 'public'
        : 'shared';
    case 'initialValue':
      // The interface of a resilient module has the code of those that clients need.
      return isResilient(entity.decl) ? 'shared' : publicIf(isInitialValueExported(entity.decl));
    case 'backingInitializer':
      return publicIf(exportsBackingInitializers(entity.decl.parent as NominalDecl));
    case 'global':
    case 'globalAddressor':
      return publicIf(isStorageExported(entity.decl));
    case 'globalInitializer':
    case 'onceToken':
      return publicIf((entity.decl.entry?.variables ?? []).some(isStorageExported));
    case 'typeDescriptor':
      return publicIf(isDescriptorExported(entity.decl));
    case 'opaqueTypeDescriptor':
      return publicIf(isExported(entity.decl) && !isEmittedIntoClient(entity.decl));
    case 'methodDescriptor':
      return publicIf(isResilient(entity.member.decl) && isRoleVisible(entity.member));
    case 'enumCaseTag':
      return publicIf(isResilient(entity.decl) && isExported(entity.decl));
    case 'closure':
    case 'witnessThunk':
    case 'defaultWitness':
    case 'vtableThunk':
    case 'conformanceDescriptor':
    case 'witnessTable':
      return 'private';
    case 'metadata':
    case 'metadataAccessor':
      return 'shared';
    case 'main':
      return 'hidden';
    default:
      return unreachable(entity);
  }
}

function publicIf(isPublic: boolean): Linkage {
  return isPublic ? 'public' : 'hidden';
}

function isResilient(decl: ValueDecl): boolean {
  return moduleOf(decl).options.isResilient;
}

function isEmittedIntoClients({ decl }: DeclEntity): boolean {
  if (isEmittedIntoClient(decl)) return true;
  // Calls of these lower to an instruction, and only a use as a value needs a function.
  return 'body' in decl && !decl.body && hasAttribute(decl, '_builtin');
}

/** Whether a subclass could override `decl`, so that it is called through the vtable. */
export function isOverridable(decl: ValueDecl): boolean {
  if (decl.parent.kind !== 'class' || isFinal(decl.parent)) return false;
  return decl.kind === 'init' ? initializerKindOf(decl) === 'designated' : !isFinal(decl);
}

function isCodeExported(entity: DeclEntity): boolean {
  const { decl } = entity;
  if (decl.parent.kind === 'protocol') return false;
  if (entity.kind === 'accessor' && !isAccessorEmitted(entity.decl, entity.role)) return false;
  if (!isOverridable(decl)) return isRoleVisible(entity);
  // A later version may move a method up or down the hierarchy, so clients go through the vtable.
  if (isResilient(decl)) return decl.kind === 'init' && isRoleVisible(entity);
  return isRoleVisible(entity) || isInheritedByClients(entity);
}

/** Whether `entity` is in the vtable of the subclasses that other modules may declare. */
function isInheritedByClients(entity: DeclEntity): boolean {
  const { parent } = entity.decl;
  if (entity.kind === 'initializer' || parent.kind !== 'class') return false;
  return accessLevelOf(parent) === 'open' && isExported(parent);
}

/** Whether clients can name `entity`'s declaration, and set it if the entity does so. */
function isRoleVisible(entity: DeclEntity): boolean {
  if (!isExported(entity.decl)) return false;
  if (entity.kind !== 'accessor' || exportsEverything(moduleOf(entity.decl))) return true;
  const { decl, role } = entity;
  if (role === 'get' || role === 'read' || role === 'address') return true;
  if (role === 'willSet' || role === 'didSet') return false;
  const level = setterAccessLevelOf(decl);
  return level === accessLevelOf(decl) || isExportedLevel(level, moduleOf(decl));
}

const writtenKinds = {
  get: 'get',
  set: 'set',
  read: '_read',
  modify: '_modify',
  willSet: 'willSet',
  didSet: 'didSet',
  address: 'unsafeAddress',
  mutableAddress: 'unsafeMutableAddress',
} as const satisfies Record<AccessorRole, string>;

export const accessorRoles = Object.keys(writtenKinds) as AccessorRole[];

/** What cannot be copied is lent by a coroutine, and has no getter unless one is written. */
export function readerRoleOf(decl: StorageDecl): AccessorRole {
  return readsByBorrowing(decl) ? 'read' : 'get';
}

/** Whether the accessor exists even if nothing in the module uses it. */
function isAccessorEmitted(decl: StorageDecl, role: AccessorRole): boolean {
  if (findAccessor(decl, writtenKinds[role])) return true;
  const { kind, isSettable } = storageOf(decl);
  if (role !== readerRoleOf(decl) && !(isSettable && (role === 'set' || role === 'modify')))
    return false;
  const module = moduleOf(decl);
  if (exportsEverything(module)) return isExportedLevel(accessLevelOf(decl), module);
  if (decl.parent.kind !== 'sourceFile' || module.options.isResilient) return true;
  return kind !== 'stored' && role !== 'modify';
}

/** Clients reach the variables of a resilient module through accessors alone. */
function isStorageExported(decl: VarDecl): boolean {
  return isExported(decl) && !isResilient(decl);
}

/** An initializer in a client's extension, or an inlined one, gives every property its initial value. */
function isInitialValueExported(decl: VarDecl): boolean {
  const { parent } = decl;
  if (parent.kind !== 'struct' && parent.kind !== 'class') return false;
  if (decl.name === '_defaultActor' && decl.isImplicit) return false;
  const isFirstOfEntry = decl.entry?.variables[0] === decl;
  const isEager = !isStaticDecl(decl) && storageOf(decl).kind !== 'lazy';
  return isFirstOfEntry && isEager && hasInitialValue(decl) && isExported(parent);
}

function exportsBackingInitializers(decl: NominalDecl): boolean {
  return isExported(decl) && !isResilient(decl) && !hasAttribute(decl, 'frozen');
}

function isDescriptorExported(decl: NominalDecl): boolean {
  const module = moduleOf(decl);
  return (
    isExported(decl) ||
    (isLocalDecl(decl) && exportsEverything(module)) ||
    exportsHiddenTypes(module)
  );
}
