/** The mangling of types and generic signatures. */
import { isNominalDecl } from '../ast/decl-queries';
import type { DeclContext, NominalDecl } from '../ast/decls';
import { type GenericSignature, type Requirement, requirementKey } from '../ast/generics';
import { elementsOf, fillPattern } from '../ast/pack-types';
import {
  type ArchetypeType,
  type ExistentialType,
  type FunctionParam,
  type FunctionType,
  type GenericParamType,
  isLibraryType,
  type MemberType,
  type NominalType,
  rootParamOf,
  type Type,
  type TypeParameter,
  voidType,
} from '../ast/types';
import { unreachable } from '../basic/errors';
import { nominalOf } from '../sema/lookup/context';
import { appendNominal, appendOpaqueOwner, appendProtocol } from './mangle-decls';
import { index, type Mangler } from './mangler';

/** The operator that follows the one type inside. An address is spelled like an `inout`. */
const wrapperOperators = {
  lvalue: 'z',
  inout: 'z',
  address: 'z',
  box: 'Xb',
  weak: 'Xw',
  unowned: 'Xo',
  unmanaged: 'Xu',
} as const;

/** A primary archetype is written as its type parameter. */
export function appendType(m: Mangler, type: Type): void {
  switch (type.kind) {
    case 'nominal':
      return appendNominalType(m, type);
    case 'tuple':
      appendList(m, type.elements, (element, position) => {
        appendType(m, element);
        if (type.labels[position]) m.appendIdentifier(type.labels[position]);
      });
      return m.append('t');
    case 'function':
      appendFunctionSignature(m, type, 'unlabeled');
      return m.append(type.convention === 'c' ? 'XC' : type.isNoEscape ? 'XE' : 'c');
    case 'metatype':
      return appendWrapped(m, type.instance, 'm');
    case 'existentialMetatype':
      return appendWrapped(m, type.instance, 'Xp');
    case 'dynamicSelf':
      return appendWrapped(m, type.base, 'XD');
    case 'existential':
      return appendExistential(m, type);
    case 'genericParam':
      return m.append(type.depth === 0 && type.index === 0 ? 'x' : `q${paramIndex(type)}`);
    case 'member':
      return appendMemberType(m, type);
    case 'archetype':
      return appendArchetype(m, type);
    case 'lvalue':
    case 'inout':
    case 'address':
    case 'box':
    case 'weak':
    case 'unowned':
    case 'unmanaged':
      return appendWrapped(m, type.object, wrapperOperators[type.kind]);
    case 'pack':
    case 'packTuple':
      appendList(m, elementsOf(type.kind === 'pack' ? type : type.pack), (element, position) => {
        appendType(m, element);
        const label = type.kind === 'packTuple' && type.labels?.[position];
        if (label) m.appendIdentifier(label);
      });
      return m.append(type.kind === 'pack' ? 'QP' : 't');
    case 'expansion':
      appendType(m, fillPattern(type.pattern, type.packs));
      return appendWrapped(m, type.packs[0], 'Qp');
    case 'packElement':
    case 'token':
      return m.append('Bt');
    case 'error':
    case 'placeholder':
    case 'typeVariable':
    case 'module':
      return m.append('Xe');
    default:
      return unreachable(type);
  }
}

function appendWrapped(m: Mangler, inner: Type, operator: string): void {
  appendType(m, inner);
  m.append(operator);
}

/** A list has a `_` after its first element, and is `y` when empty. */
export function appendList<Element>(
  m: Mangler,
  elements: readonly Element[],
  appendElement: (element: Element, position: number) => void,
): void {
  if (elements.length === 0) m.append('y');
  elements.forEach((element, position) => {
    appendElement(element, position);
    if (position === 0) m.append('_');
  });
}

function appendNominalType(m: Mangler, type: NominalType): void {
  const { decl, args } = type;
  if (args.length === 0) return appendNominal(m, decl);
  if (m.tryReference(type)) return;
  if (isLibraryType(type, 'Optional')) {
    appendWrapped(m, args[0], 'Sg');
  } else {
    appendNominal(m, decl);
    m.append('y');
    appendArgumentLevels(m, decl, args);
    m.append('G');
  }
  m.remember(type);
}

function enclosingNominal(decl: NominalDecl): NominalDecl | undefined {
  let context: DeclContext | undefined = decl.parent;
  while (context && context.kind !== 'extension' && !isNominalDecl(context)) {
    context = context.parent;
  }
  return context && nominalOf(context);
}

/** The arguments of each level of nesting, outermost first, with a `_` between levels. */
function appendArgumentLevels(m: Mangler, decl: NominalDecl, args: readonly Type[]): void {
  const outer = enclosingNominal(decl);
  const outerCount = outer ? Math.max(0, args.length - decl.genericParams.length) : 0;
  if (outer) {
    appendArgumentLevels(m, outer, args.slice(0, outerCount));
    m.append('_');
  }
  for (const arg of args.slice(outerCount)) appendType(m, arg);
}

/** The result, parameters and effects. A lone parameter is written as a tuple if it is `labeled`. */
export function appendFunctionSignature(
  m: Mangler,
  type: FunctionType,
  labels: 'labeled' | 'unlabeled',
): void {
  const { params, result, thrown } = type;
  if (result === voidType) m.append('y');
  else appendType(m, result);

  const isLone = params.length === 1 && labels === 'unlabeled';
  if (isLone && !params[0].isVariadic && params[0].type.kind !== 'tuple') {
    appendParam(m, params[0]);
  } else {
    appendList(m, params, (param) => appendParam(m, param));
    if (params.length > 0) m.append('t');
  }

  if (type.isAsync) m.append('Ya');
  if (type.isSendable) m.append('Yb');
  if (thrown && isAnyError(thrown)) m.append('K');
  else if (thrown) appendWrapped(m, thrown, 'YK');
  if (type.globalActor) appendWrapped(m, type.globalActor, 'Yc');
}

function isAnyError(type: Type): boolean {
  if (type.kind !== 'existential' || type.protocols.length !== 1) return false;
  const { name, parent } = type.protocols[0];
  return name === 'Error' && parent.kind === 'sourceFile' && parent.module.name === 'Swift';
}

const ownershipOperators = { default: '', inout: 'z', borrowing: 'h', consuming: 'n' } as const;

function appendParam(
  m: Mangler,
  { type, ownership, isAutoclosure, isVariadic }: FunctionParam,
): void {
  if (isAutoclosure && type.kind === 'function') {
    appendFunctionSignature(m, type, 'unlabeled');
    m.append(type.isNoEscape ? 'XK' : 'XA');
  } else {
    appendType(m, type);
  }
  m.append(ownershipOperators[ownership] + (isVariadic ? 'd' : ''));
}

function appendExistential(m: Mangler, type: ExistentialType): void {
  appendList(m, type.protocols, (protocol) => appendProtocol(m, protocol));
  if (type.superclass) appendWrapped(m, type.superclass, 'Xc');
  else m.append(type.isAnyObject ? 'Xl' : 'p');
  if (type.constraints.length === 0) return;
  appendList(m, type.constraints, (constraint) => {
    appendType(m, constraint.type);
    m.appendIdentifier(constraint.associatedType.name);
    m.append('Rts');
    m.remember(constraint);
  });
  m.append('XP');
}

function paramIndex({ depth, index: position }: GenericParamType): string {
  if (depth > 0) return `d${index(depth - 1)}${index(position)}`;
  return position === 0 ? 'z' : index(position - 1);
}

/** Appends the names in `Base.A.B`, and returns the base. */
function appendMemberPath(m: Mangler, type: MemberType): Type {
  const names: string[] = [];
  let base: Type = type;
  for (; base.kind === 'member'; base = base.base) names.unshift(base.name);
  if (names.length === 1) m.appendIdentifier(names[0]);
  else appendList(m, names, (name) => m.appendIdentifier(name));
  return base;
}

/** `operator` for `T.A`, and its capital for a longer path. */
function byPathLength(type: MemberType, operator: string): string {
  return type.base.kind === 'member' ? operator.toUpperCase() : operator;
}

function appendMemberType(m: Mangler, type: MemberType): void {
  if (m.tryReference(type)) return;
  const root: Type = rootParamOf(type);
  if (root.kind === 'genericParam') {
    appendMemberPath(m, type);
    const param = paramIndex(root);
    m.append(param === 'z' ? `Q${byPathLength(type, 'z')}` : `Q${byPathLength(type, 'y')}${param}`);
  } else {
    appendType(m, root);
    appendMemberPath(m, type);
    m.append(`Q${byPathLength(type, 'x')}`);
  }
  m.remember(type);
}

function appendArchetype(m: Mangler, type: ArchetypeType): void {
  const { environment, interfaceType } = type;
  if (environment.kind === 'primary') return appendType(m, interfaceType);
  if (m.tryReference(type)) return;
  const { signature, outerArgs } = environment;
  const ordinal = signature.params.indexOf(rootParamOf(interfaceType)) - outerArgs.length;
  if (environment.kind === 'opened') {
    // The mangling has no form for these, so they pass for a library struct.
    m.append('s');
    m.appendIdentifier(`_Opened${environment.opening}`);
    m.append('V');
    m.remember(environment);
  } else if (environment.decl === m.currentDecl) {
    m.append(ordinal === 0 ? 'Qr' : `QR${index(ordinal - 1)}`);
  } else {
    appendOpaqueOwner(m, environment.decl);
    m.append('y');
    for (const arg of outerArgs) appendType(m, arg);
    m.append(`Qo${index(ordinal)}`);
    m.remember(interfaceType.kind === 'member' ? environment : type);
  }
  if (interfaceType.kind !== 'member') return;
  appendMemberPath(m, interfaceType);
  m.append(`Q${byPathLength(interfaceType, 'x')}`);
  m.remember(type);
}

/** For each kind, the operator on a parameter, on an associated type, and on a reference to one. */
const requirementOperators = {
  conformance: ['', 'p', 'Q'],
  superclass: ['b', 'c', 'B'],
  sameType: ['s', 't', 'S'],
  class: ['l', 'm', 'L'],
} as const;

function appendRequirement(m: Mangler, requirement: Requirement): void {
  if (requirement.kind === 'conformance') appendProtocol(m, requirement.protocol);
  else if (requirement.kind !== 'class') appendType(m, requirement.other);
  const subject = requirement.subject as TypeParameter;
  const [onParam, onMember, onReference] = requirementOperators[requirement.kind];
  if (subject.kind === 'genericParam') {
    m.append(`R${onParam}${paramIndex(subject)}`);
  } else if (m.tryReference(subject)) {
    m.append(`R${onReference}`);
  } else {
    appendMemberPath(m, subject);
    m.append(`R${byPathLength(subject, onMember)}${paramIndex(rootParamOf(subject))}`);
    m.remember(subject);
  }
  if (requirement.kind === 'class') m.append('C');
}

/** What `signature` requires that `outer` doesn't. */
export function addedRequirements(
  signature: GenericSignature,
  outer: GenericSignature,
): readonly Requirement[] {
  if (signature === outer) return [];
  const known = new Set(outer.requirements.map(requirementKey));
  return signature.requirements.filter((requirement) => !known.has(requirementKey(requirement)));
}

/** Appends what `signature` adds to `outer`, and says whether there is anything. */
export function appendAddedGenerics(
  m: Mangler,
  signature: GenericSignature,
  outer: GenericSignature,
): boolean {
  const params = signature.params.slice(outer.params.length);
  const requirements = addedRequirements(signature, outer);
  if (params.length === 0 && requirements.length === 0) return false;
  // A lone parameter has the shortest spelling, so an unconstrained one is repeated.
  const isLone = signature.params.length === 1 && outer.requirements.length === 0;
  appendGenerics(m, isLone ? signature.params : params, requirements);
  return true;
}

export function appendGenerics(
  m: Mangler,
  params: readonly GenericParamType[],
  requirements: readonly Requirement[],
): void {
  for (const requirement of requirements) appendRequirement(m, requirement);
  if (params.length !== 1) {
    const lastOfEachDepth = params.filter((param, i) => params.at(i + 1)?.depth !== param.depth);
    m.append(`r${lastOfEachDepth.map((last) => index(last.index)).join('')}`);
  }
  m.append('l');
}
