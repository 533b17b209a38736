/**
 * Overlapping accesses that one call shows: two `inout` arguments that share storage, or one that a
 * non-escaping closure among the arguments also uses. Distinct stored properties do not overlap.
 */
import { isLocalDecl, memberContextOf } from '../ast/decl-queries';
import type { Decl, VarDecl } from '../ast/decls';
import type {
  TypedCallValue,
  TypedClosure,
  TypedExpr,
  TypedSubscript,
  Variable,
} from '../ast/typed/exprs';
import { type TypedNode, forEachTypedChild } from '../ast/typed/walk';
import { diagnose } from '../basic/diagnostics';
import type { Location } from '../basic/source';
import { capturesOf } from '../sema/body/captures';
import { checkedBodyOf } from '../sema/body/check';
import { typeOfVariable } from '../sema/body/variables';
import { isStatic } from '../sema/decls/self';
import { storageOf } from '../sema/decls/storage';
import { nominalOf } from '../sema/lookup/context';
import { isOverridable } from '../symbols/linkage';
import { isInout } from './captures';
import { errors } from './diagnostics';
import { isPlainStorage } from './places';

interface Access {
  readonly root: Variable;
  /** For a property of a class, the path by which a constant leads to the object. */
  readonly object: string;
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

function isFinalMember(decl: VarDecl): boolean {
  return !decl.isLet && !isOverridable(decl);
}

/** A text that two expressions share only if they name the same constant. */
function constantPathOf(expr: TypedExpr): string | undefined {
  if (expr.kind === 'upcast' || expr.kind === 'reinterpret') return constantPathOf(expr.operand);
  if (expr.kind !== 'variable') return undefined;
  const { decl } = expr;
  return (decl.kind === 'var' ? decl.isLet : !isInout(decl)) ? `${decl.id}` : undefined;
}

/** The variable storage that using `expr` in place holds on to, if that is known. */
function accessOf(expr: TypedExpr): Access | undefined {
  const { location } = expr;
  switch (expr.kind) {
    case 'variable': {
      const isMemory = expr.decl.kind === 'param' || storageOf(expr.decl).kind === 'stored';
      return isMemory
        ? { root: expr.decl, object: '', path: [], isDirect: true, location }
        : undefined;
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
        return isPlain ? { root: decl, object: '', path: [], isDirect: true, location } : undefined;
      if (nominalOf(memberContextOf(decl)!)!.kind === 'class') {
        const object = isPlain && isFinalMember(decl) && constantPathOf(expr.base);
        return object ? { root: decl, object, path: [], isDirect: true, location } : undefined;
      }
      if (isPlain) return narrowed(accessOf(expr.base), decl.name);
      const { isSettable, isSetterMutating } = storageOf(decl);
      return isSettable && !isSetterMutating ? undefined : indirect(accessOf(expr.base));
    }
    default:
      return undefined;
  }
}

function overlaps(a: Access, b: Access): boolean {
  return (
    a.root === b.root &&
    a.object === b.object &&
    a.path.every((name, i) => i >= b.path.length || name === b.path[i])
  );
}

/** The uses of local variables in `body`, and in the local functions that it calls. */
function accessesIn(body: TypedNode): Access[] {
  const found: Access[] = [];
  const followed = new Set<Decl>();
  const visit = (node: TypedNode): void => {
    const callee = node.kind === 'call' ? node.callee.decl : undefined;
    if (callee?.kind === 'func' && isLocalDecl(callee) && !followed.has(callee)) {
      followed.add(callee);
      visit(checkedBodyOf(callee)!);
    }
    const access = 'type' in node ? accessOf(node as TypedExpr) : undefined;
    if (!access) return forEachTypedChild(node, visit);
    // A global is not captured; its accesses are checked at run time.
    if (isLocalDecl(access.root)) found.push(access);
    if (node.kind === 'subscript') node.indices.forEach(visit);
  };
  visit(body);
  return found;
}

/** The closures that `operand` may be, which run only while the call does. */
function closuresOf(operand: TypedExpr): TypedClosure[] {
  if (operand.kind === 'reinterpret') return closuresOf(operand.operand);
  if (operand.kind === 'ternary') return [operand.whenTrue, operand.whenFalse].flatMap(closuresOf);
  return operand.kind === 'closure' && !operand.isEscaping ? [operand] : [];
}

function diagnoseOverlap(modified: Access, other: Access): void {
  const name = [modified.root.name, ...modified.path].join('.');
  diagnose(modified.location, errors.overlappingAccess(name)).note(
    other.location,
    errors.conflictingAccess(),
  );
}

/** A closure among the indices of a subscript, such as a default value, runs while that is changed. */
export function diagnoseOverlappingIndices(expr: TypedSubscript): void {
  const closures = expr.indices.flatMap(closuresOf);
  const modified = closures.length > 0 ? accessOf(expr) : undefined;
  const other = modified && closures.flatMap(accessesIn).find((each) => overlaps(modified, each));
  if (other) diagnoseOverlap({ ...modified, location: expr.location }, other);
}

/** How a call uses the storage of an argument. Most arguments are copies, and use none. */
export type ArgumentUse = 'exclusive' | 'shared' | 'copy';

/** `callee` is the code of a closure or local function that is called directly. */
export function diagnoseOverlappingArguments(
  operands: readonly TypedExpr[],
  uses: readonly ArgumentUse[],
  callee?: TypedNode,
): void {
  const modified: Access[] = [];
  const check = (access: Access): void => {
    const earlier = modified.find((other) => overlaps(other, access));
    if (earlier) diagnoseOverlap(earlier, access);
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
  const running = [...operands.flatMap(closuresOf), ...(callee ? [callee] : [])];
  running.flatMap(accessesIn).forEach(check);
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
