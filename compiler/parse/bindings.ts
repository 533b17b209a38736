/** `let` and `var` declarations. */
import { hasModifier } from '../ast/attributes';
import { isLocalContext, isStaticDecl } from '../ast/decl-queries';
import type { BindingDecl, BindingEntry, DeclContext } from '../ast/decls';
import {
  addBindingEntry,
  type DeclHeader,
  type Introducer,
  makeBinding,
  makeInitializerContext,
  makeSelfParam,
} from '../ast/make-decls';
import { parseAccessors } from './accessors';
import { discriminate } from './declarations';
import { errors } from './diagnostics';
import { parseEquals, expectExpr } from './expressions';
import { inContext, type Parser } from './parser';
import { parseBindingPattern } from './patterns';

export function parseBinding(p: Parser, header: DeclHeader, introducer: Introducer): BindingDecl {
  const binding = makeBinding(header, introducer);
  p.advance();
  do {
    const entry = addBindingEntry(binding, parseBindingPattern(p, introducer, header));
    entry.context = initializerContextOf(entry);
    if (parseEquals(p))
      entry.initializer = inContext(p, entry.context, () => expectExpr(p, `a value after '='`));
    if (p.at('{')) parseVariableAccessors(p, entry);
    entry.end = p.previousEnd;
  } while (p.accept(','));
  if (binding.entries.length > 1) shareAnnotations(binding);
  return binding;
}

function initializerContextOf(entry: BindingEntry): DeclContext {
  const { binding } = entry;
  const { parent } = binding;
  if (isLocalContext(parent)) return parent;
  if (parent.kind === 'sourceFile' && parent.isScript) return parent.topLevelCode;
  const context = makeInitializerContext(parent, entry);
  if (parent.kind !== 'sourceFile' && hasModifier(binding, 'lazy') && !isStaticDecl(binding)) {
    context.selfParam = makeSelfParam(context, entry.start);
  }
  return context;
}

function parseVariableAccessors(p: Parser, entry: BindingEntry): void {
  const { pattern } = entry;
  const named = pattern.kind === 'typedPattern' ? pattern.pattern : pattern;
  if (named.kind !== 'variablePattern') {
    p.fail(errors.accessorsNeedVariable());
    p.skip();
    return;
  }
  const { variable } = named;
  if (variable.isLet) p.report(p.token.start, errors.accessorsOnLet());
  if (named === pattern && !entry.initializer) p.report(named.start, errors.computedNeedsType());
  discriminate(variable);
  variable.accessors = parseAccessors(p, variable);
}

/** In `var a, b: Int` the type is that of `a` too. */
function shareAnnotations({ entries }: BindingDecl): void {
  for (let index = entries.length - 2; index >= 0; index--) {
    const { pattern, initializer } = entries[index];
    const next = entries[index + 1];
    if (pattern.kind !== 'variablePattern' || initializer) continue;
    if (next.pattern.kind !== 'typedPattern' || next.initializer) continue;
    const { start, end } = pattern;
    entries[index].pattern = { kind: 'typedPattern', start, end, pattern, type: next.pattern.type };
  }
}
