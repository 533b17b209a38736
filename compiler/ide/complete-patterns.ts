/** Completion of enum cases in patterns. It goes by the subject's type, and so ignores `~=`. */
import { fullNameOf } from '../ast/decl-queries';
import type { EnumCaseDecl } from '../ast/decls';
import type { Pattern } from '../ast/patterns';
import { printName } from '../ast/print-type-repr';
import { optionalPayload, type Type } from '../ast/types';
import type { SyntaxNode } from '../ast/walk';
import { casesOf } from '../sema/decls/members';
import type { Place } from './cursor';
import { typeOfExpr } from './probe';
import { Rank, type Suggestion, typeOfCandidate } from './suggestions';

/** The type that the pattern at the end of `path` is matched with. */
export function matchedTypeOf(path: readonly Place[]): Type | undefined {
  const child = path.at(-1)?.node;
  const { node: parent, context } = path[path.length - 2];
  const outer = (): Type | undefined => matchedTypeOf(path.slice(0, -1));
  switch (parent.kind) {
    case 'switch':
      return typeOfExpr(parent.subject, context);
    case 'caseCondition':
      return typeOfExpr(parent.initializer, context);
    case 'caseItem':
    case 'caseClause':
      return outer();
    case 'optionalPattern': {
      const type = outer();
      return type && optionalPayload(type);
    }
    case 'enumCasePattern': {
      const base = unwrapped(outer());
      const decl = casesIn(base).find(({ name }) => name === parent.name);
      return decl && typeOfCandidate({ decl, base });
    }
    case 'tuplePattern':
      return elementType(outer(), parent.elements, child);
    default:
      return undefined;
  }
}

/** `type` is a tuple, or the constructor of a case whose payload is matched. */
function elementType(
  type: Type | undefined,
  elements: readonly { pattern: Pattern }[],
  child: SyntaxNode | undefined,
): Type | undefined {
  const position = elements.findIndex(({ pattern }) => pattern === child);
  if (type?.kind === 'function') return type.params.at(position)?.type;
  return type?.kind === 'tuple' ? type.elements.at(position) : undefined;
}

/** A case of the wrapped type matches an optional too. */
function unwrapped(type: Type | undefined): Type | undefined {
  return (type && optionalPayload(type)) ?? type;
}

function casesIn(type: Type | undefined): readonly EnumCaseDecl[] {
  return type?.kind === 'nominal' && type.decl.kind === 'enum' ? casesOf(type.decl) : [];
}

export function completeCases(type: Type): Suggestion[] {
  return [...new Set([...casesIn(unwrapped(type)), ...casesIn(type)])].map((decl) => {
    const bindings = decl.params.map(
      ({ label }, index) => `let \${${index + 1}:${label ?? 'value'}}`,
    );
    const snippet = printName(decl.name) + (bindings.length > 0 ? `(${bindings.join(', ')})` : '');
    return { label: fullNameOf(decl), snippet, detail: undefined, decl, rank: Rank.ExpectedType };
  });
}
