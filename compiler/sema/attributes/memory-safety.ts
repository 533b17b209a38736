/**
 * Strict memory safety: an expression that uses something unsafe must say `unsafe`.
 *
 * The typed tree tells where the unsafe uses are, and the syntax tells which ranges `unsafe` covers.
 * Each use belongs to the innermost range around it, which is a marked one or else a whole expression.
 */
import { findModifier, hasAttribute } from '../../ast/attributes';
import { fullNameOf, moduleOf, sourceFileOf } from '../../ast/decl-queries';
import type { Decl, DeclContext, NominalDecl, ValueDecl } from '../../ast/decls';

import type { SourceRange } from '../../ast/node';
import { someChild } from '../../ast/type-transform';
import { type TypedNode, forEachTypedChild } from '../../ast/typed/walk';
import type { Type } from '../../ast/types';
import { type SyntaxNode, forEachChild } from '../../ast/walk';
import { diagnose } from '../../basic/diagnostics';

import type { Location } from '../../basic/source';
import { interfaceTypeOf } from '../decls/interface-type';
import { fieldsOf } from '../decls/members';
import { libraryName } from '../lookup/imports';
import { languageOptions } from '../options';
import { errors } from './diagnostics';
import { declUsedBy } from './uses';

interface Use {
  readonly decl: ValueDecl;
  readonly location: Location;
}

interface Region extends SourceRange {
  readonly isMarked: boolean;
  readonly uses: Use[];
}

/** Whether values of `type` can break memory safety. A function that merely takes one cannot. */
function isUnsafeType(type: Type): boolean {
  if (type.kind === 'nominal' && hasAttribute(type.decl, 'safe')) return false;
  if (type.kind === 'nominal' && hasAttribute(type.decl, 'unsafe')) return true;
  return type.kind !== 'function' && someChild(type, isUnsafeType);
}

function isMarkedUnsafe(decl: Decl): boolean {
  return (
    hasAttribute(decl, 'unsafe') ||
    findModifier(decl, 'unowned')?.detail === 'unsafe' ||
    (decl.parent.kind === 'extension' && hasAttribute(decl.parent, 'unsafe'))
  );
}

function isUnsafeUse(node: TypedNode, decl: ValueDecl): boolean {
  if (hasAttribute(decl, 'safe') || (decl.isImplicit && decl.kind === 'var')) return false;
  if (isMarkedUnsafe(decl) || ('type' in node && isUnsafeType(node.type))) return true;
  const type = node.kind === 'variable' ? undefined : interfaceTypeOf(decl);
  return type?.kind === 'function' && type.params.some((param) => isUnsafeType(param.type));
}

function unsafeUsesIn(code: TypedNode): Use[] {
  const uses: Use[] = [];
  const visit = (node: TypedNode): void => {
    const decl = declUsedBy(node);
    if (decl && isUnsafeUse(node, decl)) uses.push({ decl, location: node.location });
    forEachTypedChild(node, visit);
  };
  visit(code);
  return uses;
}

/** The nodes whose children that are not statements or patterns are whole expressions. */
const expressionHolders = new Set<string>([
  'expressionStmt',
  'booleanCondition',
  'optionalCondition',
  'caseCondition',
  'return',
  'throw',
  'yield',
  'switch',
  'repeat',
  'for',
  'caseItem',
  'bindingEntry',
  'binding',
]);

function isWholeExpression(child: SyntaxNode, parent: SyntaxNode | undefined): boolean {
  if (parent && !expressionHolders.has(parent.kind)) return false;
  return (
    !('parent' in child && child.kind !== 'closure') &&
    !/Pattern$|^block$|^caseClause$|^bindingEntry$|Stmt$/.test(child.kind)
  );
}

/** The whole expressions in `roots`, also those inside closures. */
function expressionsIn(roots: readonly SyntaxNode[]): Region[] {
  const regions: Region[] = [];
  const visit = (node: SyntaxNode, parent: SyntaxNode | undefined): void => {
    if (node.kind === 'declStmt' && node.decl.kind !== 'binding') return;
    if (isWholeExpression(node, parent))
      regions.push({ start: node.start, end: node.end, isMarked: false, uses: [] });
    forEachChild(node, (child) => visit(child, node));
  };
  for (const root of roots) visit(root, undefined);
  return regions;
}

/** Adds those of `marked` that belong to `expressions`. Each region comes before those inside it. */
function withMarkedRanges(
  expressions: readonly Region[],
  marked: readonly SourceRange[],
): Region[] {
  const own = marked.filter(({ end }) =>
    expressions.some((whole) => whole.start < end && end <= whole.end),
  );
  const regions = own.map(({ start, end }): Region => ({ start, end, isMarked: true, uses: [] }));
  const uncovered = expressions.filter(
    (whole) => !own.some(({ start, end }) => start <= whole.start && end === whole.end),
  );
  return [...uncovered, ...regions].sort((a, b) => a.start - b.start || b.end - a.end);
}

function syntaxOf(context: DeclContext): readonly SyntaxNode[] {
  if (context.kind === 'topLevelCode') return context.parent.statements;
  if (context.kind !== 'initializer')
    return 'body' in context && context.body ? [context.body] : [];
  const value =
    context.owner.kind === 'param' ? context.owner.defaultValue : context.owner.initializer;
  return value ? [value] : [];
}

/** Warns of `unsafe` that covers nothing and, if memory safety is strict, of where it is missing. */
export function checkMemorySafety(code: TypedNode, context: DeclContext): void {
  const { isMemorySafetyStrict } = languageOptions();
  const { unsafeRanges } = sourceFileOf(context);
  if (moduleOf(context).name === libraryName || !(isMemorySafetyStrict || unsafeRanges.length > 0))
    return;
  const regions = withMarkedRanges(expressionsIn(syntaxOf(context)), unsafeRanges);
  for (const use of unsafeUsesIn(code)) {
    regions
      .findLast(({ start, end }) => start <= use.location && use.location < end)
      ?.uses.push(use);
  }
  for (const { start, isMarked, uses } of regions) {
    if (isMarked && uses.length === 0)
      diagnose(start, errors.needlessUnsafe()).fixIt(start, start + 'unsafe '.length, '');
    if (isMarked || uses.length === 0 || !isMemorySafetyStrict) continue;
    const report = diagnose(start, errors.missingUnsafe()).fixIt(start, start, 'unsafe ');
    report.note(uses[0].location, errors.unsafeUse(fullNameOf(uses[0].decl)));
  }
}

/** A type that stores something unsafe must say whether it is safe to use. */
export function checkStorageSafety(decl: NominalDecl): void {
  if (
    !languageOptions().isMemorySafetyStrict ||
    hasAttribute(decl, 'safe') ||
    hasAttribute(decl, 'unsafe')
  )
    return;
  if (
    !fieldsOf(decl).some((field) => isMarkedUnsafe(field) || isUnsafeType(interfaceTypeOf(field)))
  )
    return;
  diagnose(decl.location, errors.unsafeStorage(decl.name)).fixIt(
    decl.start,
    decl.start,
    '@unsafe ',
  );
}
