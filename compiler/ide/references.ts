/** All the places that must agree on a name: for finding references, and for renaming. */
import { isFunctionDecl, moduleOf } from '../ast/decl-queries';
import type { ValueDecl } from '../ast/decls';
import type { ModuleDecl } from '../ast/module';
import { variablesOf } from '../ast/patterns';
import { printName } from '../ast/print-type-repr';
import { walk } from '../ast/walk';
import { compilation } from '../basic/compilation';
import type { FixIt } from '../basic/diagnostics';
import { conformancesDeclaredIn } from '../sema/conformance/module';
import { witnessOf } from '../sema/conformance/witnesses';
import { overriddenOf } from '../sema/decls/overrides';
import { requirementsOf } from '../sema/decls/protocols';
import type { Occurrence } from './occurrences';

/** The pairs of declarations that cannot be renamed apart. */
function tiesIn(module: ModuleDecl, occurrences: readonly Occurrence[]): [ValueDecl, ValueDecl][] {
  const ties: [ValueDecl, ValueDecl][] = [];
  const declaredAt = new Map<number, ValueDecl>();
  for (const { decl, start, role } of occurrences) {
    if (role !== 'declaration') continue;
    declaredAt.set(start, decl);
    const overridden = 'members' in decl.parent ? overriddenOf(decl) : undefined;
    if (overridden) ties.push([decl, overridden]);
  }
  // One word is both in `if let x` and `[x]`; and accessors have copies of a subscript's parameters.
  for (const { decl, start } of occurrences) {
    for (const other of [declaredAt.get(start), declaredAt.get(decl.location)]) {
      if (other && other !== decl && other.name === decl.name) ties.push([decl, other]);
    }
  }
  for (const root of conformancesDeclaredIn(module)) {
    for (const requirement of requirementsOf(root.protocol)) {
      const witness = witnessOf(root, requirement)?.decl;
      if (witness) ties.push([requirement, witness]);
    }
  }
  for (const file of module.files) {
    walk(file, (node) => {
      if (node.kind !== 'caseClause') return;
      for (const variable of node.items.flatMap(({ pattern }) => variablesOf(pattern))) {
        ties.push([
          variable,
          node.variables.find(({ name }) => name === variable.name) ?? variable,
        ]);
      }
    });
  }
  return ties;
}

/** `decl`, with what it overrides or witnesses, what overrides or witnesses those, and so on. */
function familyOf(decl: ValueDecl, module: ModuleDecl, all: readonly Occurrence[]): Set<ValueDecl> {
  const family = new Set([decl]);
  const ties = tiesIn(module, all).filter(([first]) => first.name === decl.name);
  for (const member of family) {
    for (const tie of ties) if (tie.includes(member)) tie.forEach((each) => family.add(each));
  }
  return family;
}

function occurrencesOf(family: Set<ValueDecl>, all: readonly Occurrence[]): Occurrence[] {
  const found = all.filter(({ decl }) => family.has(decl));
  return [...new Map(found.toReversed().map((each) => [each.start, each])).values()].reverse();
}

export function referencesTo(
  decl: ValueDecl,
  module: ModuleDecl,
  all: readonly Occurrence[],
): Occurrence[] {
  return occurrencesOf(familyOf(decl, module, all), all);
}

/** The edits that give `decl` the base name `name`, or the reason why it cannot have another. */
export function renameEdits(
  decl: ValueDecl,
  name: string,
  module: ModuleDecl,
  all: readonly Occurrence[],
): FixIt[] | string {
  const family = familyOf(decl, module, all);
  const foreign = [...family].find((each) => moduleOf(each) !== module);
  if (foreign) return `'${decl.name}' is declared in the module '${moduleOf(foreign).name}'`;
  const isNameless =
    decl.kind === 'subscript' ||
    (isFunctionDecl(decl) && (decl.kind !== 'func' || decl.isOperator));
  if (
    isNameless ||
    !all.some(({ role, decl: each }) => role === 'declaration' && family.has(each))
  ) {
    return `'${decl.name}' has no name that can be changed`;
  }
  if (!/^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(name) || name === '_') {
    return `'${name}' is not an identifier`;
  }
  return occurrencesOf(family, all).map((occurrence) => {
    const { start, end } = occurrence;
    const label = isAlsoLabel(occurrence) ? `${compilation().sources.text(start, end)} ` : '';
    return { start, end, text: label + printName(name) };
  });
}

/** Callers keep their label when the parameter of `f(x: Int)` gets another name. */
function isAlsoLabel({ decl, role, start }: Occurrence): boolean {
  if (role !== 'declaration' || decl.kind !== 'param' || decl.label === undefined) return false;
  return (
    start === decl.start ||
    !/\w\s+$/.test(compilation().sources.text(decl.attributes.at(-1)?.end ?? decl.start, start))
  );
}
