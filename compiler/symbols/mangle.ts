/** Symbol names, in Swift's stable mangling. Different entities, and different types, never share one. */
import { findAttribute } from '../ast/attributes';
import { moduleOf } from '../ast/decl-queries';
import { type Type, TypeFlags } from '../ast/types';
import { unreachable } from '../basic/errors';
import { request } from '../basic/request';
import type { RootConformance } from '../sema/conformance/table';
import { genericSignatureOf } from '../sema/decls/signature';
import { transformType } from '../sema/generics/substitute';
import { loadedModules } from '../sema/lookup/imports';
import type { Entity } from './entity';
import {
  accessorOperators,
  appendDecl,
  appendFunction,
  appendInit,
  appendModule,
  appendNominal,
  appendOpaqueOwner,
  appendProtocol,
  appendQualifiedName,
  appendStorage,
  appendVariable,
} from './mangle-decls';
import { appendAddedGenerics, appendGenerics, appendList, appendType } from './mangle-types';
import { Mangler, index } from './mangler';

const symbolPrefix = '$s';

export function mangleEntity(entity: Entity): string {
  if (entity.kind === 'function') {
    const chosen = findAttribute(entity.decl, '_silgen_name')?.arguments[0];
    if (chosen) return chosen;
  }
  const m = new Mangler(symbolPrefix);
  appendEntity(m, entity);
  return m.text;
}

/**
 * The mangling of `type`, without the `$s` of a symbol. If it has primary archetypes, their signature
 * is part of it.
 */
export const mangleType = request('mangledType', (type: Type): string => {
  const m = new Mangler('');
  appendTypeWithSignature(m, type);
  return m.text;
});

/** The symbol of the generic function `name` when it is specialized for `args`. */
export function mangleSpecialization(name: string, args: readonly Type[]): string {
  const m = new Mangler(name, 'suffix');
  appendList(m, args, (arg) => appendTypeWithSignature(m, arg));
  return `${m.text}Tg5`;
}

function appendTypeWithSignature(m: Mangler, type: Type): void {
  appendType(m, type);
  let isWritten = false;
  transformType(type, TypeFlags.PrimaryArchetype, (part) => {
    if (part.kind !== 'archetype' || part.environment.kind !== 'primary') return undefined;
    const { params, requirements } = part.environment.signature;
    if (!isWritten) appendGenerics(m, params, requirements);
    if (!isWritten) m.append('u');
    isWritten = true;
    return part;
  });
}

function appendEntity(m: Mangler, entity: Entity): void {
  switch (entity.kind) {
    case 'function':
      return appendFunction(m, entity.decl);
    case 'allocator':
    case 'initializer':
      return appendInit(m, entity.decl, entity.kind);
    case 'accessor':
      return appendStorage(m, entity.decl, accessorOperators[entity.role]);
    case 'destructor':
    case 'deallocator':
      appendNominal(m, entity.decl);
      return m.append(entity.kind === 'destructor' ? 'fd' : 'fD');
    case 'closure':
      appendClosureParent(m, entity.parent);
      appendType(m, entity.type);
      return m.append(`fU${index(entity.index)}`);
    case 'defaultArgument':
      appendDecl(m, entity.decl);
      return m.append(`fA${index(entity.index)}`);
    case 'initialValue':
    case 'backingInitializer':
      appendStorage(m, entity.decl, 'p');
      return m.append(entity.kind === 'initialValue' ? 'fi' : 'fP');
    case 'global':
      return appendStorage(m, entity.decl, 'p');
    case 'globalAddressor':
      appendVariable(m, entity.decl);
      return m.append('au');
    case 'globalInitializer':
    case 'onceToken':
      appendQualifiedName(m, entity.decl);
      return m.append(entity.kind === 'onceToken' ? '_Wz' : '_WZ');
    case 'methodDescriptor':
      appendEntity(m, entity.member);
      return m.append('Tq');
    case 'enumCaseTag':
      appendDecl(m, entity.decl);
      return m.append('WC');
    case 'witnessThunk':
      appendConformance(m, entity.conformance);
      appendEntity(m, entity.requirement);
      return m.append('TW');
    case 'defaultWitness':
      // A requirement has no code of its own, so its name is free.
      return appendEntity(m, entity.requirement);
    case 'opaqueTypeDescriptor':
      appendOpaqueOwner(m, entity.decl);
      return m.append('MQ');
    case 'vtableThunk':
      appendEntity(m, entity.override);
      appendEntity(m, entity.base);
      return m.append('TV');
    case 'typeDescriptor':
      if (entity.decl.kind === 'protocol') appendProtocol(m, entity.decl);
      else appendNominal(m, entity.decl);
      return m.append(entity.decl.kind === 'protocol' ? 'Mp' : 'Mn');
    case 'conformanceDescriptor':
    case 'witnessTable':
      appendConformance(m, entity.conformance);
      return m.append(entity.kind === 'witnessTable' ? 'WP' : 'Mc');
    case 'metadata':
    case 'metadataAccessor':
      appendTypeWithSignature(m, entity.type);
      return m.append(entity.kind === 'metadata' ? 'N' : 'Ma');
    case 'main':
      // Reads as a function of the module that no declaration can be.
      appendMainModule(m);
      m.appendIdentifier('$main');
      return m.append('yyF');
    default:
      return unreachable(entity);
  }
}

function appendMainModule(m: Mangler): void {
  const module = loadedModules().findLast(({ origin }) => origin === 'source');
  if (module) appendModule(m, module);
}

function appendClosureParent(m: Mangler, parent: Entity): void {
  if (parent.kind === 'main') appendMainModule(m);
  else if (parent.kind !== 'globalInitializer') appendEntity(m, parent);
  else appendEntity(m, { kind: 'initialValue', decl: parent.decl });
}

function appendConformance(m: Mangler, conformance: RootConformance): void {
  const { type, protocol, context, nominal, signature } = conformance;
  appendType(m, type);
  appendProtocol(m, protocol);
  appendModule(m, moduleOf(context));
  appendAddedGenerics(m, signature, genericSignatureOf(nominal));
}
