/** Warns of local variables that are never used, never read or never mutated. */
import { isLocalDecl, sourceFileOf } from '../../ast/decl-queries';
import type { VarDecl } from '../../ast/decls';
import type { TypedExpr, Variable } from '../../ast/typed/exprs';
import { type TypedNode, forEachTypedChild } from '../../ast/typed/walk';
import { TypeFlags, voidType } from '../../ast/types';
import { compilation } from '../../basic/compilation';
import { diagnose } from '../../basic/diagnostics';
import { isStatic } from '../decls/self';
import { storageOf } from '../decls/storage';
import { checkedBodyOf } from './check';
import { errors } from './diagnostics';
import { homeOf, typeOfVariable } from './variables';

interface Usage {
  readonly declared: VarDecl[];
  readonly read: Set<Variable>;
  readonly written: Set<Variable>;
  /** Code that failed to check may have used anything. */
  isIncomplete: boolean;
}

export function checkVariableUsage(code: TypedNode): void {
  const usage: Usage = { declared: [], read: new Set(), written: new Set(), isIncomplete: false };
  collect(code, usage);
  if (usage.isIncomplete) return;
  for (const variable of usage.declared) {
    if (isWorthChecking(variable) && !isNamedInInactiveCode(variable, code))
      checkUsage(variable, usage);
  }
}

/** Whether the variable may be used by code that `#if` has left out of `code`. */
function isNamedInInactiveCode(variable: VarDecl, code: TypedNode): boolean {
  const limit = code.kind === 'block' ? code.end : Infinity;
  return sourceFileOf(variable).skippedRanges.some(
    ({ start, end }) =>
      start > variable.location &&
      start < limit &&
      compilation()
        .sources.text(start, end)
        .split(/[^\p{L}\p{N}_]+/u)
        .includes(variable.name),
  );
}

function isWorthChecking(variable: VarDecl): boolean {
  if (variable.isImplicit || variable.accessors.length > 0 || !isLocalDecl(variable)) return false;
  if (homeOf(variable) !== variable) return false;
  return variable.attributes.length === 0 && typeOfVariable(variable) !== voidType;
}

function checkUsage(variable: VarDecl, { read, written }: Usage): void {
  const { name, location } = variable;
  if (!read.has(variable)) {
    const isOnlyWritten = written.has(variable) && !variable.isLet;
    diagnose(
      location,
      isOnlyWritten ? errors.variableNeverRead(name) : errors.variableNeverUsed(name),
    );
  } else if (!variable.isLet && !needsToBeVariable(variable, written)) {
    const diagnostic = diagnose(location, errors.variableNeverMutated(name));
    const binding = variable.entry?.binding;
    const isAlone = binding?.entries.length === 1 && variable.entry?.variables.length === 1;
    if (isAlone) diagnostic.fixIt(binding.location, binding.location + 'var'.length, 'let');
  }
}

/** The variables of one pattern share their `var`. */
function needsToBeVariable(variable: VarDecl, written: ReadonlySet<Variable>): boolean {
  const together = variable.entry?.variables ?? [variable];
  return together.some((each) => written.has(each)) || storageOf(variable).ownership === 'weak';
}

function collect(root: TypedNode, usage: Usage): void {
  const visitTarget = (target: TypedExpr): void => {
    if (target.kind === 'tuple') return target.elements.forEach(visitTarget);
    noteWrite(target, usage);
    if (target.kind !== 'variable') visit(target);
  };
  const visit = (node: TypedNode): void => {
    if ('type' in node && node.type.flags & TypeFlags.Error) usage.isIncomplete = true;
    switch (node.kind) {
      case 'variable':
        usage.read.add(node.decl);
        break;
      case 'bindPattern':
        usage.declared.push(node.variable);
        break;
      case 'assign':
        visitTarget(node.target);
        return visit(node.value);
      case 'inout':
        noteWrite(node.operand, usage);
        break;
      case 'property':
      case 'subscript':
        if (storageOf(node.member.decl).isGetterMutating) noteWrite(node.base, usage);
        break;
      case 'switch':
      case 'do':
        // Only the variables of a case's first pattern are named in its body.
        for (const { items } of node.kind === 'do' ? node.catches : node.cases) {
          for (const variable of items.slice(1).flatMap((item) => item.variables)) {
            usage.read.add(variable);
            usage.written.add(variable);
          }
        }
        break;
      case 'localDecl':
        return collectFromLocalFunctions(node, usage);
    }
    forEachTypedChild(node, visit);
  };
  visit(root);
}

/** Adds the uses in a local function, but not its own variables, which are checked with it. */
function collectFromLocalFunctions(
  { decl }: TypedNode & { kind: 'localDecl' },
  usage: Usage,
): void {
  const functions = decl.kind === 'func' ? [decl] : decl.kind === 'var' ? decl.accessors : [];
  const ownCount = usage.declared.length;
  for (const fn of functions) {
    const body = checkedBodyOf(fn);
    if (body) collect(body, usage);
  }
  usage.declared.length = ownCount;
}

/** Notes a write to the variable, if any, whose value changes when `storage` does. */
function noteWrite(storage: TypedExpr, usage: Usage): void {
  switch (storage.kind) {
    case 'variable':
      usage.written.add(storage.decl);
      break;
    case 'property':
    case 'subscript': {
      const { decl } = storage.member;
      if (!isStatic(decl) && storageOf(decl).isSetterMutating) noteWrite(storage.base, usage);
      break;
    }
    case 'tupleElement':
    case 'forceUnwrap':
    case 'bindOptional':
    case 'openExistential':
      noteWrite(storage.operand, usage);
      break;
  }
}
