/** Which declaration each name in a module stands for. */
import { isFunctionDecl, isTypeDecl, isValueDecl } from '../ast/decl-queries';
import type { DeclContext, ValueDecl } from '../ast/decls';
import type { ModuleDecl } from '../ast/module';
import type { SourceRange } from '../ast/node';
import { forEachTypedChild, type TypedNode } from '../ast/typed/walk';
import type { Type } from '../ast/types';
import { compilation } from '../basic/compilation';
import type { Location } from '../basic/source';
import { checkedBodyOf, topLevelCodeOf } from '../sema/body/check';
import { checkEscapingCaptures } from '../sema/body/escapes';
import { checkModule } from '../sema/check-module';
import { declaredTypeOf } from '../sema/decls/interface-type';
import { lookupMember } from '../sema/lookup/members';
import { lookupType } from '../sema/lookup/type-lookup';
import { lookupUnqualified } from '../sema/lookup/unqualified';
import type { Solution } from '../sema/solver/solution';
import { solverObserver } from '../sema/solver/solve';
import { forEachSubterm, type Term } from '../sema/solver/terms';
import { memberwisePropertiesOf } from '../sema/synthesis/memberwise';
import { type Place, walkPlaces } from './cursor';

/** A name in the source. Its range includes any backticks. */
export interface Occurrence extends SourceRange {
  readonly decl: ValueDecl;
  readonly role: 'declaration' | 'reference';
  /** The initializer that is called, where the name is that of its type. */
  readonly callee: ValueDecl | undefined;
}

/** What the checker chose for the names at each location. */
type Choices = Map<Location, ValueDecl[]>;

function choose(choices: Choices, location: Location, decl: ValueDecl): void {
  choices.set(location, [decl, ...(choices.get(location) ?? [])]);
}

/** Checks `module`, and calls `checkpoint` now and then, which may throw to give up. */
export function checkAndIndex(module: ModuleDecl, checkpoint: () => void): () => Occurrence[] {
  const choices: Choices = new Map();
  solverObserver().observe = (term, outcome) => {
    checkpoint();
    if (outcome.kind === 'solved') recordChoices(choices, term, outcome.solution);
  };
  checkModule(module);
  checkEscapingCaptures();
  let occurrences: Occurrence[] | undefined;
  return () => (occurrences ??= collectOccurrences(module, choices));
}

function recordChoices(choices: Choices, term: Term, solution: Solution): void {
  const choice = solution.choiceOf(term);
  if (choice?.kind === 'decl') choose(choices, term.location, choice.decl);
  if (term.kind === 'call') {
    // The labels of a memberwise initializer are the names of properties.
    const callee = solution.choiceOf(term.callee) ?? choice;
    const init = callee?.kind === 'decl' && callee.decl.kind === 'init' ? callee.decl : undefined;
    for (const property of (init && memberwisePropertiesOf(init)) ?? []) {
      const argument = term.args.find(({ label }) => label === property.name);
      if (argument) choose(choices, argument.location, property);
    }
  }
  forEachSubterm(term, (subterm) => recordChoices(choices, subterm, solution));
}

function recordCases(choices: Choices, node: TypedNode): void {
  if (node.kind === 'casePattern') choose(choices, node.location, node.decl);
  forEachTypedChild(node, (child) => recordCases(choices, child));
}

function collectOccurrences(module: ModuleDecl, choices: Choices): Occurrence[] {
  const occurrences: Occurrence[] = [];
  const add = (start: Location, decl: ValueDecl | undefined, role: Occurrence['role']): void => {
    if (!decl) return;
    const spelling = compilation().sources.text(start, start + decl.name.length + 2);
    const length = [decl.name, `\`${decl.name}\``].find((each) =>
      spelling.startsWith(each),
    )?.length;
    const callee = choices.get(start)?.find(({ kind }) => kind === 'init');
    if (length) occurrences.push({ start, end: start + length, decl, role, callee });
  };
  for (const file of module.files) {
    recordCases(choices, topLevelCodeOf(file));
    walkPlaces(file, (path) => {
      const place = path[path.length - 1];
      const { node } = place;
      if ('discriminator' in node && node.kind !== 'closure' && isValueDecl(node)) {
        const body = isFunctionDecl(node) && checkedBodyOf.isKnown(node) && checkedBodyOf(node);
        if (body) recordCases(choices, body);
        if (!node.isImplicit && node.kind !== 'accessor') add(node.location, node, 'declaration');
      } else if (node.kind === 'call') {
        for (const { label, location } of node.args) {
          if (label !== undefined) add(location, chosenAt(choices, location, label), 'reference');
        }
      } else if (node.kind === 'keyPath') {
        for (const each of node.components) {
          if (each.kind === 'property')
            add(each.start, chosenAt(choices, each.start, each.name), 'reference');
        }
      } else if ('location' in node) {
        add(node.location, referent(choices, place), 'reference');
      }
    });
  }
  return occurrences;
}

function chosenAt(choices: Choices, location: Location, name: string): ValueDecl | undefined {
  return choices.get(location)?.find((decl) => decl.name === name);
}

/** Types leave no choice with the solver, and nor does code that fails to check; lookup finds those. */
function referent(choices: Choices, { node, context }: Place): ValueDecl | undefined {
  switch (node.kind) {
    case 'name': {
      const chosen = chosenAt(choices, node.location, node.name);
      if (chosen || node.fixity) return chosen;
      const found = lookupUnqualified(node.name, node.location, context);
      return 'decls' in found && found.decls.length === 1 ? found.decls[0] : undefined;
    }
    case 'member':
    case 'namedType': {
      const chosen = chosenAt(choices, node.location, node.name);
      if (chosen) return chosen;
      if (!node.base) return lookupType(node.name, node.location, context).decls[0];
      const base = referent(choices, { node: node.base, context });
      return base && isTypeDecl(base)
        ? memberOf(declaredTypeOf(base), node.name, context)
        : undefined;
    }
    case 'implicitMember':
      return chosenAt(choices, node.location, node.name);
    case 'enumCasePattern':
      return (
        chosenAt(choices, node.location, node.name) ?? chosenAt(choices, node.start, node.name)
      );
    default:
      return undefined;
  }
}

function memberOf(type: Type, name: string, context: DeclContext): ValueDecl | undefined {
  const members = lookupMember(type, name, context);
  return members.length === 1 ? members[0] : undefined;
}

/** The name that `location` is in or right after. In `if let x` it is the `x` that is read. */
export function occurrenceAt(
  all: readonly Occurrence[],
  location: Location,
): Occurrence | undefined {
  const touching = all.filter(({ start, end }) => start <= location && location <= end);
  return touching.findLast(({ end }) => location < end) ?? touching.at(-1);
}
