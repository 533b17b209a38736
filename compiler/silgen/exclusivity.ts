/**
 * Overlapping accesses that one call shows: two `inout` arguments that share storage, or one that a
 * non-escaping closure among the arguments also uses. Distinct stored properties do not overlap.
 */
import { isLocalDecl, memberContextOf } from '../ast/decl-queries';
import type { TypedCallValue, TypedClosure, TypedExpr, Variable } from '../ast/typed/exprs';
import { type TypedNode, forEachTypedChild } from '../ast/typed/walk';
import { diagnose } from '../basic/diagnostics';
import type { Location } from '../basic/source';
import { capturesOf } from '../sema/body/captures';
import { typeOfVariable } from '../sema/body/variables';
import { isStatic } from '../sema/decls/self';
import { storageOf } from '../sema/decls/storage';
import { nominalOf } from '../sema/lookup/context';
import { errors } from './diagnostics';
import { isPlainStorage } from './places';

interface Access {
  readonly root: Variable;
  /** The stored properties and tuple elements that lead from the root to what is accessed. */
  readonly path: readonly string[];
  /** Whether it is the memory at `path` itself, so that a part of it is a narrower access. */
  readonly isDirect: boolean;
  readonly location: Location;
}

function narrowed(access: Access | undefined, name: string): Access | undefined {
  return access?.isDirect ? { ...access, path: [...access.path, name] } : access;
}

function indirect(access: Access | undefined): Access | undefined {
  return access && { ...access, isDirect: false };
}

/** The variable storage that using `expr` in place holds on to, if that is known. */
function accessOf(expr: TypedExpr): Access | undefined {
  const { location } = expr;
  switch (expr.kind) {
    case 'variable': {
      const isMemory = expr.decl.kind === 'param' || storageOf(expr.decl).kind === 'stored';
      return isMemory ? { root: expr.decl, path: [], isDirect: true, location } : undefined;
    }
    case 'tupleElement':
      return narrowed(accessOf(expr.operand), `${expr.index}`);
    case 'forceUnwrap':
    case 'bindOptional':
    case 'openExistential':
      return indirect(accessOf(expr.operand));
    case 'property':
    case 'subscript': {
      const { decl } = expr.member;
      const isPlain = isPlainStorage(decl, 'virtual');
      if (isStatic(decl))
        return isPlain ? { root: decl, path: [], isDirect: true, location } : undefined;
      if (nominalOf(memberContextOf(decl)!)!.kind === 'class') return undefined;
      if (isPlain) return narrowed(accessOf(expr.base), decl.name);
      const { isSettable, isSetterMutating } = storageOf(decl);
      return isSettable && !isSetterMutating ? undefined : indirect(accessOf(expr.base));
    }
    default:
      return undefined;
  }
}

function overlaps(a: Access, b: Access): boolean {
  return a.root === b.root && a.path.every((name, i) => i >= b.path.length || name === b.path[i]);
}

function accessesIn(closure: TypedClosure): Access[] {
  const found: Access[] = [];
  const visit = (node: TypedNode): void => {
    const access = 'type' in node ? accessOf(node as TypedExpr) : undefined;
    if (!access) return forEachTypedChild(node, visit);
    // A global is not captured; its accesses are checked at run time.
    if (isLocalDecl(access.root)) found.push(access);
  };
  visit(closure.body);
  return found;
}

/** How a call uses the storage of an argument. Most arguments are copies, and use none. */
export type ArgumentUse = 'exclusive' | 'shared' | 'copy';

export function diagnoseOverlappingArguments(
  operands: readonly TypedExpr[],
  uses: readonly ArgumentUse[],
): void {
  const modified: Access[] = [];
  const check = (access: Access): void => {
    const earlier = modified.find((other) => overlaps(other, access));
    if (!earlier) return;
    const name = [earlier.root.name, ...earlier.path].join('.');
    diagnose(earlier.location, errors.overlappingAccess(name)).note(
      access.location,
      errors.conflictingAccess(),
    );
  };
  for (const use of ['exclusive', 'shared']) {
    operands.forEach((operand, i) => {
      const access =
        uses[i] === use
          ? accessOf(operand.kind === 'inout' ? operand.operand : operand)
          : undefined;
      if (access) check(access);
      if (access && use === 'exclusive') modified.push(access);
    });
  }
  if (modified.length === 0) return;
  for (let operand of operands) {
    while (operand.kind === 'reinterpret') operand = operand.operand;
    if (operand.kind === 'closure' && !operand.isEscaping) accessesIn(operand).forEach(check);
  }
}

function isNonescapingParameter(variable: Variable): boolean {
  const type = typeOfVariable(variable);
  return variable.kind === 'param' && type.kind === 'function' && type.isNoEscape;
}

/**
 * A non-escaping parameter may not be handed to another: both might capture one variable, which the
 * second could then use while the first is modifying it.
 */
export function diagnoseReentrantCall({ callee, arguments: args }: TypedCallValue): void {
  if (callee.kind !== 'variable' || !isNonescapingParameter(callee.decl)) return;
  for (let argument of args) {
    while (argument.kind === 'reinterpret') argument = argument.operand;
    const passed =
      argument.kind === 'closure'
        ? capturesOf(argument)
        : argument.kind === 'variable'
          ? [argument.decl]
          : [];
    const parameter = passed.find(isNonescapingParameter);
    if (parameter) diagnose(argument.location, errors.reentrantCall(parameter.name));
  }
}
