import type { Expr, NameReference } from './expressions';
import type { TupleTypeElement, TypeRepr } from './type-reprs';

/**
 * `expr` read as a type, if it has the form of one: `A.B<C>`, `[K: V]`, `(a: T, U)?`, `P & Q`.
 * Whether its names do name types is for the caller to find out.
 */
export function exprAsTypeRepr(expr: Expr): TypeRepr | undefined {
  const { start, end } = expr;
  switch (expr.kind) {
    case 'typeExpr':
      return expr.type;
    case 'discard':
      return { kind: 'placeholderType', start, end };
    case 'name':
      return namedType(expr, undefined);
    case 'member': {
      const base = exprAsTypeRepr(expr.base);
      if (!base) return undefined;
      if (expr.name === 'Type') return { kind: 'metatypeType', start, end, base };
      if (expr.name === 'Protocol') return { kind: 'protocolMetatypeType', start, end, base };
      return namedType(expr, base);
    }
    case 'packExpansion':
    case 'packElement': {
      const base = exprAsTypeRepr(expr.operand);
      return base && { kind: `${expr.kind}Type`, start, end, base };
    }
    case 'optionalChain':
      return exprAsTypeRepr(expr.operand);
    case 'bindOptional': {
      const base = exprAsTypeRepr(expr.operand);
      return base && { kind: 'optionalType', start, end, base };
    }
    case 'paren': {
      const type = exprAsTypeRepr(expr.operand);
      return type && { kind: 'tupleType', start, end, elements: [{ label: undefined, type }] };
    }
    case 'tuple': {
      const elements: TupleTypeElement[] = [];
      for (const { label, value } of expr.elements) {
        const type = exprAsTypeRepr(value);
        if (!type) return undefined;
        elements.push({ label, type });
      }
      return { kind: 'tupleType', start, end, elements };
    }
    case 'arrayLiteral': {
      const element = expr.elements.length === 1 ? exprAsTypeRepr(expr.elements[0]) : undefined;
      return element && { kind: 'arrayType', start, end, element };
    }
    case 'dictionaryLiteral': {
      if (expr.entries.length !== 1) return undefined;
      const key = exprAsTypeRepr(expr.entries[0].key);
      const value = key && exprAsTypeRepr(expr.entries[0].value);
      return key && value && { kind: 'dictionaryType', start, end, key, value };
    }
    case 'binary':
      return expr.operator.name === '&' ? composition(expr, [expr.left, expr.right]) : undefined;
    case 'sequence': {
      const operands = [expr.first];
      for (const item of expr.rest) {
        if (item.kind !== 'binary' || item.operator.name !== '&') return undefined;
        operands.push(item.right);
      }
      return composition(expr, operands);
    }
    default:
      return undefined;
  }
}

function namedType(expr: Expr & NameReference, base: TypeRepr | undefined): TypeRepr | undefined {
  const { start, end, name, location, genericArgs, moduleSelector } = expr;
  if (
    expr.labels ||
    name === 'self' ||
    name === 'init' ||
    /^([\d$]|[-/=+!*%<>&|^~?.]+$)/.test(name)
  ) {
    return undefined;
  }
  return { kind: 'namedType', start, end, base, name, location, genericArgs, moduleSelector };
}

function composition({ start, end }: Expr, operands: readonly Expr[]): TypeRepr | undefined {
  const members: TypeRepr[] = [];
  for (const operand of operands) {
    const member = exprAsTypeRepr(operand);
    if (!member) return undefined;
    members.push(...(member.kind === 'compositionType' ? member.members : [member]));
  }
  return { kind: 'compositionType', start, end, members };
}
