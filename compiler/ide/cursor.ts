/** Finding one's place in the syntax tree. */
import { isFunctionDecl, isTypeContext } from '../ast/decl-queries';
import type { DeclContext } from '../ast/decls';
import type { SourceFile } from '../ast/module';
import { forEachChild, type SyntaxNode } from '../ast/walk';

/** A node, with the innermost declaration context around it. */
export interface Place {
  readonly node: SyntaxNode;
  readonly context: DeclContext;
}

function contextOfChild({ node, context }: Place, child: SyntaxNode): DeclContext {
  switch (node.kind) {
    case 'sourceFile':
      return child.kind === 'declStmt' ? node : node.topLevelCode;
    case 'bindingEntry':
      return child === node.initializer ? node.context : context;
    case 'param':
      return (child === node.defaultValue && node.defaultContext) || context;
    case 'closure':
      return child.kind === 'bindingEntry' ? context : node;
    case 'extension':
      return child === node.extendedType ? context : node;
    case 'subscript':
    case 'typeAlias':
    case 'enumCase':
      return node;
    default: {
      const isContext = 'parent' in node && (isFunctionDecl(node) || isTypeContext(node));
      return isContext && child.kind !== 'attribute' ? node : context;
    }
  }
}

/** Calls `enter` on every node of `file`, parents first, with the path that ends at it. */
export function walkPlaces(file: SourceFile, enter: (path: readonly Place[]) => void): void {
  const path: Place[] = [];
  const visit = (place: Place): void => {
    path.push(place);
    enter(path);
    forEachChild(place.node, (node) => visit({ node, context: contextOfChild(place, node) }));
    path.pop();
  };
  visit({ node: file, context: file });
}

/** The path to the last node, and so the innermost, that passes `test`; empty if there is none. */
export function findPath(file: SourceFile, test: (node: SyntaxNode) => boolean): Place[] {
  let found: Place[] = [];
  walkPlaces(file, (path) => {
    if (test(path[path.length - 1].node)) found = [...path];
  });
  return found;
}
