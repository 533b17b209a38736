/** The symbols that a module exports, found from its declarations without looking at any body. */
import { hasAttribute } from '../ast/attributes';
import { isStaticDecl, isTypeContext, paramsOf } from '../ast/decl-queries';
import type { Decl, FuncDecl, InitDecl, StorageDecl, ValueDecl, VarDecl } from '../ast/decls';
import type { ModuleDecl } from '../ast/module';
import { request, storedRequest } from '../basic/request';
import { exportedCNameOf } from '../sema/attributes/symbols';
import { initializerKindOf } from '../sema/decls/initializers';
import { synthesizedMembersOf } from '../sema/decls/members';
import { opaqueResultsOf } from '../sema/decls/opaque';
import { isMarkerProtocol } from '../sema/decls/protocols';
import { isInstanceMember } from '../sema/decls/self';
import { storageOf } from '../sema/decls/storage';
import { directMembersNamed } from '../sema/lookup/members';
import { wrapperExpansionOf } from '../sema/synthesis/property-wrappers';
import type { DeclEntity, Entity } from './entity';
import { accessorRoles, isOverridable, linkageOf, readerRoleOf } from './linkage';
import { mangleEntity } from './mangle';
import { forEachNested, isExported } from './visibility';

/** Every entity of `module` whose linkage is `public`. Code generation defines each of them. */
export const exportedEntitiesOf = request(
  'exportedEntities',
  (module: ModuleDecl): readonly Entity[] =>
    declarationsOf(module)
      .flatMap(entitiesOf)
      .filter((entity) => linkageOf(entity) === 'public'),
);

export interface ExportedSymbol {
  readonly name: string;
  readonly section: 'text' | 'data';
}

const dataKinds: readonly Entity['kind'][] = [
  'global',
  'onceToken',
  'typeDescriptor',
  'opaqueTypeDescriptor',
  'methodDescriptor',
  'enumCaseTag',
];

/** The exported symbols of `module`, sorted by name. */
export function exportedSymbolsOf(module: ModuleDecl): ExportedSymbol[] {
  const symbols = exportedEntitiesOf(module).map((entity): ExportedSymbol => ({
    name: mangleEntity(entity),
    section: dataKinds.includes(entity.kind) ? 'data' : 'text',
  }));
  for (const decl of declarationsOf(module)) {
    const name = decl.kind === 'func' && isExported(decl) ? exportedCNameOf(decl) : undefined;
    if (name !== undefined) symbols.push({ name, section: 'text' });
  }
  return symbols.sort((a, b) => (a.name < b.name ? -1 : 1));
}

function declarationsOf(module: ModuleDecl): Decl[] {
  const found: Decl[] = [];
  if (module.options.isProgram) return found;
  for (const file of module.files) {
    forEachNested([...file.decls, ...file.localTypes], (decl) => {
      found.push(decl);
      if (isTypeContext(decl)) found.push(...synthesizedMembersOf(decl));
    });
  }
  return found;
}

/** Whatever `decl` could give a symbol to. */
function entitiesOf(decl: Decl): Entity[] {
  switch (decl.kind) {
    case 'struct':
    case 'enum':
      return [{ kind: 'typeDescriptor', decl }];
    case 'protocol':
      return isMarkerProtocol(decl) ? [] : [{ kind: 'typeDescriptor', decl }];
    case 'class':
      return [
        { kind: 'typeDescriptor', decl },
        { kind: 'destructor', decl },
        { kind: 'deallocator', decl },
      ];
    case 'deinit':
      // That of a noncopyable type. Every class has a destructor, written or not.
      return decl.parent.kind === 'struct' || decl.parent.kind === 'enum'
        ? [{ kind: 'destructor', decl: decl.parent }]
        : [];
    case 'enumCase': {
      const tags: Entity[] = hasAttribute(decl.parent as Decl, 'frozen')
        ? []
        : [{ kind: 'enumCaseTag', decl }];
      return [...tags, ...defaultArgumentsOf(decl)];
    }
    case 'func':
    case 'init':
    case 'subscript':
      return [...codeOf(decl), ...descriptorsOf(decl), ...defaultArgumentsOf(decl)];
    case 'var':
      return [...codeOf(decl), ...descriptorsOf(decl), ...storageEntitiesOf(decl)];
    default:
      return [];
  }
}

type Member = FuncDecl | InitDecl | StorageDecl;

function codeOf(decl: Member): DeclEntity[] {
  if (decl.kind === 'func') {
    // These name a function that is defined elsewhere.
    const isForeign =
      hasAttribute(decl, '_extern') || (hasAttribute(decl, '_silgen_name') && !decl.body);
    return isForeign ? [] : [{ kind: 'function', decl }];
  }
  if (decl.kind !== 'init') return accessorRoles.map((role) => ({ kind: 'accessor', decl, role }));
  const allocator: DeclEntity = { kind: 'allocator', decl };
  return initializerKindOf(decl) === 'designated'
    ? [allocator, { kind: 'initializer', decl }]
    : [allocator];
}

function descriptorsOf(decl: Member): Entity[] {
  const methods = methodDescriptorsOf(decl);
  if (decl.kind === 'init' || opaqueResultsOf(decl).length === 0) return methods;
  return [...methods, { kind: 'opaqueTypeDescriptor', decl }];
}

function methodDescriptorsOf(decl: Member): Entity[] {
  if (decl.parent.kind !== 'protocol' && !isOverridable(decl)) return [];
  const hasSlot = (member: DeclEntity): boolean => {
    if (member.kind !== 'accessor') return member.kind !== 'initializer';
    const isWriter = member.role === 'set' || member.role === 'modify';
    return isWriter ? storageOf(member.decl).isSettable : member.role === readerRoleOf(member.decl);
  };
  return codeOf(decl)
    .filter(hasSlot)
    .map((member) => ({ kind: 'methodDescriptor', member }));
}

function defaultArgumentsOf(decl: Decl & { kind: Member['kind'] | 'enumCase' }): Entity[] {
  return paramsOf(decl).flatMap((param, index) =>
    param.defaultValue ? [{ kind: 'defaultArgument', decl, index } as const] : [],
  );
}

/** Whether `decl` is an instance property whose wrappers can be made from its value. */
const hasBackingInitializer = storedRequest('hasBackingInitializer', (decl: VarDecl): boolean => {
  const wrappers = isInstanceMember(decl) ? wrapperExpansionOf(decl)?.wrappers : undefined;
  if (!wrappers) return false;
  const takesValue = (member: ValueDecl): boolean =>
    member.kind === 'init' &&
    member.params[0]?.label === 'wrappedValue' &&
    member.params.slice(1).every((param) => param.defaultValue);
  return (
    decl.entry?.initializer !== undefined ||
    wrappers.every(
      ({ attribute, type }) =>
        !attribute.args && directMembersNamed(type.decl, 'init').some(takesValue),
    )
  );
});

function storageEntitiesOf(decl: VarDecl): Entity[] {
  if (hasBackingInitializer(decl)) return [{ kind: 'backingInitializer', decl }];
  if (!storageOf(decl).hasStorage || hasAttribute(decl, '_extern')) return [];
  if (decl.parent.kind !== 'sourceFile' && !isStaticDecl(decl)) {
    return [{ kind: 'initialValue', decl }];
  }
  const entities: Entity[] = [
    { kind: 'global', decl },
    { kind: 'globalAddressor', decl },
  ];
  // The variables of one pattern share their initializer. Those of a script have none.
  const isInScript = decl.parent.kind === 'sourceFile' && decl.parent.isScript;
  if (decl.entry?.variables[0] === decl && !isInScript) {
    entities.push({ kind: 'globalInitializer', decl }, { kind: 'onceToken', decl });
  }
  return entities;
}
