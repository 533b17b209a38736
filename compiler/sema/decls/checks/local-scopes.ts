/** Checks the declarations inside code, as far as that needs no more than their syntax and types. */
import { isValueDecl } from '../../../ast/decl-queries';
import type { Decl, ValueDecl } from '../../../ast/decls';
import { variablesOf } from '../../../ast/patterns';
import type { Stmt } from '../../../ast/statements';
import { type SyntaxNode, forEachChild } from '../../../ast/walk';
import { checkDistinct } from './redeclaration';

function declaredBy(statement: Stmt): readonly ValueDecl[] {
  if (statement.kind !== 'declStmt') return [];
  const { decl } = statement;
  if (decl.kind === 'binding') return decl.entries.flatMap((entry) => entry.variables);
  return isValueDecl(decl) ? [decl] : [];
}

/**
 * Finds redeclarations in `code`, and calls `checkVariable` on its variables. Local functions and
 * types are left out, since they are checked as declarations of their own.
 */
export function checkLocalScopes(code: SyntaxNode, checkVariable: (decl: Decl) => void): void {
  const visit = (node: SyntaxNode): void => {
    switch (node.kind) {
      case 'block':
        checkDistinct(node.statements.flatMap(declaredBy));
        break;
      case 'closure':
        checkDistinct(node.params);
        break;
      case 'caseItem':
      case 'for':
      case 'optionalCondition':
      case 'caseCondition':
        checkDistinct(variablesOf(node.pattern));
        break;
      case 'declStmt':
        if (node.decl.kind !== 'binding' || node.decl.parent.kind === 'sourceFile') return;
        declaredBy(node).forEach(checkVariable);
        break;
    }
    forEachChild(node, visit);
  };
  visit(code);
}
