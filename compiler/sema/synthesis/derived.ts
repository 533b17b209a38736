/**
 * Members that the compiler derives for a conformance. The conformance checker has found that the
 * type qualifies and that it declares no witness of its own.
 */
import type { ModifierName } from '../../ast/attributes';
import type { EnumDecl, FuncDecl, FunctionDecl, ParamDecl, ValueDecl } from '../../ast/decls';
import {
  type DeclHeader,
  implicitHeader,
  makeAccessor,
  makeBoundVar,
  makeFunc,
  makeInit,
  makeParam,
  resolvedTypeRepr,
} from '../../ast/make-decls';
import type { TypedStmt } from '../../ast/typed/stmts';
import { type Type, errorType } from '../../ast/types';
import type { RootConformance } from '../conformance/lookup';
import { rawTypeOf } from '../decls/members';
import { arrayOf, knownType } from '../known';
import { accessLevelOf } from '../lookup/access';
import { setSynthesizedBody } from './bodies';
import { equalityBody, hashBody, hashValueBody, orderingBody } from './comparisons';
import { allCasesBody, rawValueBody, rawValueInitializerBody } from './enumerations';

/** The witness called `name` for the protocol of `root`, if it is one that can be derived. */
export function derivedMember(root: RootConformance, name: string): ValueDecl | undefined {
  const enumDecl = root.nominal as EnumDecl;
  switch (`${root.protocol.name}.${name}`) {
    case 'Equatable.==':
      return comparisonOperator(root, name, equalityBody);
    case 'Comparable.<':
      return comparisonOperator(root, name, orderingBody);
    case 'Hashable.hash':
      return hashMethod(root);
    case 'Hashable.hashValue':
      return computedProperty(headerFor(root), name, knownType('Int'), hashValueBody);
    case 'CaseIterable.allCases':
      return computedProperty(headerFor(root, 'static'), name, arrayOf(root.type), allCasesBody);
    case 'RawRepresentable.rawValue':
      return computedProperty(
        headerFor(root),
        name,
        rawTypeOf(enumDecl) ?? errorType,
        rawValueBody,
      );
    case 'RawRepresentable.init':
      return rawValueInitializer(root, rawTypeOf(enumDecl) ?? errorType);
    default:
      return undefined;
  }
}

/** A derived member is as visible as its type. */
function headerFor(
  { nominal, context }: RootConformance,
  ...modifiers: ModifierName[]
): DeclHeader {
  const level = accessLevelOf(nominal);
  const access = level === 'public' || level === 'package' ? level : 'internal';
  const header = implicitHeader(context, context.location, [access, ...modifiers]);
  header.attributes = nominal.attributes.filter(({ name }) => name === 'usableFromInline');
  return header;
}

function parameter(
  owner: FunctionDecl,
  label: string | undefined,
  name: string,
  type: Type,
): ParamDecl {
  return makeParam(implicitHeader(owner, owner.location), label, name, resolvedTypeRepr(type));
}

function comparisonOperator(
  root: RootConformance,
  name: string,
  build: (decl: FuncDecl) => TypedStmt[],
): FuncDecl {
  const decl = makeFunc(headerFor(root, 'static'), name);
  decl.isOperator = true;
  decl.params = ['lhs', 'rhs'].map((side) => parameter(decl, undefined, side, root.type));
  decl.resultType = resolvedTypeRepr(knownType('Bool'));
  setSynthesizedBody(decl, () => build(decl));
  return decl;
}

function hashMethod(root: RootConformance): FuncDecl {
  const decl = makeFunc(headerFor(root), 'hash');
  decl.params = [parameter(decl, 'into', 'hasher', knownType('Hasher'))];
  decl.params[0].specifier = 'inout';
  setSynthesizedBody(decl, () => hashBody(decl));
  return decl;
}

function computedProperty(
  header: DeclHeader,
  name: string,
  type: Type,
  build: (getter: FunctionDecl) => TypedStmt[],
): ValueDecl {
  const decl = makeBoundVar(header, 'var', name, resolvedTypeRepr(type), undefined);
  const getter = makeAccessor(implicitHeader(header.parent, header.location), 'get', decl);
  decl.accessors = [getter];
  setSynthesizedBody(getter, () => build(getter));
  return decl;
}

function rawValueInitializer(root: RootConformance, rawType: Type): ValueDecl {
  const decl = makeInit(headerFor(root));
  decl.failability = 'optional';
  decl.params = [parameter(decl, 'rawValue', 'rawValue', rawType)];
  setSynthesizedBody(decl, () => rawValueInitializerBody(decl));
  return decl;
}
