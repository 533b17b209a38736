/** Gives the fields read from a binary module the identity of the interned thing they describe. */
import {
  type GenericEnvironment,
  opaqueEnvironment,
  openedEnvironment,
  primaryEnvironment,
} from '../ast/generics';
import * as types from '../ast/types';
import { unreachable } from '../basic/errors';

export function internType(fields: types.Type): types.Type {
  switch (fields.kind) {
    case 'nominal':
      return types.nominalType(fields.decl, fields.args);
    case 'tuple':
      return types.tupleType(fields.elements, fields.labels);
    case 'function':
      return types.functionType(
        fields.params.map((param) => types.functionParam(param.type, param)),
        fields.result,
        fields,
      );
    case 'metatype':
      return types.metatypeType(fields.instance);
    case 'existentialMetatype':
      return types.existentialMetatypeType(fields.instance);
    case 'existential':
      return types.existentialType(fields.protocols, fields);
    case 'genericParam':
      return types.genericParamType(fields.depth, fields.index);
    case 'member':
      return types.memberType(fields.base, fields.associatedType ?? fields.name);
    case 'archetype':
      return types.archetypeType(fields.environment, fields.interfaceType);
    case 'dynamicSelf':
      return types.dynamicSelfType(fields.base);
    case 'typeVariable':
      return types.typeVariable(fields.index);
    case 'placeholder':
      return types.placeholderType;
    case 'error':
      return types.errorType;
    case 'module':
      return types.moduleType(fields.module);
    case 'pack':
      return types.internPack(fields.elements);
    case 'expansion':
      return types.internExpansion(fields.pattern, fields.packs);
    case 'packElement':
      return types.packElementType(fields.index);
    case 'packTuple':
      return types.internPackTuple(fields.pack, fields.labels);
    case 'token':
      return types.tokenType;
    case 'lvalue':
    case 'inout':
    case 'address':
    case 'box':
    case 'weak':
    case 'unowned':
    case 'unmanaged':
      return types.wrapperType(fields.kind, fields.object);
    default:
      return unreachable(fields);
  }
}

/** `renumber` maps an opening of the writing process to one of this process. */
export function internEnvironment(
  fields: GenericEnvironment,
  renumber: (opening: number) => number,
): GenericEnvironment {
  switch (fields.kind) {
    case 'primary':
      return primaryEnvironment(fields.signature);
    case 'opened':
      return openedEnvironment(renumber(fields.opening), fields.signature, fields.outerArgs);
    case 'opaque':
      return opaqueEnvironment(fields.decl, fields.signature, fields.outerArgs);
  }
}
