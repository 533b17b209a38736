import { fullNameOf, isTypeContext, isValueDecl } from '../ast/decl-queries';
import type { Decl, ExtensionDecl, ValueDecl } from '../ast/decls';
import type { SourceRange } from '../ast/node';
import { compilation } from '../basic/compilation';

export interface OutlineEntry extends SourceRange {
  readonly decl: ValueDecl | ExtensionDecl;
  readonly name: string;
  readonly children: readonly OutlineEntry[];
}

/** The types, extensions and values among `decls`, nested as they are written. It needs no checking. */
export function outlineOf(decls: readonly Decl[]): OutlineEntry[] {
  return decls.flatMap((decl) => {
    if (decl.kind !== 'extension' && !(isValueDecl(decl) && decl.name !== '')) return [];
    const { start, end } = decl.kind === 'var' ? (decl.entry?.binding ?? decl) : decl;
    const name =
      decl.kind === 'extension'
        ? compilation().sources.text(decl.location, decl.extendedType.end)
        : fullNameOf(decl);
    return { decl, name, start, end, children: isTypeContext(decl) ? outlineOf(decl.members) : [] };
  });
}
