/** `@_specialize(where T == Int)` and `@specialized`, which ask for a copy of a function for some types. */
import type { Attribute } from '../../ast/attributes';
import { fullNameOf, isFunctionDecl } from '../../ast/decl-queries';
import type { Decl, DeclContext, FunctionDecl } from '../../ast/decls';
import type { Requirement } from '../../ast/generics';
import { none } from '../../ast/node';
import type { TypeRepr } from '../../ast/type-reprs';
import { type Type, TypeFlags, errorType, flagsOf } from '../../ast/types';
import type { Message } from '../../basic/diagnostics';
import { storedRequest } from '../../basic/request';
import { firstUnsatisfied } from '../conformance/requirements';
import { genericSignatureOf } from '../decls/signature';
import { reduce } from '../generics/queries';
import { buildSignature } from '../generics/signature';
import { mapOutOfContext, substituteRequirement } from '../generics/substitute';
import { unsatisfiedMessage } from '../types/check-arguments';
import { declarationResolution } from '../types/resolution';
import { resolveWithBareProtocols } from '../types/resolve';
import { errors } from './diagnostics';

const optionPattern =
  /^(exported: *(true|false)|kind: *(full|partial)|(target|spi|spiModule):.*)$/s;

const layoutPattern = /^_(Trivial|(Native)?(RefCountedObject|Class)|BridgeObject)/;

/** What is wrong with the options before the `where` clause. Those of `availability:` run up to it. */
function optionsProblem({ name, arguments: texts }: Attribute): Message | undefined {
  const end = texts.findIndex((text) => /^(where\b.|availability:)/s.test(text));
  const options = texts.slice(0, end);
  const labels = new Set(options.map((text) => text.split(':')[0]));
  const isValid =
    end >= 0 && labels.size === options.length && options.every((text) => optionPattern.test(text));
  return isValid
    ? undefined
    : errors.expectedArgument(name, "distinct options and then a 'where' clause");
}

/** The concrete type that the clause gives to each generic parameter that it settles, or else why it is wrong. */
function boundParameters(
  decl: Decl & DeclContext,
  { name, whereClause = none }: Attribute,
): Map<Type, Type> | Message {
  const bound = new Map<Type, Type>();
  for (const { kind, subject, constraint } of whereClause) {
    const resolve = (repr: TypeRepr) =>
      mapOutOfContext(resolveWithBareProtocols(repr, declarationResolution(decl)));
    // A layout, such as `T: _Trivial`, covers the parameter without giving it a type.
    const isLayout =
      kind !== 'sameTypeRequirement' &&
      constraint.kind === 'namedType' &&
      layoutPattern.test(constraint.name);
    const [left, right] = [resolve(subject), isLayout ? errorType : resolve(constraint)];
    const [param, type] = left.kind === 'genericParam' ? [left, right] : [right, left];
    // An unknown name has been reported, and may have been meant for any parameter.
    if (left.flags & TypeFlags.Error) return new Map<Type, Type>([[left, right]]);
    if (right.flags & TypeFlags.Error) bound.set(left, errorType);
    else if (
      kind !== 'sameTypeRequirement' ||
      param.kind !== 'genericParam' ||
      type.flags & TypeFlags.Parameter
    )
      return errors.specializesNonParameter(name);
    else bound.set(param, type);
  }
  // Other parameters may follow from those, by the requirements of the function.
  const { params, names, requirements } = genericSignatureOf(decl);
  const equations = [...bound].map(([subject, other]): Requirement => ({
    kind: 'sameType',
    subject,
    other,
  }));
  const specialized = buildSignature(params, names, [...requirements, ...equations]);
  for (const param of params) {
    const type = reduce(specialized, param);
    if (!bound.has(param) && !(type.flags & TypeFlags.Parameter)) bound.set(param, type);
  }
  return bound;
}

function isSpecialization({ name }: Attribute): boolean {
  return name === '_specialize' || name === 'specialized';
}

/** The generic arguments of each copy that `decl` asks for. One that leaves a parameter open is only a hint. */
export const specializationsOf = storedRequest(
  'specializations',
  (decl: FunctionDecl): readonly (readonly Type[])[] =>
    decl.attributes.filter(isSpecialization).flatMap((attribute) => {
      const bound = boundParameters(decl, attribute);
      if (!(bound instanceof Map)) return [];
      const args = genericSignatureOf(decl).params.map((param) => bound.get(param) ?? errorType);
      return flagsOf(args) & TypeFlags.Error ? [] : [args];
    }),
);

export function specializeProblem(decl: Decl, attribute: Attribute): Message | undefined {
  const signature = genericSignatureOf(decl);
  if (!isFunctionDecl(decl) || signature.params.length === 0)
    return errors.specializeNeedsGenerics();
  const bound = optionsProblem(attribute) ?? boundParameters(decl, attribute);
  if (!(bound instanceof Map)) return bound;
  if (flagsOf([...bound.keys()]) & TypeFlags.Error) return undefined;
  const open = signature.params.findIndex((param) => !bound.has(param));
  if (open >= 0 && !attribute.arguments.some((text) => /^(kind: *partial|target:)/.test(text)))
    return errors.unspecialized(attribute.name, signature.names[open]);
  const args = signature.params.map((param) => bound.get(param) ?? param);
  const unmet = firstUnsatisfied(signature.requirements, signature, args);
  return (
    unmet && unsatisfiedMessage(fullNameOf(decl), substituteRequirement(unmet, signature, args))
  );
}
