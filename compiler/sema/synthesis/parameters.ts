/** What the synthesized initializers share: parameter types, default values and access. */
import type { AccessLevel, Attribute } from '../../ast/attributes';
import type { ParamDecl } from '../../ast/decls';
import { resolvedTypeRepr } from '../../ast/make-decls';
import { none } from '../../ast/node';
import type { TypeRepr } from '../../ast/type-reprs';
import type { TypedExpr } from '../../ast/typed/exprs';
import type { Type } from '../../ast/types';
import { perCompilation } from '../../basic/compilation';

const defaultMakers = perCompilation(() => new Map<ParamDecl, () => TypedExpr>());

export function setSynthesizedDefault(param: ParamDecl, make: () => TypedExpr): void {
  defaultMakers().set(param, make);
}

/** The default value of a synthesized parameter that has one. */
export function buildSynthesizedDefault(param: ParamDecl): TypedExpr | undefined {
  return defaultMakers().get(param)?.();
}

/** `type` as that of a parameter with these attributes. A function escapes only if it says so. */
export function parameterRepr(type: Type, attributeNames: readonly string[] = none): TypeRepr {
  const base = resolvedTypeRepr(type);
  const isEscaping = type.kind === 'function' && !type.isNoEscape;
  const attributes = [...attributeNames, ...(isEscaping ? ['escaping'] : none)].map(
    (name): Attribute => ({
      kind: 'attribute',
      start: 0,
      end: 0,
      name,
      arguments: none,
      custom: undefined,
    }),
  );
  return attributes.length > 0
    ? { kind: 'attributedType', start: 0, end: 0, attributes, base }
    : base;
}

const accessOrder: readonly AccessLevel[] = [
  'private',
  'fileprivate',
  'internal',
  'package',
  'public',
];

/** The least of `levels` and `ceiling`. */
export function lowestAccess(ceiling: AccessLevel, levels: readonly AccessLevel[]): AccessLevel {
  return accessOrder.find((level) => level === ceiling || levels.includes(level)) ?? ceiling;
}
