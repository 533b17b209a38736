/** Turns a solved term into a typed expression. */
import { moduleOf } from '../../ast/decl-queries';
import type { DeclContext } from '../../ast/decls';
import { printType } from '../../ast/print-type';
import type { ChainLabel, TypedExpr, TypedTry } from '../../ast/typed/exprs';
import { type Type, anyObjectType, errorType, optionalPayload } from '../../ast/types';
import { diagnose } from '../../basic/diagnostics';
import { unreachable } from '../../basic/errors';
import type { Location } from '../../basic/source';
import { checkStatementExpression } from '../body/branches';
import { currentActorExpr } from '../body/closure-isolation';
import { checkCastIsNeeded } from '../body/suspicious-code';
import { noteConsumed } from '../body/variables';
import { isNoncopyable, liftedParamsOf } from '../decls/copyability';
import { knownType } from '../known';
import { libraryName } from '../lookup/imports';
import { applyList, applyPackElement, applyRepetition } from '../packs/lowering';
import { isObjectType } from '../solver/shapes';
import type { Solution } from '../solver/solution';
import type {
  AssignTerm,
  CastTerm,
  LiteralTerm,
  Term,
  TupleTerm,
  WrapperTerm,
} from '../solver/terms';
import { indirectInitialization } from '../synthesis/indirect-initialization';
import { assignExpr, dynamicTypeExpr, errorExpr, implicitUnwrapExpr } from './build';
import { applyCall, failingOnError } from './calls';
import { applyClosure } from './closures';
import { coerce } from './coerce';
import { errors } from './diagnostics';
import { interpolatedString } from './interpolation';
import { applyKeyPath } from './key-paths';
import * as literals from './literals';
import {
  applyMember,
  applyReference,
  applySubscript,
  applyTypeTerm,
  variableIn,
} from './references';

/** Where in a solved term the application is. */
export interface Applier {
  readonly solution: Solution;
  readonly context: DeclContext;
  /** The innermost optional chain. */
  readonly chain: ChainLabel | undefined;
  /** What the innermost key path is applied to. */
  readonly keyPathRoot: TypedExpr | undefined;
}

export function makeApplier(solution: Solution, context: DeclContext): Applier {
  return { solution, context, chain: undefined, keyPathRoot: undefined };
}

/** The value of `term`, converted to `type`. */
export function applyAs(applier: Applier, term: Term, type: Type): TypedExpr {
  return coerce(applyTerm(applier, term), type, applier.context);
}

/** The value of `term`, or the storage that it names. */
export function applyTerm(applier: Applier, term: Term): TypedExpr {
  const { solution } = applier;
  const { location } = term;
  const rewritten = solution.rewriteOf(term);
  if (rewritten) return applyTerm(applier, rewritten);
  switch (term.kind) {
    case 'literal':
      return applyLiteral(term, solution.typeOf(term), applier.context);
    case 'array': {
      const type = solution.typeOf(term);
      const element = literals.arrayLiteralElementOf(type);
      const elements = term.elements.map((each) => applyAs(applier, each, element));
      return literals.arrayLiteral(elements, type, location);
    }
    case 'dictionary': {
      const type = solution.typeOf(term);
      const [keyType, valueType] = literals.dictionaryLiteralElementsOf(type);
      const entries = term.entries.map(({ key, value }) => [
        applyAs(applier, key, keyType),
        applyAs(applier, value, valueType),
      ]);
      return literals.dictionaryLiteral(entries, type, location);
    }
    case 'reference':
      return unwrapIfForced(applier, term, applyReference(applier, term));
    case 'member':
      return unwrapIfForced(applier, term, applyMember(applier, term));
    case 'subscript':
      return unwrapIfForced(applier, term, applySubscript(applier, term));
    case 'call':
      return unwrapIfForced(applier, term, applyCall(applier, term));
    case 'type':
    case 'contextualType':
      return applyTypeTerm(applier, term);
    case 'implicitChain':
      return applyAs(applier, term.operand, solution.typeOf(term));
    case 'super':
      return coerce(
        variableIn(applier.context, term.self, location),
        solution.typeOf(term),
        applier.context,
      );
    case 'tuple':
      return applyTuple(applier, term);
    case 'assign':
      return applyAssignment(applier, term);
    case 'ternary': {
      const type = solution.typeOf(term);
      const condition = applyAs(applier, term.condition, knownType('Bool'));
      const whenTrue = applyAs(applier, term.whenTrue, type);
      const whenFalse = applyAs(applier, term.whenFalse, type);
      return { kind: 'ternary', type, location, condition, whenTrue, whenFalse };
    }
    case 'cast':
      return applyCast(applier, term);
    case 'closure':
      return applyClosure(applier, term);
    case 'statement':
      return checkStatementExpression(term.expr, solution.typeOf(term), applier.context);
    case 'keyPath':
      return applyKeyPath(applier, term);
    case 'expansion':
      return applyRepetition(applier, term);
    case 'repetition':
      return applyRepetition(applier, term.operand);
    case 'packElement':
      return applyPackElement(applier, term);
    case 'packTuple':
      return applyList(applier, term.elements, solution.typeOf(term), location);
    case 'isolation':
      return currentActorExpr(solution.typeOf(term), location, applier.context);
    case 'keyPathRoot':
      return applier.keyPathRoot ?? errorExpr(location);
    case 'discard':
      diagnose(location, errors.misplacedDiscard());
      return errorExpr(location);
    case 'error':
      return errorExpr(location);
    default:
      return applyWrapper(applier, term);
  }
}

function unwrapIfForced(applier: Applier, term: Term, expr: TypedExpr): TypedExpr {
  const isForced = applier.solution.isForced(term) && expr.kind !== 'delegateInit';
  return isForced ? implicitUnwrapExpr(expr) : expr;
}

function applyLiteral(
  { expr, location }: LiteralTerm,
  type: Type,
  context: DeclContext,
): TypedExpr {
  switch (expr.kind) {
    case 'integerLiteral':
      return literals.integerLiteral(expr.value, type, location);
    case 'floatLiteral':
      return literals.floatLiteral(expr.value, type, location);
    case 'booleanLiteral':
      return literals.booleanLiteral(expr.value, type, location);
    case 'nilLiteral':
      return literals.nilLiteral(type, location);
    case 'stringLiteral':
      return literals.stringLiteral(expr.value, type, location);
    case 'interpolatedString':
      return interpolatedString(expr, type, context);
    case 'magicLiteral':
      return literals.magicLiteral(expr.name, type, location, context);
  }
}

function applyWrapper(applier: Applier, term: WrapperTerm): TypedExpr {
  const { location } = term;
  switch (term.kind) {
    case 'inout':
      diagnose(location, errors.misplacedInout());
      return errorExpr(location);
    case 'forceUnwrap': {
      const operand = applyTerm(applier, term.operand);
      if (operand.kind === 'delegateInit') return { ...operand, onFailure: 'trap' };
      const type = optionalPayload(operand.type) ?? errorType;
      return { kind: 'forceUnwrap', type, location, operand, isImplicit: false };
    }
    case 'bindOptional': {
      const operand = applyTerm(applier, term.operand);
      const type = optionalPayload(operand.type);
      if (!type || !applier.chain) return errorExpr(location);
      return { kind: 'bindOptional', type, location, operand, chain: applier.chain };
    }
    case 'optionalChain': {
      const label = { location };
      const type = applier.solution.typeOf(term);
      const operand = applyAs({ ...applier, chain: label }, term.operand, type);
      return { kind: 'optionalChain', type, location, operand, label };
    }
    case 'try':
      return tryExpr(term, 'propagate', applyTerm(applier, term.operand));
    case 'try!':
      return tryExpr(term, 'forced', applyTerm(applier, term.operand));
    case 'try?': {
      const operand = applyTerm(applier, term.operand);
      if (operand.kind === 'delegateInit') return failingOnError(operand, applier.context);
      return tryExpr(
        term,
        'optional',
        coerce(operand, applier.solution.typeOf(term), applier.context),
      );
    }
    case 'await':
    case 'copy': {
      const operand = applyTerm(applier, term.operand);
      if (term.kind === 'copy' && operand.kind !== 'variable' && operand.kind !== 'error')
        diagnose(location, errors.copyNeedsVariable());
      return { kind: term.kind, type: operand.type, location, operand };
    }
    case 'consume':
      return consumeExpr(applyTerm(applier, term.operand), location);
    case 'borrow':
      return applyTerm(applier, term.operand);
    case 'dynamicType':
      return dynamicTypeExpr(applyTerm(applier, term.operand));
    default:
      return unreachable(term);
  }
}

function consumeExpr(operand: TypedExpr, location: Location): TypedExpr {
  let root = operand;
  while (root.kind === 'property' || root.kind === 'tupleElement') {
    root = root.kind === 'property' ? root.base : root.operand;
  }
  if (root.kind === 'variable') noteConsumed(root.decl);
  else if (root.kind !== 'error') diagnose(location, errors.consumeNeedsVariable());
  return { kind: 'consume', type: operand.type, location, operand };
}

function tryExpr({ location }: Term, mode: TypedTry['mode'], operand: TypedExpr): TypedExpr {
  return { kind: 'try', type: operand.type, location, operand, mode };
}

function applyTuple(applier: Applier, term: TupleTerm): TypedExpr {
  const type = applier.solution.typeOf(term);
  if (type.kind !== 'tuple' || term.elements.length === 1) {
    return applyTerm(applier, term.elements[0].value);
  }
  const elements = term.elements.map(({ value }, i) => applyAs(applier, value, type.elements[i]));
  if (
    isNoncopyable(type, liftedParamsOf(applier.context)) &&
    moduleOf(applier.context).name !== libraryName
  )
    diagnose(term.location, errors.noncopyableTuple(printType(type)));
  return { kind: 'tuple', type, location: term.location, elements };
}

function applyAssignment(applier: Applier, term: AssignTerm): TypedExpr {
  const target = applyTarget(applier, term.target);
  const value = applyAs(applier, term.value, target.type);
  return indirectInitialization(target, value, applier.context) ?? assignExpr(target, value);
}

function applyTarget(applier: Applier, term: Term): TypedExpr {
  if (term.kind !== 'discard' && term.kind !== 'tuple') return applyTerm(applier, term);
  const { location } = term;
  const type = applier.solution.typeOf(term);
  if (term.kind === 'discard') return { kind: 'discard', type, location };
  const elements = term.elements.map(({ value }) => applyTarget(applier, value));
  return { kind: 'tuple', type, location, elements };
}

const castModes = { as: 'forced', 'as!': 'forced', 'as?': 'conditional', is: 'test' } as const;

function applyCast(applier: Applier, term: CastTerm): TypedExpr {
  const type = applier.solution.typeOf(term);
  const isBoxed = type === anyObjectType && !isObjectType(applier.solution.typeOf(term.operand));
  if (term.castKind === 'as' && !isBoxed) return applyAs(applier, term.operand, type);
  const operand = applyTerm(applier, term.operand);
  const metatype = applier.solution.typeOf(term.target);
  const target = 'instance' in metatype ? metatype.instance : errorType;
  const mode = castModes[term.castKind];
  const cast = {
    kind: 'dynamicCast',
    type,
    location: term.location,
    operand,
    mode,
    target,
  } as const;
  if (term.castKind !== 'as') checkCastIsNeeded(cast);
  return cast;
}
