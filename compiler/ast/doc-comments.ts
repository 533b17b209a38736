import { compilation } from '../basic/compilation';
import { storedRequest } from '../basic/request';
import type { Decl } from './decls';

/** The `///` lines or the `/**` block right above `decl`, without the comment markers. */
export const docCommentOf = storedRequest('docComment', (decl: Decl): string | undefined => {
  const { start } = decl.kind === 'var' ? (decl.entry?.binding ?? decl) : decl;
  const buffer = decl.isImplicit ? undefined : compilation().sources.bufferAt(start);
  if (!buffer) return undefined;
  const before = buffer.text.slice(0, start - buffer.start).trimEnd();
  return before.endsWith('*/') ? blockCommentAtEnd(before) : lineCommentsAtEnd(before);
});

function blockCommentAtEnd(text: string): string | undefined {
  const start = text.lastIndexOf('/*');
  if (start < 0 || !text.startsWith('/**', start)) return undefined;
  const lines = text.slice(start + 3, -2).split(/\r?\n/);
  return (
    lines
      .map((line) => line.replace(/^\s*(\* ?)?/, ''))
      .join('\n')
      .trim() || undefined
  );
}

function lineCommentsAtEnd(text: string): string | undefined {
  const lines: string[] = [];
  for (let end = text.length; end > 0;) {
    const lineBreak = text.lastIndexOf('\n', end - 1);
    const content = /^\s*\/\/\/ ?(.*)/.exec(text.slice(lineBreak + 1, end))?.[1];
    if (content === undefined) break;
    lines.unshift(content);
    end = lineBreak;
  }
  return lines.length > 0 ? lines.join('\n') : undefined;
}
