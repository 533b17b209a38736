/** Lines arguments up with parameters: one each, with defaults, variadics and autoclosures made. */
import { paramsOf } from '../../ast/decl-queries';
import type { DeclContext, ParamDecl } from '../../ast/decls';
import { none } from '../../ast/node';
import type { TypedExpr } from '../../ast/typed/exprs';
import { type FunctionParam, type FunctionType, type Type, metatypeType } from '../../ast/types';
import { compilation } from '../../basic/compilation';
import type { Location } from '../../basic/source';
import { currentActorExpr, isIsolationMacro, isolationIn } from '../body/closure-isolation';
import { checkOptionalAsAny } from '../body/suspicious-code';
import { isPackParam } from '../packs/elements';
import { applyList } from '../packs/lowering';
import { withoutOptionals } from '../solver/shapes';
import type { DeclChoice } from '../solver/solution';
import { type ApplyTerm, type Term, isOperatorCall } from '../solver/terms';
import {
  arrayExpr,
  blockOf,
  errorExpr,
  inoutExpr,
  returnStmt,
  tupleExpr,
  unaryExpr,
} from './build';
import { applyClosure } from './closures';
import { coerce, coerceInoutToPointer } from './coerce';
import { magicLiteral, nilLiteral } from './literals';
import { type Applier, applyAs, applyTerm } from './terms';

/** The arguments of `term` for a callee of `type`, which is the declaration of `choice` if any. */
export function applyArguments(
  applier: Applier,
  term: ApplyTerm,
  type: FunctionType,
  choice: DeclChoice | undefined,
): TypedExpr[] {
  const match = applier.solution.matchOf(term);
  return type.params.map((param, index) => {
    const values = match[index].map((position) => term.args[position].value);
    if (choice && isPackParam(paramsOf(choice.decl)[index]))
      return applyList(applier, values, param.type, term.location);
    if (param.isVariadic) {
      const elements = values.map((value) => applyArgument(applier, value, param));
      return arrayExpr(param.type, elements, values[0]?.location ?? term.location);
    }
    if (values.length === 1) {
      const [value] = values;
      if (!choice || value.kind !== 'closure' || param.isAutoclosure)
        return applyArgument(applier, value, param);
      const closure = applyClosure(applier, value, {
        decl: paramsOf(choice.decl)[index],
        args: choice.args,
      });
      return coerce(closure, param.type, applier.context);
    }
    if (values.length === 0 && choice) {
      const parameter = paramsOf(choice.decl)[index];
      const isMagic = parameter.defaultValue?.kind === 'magicLiteral';
      const location = isMagic ? startOfArguments(term) : term.location;
      return defaultArgument(applier, parameter, param.type, choice.args, location);
    }
    const elements = values.map((value) => applyTerm(applier, value));
    return coerce(tupleExpr(elements, term.location), param.type, applier.context);
  });
}

/** The opening bracket of the arguments, which is the place that `#line` and `#column` give. */
function startOfArguments(term: ApplyTerm): Location {
  if (term.kind === 'subscript' || isOperatorCall(term)) return term.location;
  const { callee, args } = term;
  const hasParentheses = compilation().sources.text(callee.end, callee.end + 1) === '(';
  return hasParentheses ? callee.end : (args[0]?.value.start ?? term.location);
}

function applyArgument(applier: Applier, term: Term, param: FunctionParam): TypedExpr {
  const { type } = param;
  if (param.isAutoclosure && type.kind === 'function') {
    return autoclosure(applyAs(applier, term, type.result), type, applier.context);
  }
  const isMarked = term.kind === 'inout';
  const value = openedIfAsked(applier, term, applyTerm(applier, isMarked ? term.operand : term));
  if (param.ownership === 'inout') return inoutExpr(value);
  if (isMarked) return coerceInoutToPointer(inoutExpr(value), type);
  checkOptionalAsAny(term, value, type);
  return coerce(value, type, applier.context);
}

function openedIfAsked(applier: Applier, term: Term, value: TypedExpr): TypedExpr {
  const archetype = applier.solution.openedArgumentOf(term);
  if (!archetype) return value;
  const isMetatype = value.type.kind === 'existentialMetatype';
  return unaryExpr('openExistential', value, isMetatype ? metatypeType(archetype) : archetype);
}

/** A closure of `type` that gives `value`. */
export function autoclosure(value: TypedExpr, type: FunctionType, context: DeclContext): TypedExpr {
  const { location } = value;
  return {
    kind: 'closure',
    type,
    location,
    parameters: none,
    body: blockOf([returnStmt(value)], location),
    origin: 'autoclosure',
    isolation: isolationIn(context),
    isDeclaredThrowing: false,
    isEscaping: !type.isNoEscape,
  };
}

function defaultArgument(
  applier: Applier,
  parameter: ParamDecl,
  type: Type,
  args: readonly Type[],
  location: Location,
): TypedExpr {
  const written = parameter.defaultValue;
  if (!written) return errorExpr(location);
  if (type.kind !== 'function') {
    if (written.kind === 'nilLiteral') return nilLiteral(type, location);
    if (isIsolationMacro(written)) return currentActorExpr(type, location, applier.context);
    if (written.kind === 'magicLiteral') {
      const { context } = applier;
      const value = magicLiteral(written.name, withoutOptionals(type), location, context);
      return coerce(value, type, context);
    }
  }
  return { kind: 'defaultArgument', type, location, parameter, args };
}
