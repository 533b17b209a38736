/** Turns an expression into a term, and reports what is wrong with it whatever the types are. */
import type { DeclContext } from '../../ast/decls';
import { exprAsTypeRepr } from '../../ast/expr-as-type';
import type { Argument, Expr } from '../../ast/expressions';
import { walk } from '../../ast/walk';
import { diagnose, unsupported } from '../../basic/diagnostics';
import { isIsolationMacro } from '../body/closure-isolation';
import { lookupSelf } from '../lookup/unqualified';
import { isSwift6 } from '../options';
import { errors as packErrors } from '../packs/diagnostics';
import { errors, warnings } from './diagnostics';
import { foldSequence, precedenceOfOperator } from './fold';
import {
  bareTypeTerm,
  memberOfTerm,
  moduleMemberTerm,
  moduleNamedBy,
  nameTerm,
  resolveOpenType,
} from './names';
import { precheckCall } from './precheck-calls';
import { precheckClosure, precheckKeyPath } from './precheck-functions';
import { precheckExpansion, precheckPackElement, precheckPackTuple } from './precheck-packs';
import { expandRegexLiteral } from './regex-literal';
import {
  type ContextualTypeTerm,
  type StatementTerm,
  type Term,
  type TermArgument,
  type TypeTerm,
  callTerm,
  errorTerm,
  termArgument,
  typeTerm,
  wrapperTerm,
} from './terms';

export { operatorTerm } from './names';

/** `expr` as a value. Its errors are reported, and leave `error` terms. */
export function precheck(expr: Expr, context: DeclContext): Term {
  const term = precheckWhole(expr, context);
  return statementIn(term) || term.kind === 'repetition' ? term : asValue(term);
}

/** `expr` as a part of a larger expression. */
function precheckOperand(expr: Expr, context: DeclContext): Term {
  return asValue(precheckWhole(expr, context));
}

function precheckInout(expr: Expr & { kind: 'inout' }, context: DeclContext): Term {
  return wrapperTerm('inout', precheckOperand(expr.operand, context), expr);
}

/** The `if` or `switch` that `term` is, apart from `try`, `await` and `as`. */
export function statementIn(term: Term): StatementTerm | undefined {
  switch (term.kind) {
    case 'statement':
      return term;
    case 'try':
    case 'try?':
    case 'try!':
    case 'await':
    case 'cast':
      return statementIn(term.operand);
    default:
      return undefined;
  }
}

/** Reports `term` if it is an `if` or a `switch`, which only a few places allow. */
export function rejectsStatement(term: Term): boolean {
  const statement = statementIn(term);
  if (statement)
    diagnose(statement.start, errors.misplacedStatement(statement.expr.statement.kind));
  return statement !== undefined;
}

/** Before Swift 6, an index may be a type without `.self`. */
function precheckIndices(args: readonly Argument[], context: DeclContext): TermArgument[] {
  return args.map((argument) => {
    if (argument.value.kind !== 'name' || isSwift6())
      return precheckArguments([argument], context)[0];
    const term = precheckWhole(argument.value, context);
    if (!isBareType(term)) return { ...argument, value: asValue(term) };
    diagnose(term.start, warnings.typeWithoutSelf()).fixIt(term.end, term.end, '.self');
    return { ...argument, value: typeTerm(term.type, term, 'dotSelf') };
  });
}

export function precheckArguments(args: readonly Argument[], context: DeclContext): TermArgument[] {
  return args.map(({ label, location, value, isTrailing }) => ({
    label,
    location,
    value:
      value.kind === 'inout'
        ? precheckInout(value, context)
        : value.kind === 'packExpansion'
          ? precheckExpansion(value, context)
          : precheckOperand(value, context),
    isTrailing,
  }));
}

export function isBareType(term: Term): term is TypeTerm {
  return term.kind === 'type' && term.spelling === 'bare';
}

export function asValue(term: Term): Term {
  if (term.kind === 'discard') diagnose(term.start, errors.misplacedDiscard());
  else if (term.kind === 'super') diagnose(term.start, errors.superAlone());
  else if (term.kind === 'repetition') diagnose(term.start, packErrors.misplacedExpansion());
  else if (rejectsStatement(term)) return errorTerm(term);
  else if (term.kind === 'optionalChain' && term.operand.kind === 'bindOptional')
    diagnose(term.operand.location, errors.pointlessChain());
  else if (!isBareType(term)) return term;
  else diagnose(term.start, errors.typeAsValue()).fixIt(term.end, term.end, '.self');
  return errorTerm(term);
}

/** The left side of `=`, where `_` may stand alone or in tuples. */
function precheckTarget(expr: Expr, context: DeclContext): Term {
  const { start, end } = expr;
  if (expr.kind === 'discard') return { kind: 'discard', start, end, location: start };
  if (expr.kind === 'paren') return precheckTarget(expr.operand, context);
  if (expr.kind === 'optionalChain') return precheckWhole(expr, context);
  if (expr.kind !== 'tuple') return precheck(expr, context);
  const elements = expr.elements.map((element) => ({
    ...element,
    value: precheckTarget(element.value, context),
  }));
  return { kind: 'tuple', start, end, location: start, elements };
}

/** What the postfix expression `term` starts from, or where its innermost `?` is. */
export function findInChain(term: Term, kind: 'contextualType' | 'bindOptional'): Term | undefined {
  for (;;) {
    if (term.kind === kind) return term;
    if (term.kind === 'member' || term.kind === 'subscript') term = term.base;
    else if (term.kind === 'call') term = term.callee;
    else if (
      term.kind === 'forceUnwrap' ||
      term.kind === 'bindOptional' ||
      term.kind === 'optionalChain'
    )
      term = term.operand;
    else return undefined;
  }
}

/** An expression that no postfix expression goes on from. It may be a bare type. */
function precheckWhole(expr: Expr, context: DeclContext): Term {
  const operand = precheckPart(expr, context);
  const root = findInChain(operand, 'contextualType') as ContextualTypeTerm | undefined;
  if (!root) return operand;
  return {
    kind: 'implicitChain',
    start: expr.start,
    end: expr.end,
    location: root.location,
    root,
    operand,
  };
}

/** `expr` as a type, if all of its `parts` are types. */
function asCompoundType(
  expr: Expr,
  parts: readonly Term[],
  context: DeclContext,
): Term | undefined {
  const mayBeType = (part: Term): boolean =>
    isBareType(part) ||
    part.kind === 'discard' ||
    (part.kind === 'tuple' && part.elements.length === 0);
  const repr = parts.some(isBareType) && parts.every(mayBeType) && exprAsTypeRepr(expr);
  return repr ? bareTypeTerm(resolveOpenType(repr, context), expr) : undefined;
}

function precheckPart(expr: Expr, context: DeclContext): Term {
  const { start, end } = expr;
  const location = start;
  switch (expr.kind) {
    case 'integerLiteral':
    case 'floatLiteral':
    case 'booleanLiteral':
    case 'nilLiteral':
    case 'stringLiteral':
    case 'interpolatedString':
    case 'magicLiteral':
      return { kind: 'literal', start, end, location, expr };
    case 'arrayLiteral': {
      const parts = expr.elements.map((element) => precheckWhole(element, context));
      return (
        asCompoundType(expr, parts, context) ?? {
          kind: 'array',
          start,
          end,
          location,
          elements: parts.map(asValue),
        }
      );
    }
    case 'dictionaryLiteral': {
      const parts = expr.entries.map(({ key, value }) => [
        precheckWhole(key, context),
        precheckWhole(value, context),
      ]);
      const type = parts.length === 1 && asCompoundType(expr, parts[0], context);
      return (
        type || {
          kind: 'dictionary',
          start,
          end,
          location,
          entries: parts.map(([key, value]) => ({ key: asValue(key), value: asValue(value) })),
        }
      );
    }
    case 'tuple': {
      const values = expr.elements.map(({ value }) => value);
      if (values.some(({ kind }) => kind === 'packExpansion'))
        return precheckPackTuple(expr, values, context);
      const parts = expr.elements.map(({ value }) => precheckWhole(value, context));
      const type = asCompoundType(expr, parts, context);
      if (type) return type;
      checkTupleLabels(expr.elements);
      return {
        kind: 'tuple',
        start,
        end,
        location,
        elements: expr.elements.map((element, i) => ({ ...element, value: asValue(parts[i]) })),
      };
    }
    case 'name':
      return nameTerm(expr, context);
    case 'member': {
      const module = moduleNamedBy(expr.base, context);
      if (module) return moduleMemberTerm(module, expr, context);
      const base = precheckBase(expr.base, context);
      const isMetatype = expr.name === 'Type' || expr.name === 'Protocol';
      return (
        (isMetatype && asCompoundType(expr, [base], context)) || memberOfTerm(base, expr, context)
      );
    }
    case 'implicitMember':
      return memberOfTerm(
        { kind: 'contextualType', start, end: start, location: expr.location },
        expr,
        context,
      );
    case 'super': {
      const self = lookupSelf(start, context);
      if (self) return { kind: 'super', start, end, location, self };
      diagnose(start, errors.superOutsideClass());
      return errorTerm(expr);
    }
    case 'discard':
      return { kind: 'discard', start, end, location };
    case 'typeExpr':
      return bareTypeTerm(resolveOpenType(expr.type, context), expr);
    case 'call':
      return precheckCall(expr, context);
    case 'subscriptExpr': {
      const base = precheckBase(expr.base, context);
      return {
        kind: 'subscript',
        start,
        end,
        location: expr.location,
        base,
        args: precheckIndices(expr.args, context),
      };
    }
    case 'paren': {
      if (expr.operand.kind === 'packExpansion')
        return precheckPackTuple(expr, [expr.operand], context);
      const operand = precheckWhole(expr.operand, context);
      return rejectsStatement(operand) ? errorTerm(expr) : operand;
    }
    case 'dotSelf': {
      const operand = precheckBase(expr.operand, context);
      return isBareType(operand) ? typeTerm(operand.type, expr, 'dotSelf') : operand;
    }
    case 'forceUnwrap':
    case 'bindOptional': {
      const operand = precheckPart(expr.operand, context);
      const type = expr.kind === 'bindOptional' && asCompoundType(expr, [operand], context);
      return type || wrapperTerm(expr.kind, asValue(operand), expr);
    }
    case 'optionalChain': {
      const operand = precheckPart(expr.operand, context);
      return findInChain(operand, 'bindOptional')
        ? wrapperTerm('optionalChain', operand, expr)
        : operand;
    }
    case 'inout':
      diagnose(start, errors.misplacedInout());
      return errorTerm(expr);
    case 'await':
      return wrapperTerm(expr.kind, precheck(expr.operand, context), expr);
    case 'consume':
    case 'copy':
    case 'borrow':
      return wrapperTerm(expr.kind, precheckOperand(expr.operand, context), expr);
    case 'try':
      return wrapperTerm(expr.flavor, precheck(expr.operand, context), expr);
    case 'unary':
      return callTerm(
        nameTerm(expr.operator, context),
        [termArgument(precheckOperand(expr.operand, context))],
        expr,
      );
    case 'sequence':
      return precheckPart(foldSequence(expr, context), context);
    case 'binary': {
      const { operator } = expr;
      const parts = [expr.left, expr.right].map((part) =>
        part.kind === 'inout' ? precheckInout(part, context) : precheckWhole(part, context),
      );
      const type = asCompoundType(expr, parts, context);
      if (type) return type;
      const apply = (left: Term): Term =>
        callTerm(
          nameTerm(operator, context),
          [termArgument(left), termArgument(asValue(parts[1]))],
          expr,
        );
      const [left] = parts;
      const isAssignment =
        left.kind === 'optionalChain' && precedenceOfOperator(operator.name, context)?.isAssignment;
      return isAssignment
        ? wrapperTerm('optionalChain', apply(left.operand), expr)
        : apply(asValue(left));
    }
    case 'assign': {
      const target = precheckTarget(expr.target, context);
      const assign = (place: Term): Term => ({
        kind: 'assign',
        start,
        end,
        location: expr.location,
        target: place,
        value: precheck(expr.value, context),
      });
      return target.kind === 'optionalChain'
        ? wrapperTerm('optionalChain', assign(target.operand), expr)
        : assign(target);
    }
    case 'ternary': {
      const [condition, whenTrue, whenFalse] = [expr.condition, expr.whenTrue, expr.whenFalse].map(
        (part) => precheckOperand(part, context),
      );
      return {
        kind: 'ternary',
        start,
        end,
        location: expr.location,
        condition,
        whenTrue,
        whenFalse,
      };
    }
    case 'cast': {
      const operand = (expr.castKind === 'as' ? precheck : precheckOperand)(expr.operand, context);
      const target = bareTypeTerm(resolveOpenType(expr.type, context), expr.type);
      return target.kind === 'error'
        ? target
        : {
            kind: 'cast',
            start,
            end,
            location: expr.location,
            castKind: expr.castKind,
            operand,
            target,
          };
    }
    case 'closure':
      return precheckClosure(expr, context);
    case 'statementExpr':
      return { kind: 'statement', start, end, location, expr };
    case 'keyPath':
      return precheckKeyPath(expr, context);
    case 'regexLiteral': {
      const call = expandRegexLiteral(expr, context);
      return call ? precheck(call, context) : errorTerm(expr);
    }
    case 'macroExpansion':
      if (isIsolationMacro(expr)) return { kind: 'isolation', start, end, location };
      unsupported(start, `the macro '#${expr.name}'`);
      return errorTerm(expr);
    case 'packExpansion':
      return {
        kind: 'repetition',
        start,
        end,
        location,
        operand: precheckExpansion(expr, context),
      };
    case 'packElement':
      return precheckPackElement(expr, context);
    case 'missing':
      return errorTerm(expr);
  }
}

/** What has a member or is called: a value, a type or `super`. */
export function precheckBase(expr: Expr, context: DeclContext): Term {
  const repr = startsWithBracket(expr) && hasPlaceholder(expr) && exprAsTypeRepr(expr);
  return repr ? bareTypeTerm(resolveOpenType(repr, context), expr) : precheckPart(expr, context);
}

function startsWithBracket({ kind }: Expr): boolean {
  return (
    kind === 'discard' ||
    kind === 'arrayLiteral' ||
    kind === 'dictionaryLiteral' ||
    kind === 'tuple'
  );
}

/** Whether `expr` has a `_` outside of any closure, which makes a type of `[_]` and `(_, Int)`. */
function hasPlaceholder(expr: Expr): boolean {
  let isFound = false;
  walk(expr, (node) => {
    isFound ||= node.kind === 'discard';
    return node.kind !== 'closure';
  });
  return isFound;
}

function checkTupleLabels(elements: readonly Argument[]): void {
  const repeated = elements.find(
    ({ label }, i) => label && elements.findIndex((other) => other.label === label) < i,
  );
  if (repeated) diagnose(repeated.location, errors.repeatedTupleLabel(repeated.label!));
  if (elements.length === 1) diagnose(elements[0].location, errors.singleElementTuple());
}
