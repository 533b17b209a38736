/** Warns of an expression statement whose value goes to waste. */
import { hasAttribute } from '../../ast/attributes';
import { fullNameOf } from '../../ast/decl-queries';
import { type Expr, withoutParentheses } from '../../ast/expressions';
import { printType } from '../../ast/print-type';
import type { TypedExpr } from '../../ast/typed/exprs';
import { type Type, TypeFlags, optionalPayload, voidType } from '../../ast/types';
import { type Message, diagnose } from '../../basic/diagnostics';
import { errors } from './diagnostics';
import { isUninhabited } from './exhaustiveness';

function isWorthless(type: Type): boolean {
  const payload = optionalPayload(type);
  if (payload) return isWorthless(payload);
  return type === voidType || (type.flags & TypeFlags.Error) !== 0 || isUninhabited(type);
}

/** `value` without what merely passes a result on. */
function sourceOf(value: TypedExpr): TypedExpr {
  switch (value.kind) {
    case 'try':
    case 'await':
    case 'optionalChain':
    case 'injectOptional':
    case 'forceUnwrap':
    case 'reinterpret':
    case 'erase':
      return sourceOf(value.operand);
    case 'let':
      return sourceOf(value.body);
    default:
      return value;
  }
}

export function checkUnusedResult(written: Expr, value: TypedExpr): void {
  if (isWorthless(value.type)) return;
  const message = complaintAbout(withoutParentheses(written), value);
  if (message) diagnose(value.location, message);
}

function complaintAbout(written: Expr, value: TypedExpr): Message | undefined {
  const source = sourceOf(value);
  if (written.kind === 'closure') return errors.unusedClosure();
  if (written.kind.endsWith('Literal') || written.kind === 'interpolatedString') {
    return errors.unusedLiteral();
  }
  if (source.kind === 'call') {
    const { decl } = source.callee;
    if (hasAttribute(decl, 'discardableResult')) return undefined;
    if (decl.kind === 'init') return errors.unusedResult(`'${printType(source.type)}' initializer`);
    return errors.unusedResult(
      decl.isOperator ? `operator '${decl.name}'` : `call to '${fullNameOf(decl)}'`,
    );
  }
  return source.kind === 'closure'
    ? errors.unusedFunction()
    : errors.unusedValue(printType(value.type));
}
