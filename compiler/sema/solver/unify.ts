/** Making two types the same. */
import {
  type ArchetypeType,
  type FunctionType,
  type Type,
  type TypeVariable,
  TypeFlags,
} from '../../ast/types';
import { knownType } from '../known';
import type { Locator } from './constraints';
import { fixMismatch } from './fixes';
import { expandsPack, parameterTypesOf, unifyLists, unifyPacks } from './packs';
import { type System, isGround, needsContext } from './system';

export function unify(system: System, a: Type, b: Type, locator: Locator): void {
  if (!tryUnify(system, a, b)) fixMismatch(system, locator);
}

/** Binds variables so that `a` and `b` are the same. Some may stay bound when that fails. */
export function tryUnify(system: System, a: Type, b: Type): boolean {
  a = system.head(a);
  b = system.head(b);
  // What is known of a pack variable decides what shape the types around it have.
  if ((a.flags | b.flags) & TypeFlags.Pack) [a, b] = [system.resolve(a), system.resolve(b)];
  if (a === b) return true;
  if (a.kind === 'typeVariable') {
    return b.kind === 'typeVariable' ? merge(system, a, b) : bindChecked(system, a, b);
  }
  if (b.kind === 'typeVariable') return bindChecked(system, b, a);
  if (a.kind === 'error' || b.kind === 'error') {
    system.abandon(a.kind === 'error' ? b : a);
    return true;
  }
  if (isAboutPacks(a) || isAboutPacks(b)) return unifyPacks(system, a, b);
  switch (a.kind) {
    case 'nominal':
      return b.kind === 'nominal' && a.decl === b.decl && unifyAll(system, a.args, b.args);
    case 'tuple':
      return (
        b.kind === 'tuple' &&
        a.labels.every((label, i) => label === b.labels[i]) &&
        unifyAll(system, a.elements, b.elements)
      );
    case 'function':
      return b.kind === 'function' && unifyFunctions(system, a, b);
    case 'metatype':
    case 'existentialMetatype':
      return b.kind === a.kind && tryUnify(system, a.instance, b.instance);
    case 'existential':
      return (
        b.kind === 'existential' &&
        a.isAnyObject === b.isAnyObject &&
        a.protocols.length === b.protocols.length &&
        a.protocols.every((protocol, i) => protocol === b.protocols[i]) &&
        (a.superclass && b.superclass
          ? tryUnify(system, a.superclass, b.superclass)
          : a.superclass === b.superclass) &&
        unifyAll(
          system,
          a.constraints.map(({ type }) => type),
          b.constraints.map(({ type }) => type),
        )
      );
    case 'archetype':
      return b.kind === 'archetype' && unifyArchetypes(system, a, b);
    case 'dynamicSelf':
      return b.kind === 'dynamicSelf' && tryUnify(system, a.base, b.base);
    case 'inout':
      return b.kind === 'inout' && tryUnify(system, a.object, b.object);
    default:
      return false;
  }
}

function isAboutPacks({ kind }: Type): boolean {
  return kind === 'pack' || kind === 'packTuple' || kind === 'expansion';
}

function unifyAll(system: System, a: readonly Type[], b: readonly Type[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!tryUnify(system, a[i], b[i])) return false;
  return true;
}

/** Keeps the variable that says more, or else the one whose constraints would be more work to move. */
function merge(system: System, a: TypeVariable, b: TypeVariable): boolean {
  const [first, second] = [system.stateOf(a), system.stateOf(b)];
  const keepsFirst =
    needsContext(first) === needsContext(second)
      ? first.watchers.length >= second.watchers.length
      : needsContext(first);
  if (keepsFirst) system.bind(b, a);
  else system.bind(a, b);
  return true;
}

function bindChecked(system: System, variable: TypeVariable, type: Type): boolean {
  if (type.kind === 'inout') return false;
  if (!isGround(type) && system.freeVariables(type).includes(variable)) return false;
  system.bind(variable, type);
  return true;
}

function unifyFunctions(system: System, a: FunctionType, b: FunctionType): boolean {
  if (a.isAsync !== b.isAsync || a.convention !== b.convention) return false;
  const matchesParams =
    expandsPack(a) || expandsPack(b)
      ? unifyLists(system, parameterTypesOf(a), parameterTypesOf(b))
      : a.params.length === b.params.length &&
        a.params.every((param, i) => {
          const other = b.params[i];
          return (
            (param.ownership === 'inout') === (other.ownership === 'inout') &&
            param.isVariadic === other.isVariadic &&
            tryUnify(system, param.type, other.type)
          );
        });
  return (
    matchesParams &&
    (a.thrown === b.thrown ||
      tryUnify(system, a.thrown ?? knownType('Never'), b.thrown ?? knownType('Never'))) &&
    tryUnify(system, a.result, b.result)
  );
}

function unifyArchetypes(system: System, a: ArchetypeType, b: ArchetypeType): boolean {
  const [first, second] = [a.environment, b.environment];
  const isSameOrigin =
    first.kind === 'opaque'
      ? second.kind === 'opaque' && first.decl === second.decl
      : first.kind === 'opened' && second.kind === 'opened' && first.opening === second.opening;
  return (
    isSameOrigin &&
    a.interfaceType === b.interfaceType &&
    unifyAll(system, first.outerArgs, second.outerArgs)
  );
}
