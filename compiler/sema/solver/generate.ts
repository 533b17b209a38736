/** The constraints of a term, made from the leaves up. */
import { isFunctionDecl } from '../../ast/decl-queries';
import type { DeclContext, ValueDecl } from '../../ast/decls';
import {
  type Type,
  TypeFlags,
  anyObjectType,
  anyType,
  errorType,
  existentialType,
  functionType,
  inoutType,
  metatypeType,
  nominalType,
  optionalPayload,
  tupleType,
  voidType,
} from '../../ast/types';
import { diagnose, unsupported } from '../../basic/diagnostics';
import { request } from '../../basic/request';
import { superclassOfType } from '../decls/classes';
import { isImplicitlyUnwrapped } from '../decls/interface-type';
import { findAssociatedType } from '../decls/protocols';
import { removeDynamicSelf } from '../generics/substitute';
import { findKnownNominal, knownProtocol, knownType, optionalOf } from '../known';
import { sharedLiteralTypeOf } from './arithmetic';
import { penaltyOf } from './callables';
import { capturedTypesOf, generateClosure } from './closures';
import {
  type Application,
  type Candidate,
  type OverloadConstraint,
  type Role,
  type Use,
  locate,
} from './constraints';
import { convertAt } from './conversions';
import { errors } from './diagnostics';
import { tryBridging } from './dynamic';
import { generateKeyPath } from './key-paths';
import {
  Literal,
  isImageHandle,
  literalKindOf,
  literalProtocolOf,
  literalVariable,
} from './literals';
import { simplifyMember } from './members';
import { narrow } from './narrow';
import { simplifyOverload, variableTypeIn } from './overloads';
import { outlineOfBranches } from './outline';
import { generateExpansion, generatePackElement, generatePackTuple } from './packs';
import { associatedTypeOf, openPlaceholders } from './requirements';
import { Penalty } from './score';
import { withoutOptionals } from './shapes';
import { simplify } from './simplify';
import { type System, hasError } from './system';
import type {
  ApplyTerm,
  ArrayTerm,
  CastTerm,
  DictionaryTerm,
  ImplicitChainTerm,
  MemberTerm,
  ReferenceTerm,
  SuperTerm,
  Term,
  WrapperTerm,
} from './terms';
import { unify } from './unify';

/** Adds the constraints of `term`, and answers its type. */
export function generate(system: System, term: Term, context: DeclContext): Type {
  return recordType(
    system,
    term,
    system.givenTypes?.get(term) ?? typeOfTerm(system, term, context),
  );
}

function recordType(system: System, term: Term, type: Type): Type {
  if (hasError(type))
    system.isPoisoned ||=
      term.kind === 'error' || term.kind === 'reference' || term.kind === 'super';
  system.log.push({ kind: 'type', key: term, value: type });
  return type;
}

function typeOfTerm(system: System, term: Term, context: DeclContext): Type {
  switch (term.kind) {
    case 'literal':
      if (isImageHandle(term.expr)) return knownType('UnsafeRawPointer');
      return literalVariable(system, literalKindOf(term.expr), term);
    case 'array':
    case 'dictionary':
      return generateCollection(system, term, context);
    case 'reference':
      return generateReference(system, term, context);
    case 'member': {
      const base = generate(system, term.base, context);
      const result = system.fresh('value', term);
      simplifyMember(system, { kind: 'member', base, use: useOf(term, context, result) });
      return result;
    }
    case 'type':
      return metatypeType(openPlaceholders(system, term.type, term));
    case 'contextualType':
      return metatypeType(system.rootTypes.get(term)!);
    case 'keyPathRoot':
      return system.rootTypes.get(term)!;
    case 'implicitChain': {
      const type = system.fresh('contextualType', term);
      system.rootTypes.set(term.root, type);
      convertAt(
        system,
        locate('implicitMember', term, generate(system, term.operand, context), type),
        'value',
      );
      return type;
    }
    case 'super':
      return superTypeOf(system, term, context);
    case 'call':
    case 'subscript':
      return generateApplication(system, term, context);
    case 'tuple': {
      const types = term.elements.map(({ value }) => generate(system, value, context));
      return types.length === 1
        ? types[0]
        : tupleType(
            types,
            term.elements.map(({ label }) => label ?? ''),
          );
    }
    case 'assign': {
      if (term.target.kind === 'discard')
        recordType(system, term.target, generate(system, term.value, context));
      else {
        (system.assigned ??= new Set()).add(term.target);
        const target = generate(system, term.target, context);
        generateAs(system, term.value, context, 'assignment', target);
      }
      return voidType;
    }
    case 'discard':
      return system.fresh('value', term);
    case 'ternary': {
      generateAs(system, term.condition, context, 'condition', knownType('Bool'));
      const result = system.fresh('value', term);
      generateAs(system, term.whenTrue, context, 'branch', result);
      generateAs(system, term.whenFalse, context, 'branch', result);
      return result;
    }
    case 'cast':
      return generateCast(system, term, context);
    case 'closure':
      return generateClosure(system, term, context);
    case 'statement': {
      const result = system.fresh('value', term);
      const outline = outlineOfBranches(term.expr.statement, context);
      const captured = capturedTypesOf(system, term, context);
      system.suspend({
        kind: 'statements',
        type: functionType([], result),
        outline,
        isVerified: false,
        term,
        captured,
      });
      return result;
    }
    case 'keyPath':
      return generateKeyPath(system, term, context);
    case 'expansion':
      return generateExpansion(system, term, context);
    case 'repetition':
      generate(system, term.operand, context);
      return voidType;
    case 'packElement':
      return generatePackElement(system, term, context);
    case 'packTuple':
      return generatePackTuple(system, term, context);
    case 'isolation':
      return optionalOf(existentialType([knownProtocol('Actor')]));
    case 'error':
      return errorType;
    default:
      return generateWrapper(system, term, context);
  }
}

function generateAs(
  system: System,
  term: Term,
  context: DeclContext,
  role: Role,
  type: Type,
): void {
  convertAt(system, locate(role, term, generate(system, term, context), type), 'value');
}

function useOf(
  term: ReferenceTerm | MemberTerm,
  context: DeclContext,
  target: Application | Type,
): Use {
  return {
    term,
    name: term.name,
    labels: term.kind === 'member' ? term.labels : undefined,
    context,
    target,
  };
}

const candidatesOf = request('candidates', (decls: readonly ValueDecl[]): readonly Candidate[] =>
  decls.map((decl) => ({ decl, base: undefined, access: 'plain', penalty: penaltyOf(decl) })),
);

function resolveReference(
  system: System,
  term: ReferenceTerm,
  use: Use,
  timing: OverloadConstraint['timing'] = 'now',
): void {
  const { decls } = term;
  const candidates: readonly Candidate[] =
    decls.length === 1
      ? [{ decl: decls[0], base: undefined, access: 'plain', penalty: penaltyOf(decls[0]) }]
      : candidatesOf(decls);
  simplifyOverload(system, {
    kind: 'overload',
    candidates: term.fixity ? candidates : narrow(candidates, use),
    timing,
    use,
  });
}

function isCapturedByFunction(variable: ValueDecl, context: DeclContext): boolean {
  for (
    let scope = context;
    scope !== variable.parent && scope.kind !== 'sourceFile';
    scope = scope.parent
  ) {
    if (isFunctionDecl(scope)) return true;
  }
  return false;
}

function generateReference(system: System, term: ReferenceTerm, context: DeclContext): Type {
  const [decl] = term.decls;
  // Most references are to one plain variable, which needs no type variable.
  if (
    term.decls.length === 1 &&
    (decl.kind === 'var' || decl.kind === 'param') &&
    !isImplicitlyUnwrapped(decl)
  ) {
    system.log.push({
      kind: 'choice',
      key: term,
      value: { kind: 'decl', decl, args: [], openedBase: undefined },
    });
    const type = variableTypeIn(system, decl, context);
    if (type.flags & TypeFlags.OpenedArchetype && isCapturedByFunction(decl, context)) {
      unsupported(term.location, 'a local function that uses an element of a pack; use a closure');
    }
    return type;
  }
  const result = system.fresh('value', term);
  resolveReference(system, term, useOf(term, context, result));
  return result;
}

function generateApplication(system: System, term: ApplyTerm, context: DeclContext): Type {
  const callee = term.kind === 'call' ? term.callee : term;
  const receiver =
    callee.kind === 'reference'
      ? undefined
      : callee === term || callee.kind === 'member'
        ? (callee as MemberTerm).base
        : callee;
  const base = receiver ? generate(system, receiver, context) : errorType;
  const args = term.args.map(({ value }) => generate(system, value, context));
  const shared = term.kind === 'call' ? sharedLiteralTypeOf(system, term, args) : undefined;
  const application = { term, args, result: shared ?? system.fresh('value', term) };
  if (term.kind === 'subscript') {
    simplifyMember(system, {
      kind: 'member',
      base,
      use: { term, name: 'subscript', labels: undefined, context, target: application },
    });
  } else if (callee.kind === 'member') {
    simplifyMember(system, { kind: 'member', base, use: useOf(callee, context, application) });
  } else if (callee.kind === 'reference') {
    resolveReference(
      system,
      callee,
      useOf(callee, context, application),
      shared ? 'afterResult' : 'now',
    );
  } else {
    simplify(system, { kind: 'call', callee: base, application, context });
  }
  return application.result;
}

function superTypeOf(system: System, term: SuperTerm, context: DeclContext): Type {
  const self = removeDynamicSelf(variableTypeIn(system, term.self, context));
  const instance = self.kind === 'metatype' ? self.instance : self;
  const superclass = instance.kind === 'nominal' ? superclassOfType(instance) : undefined;
  if (superclass) return self.kind === 'metatype' ? metatypeType(superclass) : superclass;
  if (!hasError(self)) diagnose(term.start, errors.superWithoutSuperclass());
  return errorType;
}

function generateCast(system: System, term: CastTerm, context: DeclContext): Type {
  const target = openPlaceholders(system, term.target.type, term.target);
  recordType(system, term.target, metatypeType(target));
  const operand = generate(system, term.operand, context);
  if (term.castKind === 'as' && target !== anyObjectType) {
    if (!tryBridging(system, term, operand, context))
      convertAt(system, locate('coercion', term.operand, operand, target), 'value');
    return target;
  }
  inferCastTarget(system, operand, target, term);
  // Any value can be boxed as an object, when that is asked for.
  return term.castKind === 'is'
    ? knownType('Bool')
    : term.castKind === 'as?'
      ? optionalOf(target)
      : target;
}

/** In `box as? Subclass`, the omitted generic arguments are those that make it a subclass. */
function inferCastTarget(system: System, operand: Type, target: Type, term: CastTerm): void {
  if (system.freeVariables(target).length === 0) return;
  const source = withoutOptionals(system.resolve(operand));
  if (source.kind === 'nominal')
    convertAt(system, locate('coercion', term, target, source), 'value');
}

function generateWrapper(system: System, term: WrapperTerm, context: DeclContext): Type {
  const operand = generate(system, term.operand, context);
  const known = system.head(operand);
  if (known.kind === 'error') return known;
  switch (term.kind) {
    case 'inout':
      return inoutType(operand);
    case 'forceUnwrap':
    case 'bindOptional': {
      const payload = optionalPayload(known);
      if (payload) return payload;
      const result = system.fresh('value', term);
      unify(system, operand, optionalOf(result), locate(term.kind, term, operand, result));
      return known.kind === 'typeVariable' ? result : (system.abandon(result), operand);
    }
    case 'optionalChain':
    case 'try?': {
      if (known.kind !== 'typeVariable') return optionalPayload(known) ? known : optionalOf(known);
      const result = optionalOf(system.fresh('value', term));
      convertAt(system, locate('result', term, operand, result), 'value');
      return result;
    }
    case 'dynamicType': {
      const result = system.fresh('value', term);
      simplify(system, { kind: 'dynamicType', operand, result, term });
      return result;
    }
    default:
      return operand;
  }
}

function generateCollection(
  system: System,
  term: ArrayTerm | DictionaryTerm,
  context: DeclContext,
): Type {
  const literal = term.kind === 'array' ? Literal.Array : Literal.Dictionary;
  const type = literalVariable(system, literal, term);
  const addElements = (
    name: string,
    role: Role,
    elements: readonly Term[],
    fallback: Type,
  ): void => {
    const member = findAssociatedType(literalProtocolOf(literal), name)!;
    const element = associatedTypeOf(system, type, member, locate('result', term, type, type));
    system.suspend({ kind: 'fallback', type: element, fallback, penalty: Penalty.UserConversion });
    // Literals of one kind all get the same type, so one variable serves however many there are.
    const literals = new Map<number, Type>();
    const chains: ImplicitChainTerm[] = [];
    let sibling: Type | undefined;
    for (const value of elements) {
      const kind = value.kind === 'literal' ? literalKindOf(value.expr) : 0;
      const shared = literals.get(kind);
      const own = shared ? recordType(system, value, shared) : generate(system, value, context);
      if (!shared) convertAt(system, locate(role, value, own, element), 'value');
      if (kind !== 0) literals.set(kind, own);
      else if (value.kind === 'implicitChain') chains.push(value);
      else sibling ??= own;
    }
    if (!sibling) return;
    for (const chain of chains) {
      (system.siblings ??= new Map()).set(chain, { type: sibling, context });
    }
  };
  if (term.kind === 'array')
    addElements('ArrayLiteralElement', 'arrayElement', term.elements, anyType);
  else {
    const anyHashable = findKnownNominal('AnyHashable');
    addElements(
      'Key',
      'dictionaryKey',
      term.entries.map(({ key }) => key),
      anyHashable ? nominalType(anyHashable) : anyType,
    );
    addElements(
      'Value',
      'dictionaryValue',
      term.entries.map(({ value }) => value),
      anyType,
    );
  }
  return type;
}
