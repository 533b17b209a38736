import type { ValueDecl } from '../../ast/decls';
import { type Type, TypeFlags, functionType, voidType } from '../../ast/types';
import { knownType } from '../known';

/** Decides a pair of corresponding parts, or answers `undefined` to have them taken apart. */
export type PartMatcher = (pattern: Type, type: Type) => boolean | undefined;

/**
 * Walks `pattern` and `type` side by side, and answers whether their shapes agree. Escaping and other
 * traits of function types are ignored: this finds what parameters stand for, and proves nothing.
 */
export function matchTypes(pattern: Type, type: Type, matchPart: PartMatcher): boolean {
  const decided = matchPart(pattern, type);
  if (decided !== undefined) return decided;
  if (pattern === type || (pattern.flags | type.flags) & TypeFlags.Error) return true;
  const match = (a: Type, b: Type) => matchTypes(a, b, matchPart);
  const matchAll = (a: readonly Type[], b: readonly Type[]) =>
    a.length === b.length && a.every((part, index) => match(part, b[index]));
  switch (pattern.kind) {
    case 'nominal':
      return (
        type.kind === 'nominal' && pattern.decl === type.decl && matchAll(pattern.args, type.args)
      );
    case 'tuple':
      return type.kind === 'tuple' && matchAll(pattern.elements, type.elements);
    case 'metatype':
    case 'existentialMetatype':
      return type.kind === pattern.kind && match(pattern.instance, type.instance);
    case 'existential':
      return (
        type.kind === 'existential' &&
        pattern.protocols.every((protocol) => type.protocols.includes(protocol)) &&
        matchAll(
          pattern.constraints.map((constraint) => constraint.type),
          type.constraints.map((constraint) => constraint.type),
        )
      );
    case 'function':
      if (type.kind !== 'function') return false;
      if (pattern.thrown) match(pattern.thrown, type.thrown ?? knownType('Never'));
      return matchAll(
        [...pattern.params.map((param) => param.type), pattern.result],
        [...type.params.map((param) => param.type), type.result],
      );
    default:
      return false;
  }
}

/** The part of a member's type that must agree with the requirement's. */
export function comparablePart(decl: ValueDecl, type: Type): Type {
  return decl.kind === 'init' && type.kind === 'function'
    ? functionType(type.params, voidType, type)
    : type;
}
