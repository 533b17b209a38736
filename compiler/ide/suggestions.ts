/** The entries of a completion list. */
import { fullNameOf, isTypeDecl, moduleOf } from '../ast/decl-queries';
import type { ParamDecl, ValueDecl } from '../ast/decls';
import { printType } from '../ast/print-type';
import { printName } from '../ast/print-type-repr';
import { optionalPayload, type Type, TypeFlags } from '../ast/types';
import { contextArgumentsOf } from '../sema/decls/context-arguments';
import { interfaceTypeOf } from '../sema/decls/interface-type';
import { genericSignatureOf } from '../sema/decls/signature';
import { mapIntoContext, substitute } from '../sema/generics/substitute';
import type { Candidate } from './visible';

/** Lower comes first. */
export const Rank = { Label: 0, ExpectedType: 1, Own: 2, Imported: 3, Keyword: 4 } as const;

export interface Suggestion {
  readonly label: string;
  /** In the snippet syntax of editors, with a numbered placeholder for each argument. */
  readonly snippet: string;
  readonly detail: string | undefined;
  readonly decl: ValueDecl | undefined;
  readonly rank: number;
}

export function escapeSnippet(text: string): string {
  return text.replace(/[$}\\]/g, '\\$&');
}

export function plainSuggestion(label: string, rank: number, detail?: string): Suggestion {
  return { label, snippet: escapeSnippet(label), detail, decl: undefined, rank };
}

/** The type of the candidate, with the base's generic arguments filled in where it has no others. */
export function typeOfCandidate({ decl, base }: Candidate): Type {
  const type = interfaceTypeOf(decl);
  const signature = genericSignatureOf(decl);
  const outer = genericSignatureOf(decl.parent);
  if (!base || outer.params.length === 0 || base.kind === 'existential')
    return mapIntoContext(signature, type);
  const own = signature.params
    .slice(outer.params.length)
    .map((each) => mapIntoContext(signature, each));
  const substituted = substitute(type, signature, [...contextArgumentsOf(base, decl), ...own]);
  return substituted.flags & TypeFlags.Error ? mapIntoContext(signature, type) : substituted;
}

/** The type that a use of the candidate has: for a function, that of a call. */
export function valueTypeOfCandidate(candidate: Candidate): Type {
  const type = typeOfCandidate(candidate);
  return type.kind === 'function' && 'params' in candidate.decl ? type.result : type;
}

export function fitsExpected(type: Type, expected: Type | undefined): boolean {
  return expected !== undefined && (type === expected || type === optionalPayload(expected));
}

/** `a: ${1:Int}, ${2:String}` for the parameters that have no default value. */
export function argumentsSnippet(params: readonly ParamDecl[], type: Type): string {
  const placeholders = params.flatMap(({ label, defaultValue, specifier }, index) => {
    if (defaultValue || type.kind !== 'function') return [];
    const text = escapeSnippet(printType(type.params[index].type));
    const prefix = (label === undefined ? '' : `${label}: `) + (specifier === 'inout' ? '&' : '');
    return `${prefix}\${${index + 1}:${text}}`;
  });
  return placeholders.join(', ');
}

export function suggestionFor(candidate: Candidate, expected: Type | undefined): Suggestion {
  const { decl } = candidate;
  const home = moduleOf(decl).origin === 'source' ? Rank.Own : Rank.Imported;
  const isKeyword = decl.kind === 'init' || decl.name === 'self';
  const name = escapeSnippet(isKeyword ? decl.name : printName(decl.name));
  if (isTypeDecl(decl))
    return { label: decl.name, snippet: name, detail: undefined, decl, rank: home };
  const type = typeOfCandidate(candidate);
  const isCalled = 'params' in decl && type.kind === 'function';
  return {
    label: fullNameOf(decl),
    snippet: isCalled ? `${name}(${argumentsSnippet(decl.params, type)})` : name,
    detail: printType(type),
    decl,
    rank: fitsExpected(isCalled ? type.result : type, expected) ? Rank.ExpectedType : home,
  };
}
