/** The types behind `some P` results, which a declaration's own code decides. */
import { findAccessor, isFunctionDecl, moduleOf } from '../../ast/decl-queries';
import type { DeclContext, FuncDecl, StorageDecl } from '../../ast/decls';
import type { Expr } from '../../ast/expressions';
import { printType } from '../../ast/print-type';
import { containsType, matchChildren } from '../../ast/type-transform';
import type { TypedExpr } from '../../ast/typed/exprs';
import {
  type ArchetypeType,
  type Type,
  TypeFlags,
  errorType,
  placeholderType,
} from '../../ast/types';
import { perCompilation } from '../../basic/compilation';
import { diagnose, unsupported } from '../../basic/diagnostics';
import { storedRequest } from '../../basic/request';
import type { Location } from '../../basic/source';
import { errorExpr, unaryExpr } from '../apply/build';
import { coerce } from '../apply/coerce';
import { evaluateAvailability } from '../attributes/availability';
import { firstUnsatisfied } from '../conformance/requirements';
import { opaqueResultsOf } from '../decls/opaque';
import { upperBoundOf } from '../generics/existentials';
import { mapOutOfContext, transformType } from '../generics/substitute';
import { precheck } from '../solver/precheck';
import type { Purpose } from '../solver/solution';
import type { Term } from '../solver/terms';
import { initialValueOf } from './bindings';
import { checkedBodyOf } from './check';
import { errors } from './diagnostics';
import { checkExpression, checkTerm } from './expressions';
import { isUninhabited } from './exhaustiveness';

export type OpaqueOwner = FuncDecl | StorageDecl;

/** The contextual types that each declaration's first `return` gave. */
const chosenTypes = perCompilation(() => new Map<OpaqueOwner, readonly Type[]>());

/** The interface type behind each `some` in the result of `decl`, in source order. */
export const underlyingTypesOf = storedRequest(
  'underlyingTypes',
  (decl: OpaqueOwner): readonly Type[] => {
    const code = decl.kind === 'func' ? decl : findAccessor(decl, 'get');
    if (code) checkedBodyOf(code);
    else if (decl.kind === 'var' && decl.entry) initialValueOf(decl.entry);
    const chosen = chosenTypes().get(decl);
    if (chosen) return chosen.map(mapOutOfContext);
    if (moduleOf(decl).origin === 'source') diagnose(decl.location, errors.noUnderlyingType());
    else
      unsupported(
        decl.location,
        'an opaque result that a module interface does not give the body for',
      );
    return opaqueResultsOf(decl).map(() => errorType);
  },
);

function isOpaqueResultOf(type: Type, owner: OpaqueOwner): type is ArchetypeType {
  return (
    type.kind === 'archetype' &&
    type.environment.kind === 'opaque' &&
    type.environment.decl === owner
  );
}

/** As `checkExpression`, but `expr` decides what the opaque types of `owner` in `type` stand for. */
export function checkResultExpression(
  expr: Expr,
  context: DeclContext,
  type: Type,
  purpose: Purpose,
  owner: OpaqueOwner | undefined,
): TypedExpr {
  if (!(type.flags & TypeFlags.OpaqueArchetype))
    return checkExpression(expr, context, type, purpose);
  return checkResultTerm(precheck(expr, context), context, type, purpose, owner);
}

/** As `checkResultExpression`, for a term. */
export function checkResultTerm(
  term: Term,
  context: DeclContext,
  type: Type,
  purpose: Purpose,
  owner: OpaqueOwner | undefined,
): TypedExpr {
  const open = transformType(type, TypeFlags.OpaqueArchetype, (part) =>
    owner && isOpaqueResultOf(part, owner) ? placeholderType : undefined,
  );
  const value = checkTerm(term, context, open, purpose, open === type ? undefined : type);
  if (open === type || !owner || value.type === type) return value;
  // Among several branches, one that never returns has no say.
  const isBranch =
    isFunctionDecl(context) && context.body?.statements.at(0)?.kind !== 'expressionStmt';
  if (isBranch && purpose === 'implicitReturn' && isUninhabited(value.type))
    return coerce(value, type, context);
  if (value.type.flags & TypeFlags.Error) {
    if (!chosenTypes().has(owner))
      chosenTypes().set(
        owner,
        opaqueResultsOf(owner).map(() => errorType),
      );
    return errorExpr(value.location);
  }
  if (isRuledOut(context, value.location)) return unaryExpr('unreachable', value, type);
  const pairs: [ArchetypeType, Type][] = [];
  const pair = (opaque: Type, underlying: Type): boolean => {
    if (!isOpaqueResultOf(opaque, owner)) return matchChildren(opaque, underlying, pair);
    pairs.push([opaque, underlying]);
    return true;
  };
  pair(type, value.type);
  chooseUnderlyingTypes(owner, pairs, value.location);
  return unaryExpr('reinterpret', value, type);
}

/** Whether an `if #available` of the body keeps `location` from ever running (SE-0360). */
function isRuledOut(context: DeclContext, location: Location): boolean {
  const statements = (isFunctionDecl(context) && context.body?.statements) || [];
  return statements.some((stmt) => {
    if (stmt.kind !== 'if' || location < stmt.body.start) return false;
    const tests = stmt.conditions.filter((each) => each.kind === 'availabilityCondition');
    if (tests.length < stmt.conditions.length) return false;
    if (!tests.every(evaluateAvailability)) return location < stmt.body.end;
    const returns = stmt.body.statements.at(-1)?.kind === 'return';
    return location >= stmt.body.end && (location < stmt.end || returns);
  });
}

function chooseUnderlyingTypes(
  owner: OpaqueOwner,
  pairs: readonly [ArchetypeType, Type][],
  location: Location,
): void {
  const types = pairs.map(([, underlying]) => underlying);
  const earlier = chosenTypes().get(owner);
  if (earlier) {
    const index = types.findIndex((each, i) => each !== earlier[i] && earlier[i] !== errorType);
    if (index < 0) return;
    const [first, second] = [printType(earlier[index]), printType(types[index])];
    diagnose(owner.location, errors.underlyingTypesDiffer(first, second));
    return;
  }
  chosenTypes().set(owner, types);
  if (pairs.length === 0) return;
  if (types.some((type) => containsType(type, (part) => isOpaqueResultOf(part, owner)))) {
    diagnose(location, errors.underlyingTypeIsOpaque());
  }
  if (types.some((type) => type.flags & TypeFlags.DynamicSelf))
    diagnose(location, errors.underlyingTypeIsSelf());
  const [opaque, underlying] = pairs[0];
  const { signature, outerArgs } = opaque.environment;
  if (firstUnsatisfied(signature.requirements, signature, [...outerArgs, ...types])) {
    const bound = printType(upperBoundOf(opaque)).replace(/^any /, 'some ');
    diagnose(location, errors.underlyingTypeUnfit(printType(underlying), bound));
  }
}
