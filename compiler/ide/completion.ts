/** Code completion. `probe.ts` explains how unfinished code gets its types. */
import { isTypeContext, isTypeDecl, paramsOf } from '../ast/decl-queries';
import type { DeclContext } from '../ast/decls';
import type { Expr } from '../ast/expressions';
import type { SourceFile } from '../ast/module';
import { printType } from '../ast/print-type';
import type { NamedTypeRepr } from '../ast/type-reprs';
import { metatypeType, optionalPayload, type Type } from '../ast/types';
import { compilation } from '../basic/compilation';
import type { Location } from '../basic/source';
import { resolveTypeInBody } from '../sema/types/resolve';
import { asCall, type Call, calleesOf, nextParameters } from './calls';
import { completeMembers } from './complete-members';
import { completeCases, matchedTypeOf } from './complete-patterns';
import { findPath, type Place } from './cursor';
import { checkAround, makeHole, marker, prepareForProbing } from './probe';
import {
  argumentsSnippet,
  fitsExpected,
  plainSuggestion,
  Rank,
  type Suggestion,
  suggestionFor,
  typeOfCandidate,
  valueTypeOfCandidate,
} from './suggestions';
import { type Candidate, membersAfter, membersOn, type NameFilter, visibleAt } from './visible';

const words = (text: string): string[] => text.split(' ');
const expressionKeywords = words('true false nil try await if switch');
const declarationKeywords = words(
  'let var func init subscript struct enum class protocol extension typealias case static private public override mutating',
);
const statementKeywords = words(
  'let var func guard for while repeat return throw defer do break continue',
);

/** What can stand at `cursor`, where `file` has the marker in place of the `prefix` typed so far. */
export function completionsAt(file: SourceFile, cursor: Location, prefix: string): Suggestion[] {
  const wants: NameFilter = (name) => isSubsequence(prefix.toLowerCase(), name.toLowerCase());
  const path = findPath(file, (node) => 'name' in node && node.name === marker && !('id' in node));
  prepareForProbing(file.module);
  const all = path.length > 0 ? completeName(path, wants) : completeDeclaration(file, cursor);
  const offered = all.filter(({ label, rank }) => rank === Rank.Label || wants(label));
  const distinct = new Map(offered.map((each) => [`${each.label} ${each.detail}`, each]));
  return [...distinct.values()].sort((a, b) => a.rank - b.rank || (a.label < b.label ? -1 : 1));
}

function isSubsequence(letters: string, name: string): boolean {
  let position = 0;
  return Array.from(letters).every((letter) => (position = name.indexOf(letter, position) + 1) > 0);
}

function keywords(list: readonly string[]): Suggestion[] {
  return list.map((word) => plainSuggestion(word, Rank.Keyword));
}

/** The marker is no use of a name: it starts a member, names a new one, or is in a comment or string. */
function completeDeclaration(file: SourceFile, cursor: Location): Suggestion[] {
  const isAround = (node: { start: Location; end: Location }): boolean =>
    node.start < cursor && cursor < node.end;
  const holder = findPath(
    file,
    (node) => ('members' in node || node.kind === 'block') && isAround(node),
  ).at(-1)?.node;
  const line = /[^\n{;]*$/.exec(compilation().sources.text(file.start, cursor))?.[0] ?? '';
  if (!holder || !('parent' in holder) || !isTypeContext(holder) || !/^[\w\s]*$/.test(line))
    return [];
  const written = line.split(/\s+/);
  const isNaming = written.includes('func') || written.includes('var');
  return [...completeMembers(holder, written), ...(isNaming ? [] : keywords(declarationKeywords))];
}

function completeName(path: readonly Place[], wants: NameFilter): Suggestion[] {
  const { node, context } = path[path.length - 1];
  switch (node.kind) {
    case 'namedType':
      return completeType(node, context, wants);
    case 'enumCasePattern': {
      checkAround(path);
      const type = node.type ? resolveTypeInBody(node.type, context) : matchedTypeOf(path);
      return type ? completeCases(type) : [];
    }
    case 'name':
    case 'member':
    case 'implicitMember':
      return completeExpression(node, path, wants);
    default:
      return [];
  }
}

function completeType(repr: NamedTypeRepr, context: DeclContext, wants: NameFilter): Suggestion[] {
  const candidates = repr.base
    ? membersOn(metatypeType(resolveTypeInBody(repr.base, context)), context, wants)
    : visibleAt(repr.location, context, wants);
  return candidates
    .filter(({ decl }) => isTypeDecl(decl))
    .map((each) => suggestionFor(each, undefined));
}

function completeExpression(node: Expr, path: readonly Place[], wants: NameFilter): Suggestion[] {
  const { context } = path[path.length - 1];
  const parent = path[path.length - 2].node;
  const written = { ...node };
  const whole = withSuffixes(node, path);
  makeHole(whole);
  const wholeType = checkAround(path);
  const solved = whole === node ? wholeType : undefined;

  // When the call is too unfinished to solve, its parameters still say what is wanted.
  const call = asCall(parent);
  const slots = call ? slotsFor(call, node, context) : [];
  const label = call?.args.find(({ value }) => value === node)?.label;
  const wanted = slots.filter((slot) => slot.label === label).map(({ type }) => type);
  const expected = solved ?? wanted.at(0);
  const suggest = (each: Candidate): Suggestion => suggestionFor(each, expected);

  if (written.kind === 'member') {
    const { type, candidates } = membersAfter(written.base, context, wants);
    return [...candidates.map(suggest), ...(type ? tupleElements(type) : [])];
  }
  if (written.kind === 'implicitMember') {
    const types = (solved ? [solved] : wanted).flatMap((type) =>
      [optionalPayload(type) ?? [], type].flat(),
    );
    return types.flatMap((type) =>
      membersOn(metatypeType(type), context, wants)
        .filter((each) => !isTypeDecl(each.decl) && fitsExpected(valueTypeOfCandidate(each), type))
        .map(suggest),
    );
  }
  const labels = label === undefined ? slots.flatMap(({ suggestion }) => suggestion ?? []) : [];
  if (labels.length > 0 && wanted.length === 0) return labels;
  return [
    ...labels,
    ...visibleAt(node.start, context, wants).map(suggest),
    ...keywords(expressionKeywords),
    ...(parent.kind === 'expressionStmt' ? keywords(statementKeywords) : []),
  ];
}

/** The postfix expression that starts with `expr`, which is at the end of `path`. */
function withSuffixes(expr: Expr, path: readonly Place[]): Expr {
  for (const { node } of path.toReversed().slice(1)) {
    if (node.kind === 'call' && node.callee === expr) expr = node;
    else if ((node.kind === 'member' || node.kind === 'subscriptExpr') && node.base === expr)
      expr = node;
    else break;
  }
  return expr;
}

function tupleElements(type: Type): Suggestion[] {
  if (type.kind !== 'tuple') return [];
  return type.elements.map((element, index) =>
    plainSuggestion(type.labels[index] || String(index), Rank.Own, printType(element)),
  );
}

/** A parameter that an argument may go to. */
interface Slot {
  readonly label: string | undefined;
  readonly type: Type;
  /** Its label; or, in empty parentheses, all the arguments of its function. */
  readonly suggestion: Suggestion | undefined;
}

function slotsFor({ callee, args }: Call, value: Expr, context: DeclContext): Slot[] {
  const position = args.findIndex((argument) => argument.value === value);
  if (position < 0) return [];
  return calleesOf(callee, context).flatMap((candidate) => {
    const params = paramsOf(candidate.decl);
    const type = typeOfCandidate(candidate);
    if (type.kind !== 'function') return [];
    return (nextParameters(candidate.decl, args.slice(0, position)) ?? []).map((index) => {
      const { label, defaultValue } = params[index];
      const isWhole = args.length === 1 && !defaultValue && params.some((each) => each.label);
      const shown = isWhole ? params.filter((each) => !each.defaultValue) : [params[index]];
      const suggestion = {
        label: shown.map((each) => `${each.label ?? '_'}:`).join(''),
        snippet: isWhole ? argumentsSnippet(params, type) : `${label}: `,
        detail: printType(isWhole ? type : type.params[index].type),
        decl: undefined,
        rank: Rank.Label,
      };
      return {
        label,
        type: type.params[index].type,
        suggestion: isWhole || label ? suggestion : undefined,
      };
    });
  });
}
