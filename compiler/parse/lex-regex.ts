import { Char, isLineBreak } from './characters';
import { lexical } from './diagnostics';
import type { Lexer } from './lexer';
import type { Token } from './tokens';

/** Reads `#/.../#`, which may span lines. The token's text is the pattern. */
export function lexExtendedRegex(lexer: Lexer, pounds: number): Token {
  const { text, offset: start } = lexer;
  const closer = `/${'#'.repeat(pounds)}`;
  const patternStart = start + closer.length;
  let end = patternStart;
  while (end < text.length && !text.startsWith(closer, end)) {
    end += text.charCodeAt(end) === Char.Backslash ? 2 : 1;
  }
  if (end >= text.length) {
    lexer.report(start, lexical.unterminatedRegex());
    lexer.offset = patternStart;
    return lexer.token('invalid', '', start);
  }
  lexer.offset = end + closer.length;
  return lexer.token('regex', text.slice(patternStart, end), start);
}

/**
 * Reads `/.../` if the slash starts one: it must close on its line, neither begin nor end with a
 * space, and close no parenthesis that it did not open, as `reduce(1, /) / 2` would.
 */
export function lexBareRegex(lexer: Lexer): Token | undefined {
  const { text, offset: start, previous } = lexer;
  if (previous?.kind === 'func' || previous?.kind === 'operator') return undefined;
  if (lexer.codeAt(start + 1) <= Char.Space) return undefined;
  let depth = 0;
  for (let end = start + 1; end < text.length && !isLineBreak(text.charCodeAt(end)); end++) {
    const character = text[end];
    if (character === '\\') end++;
    else if (character === '(') depth++;
    else if (character === ')' && --depth < 0) return undefined;
    else if (character === '/') {
      if (text[end - 1] === ' ' && text[end - 2] !== '\\') return undefined;
      lexer.offset = end + 1;
      return lexer.token('regex', text.slice(start + 1, end), start);
    }
  }
  return undefined;
}
