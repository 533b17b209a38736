import { expansionType, mapPackTuple, packType, splicedParams } from './pack-types';
import {
  type Type,
  dynamicSelfType,
  existentialMetatypeType,
  existentialType,
  functionType,
  memberType,
  metatypeType,
  nominalType,
  tupleType,
  wrapperType,
} from './types';

/** `types` mapped by `transform`; the same array if nothing changed. */
export function mapTypes(types: readonly Type[], transform: (type: Type) => Type): readonly Type[] {
  let result: Type[] | undefined;
  for (let i = 0; i < types.length; i++) {
    const mapped = transform(types[i]);
    if (mapped !== types[i]) (result ??= types.slice())[i] = mapped;
  }
  return result ?? types;
}

/**
 * `type` with each direct child mapped by `transform`. A `member` stays unevaluated, and an archetype
 * counts as a leaf: `transformType` in Sema's generics handles both.
 */
export function mapChildren(type: Type, transform: (child: Type) => Type): Type {
  switch (type.kind) {
    case 'nominal': {
      const args = mapTypes(type.args, transform);
      return args === type.args ? type : nominalType(type.decl, args);
    }
    case 'tuple': {
      const elements = mapTypes(type.elements, transform);
      return elements === type.elements ? type : tupleType(elements, type.labels);
    }
    case 'function':
      return functionType(
        type.params.flatMap((param) => {
          const mapped = transform(param.type);
          return mapped === param.type ? param : splicedParams(param, mapped);
        }),
        transform(type.result),
        {
          thrown: type.thrown && transform(type.thrown),
          isAsync: type.isAsync,
          isNoEscape: type.isNoEscape,
          isSendable: type.isSendable,
          globalActor: type.globalActor,
          convention: type.convention,
        },
      );
    case 'metatype':
      return metatypeType(transform(type.instance));
    case 'existentialMetatype':
      return existentialMetatypeType(transform(type.instance));
    case 'existential':
      if (!type.superclass && type.constraints.length === 0) return type;
      return existentialType(type.protocols, {
        superclass: type.superclass && transform(type.superclass),
        isAnyObject: type.isAnyObject,
        constraints: type.constraints.map((constraint) => ({
          associatedType: constraint.associatedType,
          type: transform(constraint.type),
        })),
      });
    case 'member':
      return memberType(transform(type.base), type.associatedType ?? type.name);
    case 'dynamicSelf':
      return dynamicSelfType(transform(type.base));
    case 'lvalue':
    case 'inout':
    case 'address':
    case 'box':
    case 'weak':
    case 'unowned':
    case 'unmanaged':
      return wrapperType(type.kind, transform(type.object));
    case 'pack':
      return packType(mapTypes(type.elements, transform));
    case 'expansion':
      return expansionType(transform(type.pattern), mapTypes(type.packs, transform));
    case 'packTuple':
      return mapPackTuple(type, transform);
    case 'packElement':
    case 'genericParam':
    case 'archetype':
    case 'typeVariable':
    case 'placeholder':
    case 'error':
    case 'module':
    case 'token':
      return type;
  }
}

/** Whether `test` holds for a direct child. An archetype's children are its outer arguments. */
export function someChild(type: Type, test: (child: Type) => boolean): boolean {
  switch (type.kind) {
    case 'nominal':
      return type.args.some(test);
    case 'tuple':
      return type.elements.some(test);
    case 'function':
      return (
        type.params.some((param) => test(param.type)) ||
        test(type.result) ||
        (type.thrown !== undefined && test(type.thrown))
      );
    case 'metatype':
    case 'existentialMetatype':
      return test(type.instance);
    case 'existential':
      return (
        (type.superclass !== undefined && test(type.superclass)) ||
        type.constraints.some((constraint) => test(constraint.type))
      );
    case 'member':
    case 'dynamicSelf':
      return test(type.base);
    case 'archetype':
      return type.environment.outerArgs.some(test);
    case 'lvalue':
    case 'inout':
    case 'address':
    case 'box':
    case 'weak':
    case 'unowned':
    case 'unmanaged':
      return test(type.object);
    case 'pack':
      return type.elements.some(test);
    case 'expansion':
      return test(type.pattern) || type.packs.some(test);
    case 'packTuple':
      return test(type.pack);
    case 'packElement':
    case 'genericParam':
    case 'typeVariable':
    case 'placeholder':
    case 'error':
    case 'module':
    case 'token':
      return false;
  }
}

/** Whether `test` holds for `type` or anything inside it. */
export function containsType(type: Type, test: (part: Type) => boolean): boolean {
  const visit = (part: Type): boolean => test(part) || someChild(part, visit);
  return visit(type);
}

/** Calls `visit` on `type` and everything inside it, outermost first. */
export function forEachType(type: Type, visit: (part: Type) => void): void {
  containsType(type, (part) => {
    visit(part);
    return false;
  });
}

/**
 * Whether `a` and `b` have the same outermost shape and `match` holds for each pair of their direct
 * children. Leaves, archetypes among them, must be identical.
 */
export function matchChildren(a: Type, b: Type, match: (a: Type, b: Type) => boolean): boolean {
  const childrenOfB: Type[] = [];
  if (a.kind !== b.kind) return false;
  mapChildren(b, (child) => (childrenOfB.push(child), child));
  let position = 0;
  const childrenOfA: Type[] = [];
  const rebuilt = mapChildren(
    a,
    (child) => (childrenOfA.push(child), childrenOfB[position++] ?? child),
  );
  return (
    rebuilt === b &&
    childrenOfA.length === childrenOfB.length &&
    childrenOfA.every((child, i) => match(child, childrenOfB[i]))
  );
}
