/**
 * What closures and local functions capture.
 *
 * A function's *direct* uses are the local variables and local functions that its body mentions and
 * does not declare. Using a local function means needing whatever that one captures, so the
 * captures are the closure of the direct uses, less the function's own variables.
 */
import { hasModifier } from '../../ast/attributes';
import { isFunctionDecl, isLocalDecl } from '../../ast/decl-queries';
import type { AccessorDecl, DeclContext, FuncDecl } from '../../ast/decls';
import type { TypedClosure, Variable } from '../../ast/typed/exprs';
import { type TypedNode, forEachTypedChild } from '../../ast/typed/walk';
import { request } from '../../basic/request';
import { defaultArgumentOf, initialValueOf } from './bindings';
import { checkedBodyOf, topLevelCodeOf } from './check';

type LocalFunction = FuncDecl | AccessorDecl;
export type Capturing = TypedClosure | LocalFunction;

interface Uses {
  readonly declared: Set<Variable>;
  readonly variables: Set<Variable>;
  readonly functions: Set<LocalFunction>;
}

function hasLocalStorage(variable: Variable): boolean {
  return variable.kind === 'param' || variable.accessors.every(isObserver);
}

function isObserver({ accessorKind }: AccessorDecl): boolean {
  return accessorKind === 'willSet' || accessorKind === 'didSet';
}

function noteVariableUse(uses: Uses, variable: Variable): void {
  // The checker's temporaries are local wherever their expression stands.
  const isTemporary = variable.isImplicit && variable.name[0] === '$';
  if (!isTemporary && !isLocalDecl(variable)) return;
  if (hasLocalStorage(variable)) uses.variables.add(variable);
  if (variable.kind === 'var') for (const each of variable.accessors) uses.functions.add(each);
}

const directUsesOf = request('directUses', (fn: Capturing): Uses => {
  const uses: Uses = {
    declared: new Set(fn.kind === 'closure' ? fn.parameters : fn.params),
    variables: new Set(),
    functions: new Set(),
  };
  // Any read of a lazy variable may be the one that computes it.
  const visitLazyValue = (variable: Variable): void => {
    const isLazy =
      variable.kind === 'var' && hasModifier(variable, 'lazy') && isLocalDecl(variable);
    const value = isLazy && variable.entry && initialValueOf(variable.entry).value;
    if (value) visit(value);
  };
  const visit = (node: TypedNode): void => {
    switch (node.kind) {
      case 'variable':
        noteVariableUse(uses, node.decl);
        return visitLazyValue(node.decl);
      case 'delegateInit':
        uses.variables.add(node.self);
        break;
      case 'call': {
        const { decl } = node.callee;
        if (decl.kind === 'func' && isLocalDecl(decl)) uses.functions.add(decl);
        break;
      }
      case 'closure':
        for (const parameter of node.parameters) uses.declared.add(parameter);
        break;
      case 'let':
      case 'bindPattern':
      case 'testPattern':
        uses.declared.add(node.variable);
        break;
      case 'localDecl':
        // It is emitted with its own captures, used or not, but adds none to this function's.
        return;
    }
    forEachTypedChild(node, visit);
  };
  const body = fn.kind === 'closure' ? fn.body : checkedBodyOf(fn);
  if (body) visit(body);
  return uses;
});

function collectCaptures(fn: Capturing, enclosing: Set<Capturing>): Variable[] {
  const { declared, variables, functions } = directUsesOf(fn);
  const captures = new Set(variables);
  enclosing.add(fn);
  for (const used of functions) {
    if (enclosing.has(used)) continue;
    for (const variable of collectCaptures(used, enclosing)) captures.add(variable);
  }
  return [...captures].filter((variable) => !declared.has(variable));
}

/**
 * The stored variables and parameters of enclosing functions that `fn` needs, for itself or for the
 * closures and local functions it uses. Globals are never captured.
 */
export const capturesOf = request('captures', (fn: Capturing): readonly Variable[] =>
  collectCaptures(fn, new Set()),
);

/** The checked code of a context that is not a closure. */
function codeOf(context: DeclContext): TypedNode | undefined {
  if (isFunctionDecl(context)) return checkedBodyOf(context);
  if (context.kind === 'topLevelCode') return topLevelCodeOf(context.parent);
  if (context.kind !== 'initializer') return undefined;
  const { owner } = context;
  return owner.kind === 'param' ? defaultArgumentOf(owner) : initialValueOf(owner).value;
}

const escapingCapturesIn = request('escapingCaptures', (context: DeclContext): Set<Variable> => {
  const captured = new Set<Variable>();
  const visit = (node: TypedNode | undefined): void => {
    if (!node) return;
    if (node.kind === 'closure' && node.isEscaping) {
      for (const variable of capturesOf(node)) captured.add(variable);
    } else if (node.kind === 'localDecl') {
      const { decl } = node;
      if (decl.kind === 'func') visit(checkedBodyOf(decl));
      if (decl.kind === 'var') for (const each of decl.accessors) visit(checkedBodyOf(each));
    }
    forEachTypedChild(node, visit);
  };
  visit(codeOf(context));
  return captured;
});

/** Whether a closure that may outlive the local `variable`'s scope captures it. */
export function isEscapingCaptured(variable: Variable): boolean {
  let context = variable.parent;
  while (context.kind === 'closure') context = context.parent;
  return escapingCapturesIn(context).has(variable);
}
