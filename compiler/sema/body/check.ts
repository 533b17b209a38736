/**
 * The entry points for checking code. A request gives the typed tree; the rules that need a whole
 * typed tree (effects, mutability, escapes) are then checked once, when the module is.
 */
import { findAccessor, fullNameOf, sourceFileOf } from '../../ast/decl-queries';
import type { BindingEntry, Decl, DeclContext, FunctionDecl, ParamDecl } from '../../ast/decls';
import type { SourceFile } from '../../ast/module';
import type { TypedBlock } from '../../ast/typed/stmts';
import { type TypedNode, forEachTypedChild } from '../../ast/typed/walk';
import { during } from '../../basic/errors';
import { request } from '../../basic/request';
import { checkMemorySafety } from '../attributes/memory-safety';
import { checkUses } from '../attributes/uses';
import { checkIsolation } from '../concurrency/check-isolation';
import { notePreconcurrencyImports } from '../concurrency/sendable';
import { checkDecl } from '../decls/check';
import { rawTypeOf } from '../decls/members';
import { opaqueResultsOf } from '../decls/opaque';
import { storageOf } from '../decls/storage';
import { checkLifetimes } from '../lifetimes/check-body';
import { buildSynthesizedBody } from '../synthesis/bodies';
import { isCodingMember } from '../synthesis/codable-bodies';
import { rawValuesOf } from '../synthesis/enumerations';
import { wrapperExpansionOf } from '../synthesis/property-wrappers';
import { checkAwaiting } from './awaiting';
import { defaultArgumentOf, initialValueOf } from './bindings';
import { checkDelegations } from './delegation';
import { checkEffects } from './effects';
import { checkEscapes } from './escapes';
import { checkExplicitSelf } from './explicit-self';
import { checkFunctionBody } from './functions';
import { checkInitAccessor } from './init-accessor-rules';
import { checkMutability } from './mutability';
import { underlyingTypesOf } from './opaque';
import { makeScope } from './scope';
import { shareGuardVariables } from './script-guards';
import { checkStatements } from './statements';
import { checkVariableUsage } from './variable-usage';

/** The body of `decl`, if it has one. Implicit returns and an implied `super.init()` are explicit. */
export const checkedBodyOf = request('checkedBody', (decl: FunctionDecl): TypedBlock | undefined =>
  during(
    () => `checking '${fullNameOf(decl)}'`,
    () => buildSynthesizedBody(decl) ?? (decl.body && checkFunctionBody(decl, decl.body)),
  ),
);

/** The statements of a script, among them the bindings of its global variables. */
export const topLevelCodeOf = request('topLevelCode', (file: SourceFile): TypedBlock => {
  notePreconcurrencyImports(file);
  const scope = makeScope(file.topLevelCode, { kind: 'forbidden', place: 'topLevel' }, undefined);
  const statements = (file.isScript ? file.statements : []).flatMap((stmt) => {
    const checked = checkStatements([stmt], scope);
    return stmt.kind === 'guard' ? [...checked, ...shareGuardVariables(stmt, file)] : checked;
  });
  return { kind: 'block', location: file.start, statements, end: file.end };
});

export const checkTopLevelCode = request('topLevelCodeRules', (file: SourceFile): void =>
  checkRules(topLevelCodeOf(file), file.topLevelCode),
);

/** Checks the code in `decl` itself: bodies, default arguments and initial values, but no members. */
export function checkBodiesOf(decl: Decl): void {
  // A script's globals may depend on its local variables, which get their types in order.
  topLevelCodeOf(sourceFileOf(decl));
  switch (decl.kind) {
    case 'func':
    case 'init':
    case 'deinit':
    case 'accessor':
      decl.params.forEach(checkDefaultArgument);
      checkFunction(decl);
      break;
    case 'subscript':
      decl.params.forEach(checkDefaultArgument);
      decl.accessors.forEach(checkFunction);
      break;
    case 'var': {
      const expansion = wrapperExpansionOf(decl);
      const stored = expansion?.backing ?? decl;
      const hasValue = storageOf(stored).hasStorage || findAccessor(stored, 'init');
      if (stored.entry && hasValue) checkInitialValue(stored.entry);
      expansion?.observers.forEach(checkFunction);
      decl.accessors.forEach(checkFunction);
      break;
    }
    case 'binding':
      for (const entry of decl.entries) {
        if (entry.variables.length === 0) checkInitialValue(entry);
        entry.variables.forEach(checkBodiesOf);
      }
      break;
    case 'enumCase':
      decl.params.forEach(checkDefaultArgument);
      if (decl.parent.kind === 'enum' && rawTypeOf(decl.parent)) rawValuesOf(decl.parent);
      break;
  }
  if (decl.kind === 'func' || decl.kind === 'var' || decl.kind === 'subscript') {
    if (decl.parent.kind !== 'protocol' && opaqueResultsOf(decl).length > 0)
      underlyingTypesOf(decl);
  }
}

const checkFunction = request('functionRules', (decl: FunctionDecl): void => {
  if (isCodingMember(decl)) checkedBodyOf(decl);
  const body = decl.isImplicit && decl.kind !== 'accessor' ? undefined : checkedBodyOf(decl);
  if (body) checkRules(body, decl);
});

const checkInitialValue = request('initialValueRules', (entry: BindingEntry): void => {
  const { value } = initialValueOf(entry);
  // Any other initial value is part of a body.
  if (value && entry.context.kind === 'initializer') checkRules(value, entry.context);
});

function checkDefaultArgument(param: ParamDecl): void {
  if (param.defaultValue && param.defaultContext) {
    checkRules(defaultArgumentOf(param), param.defaultContext);
  }
}

function checkRules(code: TypedNode, context: DeclContext): void {
  checkEffects(code, context);
  checkAwaiting(code, context);
  checkIsolation(code, context);
  if (context.kind === 'init') checkDelegations(code, context);
  if (context.kind === 'accessor' && context.accessorKind === 'init')
    checkInitAccessor(code, context);
  checkMutability(code, context);
  checkEscapes(code);
  checkExplicitSelf(code);
  checkVariableUsage(code);
  checkUses(code, context);
  checkMemorySafety(code, context);
  checkLifetimes(code, context);
  // Local declarations come last, because they may use any variable of the code around them.
  const visit = (node: TypedNode): void => {
    if (node.kind === 'localDecl') checkDecl(node.decl);

    forEachTypedChild(node, visit);
  };
  visit(code);
}
