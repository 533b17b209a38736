/** The output of `-dump-syntax`: the tree as JSON, with every token and all trivia as its leaves. */
import type { SourceFile } from '../ast/module';
import { forEachChild, type SyntaxNode } from '../ast/walk';
import { withHeldDiagnostics } from '../basic/diagnostics';
import type { Location } from '../basic/source';
import { tokenize } from './lexer';

type Element =
  | { readonly kind: string; readonly children: readonly Element[] }
  | { readonly token: string; readonly trivia: string; readonly text: string };

/** The `trivia` and `text` of the leaves, in order, are the source. A string literal is one leaf. */
export function dumpLosslessSyntax(file: SourceFile): string {
  const { buffer } = file;
  if (!buffer) return '';
  const tokens = withHeldDiagnostics(() => tokenize(buffer)).result;
  const slice = (start: Location, end: Location): string =>
    buffer.text.slice(start - buffer.start, end - buffer.start);
  let next = 0;
  const leavesBefore = (limit: Location): Element[] => {
    const leaves: Element[] = [];
    for (; next < tokens.length && tokens[next].start < limit; next++) {
      const { kind, triviaStart, start, end } = tokens[next];
      leaves.push({ token: kind, trivia: slice(triviaStart, start), text: slice(start, end) });
    }
    return leaves;
  };

  const elementOf = (node: SyntaxNode, end: Location): Element => {
    const parts: Element[][] = [];
    forEachChild(node, (child) => {
      parts.push(leavesBefore(child.start));
      // Implicit nodes, and those inside a string, have no token left to them.
      const hasTokens = next < tokens.length && tokens[next].start < child.end;
      if (hasTokens) parts.push([elementOf(child, child.end)]);
    });
    return { kind: node.kind, children: [...parts, leavesBefore(end)].flat() };
  };
  return `${JSON.stringify(elementOf(file, Infinity), undefined, 1)}\n`;
}
