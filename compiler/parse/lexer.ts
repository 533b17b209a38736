/**
 * Turns text into tokens, all at once. The tokens and the trivia before each cover the text without
 * a gap, whatever the input. The tokens of an interpolation hang off its string literal.
 */
import { keywords } from '../ast/keywords';
import { diagnose, type Diagnostic, type Message } from '../basic/diagnostics';
import type { SourceBuffer } from '../basic/source';
import {
  Char,
  isDigit,
  isIdentifierHead,
  isIdentifierPart,
  isLineBreak,
  isOperatorHead,
  isOperatorPart,
  widthOf,
} from './characters';
import { lexical } from './diagnostics';
import { lexNumber } from './lex-numbers';
import { lexBareRegex, lexExtendedRegex } from './lex-regex';
import { lexSingleQuoted, lexString } from './lex-strings';
import { type Punctuation, Token, type TokenKind } from './tokens';

/** Whether `/.../` is a regex literal, as it is from language mode 6 on. */
export type SlashMeaning = 'operator' | 'regex';

export class Lexer {
  readonly text: string;
  offset = 0;
  previous: Token | undefined = undefined;
  /** How many interpolations enclose the current position. */
  depth = 0;
  /** Whether there were too many, so that the rest of the text has been skipped. */
  hasGivenUp = false;
  /** The offset of the trivia before the token being read, and whether it has a line break. */
  triviaStart = 0;
  startsLine = true;

  constructor(
    readonly buffer: SourceBuffer,
    readonly slash: SlashMeaning,
  ) {
    this.text = buffer.text;
  }

  /** The code point at `offset`, or -1 past the end. */
  codeAt(offset: number): number {
    return offset < this.text.length ? (this.text.codePointAt(offset) as number) : -1;
  }

  report(offset: number, message: Message): Diagnostic {
    return diagnose(this.buffer.start + offset, message);
  }

  /** The token from `start` up to the current offset. */
  token(kind: TokenKind, text: string, start: number): Token {
    const base = this.buffer.start;
    const { triviaStart, offset, startsLine } = this;
    const token = new Token(
      kind,
      text,
      base + triviaStart,
      base + start,
      base + offset,
      startsLine,
    );
    this.previous = token;
    return token;
  }
}

/** All tokens of `buffer`, the last of which is `end`. */
export function tokenize(buffer: SourceBuffer, slash: SlashMeaning = 'operator'): Token[] {
  const lexer = new Lexer(buffer, slash);
  const tokens: Token[] = [];
  let token: Token;
  do tokens.push((token = nextToken(lexer)));
  while (token.kind !== 'end');
  return tokens;
}

/** The source text of `tokens`, with their trivia. */
export function printTokens(buffer: SourceBuffer, tokens: readonly Token[]): string {
  const { text, start } = buffer;
  return tokens.map((token) => text.slice(token.triviaStart - start, token.end - start)).join('');
}

const punctuation: (Punctuation | undefined)[] = new Array<undefined>(128).fill(undefined);
for (const mark of ['(', ')', '[', ']', '{', '}', ',', ':', ';', '@', '\\'] as const) {
  punctuation[mark.charCodeAt(0)] = mark;
}

export function nextToken(lexer: Lexer): Token {
  skipTrivia(lexer);
  const start = lexer.offset;
  const code = lexer.codeAt(start);
  if (code < 0) return lexer.token('end', '', start);
  const mark = code < 128 ? punctuation[code] : undefined;
  if (mark === ':' && startsModuleSelector(lexer)) {
    lexer.offset += 2;
    return lexer.token('::', '::', start);
  }
  if (mark) {
    lexer.offset++;
    return lexer.token(mark, mark, start);
  }
  if (isIdentifierHead(code) || code === Char.Dollar) {
    const word = readWord(lexer, start);
    const keyword = keywords.get(word);
    return lexer.token(keyword ?? 'identifier', keyword ?? word, start);
  }
  if (isDigit(code)) return lexNumber(lexer);
  if (code === Char.Dot || isOperatorHead(code)) return lexOperator(lexer);
  switch (code) {
    case Char.Quote:
      return lexString(lexer, 0);
    case Char.Pound:
      return lexPound(lexer);
    case Char.Backtick:
      return lexEscapedIdentifier(lexer);
    case Char.Apostrophe:
      return lexSingleQuoted(lexer);
    default:
      return lexInvalid(lexer);
  }
}

function startsModuleSelector({ text, offset, previous }: Lexer): boolean {
  return (
    text[offset + 1] === ':' &&
    previous?.kind === 'identifier' &&
    !/[:)]/.test(text[offset + 2] ?? ')')
  );
}

function skipTrivia(lexer: Lexer): void {
  const { text } = lexer;
  let offset = lexer.offset;
  lexer.triviaStart = offset;
  lexer.startsLine = offset === 0;
  if (offset === 0) offset = /^\uFEFF?(#![^\r\n]*)?/.exec(text)?.[0].length ?? 0;
  while (offset < text.length) {
    const code = text.charCodeAt(offset);
    if (code === Char.Space || (code >= Char.Tab && code <= Char.CarriageReturn) || code === 0) {
      if (isLineBreak(code)) lexer.startsLine = true;
      offset++;
    } else if (code === Char.Slash && text.charCodeAt(offset + 1) === Char.Slash) {
      while (offset < text.length && !isLineBreak(text.charCodeAt(offset))) offset++;
    } else if (code === Char.Slash && text.charCodeAt(offset + 1) === Char.Star) {
      offset = skipBlockComment(lexer, offset);
    } else if (lexer.startsLine && startsConflict(text, offset)) {
      offset = skipConflict(lexer, offset);
    } else if (code === 0xa0) {
      const location = lexer.buffer.start + offset;
      lexer.report(offset++, lexical.nonBreakingSpace()).fixIt(location, location + 1, ' ');
    } else {
      break;
    }
  }
  lexer.offset = offset;
}

/** Whether Git's or Perforce's first conflict marker is at `offset`, in the first column. */
function startsConflict(text: string, offset: number): boolean {
  if (offset > 0 && !isLineBreak(text.charCodeAt(offset - 1))) return false;
  return text.startsWith('<<<<<<< ', offset) || text.startsWith('>>>> ORIGINAL', offset);
}

/** Skips both sides of a merge conflict, or the first line of one that has no end. */
function skipConflict(lexer: Lexer, start: number): number {
  const conflict = /<.*(?:[^]*?^>{7} .*)?|>.*(?:[^]*?^<{4}$)?/my;
  conflict.lastIndex = start;
  conflict.test(lexer.text);
  lexer.report(start, lexical.conflictMarker());
  return conflict.lastIndex;
}

function skipBlockComment(lexer: Lexer, start: number): number {
  const { text } = lexer;
  let depth = 0;
  let offset = start;
  while (offset < text.length) {
    if (text.startsWith('/*', offset)) {
      depth++;
      offset += 2;
    } else if (text.startsWith('*/', offset)) {
      offset += 2;
      if (--depth === 0) return offset;
    } else if (isLineBreak(text.charCodeAt(offset++))) {
      lexer.startsLine = true;
    }
  }
  const end = text.endsWith('\n') ? offset - 1 : offset;
  lexer
    .report(end, lexical.unterminatedComment())
    .note(lexer.buffer.start + start, lexical.commentStart());
  return offset;
}

function readWord(lexer: Lexer, start: number): string {
  let offset = start;
  for (let code; isIdentifierPart((code = lexer.codeAt(offset)));) offset += widthOf(code);
  lexer.offset = offset;
  return lexer.text.slice(start, offset);
}

/** In backticks a name may have any printable character but a backslash, and any space but a break. */
const escapedName = /`((?:[^`\\\p{Cc}\p{Z}]| )+)`/uy;

function lexEscapedIdentifier(lexer: Lexer): Token {
  const start = lexer.offset;
  escapedName.lastIndex = start;
  const name = escapedName.exec(lexer.text)?.[1];
  if (name === undefined) return lexInvalid(lexer);
  lexer.offset = escapedName.lastIndex;
  const isOperatorLike = Array.from(name).every((each) => isOperatorPart(each.codePointAt(0) ?? 0));
  if (name.trim() === '' || isOperatorLike) lexer.report(start, lexical.invalidEscapedName(name));
  const token = lexer.token('identifier', name, start);
  token.isEscaped = true;
  return token;
}

function lexPound(lexer: Lexer): Token {
  const start = lexer.offset;
  let pounds = 1;
  while (lexer.codeAt(start + pounds) === Char.Pound) pounds++;
  const next = lexer.codeAt(start + pounds);
  if (next === Char.Quote) return lexString(lexer, pounds);
  if (next === Char.Slash) return lexExtendedRegex(lexer, pounds);
  if (pounds > 1 || !isIdentifierHead(next)) return lexInvalid(lexer);
  return lexer.token('pound', readWord(lexer, start + 1), start);
}

function lexInvalid(lexer: Lexer): Token {
  const start = lexer.offset;
  const code = lexer.codeAt(start);
  const isCurly = code === 0x201c || code === 0x201d;
  const diagnostic = lexer.report(
    start,
    isCurly ? lexical.curlyQuote() : lexical.invalidCharacter(),
  );
  const quoted = isCurly
    ? /^.([^"\u201c\u201d\r\n]*)["\u201c\u201d]/.exec(lexer.text.slice(start))
    : null;
  const { location } = diagnostic;
  if (quoted) diagnostic.fixIt(location, location + quoted[0].length, `"${quoted[1]}"`);
  lexer.offset += quoted ? quoted[0].length : widthOf(code);
  return lexer.token('invalid', '', start);
}

const placeholder = /<#[^\r\n]*?#>/y;

function lexOperator(lexer: Lexer): Token {
  const { text, offset: start } = lexer;
  const first = text.charCodeAt(start);
  const touchesLeft = touchesPrevious(lexer);
  if (touchesLeft && (first === Char.Question || first === Char.Exclamation)) {
    lexer.offset++;
    return lexer.token(first === Char.Question ? 'postfix?' : 'postfix!', text[start], start);
  }
  if (first === Char.Slash && !touchesLeft && lexer.slash === 'regex') {
    const regex = lexBareRegex(lexer);
    if (regex) return regex;
  }
  placeholder.lastIndex = start;
  if (text.charCodeAt(start + 1) === Char.Pound && placeholder.test(text)) {
    lexer.report(start, lexical.editorPlaceholder());
    lexer.offset = placeholder.lastIndex;
    return lexer.token('invalid', '', start);
  }

  let end = start + 1;
  for (let code; (code = lexer.codeAt(end)) >= 0 && !startsComment(text, end);) {
    // Only an operator that begins with a dot can have more of them.
    if (code === Char.Dot ? first !== Char.Dot : !isOperatorPart(code)) break;
    end += widthOf(code);
  }
  lexer.offset = end;
  const name = text.slice(start, end);
  if (name === '*/') {
    lexer.report(start, lexical.strayCommentEnd());
    return lexer.token('invalid', name, start);
  }
  const token = lexer.token(operatorKind(name), name, start);
  const touchesRight = text.charCodeAt(end) === Char.Dot ? !touchesLeft : touchesNext(text, end);
  if (touchesLeft !== touchesRight) token.fixity = touchesLeft ? 'postfix' : 'prefix';
  return token;
}

/** The kind of a token made of operator characters: some of them are reserved as punctuation. */
export function operatorKind(name: string): TokenKind {
  switch (name) {
    case '.':
      return '.';
    case '=':
      return '=';
    case '?':
      return '?';
    case '->':
      return '->';
    default:
      return 'operatorName';
  }
}

function startsComment(text: string, offset: number): boolean {
  if (text.charCodeAt(offset) !== Char.Slash) return false;
  const next = text.charCodeAt(offset + 1);
  return next === Char.Slash || next === Char.Star;
}

function touchesPrevious({ offset, triviaStart, text }: Lexer): boolean {
  return offset > 0 && offset === triviaStart && !'([{,;:'.includes(text[offset - 1]);
}

function touchesNext(text: string, end: number): boolean {
  if (end >= text.length || text.charCodeAt(end) <= Char.Space) return false;
  return !')]},;:\u00a0'.includes(text[end]) && !startsComment(text, end);
}
