/** Lookup of operators, their functions and their precedence groups. */
import { memberContextOf, sourceFileOf } from '../../ast/decl-queries';
import type {
  DeclContext,
  Fixity,
  FuncDecl,
  OperatorDecl,
  PrecedenceGroupDecl,
} from '../../ast/decls';
import type { ModuleDecl, SourceFile } from '../../ast/module';
import type { Identifier } from '../../ast/node';
import { diagnose } from '../../basic/diagnostics';
import { pairCache, request } from '../../basic/request';
import { accessibleOnly } from './access';
import { errors } from './diagnostics';
import { importsOf } from './imports';
import { withoutShadowed } from './shadowing';

function modulesSeenBy(from: DeclContext): readonly ModuleDecl[] {
  const file = sourceFileOf(from);
  return [file.module, ...importsOf(file)];
}

const operatorFunctionsSeenBy = pairCache((file: SourceFile, name: string): readonly FuncDecl[] => {
  const all = modulesSeenBy(file).flatMap((module) => module.contents.operatorFunctions(name));
  return withoutShadowed(all.filter((decl) => isVisibleIn(decl, file)));
});

/** A private operator of a type counts in all of its file, since it is found without its type. */
function isVisibleIn(decl: FuncDecl, file: SourceFile): boolean {
  return sourceFileOf(decl) === file || accessibleOnly([decl], file).length > 0;
}

/** Every function for the operator `name`: global ones, members of any type, and requirements. */
export function lookupOperatorFunctions(name: string, from: DeclContext): readonly FuncDecl[] {
  return operatorFunctionsSeenBy(sourceFileOf(from), name);
}

const globalOperatorFunctionsSeenBy = pairCache((file: SourceFile, name: string) =>
  operatorFunctionsSeenBy(file, name).filter((decl) => !memberContextOf(decl)),
);

export function lookupGlobalOperatorFunctions(
  name: string,
  from: DeclContext,
): readonly FuncDecl[] {
  return globalOperatorFunctionsSeenBy(sourceFileOf(from), name);
}

const operatorsSeenBy = pairCache((file: SourceFile, name: string) =>
  modulesSeenBy(file).flatMap((module) => module.contents.operators(name)),
);

export function lookupOperator(
  name: string,
  fixity: Fixity,
  from: DeclContext,
): OperatorDecl | undefined {
  return operatorsSeenBy(sourceFileOf(from), name).find((decl) => decl.fixity === fixity);
}

export function lookupPrecedenceGroup(
  name: string,
  from: DeclContext,
): PrecedenceGroupDecl | undefined {
  for (const module of modulesSeenBy(from)) {
    const [group] = module.contents.precedenceGroups(name);
    if (group) return group;
  }
  return undefined;
}

function resolveGroup({ name, location }: Identifier, from: DeclContext) {
  const group = lookupPrecedenceGroup(name, from);
  if (!group) diagnose(location, errors.unknownPrecedenceGroup(name));
  return group;
}

/** The group of an infix operator, which is `DefaultPrecedence` if none is written. */
export const precedenceGroupOf = request(
  'precedenceGroup',
  (operator: OperatorDecl): PrecedenceGroupDecl | undefined =>
    (operator.precedenceGroup && resolveGroup(operator.precedenceGroup, operator.parent)) ??
    lookupPrecedenceGroup('DefaultPrecedence', operator.parent),
);

/** The groups that `group` names as directly above and below itself. */
const relationsOf = request('precedenceRelations', (group: PrecedenceGroupDecl) => {
  const resolveAll = (names: readonly Identifier[]) =>
    names.flatMap((name) => resolveGroup(name, group.parent) ?? []);
  return { below: resolveAll(group.higherThan), above: resolveAll(group.lowerThan) };
});

function reachable(start: PrecedenceGroupDecl, direction: 'below' | 'above') {
  const found = new Set(relationsOf(start)[direction]);
  for (const group of found) for (const next of relationsOf(group)[direction]) found.add(next);
  return found;
}

/** Whether `high` binds tighter than `low`: going down from one meets going up from the other. */
export const isHigherThan = pairCache((high: PrecedenceGroupDecl, low: PrecedenceGroupDecl) => {
  const below = reachable(high, 'below');
  const above = reachable(low, 'above');
  return below.has(low) || above.has(high) || [...above].some((group) => below.has(group));
});

export function comparePrecedence(
  left: PrecedenceGroupDecl,
  right: PrecedenceGroupDecl,
): 'higher' | 'lower' | 'same' | 'unordered' {
  if (left === right) return 'same';
  if (isHigherThan(left, right)) return 'higher';
  return isHigherThan(right, left) ? 'lower' : 'unordered';
}
