/**
 * An escaping closure must say that it captures a `self` that is a reference (SE-0269, SE-0365). Its
 * members need no `self.` if the closure itself has `[self]`, or unwraps its own `[weak self]`.
 */
import type { TypedClosure, TypedExpr, Variable } from '../../ast/typed/exprs';
import type { TypedBlock } from '../../ast/typed/stmts';
import { type TypedNode, forEachTypedChild } from '../../ast/typed/walk';
import type { Type } from '../../ast/types';
import { perCompilation } from '../../basic/compilation';
import { diagnose } from '../../basic/diagnostics';
import { archetypeRequiresClass } from '../generics/queries';
import { isSwift6 } from '../options';
import { checkedBodyOf } from './check';
import { errors } from './diagnostics';

const implicitUses = perCompilation(() => new Set<TypedNode>());

/** Records that nobody wrote the `self` that `reference` is. */
export function noteImplicitSelf(reference: TypedExpr): void {
  if (isReference(reference.type)) implicitUses().add(reference);
}

const lenientBodies = perCompilation(() => new Set<TypedBlock>());

/** Lets the closure with this `body` use `self` implicitly, as `@_implicitSelfCapture` does. */
export function allowImplicitSelf(body: TypedBlock): void {
  lenientBodies().add(body);
}

function isReference(type: Type): boolean {
  if (type.kind === 'archetype') return archetypeRequiresClass(type);
  return type.kind === 'dynamicSelf' || (type.kind === 'nominal' && type.decl.kind === 'class');
}

export function checkExplicitSelf(code: TypedNode): void {
  const uses = implicitUses();
  /** The variables called `self` that hold the same object as the parameter. */
  const aliases = new Set<Variable>();
  /** Those that hold the value of some other expression. */
  const rebound = new Set<Variable>();
  const isSelf = (variable: Variable): boolean =>
    variable.kind === 'param' || aliases.has(variable);
  const noteAlias = (variable: Variable, value: TypedExpr): void => {
    const source = value.kind === 'injectOptional' ? value.operand : value;
    if (source.kind === 'variable' && source.decl.name === 'self' && isSelf(source.decl))
      aliases.add(variable);
    else if (source.kind !== 'variable') rebound.add(variable);
  };
  const captures = new Set<Variable>();
  const isAnnounced = (variable: Variable, closure: TypedClosure): boolean => {
    const isOwn = variable.location > closure.location;
    if (variable.kind === 'param') return isOwn;
    // Swift 5 lets a `[self]` count for the closures inside too.
    if (captures.has(variable))
      return isOwn ? isSelf(variable) : !isSwift6() || closure.origin === 'autoclosure';
    // An autoclosure has no capture list, so that of the closure around it counts.
    return isOwn ? !rebound.has(variable) : closure.origin === 'autoclosure';
  };
  let escaping: TypedClosure | undefined;
  const visit = (node: TypedNode): void => {
    const outer = escaping;
    switch (node.kind) {
      case 'variable':
        if (escaping && uses.has(node) && !isAnnounced(node.decl, escaping))
          diagnose(node.location, errors.implicitSelfInClosure());
        break;
      case 'let':
        if (node.variable.name !== 'self') break;
        captures.add(node.variable);
        noteAlias(node.variable, node.value);
        break;
      case 'if':
      case 'guard':
      case 'while':
        for (const { pattern, value } of node.conditions) {
          if (pattern?.kind === 'casePattern' && pattern.payload?.kind === 'bindPattern')
            noteAlias(pattern.payload.variable, value);
        }
        break;
      case 'closure':
        if (node.isEscaping && node.origin !== 'thunk' && !lenientBodies().has(node.body))
          escaping = node;
        break;
      case 'localDecl': {
        const body = escaping && node.decl.kind === 'func' && checkedBodyOf(node.decl);
        if (body) visit(body);
        break;
      }
    }
    forEachTypedChild(node, visit);
    escaping = outer;
  };
  visit(code);
}
