/** Who can link to a symbol. */
import { hasAttribute } from '../ast/attributes';
import { isLocalDecl, memberContextOf, moduleOf } from '../ast/decl-queries';
import type { Decl, ValueDecl } from '../ast/decls';
import type { ModuleDecl } from '../ast/module';
import type { Type } from '../ast/types';
import { unreachable } from '../basic/errors';
import { accessLevelOf } from '../sema/lookup/access';
import { nominalOf } from '../sema/lookup/context';
import type { Entity } from './entity';

/**
 * `public`: other modules may link to it. `hidden`: other objects of this module may. `private`: only
 * this object. `shared`: each object that needs it has its own copy.
 */
export type Linkage = 'public' | 'hidden' | 'private' | 'shared';

/** Clients inline any code of the standard library, and so may need any of its symbols. */
function exportsEverything(module: ModuleDecl): boolean {
  return module.name === 'Swift';
}

/** Whether code in other modules can mention `decl`, if only by inlining something. */
export function isExported(decl: ValueDecl): boolean {
  if (exportsEverything(moduleOf(decl))) return true;
  if (isLocalDecl(decl)) return false;
  const level = accessLevelOf(decl);
  const isMarked =
    level === 'public' ||
    level === 'open' ||
    level === 'package' ||
    hasAttribute(decl, 'usableFromInline') ||
    hasAttribute(decl, 'inlinable');
  const context = memberContextOf(decl);
  const owner = context && nominalOf(context);
  return isMarked && (!owner || isExported(owner));
}

function linkageOfDecl(decl: ValueDecl): Linkage {
  return isExported(decl) ? 'public' : 'hidden';
}

/** The linkage of what only the code beside `decl` refers to. */
function helperLinkage(decl: Decl): Linkage {
  return exportsEverything(moduleOf(decl)) ? 'public' : 'private';
}

/** Each module makes its own metadata for a structural type or an instance of a generic one. */
function metadataLinkage(type: Type): Linkage {
  const isDeclared = type.kind === 'nominal' && type.args.length === 0;
  return isDeclared ? linkageOfDecl(type.decl) : 'shared';
}

export function linkageOf(entity: Entity): Linkage {
  switch (entity.kind) {
    case 'function':
    case 'allocator':
    case 'initializer':
    case 'accessor':
    case 'destructor':
    case 'defaultArgument':
    case 'global':
    case 'typeDescriptor':
      return linkageOfDecl(entity.decl);
    case 'initialValue':
    case 'globalInitializer':
      return isExported(entity.decl) ? 'public' : helperLinkage(entity.decl);
    case 'closure': {
      let parent = entity.parent;
      while (parent.kind === 'closure') parent = parent.parent;
      return 'decl' in parent ? helperLinkage(parent.decl) : linkageOf(parent);
    }
    case 'witnessThunk':
    case 'conformanceDescriptor':
    case 'witnessTable': {
      const { nominal, protocol, context } = entity.conformance;
      if (isExported(nominal) && isExported(protocol)) return 'public';
      return entity.kind === 'witnessThunk' ? helperLinkage(context) : 'hidden';
    }
    case 'vtableThunk':
      return linkageOf(entity.override);
    case 'metadata':
    case 'metadataAccessor':
      return metadataLinkage(entity.type);
    case 'main':
      return 'hidden';
    default:
      return unreachable(entity);
  }
}
