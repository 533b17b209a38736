/** Checks that whatever is assigned to, passed `inout` or mutated by a getter may be changed. */
import { isFunctionDecl, isLocalDecl } from '../../ast/decl-queries';
import type { DeclContext, ParamDecl, StorageDecl, VarDecl } from '../../ast/decls';
import type { TypedExpr, TypedProperty, TypedSubscript, Variable } from '../../ast/typed/exprs';
import { type TypedNode, forEachTypedChild } from '../../ast/typed/walk';
import { TypeFlags } from '../../ast/types';
import { type Diagnostic, diagnose } from '../../basic/diagnostics';
import type { Location } from '../../basic/source';
import { initializerKindOf } from '../decls/initializers';
import { isStatic, selfAccessOf } from '../decls/self';
import { storageOf } from '../decls/storage';
import { isSetterAccessible } from '../lookup/access';
import { errors } from './diagnostics';
import { ownershipOfParameter } from './variables';

/** Why some storage cannot be changed. */
interface Obstacle {
  readonly reason: string;
  /** The variable whose declaration is to blame. */
  readonly culprit?: Variable;
}

interface Site {
  readonly context: DeclContext;
  /** Where the innermost closure starts. It cannot initialize the constants of the code around it. */
  readonly closure: Location | undefined;
  /** Whether a constant that is yet to get its value may be written; a later pass decides if rightly. */
  readonly mayInitialize: boolean;
}

export function checkMutability(code: TypedNode, context: DeclContext): void {
  let site: Site = { context, closure: undefined, mayInitialize: true };
  const require = (storage: TypedExpr, action: string): void => {
    const obstacle = obstacleTo(storage, site);
    if (obstacle)
      addAdvice(diagnose(storage.location, errors.immutable(action, obstacle.reason)), obstacle);
  };
  const requireTarget = (target: TypedExpr): void => {
    if (target.kind === 'tuple') target.elements.forEach(requireTarget);
    else if (target.kind !== 'discard') require(target, assignmentTo(target));
  };
  const visit = (node: TypedNode): void => {
    const outer = site;
    switch (node.kind) {
      case 'assign':
        requireTarget(node.target);
        if (isSameStorage(node.target, node.value)) {
          diagnose(
            node.location,
            errors.selfAssignment(node.target.kind === 'property' ? 'property' : 'variable'),
          );
        }
        break;
      case 'inout':
        require(node.operand, 'pass immutable value as inout argument');
        break;
      case 'call': {
        const { decl } = node.callee;
        const isOperator = decl.kind === 'func' && decl.isOperator;
        const mutated = isOperator ? node.arguments[0] : node.self;
        if (mutated?.kind !== 'inout') break;
        const action = isOperator
          ? `apply mutating operator '${decl.name}'`
          : `use mutating member '${decl.name}'`;
        require(mutated.operand, `${action} on immutable value`);
        return forEachTypedChild(node, (child) =>
          visit(child === mutated ? mutated.operand : child),
        );
      }
      case 'property':
      case 'subscript':
        if (storageOf(node.member.decl).isGetterMutating) {
          require(node.base, 'use mutating getter on immutable value');
        }
        break;
      case 'closure':
        site = { ...site, closure: node.location };
        break;
    }
    forEachTypedChild(node, visit);
    site = outer;
  };
  visit(code);
}

/** Whether code in `context` may change `storage`. */
export function isMutable(storage: TypedExpr, context: DeclContext): boolean {
  return !obstacleTo(storage, { context, closure: undefined, mayInitialize: false });
}

/** Whether `a` and `b` name the same stored variable, which no accessor watches. */
function isSameStorage(a: TypedExpr, b: TypedExpr): boolean {
  if (a.kind === 'variable' && b.kind === 'variable') {
    return a.decl === b.decl && storageOf(a.decl).kind === 'stored';
  }
  if (a.kind !== 'property' || b.kind !== 'property' || a.member.decl !== b.member.decl)
    return false;
  return storageOf(a.member.decl).kind === 'stored' && isSameStorage(a.base, b.base);
}

function assignmentTo({ kind }: TypedExpr): string {
  if (kind === 'subscript') return 'assign through subscript';
  return kind === 'property' || kind === 'tupleElement' ? 'assign to property' : 'assign to value';
}

function addAdvice(diagnostic: Diagnostic, { culprit }: Obstacle): void {
  if (culprit?.kind === 'var' && culprit.location !== 0) {
    const start = culprit.entry?.binding.location;
    const fixIts = start && !culprit.isImplicit ? [{ start, end: start + 3, text: 'var' }] : [];
    diagnostic.note(culprit.location, errors.changeLetToVar(), ...fixIts);
  } else if (culprit?.parent.kind === 'func' && culprit.parent.parent.kind !== 'class') {
    diagnostic.note(culprit.parent.location, errors.markMutating());
  }
}

function obstacleTo(expr: TypedExpr, site: Site): Obstacle | undefined {
  if (expr.type.flags & TypeFlags.Error) return undefined;
  switch (expr.kind) {
    case 'variable':
      return expr.decl.kind === 'param'
        ? parameterObstacle(expr.decl)
        : variableObstacle(expr.decl, site);
    case 'property':
    case 'subscript':
      return memberObstacle(expr, site);
    case 'tupleElement':
      return obstacleTo(expr.operand, site);
    case 'forceUnwrap':
    case 'bindOptional':
    case 'openExistential':
      return obstacleTo(expr.operand, site);
    case 'call':
      return { reason: `'${expr.callee.decl.name}' returns an immutable value` };
    default:
      return { reason: 'the expression is not mutable' };
  }
}

function parameterObstacle(param: ParamDecl): Obstacle | undefined {
  if (param.role !== 'self') {
    const ownership = ownershipOfParameter(param);
    const isMutable = ownership === 'inout' || ownership === 'consuming';
    return isMutable ? undefined : { reason: `'${param.name}' is a 'let' constant` };
  }
  const { parent } = param;
  if (!isFunctionDecl(parent)) return undefined;
  const access = selfAccessOf(parent);
  return access === 'mutating' || access === 'consuming'
    ? undefined
    : { reason: "'self' is immutable", culprit: param };
}

function variableObstacle(variable: VarDecl, site: Site): Obstacle | undefined {
  const { entry } = variable;
  if (variable.isLet && site.mayInitialize && entry && !entry.initializer) {
    const isOwn = isLocalDecl(variable) || site.context.kind === 'topLevelCode';
    if (isOwn && variable.location >= (site.closure ?? 0)) return undefined;
  }
  return declarationObstacle(variable, site);
}

function declarationObstacle(decl: StorageDecl, site: Site): Obstacle | undefined {
  const name = decl.kind === 'var' ? `'${decl.name}'` : 'the subscript';
  if (decl.kind === 'var' && decl.isLet)
    return { reason: `${name} is a 'let' constant`, culprit: decl };
  if (!storageOf(decl).isSettable) return { reason: `${name} is get-only` };
  if (isLocalDecl(decl) || decl.name[0] === '$' || isSetterAccessible(decl, site.context))
    return undefined;
  return { reason: `the setter of ${name} is inaccessible` };
}

function memberObstacle(
  expr: TypedProperty | TypedSubscript,

  site: Site,
): Obstacle | undefined {
  const { decl } = expr.member;
  if (site.mayInitialize && isInitializedHere(expr, site)) return undefined;
  const obstacle = declarationObstacle(decl, site);
  if (obstacle || isStatic(decl) || !storageOf(decl).isSetterMutating) return obstacle;
  return obstacleTo(expr.base, site);
}

/** Whether `expr` is a constant of `self` in an initializer of the type that declares it. */
function isInitializedHere({ base, member }: TypedProperty | TypedSubscript, site: Site): boolean {
  const { context } = site;
  const isAccessor = context.kind === 'accessor' && context.accessorKind === 'init';
  if (!(context.kind === 'init' || isAccessor) || site.closure || member.decl.kind !== 'var')
    return false;
  if (context.kind === 'init' && initializerKindOf(context) === 'convenience') return false;

  return member.decl.isLet && base.kind === 'variable' && base.decl === context.selfParam;
}
