/**
 * Strict memory safety: an expression that uses something unsafe must say `unsafe`.
 *
 * The typed tree tells where the unsafe uses are, and the syntax tells which ranges `unsafe` covers.
 * Each use belongs to the innermost range around it, which is a marked one or else a whole expression.
 */
import { hasAttribute } from '../../ast/attributes';
import { fullNameOf, moduleOf, paramsOf, sourceFileOf } from '../../ast/decl-queries';
import type { DeclContext, ValueDecl } from '../../ast/decls';
import type { Requirement } from '../../ast/generics';
import { type SourceRange, none } from '../../ast/node';
import { type TypedNode, forEachTypedChild } from '../../ast/typed/walk';
import { type SyntaxNode, forEachChild } from '../../ast/walk';
import { type Message, diagnose } from '../../basic/diagnostics';
import type { Location } from '../../basic/source';
import { lookupConformance } from '../conformance/lookup';
import { interfaceTypeOf } from '../decls/interface-type';
import { genericSignatureOf } from '../decls/signature';
import { requirementsOfConstraint } from '../generics/existentials';
import { substituteRequirement } from '../generics/substitute';
import { libraryName } from '../lookup/imports';
import { languageOptions } from '../options';
import { errors } from './diagnostics';
import { isMarkedUnsafe, isUnsafeConformance, isUnsafeType } from './unsafe-decls';
import { declUsedBy, referenceIn } from './uses';

interface Use {
  /** The note that says what is unsafe. */
  readonly reason: Message;
  readonly location: Location;
}

interface Region extends SourceRange {
  readonly isMarked: boolean;
  readonly uses: Use[];
}

/** What literals and key paths are made with, which the source does not name. */
function isCompilerHook(decl: ValueDecl): boolean {
  const isUnderscored = decl.name[0] === '_' || paramsOf(decl)[0]?.label?.[0] === '_';
  return isUnderscored && moduleOf(decl).name === libraryName && !hasAttribute(decl, 'unsafe');
}

function isUnsafeUse(node: TypedNode, decl: ValueDecl): boolean {
  if (
    hasAttribute(decl, 'safe') ||
    (decl.isImplicit && decl.kind === 'var') ||
    isCompilerHook(decl)
  )
    return false;
  if (isMarkedUnsafe(decl) || ('type' in node && isUnsafeType(node.type))) return true;
  const type = node.kind === 'variable' ? undefined : interfaceTypeOf(decl);
  return type?.kind === 'function' && type.params.some((param) => isUnsafeType(param.type));
}

/** The conformances that `node` hands to generic code or puts in an existential. */
function conformancesUsedBy(node: TypedNode): readonly Requirement[] {
  if (node.kind === 'erase' && node.type.kind === 'existential')
    return requirementsOfConstraint(node.operand.type, node.type);
  const reference = referenceIn(node);
  if (!reference) return none;
  const signature = genericSignatureOf(reference.decl);
  return signature.requirements.map((each) =>
    substituteRequirement(each, signature, reference.args),
  );
}

function unsafetyOf(node: TypedNode): Message | undefined {
  const decl = declUsedBy(node);
  if (decl && isUnsafeUse(node, decl)) return errors.unsafeUse(fullNameOf(decl));
  for (const requirement of conformancesUsedBy(node)) {
    if (requirement.kind !== 'conformance') continue;
    const conformance = lookupConformance(requirement.subject, requirement.protocol);
    if (conformance?.kind === 'concrete' && isUnsafeConformance(conformance.root))
      return errors.usesUnsafeConformance(requirement.subject, requirement.protocol.name);
  }
  return undefined;
}

function unsafeUsesIn(code: TypedNode): Use[] {
  const uses: Use[] = [];
  const visit = (node: TypedNode): void => {
    const reason = unsafetyOf(node);
    if (reason) uses.push({ reason, location: node.location });
    // What is `@safe` answers for the variables that are passed straight to it.
    const decl = declUsedBy(node);
    const isSafe = decl !== undefined && hasAttribute(decl, 'safe');
    forEachTypedChild(node, (child) => {
      const operand = child.kind === 'inout' ? child.operand : child;
      if (!isSafe || operand.kind !== 'variable' || isMarkedUnsafe(operand.decl)) visit(child);
    });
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
  const expressions = expressionsIn(syntaxOf(context));
  const regions = withMarkedRanges(expressions, unsafeRanges);
  const all = unsafeUsesIn(code);
  for (const use of all) {
    regions
      .findLast(({ start, end }) => start <= use.location && use.location < end)
      ?.uses.push(use);
  }
  for (const { start, end, isMarked, uses } of regions) {
    // The `unsafe` of a `for` loop, which is in no expression, is for the iteration of its sequence.
    const isOfLoop = !expressions.some(
      (whole) => whole.start <= start + 'unsafe '.length && end <= whole.end,
    );
    const isNeeded = isOfLoop
      ? all.some(({ location }) => start <= location && location < end)
      : uses.length > 0;
    if (isMarked && !isNeeded)
      diagnose(start, errors.needlessUnsafe()).fixIt(start, start + 'unsafe '.length, '');
    if (isMarked || uses.length === 0 || !isMemorySafetyStrict) continue;
    const report = diagnose(start, errors.missingUnsafe()).fixIt(start, start, 'unsafe ');
    report.note(uses[0].location, uses[0].reason);
  }
}
