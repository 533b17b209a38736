/** The accessors of a wrapped variable and of its projection. */
import type { ModifierName } from '../../ast/attributes';
import { findAccessor } from '../../ast/decl-queries';
import type { AccessorDecl, VarDecl, VariableDecl } from '../../ast/decls';
import { implicitHeader, makeAccessor } from '../../ast/make-decls';
import type { TypedExpr } from '../../ast/typed/exprs';
import type { TypedStmt } from '../../ast/typed/stmts';
import { type TypedNode, forEachTypedChild } from '../../ast/typed/walk';
import { type Type, TypeFlags, errorType } from '../../ast/types';
import {
  assignExpr,
  expressionStmt,
  returnStmt,
  sequenceExpr,
  variableExpr,
  voidExpr,
  withTemporary,
} from '../apply/build';
import { checkedBodyOf } from '../body/check';
import { checkTerm } from '../body/expressions';
import { deferVariableType, typeOfVariable } from '../body/variables';
import { typeOfMember } from '../decls/context-arguments';
import { isInstanceMember } from '../decls/self';
import { type StorageInfo, storageOf } from '../decls/storage';
import { isSetterAccessible } from '../lookup/access';
import { lookupMember } from '../lookup/members';
import { type Term, memberTerm, referenceTerm, termArgument, typeTerm } from '../solver/terms';
import { setSynthesizedBody } from './bodies';
import { inlineAccessor } from './inline-accessor';

type Mutability = Pick<StorageInfo, 'isGetterMutating' | 'isSetterMutating' | 'isSettable'>;

/**
 * Makes `variable` a computed one that reads and writes `backing` through the members of `path`.
 * Its observers, if it has any, become part of the setter.
 */
export function forwardTo(variable: VarDecl, backing: VarDecl, path: readonly VarDecl[]): void {
  const { parent, location } = variable;
  const [willSet, didSet] = [findAccessor(variable, 'willSet'), findAccessor(variable, 'didSet')];
  deferVariableType(variable, () => path.reduce(typeOfStep, typeOfVariable(backing)));
  const { isGetterMutating, isSetterMutating, isSettable } = mutabilityAlong(path);
  const isInStruct = isInstanceMember(variable) && parent.kind === 'struct';
  const header = (modifier: ModifierName | false) =>
    implicitHeader(parent, location, isInStruct && modifier ? [modifier] : []);
  const storageIn = (accessor: AccessorDecl): TypedExpr =>
    checkTerm(
      storageTerm(accessor, variable, backing, path),
      accessor,
      typeOfVariable(variable),
      'return',
    );

  const getter = makeAccessor(header(isGetterMutating && 'mutating'), 'get', variable);
  setSynthesizedBody(getter, () => [returnStmt(storageIn(getter))]);
  variable.accessors = [getter];
  if (!isSettable || !isSetterAccessible(path[path.length - 1], parent)) return;

  const isObserved = willSet ?? didSet;
  const setter = makeAccessor(
    header(!isSetterMutating && !isObserved && 'nonmutating'),
    'set',
    variable,
  );
  setSynthesizedBody(setter, (): TypedStmt[] => {
    const newValue = variableExpr(setter.params[0], location);
    const store = (...after: TypedExpr[]): TypedExpr => {
      const before = willSet ? [inlineAccessor(willSet, newValue, setter)] : [];
      return sequenceExpr(
        [...before, assignExpr(storageIn(setter), newValue), ...after],
        voidExpr(location),
      );
    };
    if (!didSet) return [expressionStmt(store())];
    if (!usesOldValue(didSet))
      return [expressionStmt(store(inlineAccessor(didSet, newValue, setter)))];
    return [
      expressionStmt(
        withTemporary(storageIn(setter), setter, (old) =>
          store(inlineAccessor(didSet, old, setter)),
        ),
      ),
    ];
  });
  variable.accessors = [getter, setter];
}

function typeOfStep(base: Type, member: VarDecl): Type {
  return base.flags & TypeFlags.Error ? errorType : typeOfMember(base, member);
}

function usesOldValue(didSet: AccessorDecl): boolean {
  let isUsed = false;
  const visit = (node: TypedNode): void => {
    isUsed ||= node.kind === 'variable' && node.decl === didSet.valueParam;
    forEachTypedChild(node, visit);
  };
  const body = checkedBodyOf(didSet);
  if (body) visit(body);
  return isUsed;
}

function storageTerm(
  { selfParam, location }: AccessorDecl,
  variable: VarDecl,
  backing: VarDecl,
  path: readonly VarDecl[],
): Term {
  const root = selfParam
    ? memberTerm(referenceTerm([selfParam], location), backing.name, location)
    : referenceTerm([backing], location);
  const viaInstance =
    selfParam && path.length === 1 && enclosingInstanceTerm(selfParam, variable, backing);
  return (
    viaInstance || path.reduce<Term>((base, { name }) => memberTerm(base, name, location), root)
  );
}

/** `Wrapper[_enclosingInstance: self, wrapped: \.x, storage: \._x]`, if a class's wrapper offers it. */
function enclosingInstanceTerm(
  self: VariableDecl,
  variable: VarDecl,
  backing: VarDecl,
): Term | undefined {
  if (variable.parent.kind !== 'class' || !isInstanceMember(variable)) return undefined;
  const wrapper = typeOfVariable(backing);
  const label = variable.name[0] === '$' ? 'projected' : 'wrapped';
  const isOffered = lookupMember(wrapper, 'subscript', variable.parent).some(
    (decl) =>
      decl.kind === 'subscript' &&
      decl.params[0]?.label === '_enclosingInstance' &&
      decl.params[1]?.label === label,
  );
  if (!isOffered) return undefined;
  const { location } = variable;
  const place = { start: location, end: location, location };
  const keyPathTo = ({ name }: VarDecl): Term => {
    const root = { kind: 'keyPathRoot', ...place } as const;
    const rootType = typeTerm(typeOfVariable(self), place, 'bare');
    return { kind: 'keyPath', ...place, rootType, root, path: memberTerm(root, name, location) };
  };
  const args = [
    termArgument(referenceTerm([self], location), '_enclosingInstance'),
    termArgument(keyPathTo(variable), label),
    termArgument(keyPathTo(backing), 'storage'),
  ];
  return { kind: 'subscript', ...place, base: typeTerm(wrapper, place, 'bare'), args };
}

/** What reading and writing through `path` do to the value that it starts from. */
function mutabilityAlong([first, ...rest]: readonly VarDecl[]): Mutability {
  const own = storageOf(first);
  if (rest.length === 0) return own;
  const inner = mutabilityAlong(rest);
  return {
    isGetterMutating: own.isGetterMutating || (inner.isGetterMutating && own.isSetterMutating),
    isSetterMutating: own.isGetterMutating || (inner.isSetterMutating && own.isSetterMutating),
    isSettable: inner.isSettable && (own.isSettable || !inner.isSetterMutating),
  };
}
