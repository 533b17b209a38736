// The icons that editors show for declarations.
import { CompletionItemKind, SymbolKind } from 'vscode-languageserver';
import { memberContextOf } from '../../compiler/ast/decl-queries';
import type { Decl } from '../../compiler/ast/decls';

type KindName = keyof typeof SymbolKind & keyof typeof CompletionItemKind;

function kindNameOf(decl: Decl): KindName {
  switch (decl.kind) {
    case 'struct':
      return 'Struct';
    case 'enum':
      return 'Enum';
    case 'class':
      return 'Class';
    case 'protocol':
      return 'Interface';
    case 'extension':
      return 'Module';
    case 'typeAlias':
    case 'associatedType':
    case 'genericParam':
      return 'TypeParameter';
    case 'enumCase':
      return 'EnumMember';
    case 'init':
      return 'Constructor';
    case 'var':
    case 'param':
      return memberContextOf(decl) ? 'Property' : 'Variable';
    default:
      return memberContextOf(decl) ? 'Method' : 'Function';
  }
}

export function symbolKindOf(decl: Decl): SymbolKind {
  return SymbolKind[kindNameOf(decl)];
}

export function completionKindOf(decl: Decl | undefined): CompletionItemKind {
  return decl ? CompletionItemKind[kindNameOf(decl)] : CompletionItemKind.Keyword;
}
