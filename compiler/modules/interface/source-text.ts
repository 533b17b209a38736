import { sourceFileOf } from '../../ast/decl-queries';
import type { Decl } from '../../ast/decls';
import type { SourceRange } from '../../ast/node';
import { compilation } from '../../basic/compilation';
import { withHeldDiagnostics } from '../../basic/diagnostics';
import { tokenize } from '../../parse/lexer';

/**
 * The code at `range`, which is part of `decl`, without comments. It is also without `#if`, whose
 * conditions are the library's to decide and not the client's.
 */
export function codeAt(range: SourceRange, decl: Decl): string {
  const { sources } = compilation();
  let text = '';
  let next = range.start;
  for (const { start, end } of sourceFileOf(decl).skippedRanges) {
    if (start < range.start || end > range.end) continue;
    text += sources.text(next, start);
    next = end;
  }
  return withoutComments(text + sources.text(next, range.end));
}

function withoutComments(text: string): string {
  const buffer = { path: '', text, start: 0, lineStarts: undefined };
  const pieces = withHeldDiagnostics(() => tokenize(buffer)).result.map((token) => {
    const trivia = text.slice(token.triviaStart, token.start);
    const indentation = /[ \t]*$/.exec(trivia)?.[0] ?? '';
    const space = trivia === '' ? '' : token.startsLine ? `\n${indentation}` : ' ';
    return space + text.slice(token.start, token.end);
  });
  return pieces.join('');
}
