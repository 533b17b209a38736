/** Closures and key paths as terms. */
import { hasAttribute } from '../../ast/attributes';
import type { DeclContext } from '../../ast/decls';
import type { ClosureExpr, KeyPathComponent, KeyPathExpr } from '../../ast/expressions';
import { functionParam, functionType, placeholderType } from '../../ast/types';
import { closureIsAsync, closureThrows } from '../body/effects-syntax';
import { writtenIsolationOf } from '../decls/isolation';
import { anyErrorType, optionalOf } from '../known';
import { resolveParamInBody } from '../types/function-types';
import { bareTypeTerm, keepPlaceholders, memberOfTerm, resolveOpenType } from './names';
import { findInChain, precheck, precheckArguments } from './precheck';
import { hasError } from './system';
import { type Term, type TypeTerm, errorTerm, wrapperTerm } from './terms';

export function precheckClosure(expr: ClosureExpr, context: DeclContext): Term {
  const { start, end, effects, resultType, body: block } = expr;
  const params = expr.params.map(({ type, specifier, isVariadic }) =>
    type
      ? resolveParamInBody({ type, specifier, isVariadic }, context, keepPlaceholders)
      : functionParam(placeholderType, { ownership: specifier }),
  );
  const isolation = writtenIsolationOf(expr.attributes, context);
  const annotation = functionType(
    params,
    resultType ? resolveOpenType(resultType, context) : placeholderType,
    {
      thrown: effects.thrownType
        ? resolveOpenType(effects.thrownType, context)
        : closureThrows(expr)
          ? anyErrorType()
          : undefined,
      isAsync: closureIsAsync(expr),
      isSendable: hasAttribute(expr, 'Sendable'),
      globalActor: isolation?.kind === 'global' ? isolation.type : undefined,
    },
  );
  if (hasError(annotation)) return errorTerm(expr);
  const sole = block.statements.length === 1 ? block.statements[0] : undefined;
  const value =
    sole?.kind === 'expressionStmt' ? sole.expr : sole?.kind === 'return' ? sole.value : undefined;
  const body = value && value.kind !== 'statementExpr' ? precheck(value, expr) : undefined;
  return { kind: 'closure', start, end, location: start, expr, annotation, body };
}

/** Whether `component` is the `?` of `\String?.self`, and not that of `\Optional.?`. */
function isTypeSuffix({ kind, end }: KeyPathComponent, type: TypeTerm): boolean {
  return kind === 'optionalChain' && end === type.end + 1;
}

export function precheckKeyPath(expr: KeyPathExpr, context: DeclContext): Term {
  const { start, end } = expr;
  const root = { kind: 'keyPathRoot', start, end: start, location: start } as const;
  let rootType = expr.root && bareTypeTerm(resolveOpenType(expr.root, context), expr.root);
  let path: Term = root;
  for (const component of expr.components) {
    if (rootType?.kind === 'error') break;
    const range = { start, end: component.end };
    if (component.kind === 'property') {
      const { name } = component;
      const reference = {
        ...range,
        name,
        location: component.end - name.length,
        labels: undefined,
        genericArgs: undefined,
      };
      const nested: Term | undefined =
        path === root && rootType ? memberOfTerm(rootType, reference, context) : undefined;
      if (nested?.kind === 'type') rootType = nested;
      else path = memberOfTerm(path, reference, context);
    } else if (component.kind === 'subscript') {
      path = {
        kind: 'subscript',
        ...range,
        location: component.start,
        base: path,
        args: precheckArguments(component.args, context),
      };
    } else if (
      path === root &&
      rootType?.kind === 'type' &&
      isTypeSuffix(component, rootType) &&
      component.end < end
    ) {
      rootType = bareTypeTerm(optionalOf(rootType.type), range);
    } else if (component.kind !== 'identity') {
      path = wrapperTerm(
        component.kind === 'optionalChain' ? 'bindOptional' : 'forceUnwrap',
        path,
        range,
      );
    }
  }
  if (rootType?.kind === 'error') return rootType;
  if (findInChain(path, 'bindOptional')) path = wrapperTerm('optionalChain', path, expr);
  return { kind: 'keyPath', start, end, location: start, rootType, root, path };
}
