/** Function types, their parameters and their attributes. */
import { type Attribute, findAttribute } from '../../ast/attributes';
import type { DeclContext } from '../../ast/decls';
import { none } from '../../ast/node';
import {
  type AttributedTypeRepr,
  type Effects,
  type FunctionTypeParam,
  type FunctionTypeRepr,
  type TypeRepr,
  withoutTypeParentheses,
} from '../../ast/type-reprs';
import {
  type FunctionParam,
  type Type,
  TypeFlags,
  functionParam,
  functionType,
  withTraits,
} from '../../ast/types';
import { diagnose, unsupported } from '../../basic/diagnostics';
import { conformsTo } from '../conformance/lookup';
import { writtenIsolationOf } from '../decls/isolation';
import { anyErrorType, knownProtocol } from '../known';
import { asValuePack } from '../packs/elements';
import { resolveListItem } from '../packs/resolve';
import { checkCopyable } from './check-arguments';
import { errors } from './diagnostics';
import { type Resolution, type TypeOpener, bodyResolution } from './resolution';
import { resolveDeclaredType, resolveRepr } from './resolve';

/** The error type that `effects` declare; `undefined` if they don't throw. */
export function resolveThrownType(effects: Effects, resolution: Resolution): Type | undefined {
  if (effects.throws === 'none') return undefined;
  if (!effects.thrownType) return anyErrorType();
  const type = resolveRepr(effects.thrownType, resolution);
  const isCheckable = resolution.signature && !(type.flags & TypeFlags.TypeVariable);
  if (isCheckable && !conformsTo(type, knownProtocol('Error'))) {
    diagnose(effects.thrownType.start, errors.thrownTypeNotError(type));
  }
  return type;
}

export function resolveFunctionType(repr: FunctionTypeRepr, resolution: Resolution): Type {
  return functionType(
    repr.params.map((param) => {
      if (param.type.kind === 'implicitlyUnwrappedType') resolveRepr(param.type, resolution);
      const resolved = resolveParam(param, resolution);
      if (!param.specifier)
        checkCopyable(resolved.type, param.type.start, resolution, errors.parameterNeedsOwnership);
      return resolved;
    }),
    resolveRepr(repr.result, resolution),
    { thrown: resolveThrownType(repr.effects, resolution), isAsync: repr.effects.isAsync },
  );
}

function withAttributes(
  type: Type,
  attributes: readonly Attribute[],
  { context }: Resolution,
): Type {
  let result = attributes.reduce(withAttribute, type);
  for (const attribute of attributes) {
    if (!attribute.custom) continue;
    const isolation = writtenIsolationOf([attribute], context);
    if (isolation?.kind !== 'global')
      diagnose(attribute.start, errors.unknownTypeAttribute(attribute.name));
    else if (result.kind === 'function')
      result = withTraits(result, { globalActor: isolation.type });
    else if (result.kind !== 'error')
      diagnose(attribute.start, errors.functionAttribute(attribute.name));
  }
  return result;
}

function withAttribute(type: Type, attribute: Attribute): Type {
  const { name, start } = attribute;
  const isForFunctions = ['Sendable', 'convention', 'escaping', 'autoclosure'].includes(name);
  if (!isForFunctions || type.kind === 'error') return type;
  if (type.kind !== 'function') {
    diagnose(start, errors.functionAttribute(name));
    return type;
  }
  if (name === 'Sendable') return withTraits(type, { isSendable: true });
  // Without Objective-C, a block is called like any Swift function.
  if (name !== 'convention' || ['swift', 'block', 'thin'].includes(attribute.arguments[0]))
    return type;
  if (attribute.arguments[0] === 'c') return withTraits(type, { convention: 'c' });
  unsupported(start, `@convention(${attribute.arguments[0]})`);
  return type;
}

/** An attributed type anywhere but in a parameter. */
export function resolveAttributedType(repr: AttributedTypeRepr, resolution: Resolution): Type {
  for (const { name, start, end } of repr.attributes) {
    if (name === 'escaping' || name === 'autoclosure') {
      diagnose(start, errors.parameterAttribute(name)).fixIt(start, end + 1, '');
    }
  }
  return withAttributes(resolveDeclaredType(repr.base, resolution), repr.attributes, resolution);
}

function splitAttributes(repr: TypeRepr): { attributes: readonly Attribute[]; base: TypeRepr } {
  const bare = withoutTypeParentheses(repr);
  return bare.kind === 'attributedType' ? bare : { attributes: none, base: repr };
}

/** A parameter of function type does not escape unless it says so. */
export function resolveParam(param: FunctionTypeParam, resolution: Resolution): FunctionParam {
  const { isVariadic, specifier } = param;
  if (param.type.kind === 'packExpansionType')
    return functionParam(resolveListItem(param.type, resolution), { ownership: specifier });
  const written = splitAttributes(param.type);
  const resolve = isVariadic ? resolveRepr : resolveDeclaredType;
  let type = withAttributes(resolve(written.base, resolution), written.attributes, resolution);
  const autoclosure = findAttribute(written, 'autoclosure');
  const convention = findAttribute(written, 'convention')?.arguments[0];
  const escaping = findAttribute(written, 'escaping');
  if (escaping && specifier === 'inout') diagnose(escaping.start, errors.escapingInout());
  if (autoclosure && (isVariadic || specifier === 'inout'))
    diagnose(autoclosure.start, errors.misplacedAutoclosure(isVariadic ? 'variadic' : "'inout'"));
  if (type.kind === 'function') {
    if (autoclosure && (type.convention === 'c' || convention === 'block'))
      diagnose(
        autoclosure.start,
        errors.misplacedAutoclosure(`'@convention(${convention ?? 'c'})'`),
      );
    if (autoclosure && type.params.length > 0) {
      diagnose(written.base.start, errors.autoclosureWithParameters());
    }
    const escapes =
      isVariadic ||
      specifier === 'inout' ||
      written.base.kind === 'resolved' ||
      type.convention === 'c' ||
      escaping !== undefined;

    if (!escapes) type = withTraits(type, { isNoEscape: true });
  }
  const isAutoclosure = autoclosure !== undefined && type.kind === 'function';
  return functionParam(type, { ownership: specifier ?? 'default', isVariadic, isAutoclosure });
}

/** The contextual form of a closure's parameter that has a written type. */
export function resolveParamInBody(
  param: FunctionTypeParam,
  context: DeclContext,
  opener?: TypeOpener,
): FunctionParam {
  return asValuePack(resolveParam(param, bodyResolution(context, opener)));
}
