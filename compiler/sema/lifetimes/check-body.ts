/**
 * Checks that no non-escapable value outlives what it depends on.
 *
 * One walk in source order keeps, for each non-escapable variable, its *roots*: the escapable
 * variables that it borrows, and the non-escapable parameters whose own lifetime it shares. A result
 * may have only the roots that the function declares; a variable, only roots that are in scope as
 * long as it is; and a root may not change while a variable that depends on it is still to be used.
 */
import { isLocalDecl, moduleOf, paramsOf } from '../../ast/decl-queries';
import type { DeclContext, VariableDecl } from '../../ast/decls';
import type { TypedExpr } from '../../ast/typed/exprs';
import type { TypedPattern } from '../../ast/typed/patterns';
import { type TypedNode, forEachTypedChild } from '../../ast/typed/walk';
import { diagnose } from '../../basic/diagnostics';
import type { Location } from '../../basic/source';
import { capturesOf } from '../body/captures';
import { typeOfVariable } from '../body/variables';
import { genericSignatureOf } from '../decls/signature';
import { storageOf } from '../decls/storage';
import { libraryName } from '../lookup/imports';
import { dependencesOf, acceptsNonescapable, isNonescapable } from './dependence';
import { errors } from './diagnostics';

type Root = VariableDecl | 'temporary';

/** The variable whose value `expr` is a part of. */
function storageRootOf(expr: TypedExpr): Root {
  if (expr.kind === 'variable') return expr.decl;
  if (expr.kind === 'property' || expr.kind === 'subscript') return storageRootOf(expr.base);
  return 'operand' in expr ? storageRootOf(expr.operand) : 'temporary';
}

class LifetimeChecker {
  private readonly roots = new Map<VariableDecl, Set<Root>>();
  /** How many blocks enclose the declaration of each local variable. */
  private readonly depths = new Map<VariableDecl, number>();
  /** For each dependent variable, a change of one of its roots since it got its value. */
  private readonly invalidations = new Map<
    VariableDecl,
    { root: VariableDecl; location: Location }
  >();
  private depth = 0;
  /** The parameters that the result of the innermost function or closure may depend on. */
  private allowed: readonly Root[];

  constructor(private readonly context: DeclContext) {
    const dependences =
      'selfParam' in context && context.kind !== 'initializer' ? dependencesOf(context) : [];
    const params =
      'selfParam' in context
        ? [context.selfParam ?? [], 'params' in context ? context.params : []].flat()
        : [];
    this.allowed = params.filter(
      ({ name }) => dependences?.some(({ source }) => source === name) ?? true,
    );
  }

  readonly visit = (node: TypedNode): void => {
    if (node.kind === 'closure') return this.visitClosure(node);
    if (node.kind === 'block') this.depth++;
    if (node.kind === 'if' || node.kind === 'guard' || node.kind === 'while') {
      for (const { pattern, value } of node.conditions) if (pattern) this.bind(pattern, value);
    } else if (node.kind === 'switch') {
      for (const { pattern } of node.cases.flatMap(({ items }) => items))
        this.bind(pattern, node.subject);
    } else if (node.kind === 'let') {
      this.roots.set(node.variable, this.rootsOf(node.value));
    }
    if (node.kind === 'assign' && node.target.kind === 'variable') this.visit(node.value);
    else forEachTypedChild(node, this.visit);
    if (node.kind === 'block') this.depth--;
    this.leave(node);
  };

  private leave(node: TypedNode): void {
    switch (node.kind) {
      case 'binding':
        return this.bind(node.pattern, node.value);
      case 'variable':
        return this.use(node.decl, node.location);
      case 'inout':
        return this.change(node.operand);
      case 'assign':
        this.change(node.target);
        return this.assign(node.target, node.value);
      case 'return':
        return node.value && this.requireRoots(node.value, (root) => this.allowed.includes(root));
      case 'erase':
        if (this.isDependent(node.operand))
          diagnose(node.location, errors.needsEscapable(node.operand.type));
        return;
      case 'call':
        return this.checkGenericArguments(node);
    }
  }

  private isDependent(expr: TypedExpr): boolean {
    return isNonescapable(expr.type, this.context);
  }

  private checkGenericArguments({ callee, location }: TypedExpr & { kind: 'call' }): void {
    const { decl, args } = callee;
    const { params } = genericSignatureOf(decl);
    const unfit = args.find(
      (arg, index) =>
        isNonescapable(arg, this.context) && !acceptsNonescapable(params[index], decl),
    );
    if (unfit) diagnose(location, errors.needsEscapable(unfit));
  }

  private visitClosure(closure: TypedExpr & { kind: 'closure' }): void {
    const escaped = closure.isEscaping
      ? capturesOf(closure).find((variable) =>
          isNonescapable(typeOfVariable(variable), this.context),
        )
      : undefined;
    if (escaped) diagnose(closure.location, errors.capturedByEscaping(escaped.name));
    const outer = this.allowed;
    this.allowed = [...closure.parameters, ...capturesOf(closure)];
    this.visit(closure.body);
    this.allowed = outer;
  }

  private rootsOf(expr: TypedExpr): Set<Root> {
    if (!this.isDependent(expr)) return new Set();
    if (expr.kind === 'variable') return new Set(this.roots.get(expr.decl) ?? [expr.decl]);
    const roots = new Set<Root>();
    const addAll = (more: Iterable<Root>) => [...more].forEach((root) => roots.add(root));
    const decl =
      expr.kind === 'call' ? expr.callee.decl : 'member' in expr ? expr.member.decl : undefined;
    if (!decl || (decl.kind === 'var' && storageOf(decl).hasStorage)) {
      forEachTypedChild(
        expr,
        (child) =>
          'type' in child &&
          !child.kind.endsWith('Pattern') &&
          addAll(this.rootsOf(child as TypedExpr)),
      );
      return roots;
    }
    const self =
      'base' in expr ? expr.base : 'self' in expr && expr.kind === 'call' ? expr.self : undefined;
    const operands =
      expr.kind === 'call' ? expr.arguments : expr.kind === 'subscript' ? expr.indices : [];
    for (const { source, kind } of dependencesOf(decl) ?? []) {
      const operand =
        source === 'self'
          ? self
          : operands[paramsOf(decl).findIndex(({ name }) => name === source)];
      if (operand) addAll(kind === 'copy' ? this.rootsOf(operand) : [storageRootOf(operand)]);
    }
    return roots;
  }

  private bind(pattern: TypedPattern, value: TypedExpr | undefined): void {
    if (pattern.kind !== 'bindPattern') {
      return forEachTypedChild(
        pattern,
        (child) => child.kind.endsWith('Pattern') && this.bind(child as TypedPattern, value),
      );
    }
    this.depths.set(pattern.variable, this.depth);
    if (!isNonescapable(pattern.type, this.context)) return;
    if (value) this.requireRoots(value, (root) => root !== 'temporary');
    this.roots.set(pattern.variable, value ? this.rootsOf(value) : new Set());
  }

  private assign(target: TypedExpr, value: TypedExpr): void {
    const variable = storageRootOf(target);
    if (variable === 'temporary' || !this.isDependent(value)) return;
    const depth = this.depths.get(variable);
    const outlives = (root: Root) =>
      root !== 'temporary' && (this.depths.get(root) ?? 0) <= (depth ?? 0);
    const isResult = this.context.kind === 'init' && variable === this.context.selfParam;
    this.requireRoots(value, isResult ? (root) => this.allowed.includes(root) : outlives);
    this.roots.set(
      variable,
      new Set([...(this.roots.get(variable) ?? []), ...this.rootsOf(value)]),
    );
    if (target.kind === 'variable') this.invalidations.delete(variable);
  }

  private requireRoots(value: TypedExpr, lasts: (root: Root) => boolean): void {
    const isForever = (root: Root) =>
      root !== 'temporary' && !isLocalDecl(root) && root.kind === 'var' && root.isLet;
    const root = [...this.rootsOf(value)].find(
      (candidate) => !isForever(candidate) && !lasts(candidate),
    );
    if (!root) return;
    const report = diagnose(value.location, errors.escapesScope());
    if (root === 'temporary') report.note(value.location, errors.dependsOnTemporary());
    else report.note(root.location, errors.dependsOn(root.name));
  }

  private change(target: TypedExpr): void {
    const root = storageRootOf(target);
    if (root === 'temporary') return;
    for (const [dependent, roots] of this.roots) {
      if (dependent !== root && roots.has(root))
        this.invalidations.set(dependent, { root, location: target.location });
    }
  }

  private use(variable: VariableDecl, location: Location): void {
    const change = this.invalidations.get(variable);
    if (!change) return;
    this.invalidations.delete(variable);
    diagnose(change.location, errors.changedWhileBorrowed(change.root.name, variable.name)).note(
      location,
      errors.laterUse(),
    );
  }
}

function hasDependentValue(node: TypedNode, context: DeclContext): boolean {
  let found = 'type' in node && isNonescapable(node.type, context);
  forEachTypedChild(node, (child) => (found ||= hasDependentValue(child, context)));
  return found;
}

export function checkLifetimes(code: TypedNode, context: DeclContext): void {
  // The library builds its non-escapable values out of unsafe pointers.
  if (moduleOf(context).name === libraryName || !hasDependentValue(code, context)) return;
  new LifetimeChecker(context).visit(code);
}
