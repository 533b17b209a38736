/**
 * String literals, in two steps. The first finds the end, and lexes the interpolations on the way.
 * The second decodes the text between them, which has to wait because the indentation to strip from
 * a multi-line literal is that of its last line.
 */
import { diagnose } from '../basic/diagnostics';
import { Char, isLineBreak } from './characters';
import { lexical } from './diagnostics';
import { type Lexer, nextToken } from './lexer';
import type { StringSegment, Token } from './tokens';

const maximumNesting = 256;

interface Literal {
  readonly isMultiline: boolean;
  /** A backslash and as many `#` as the delimiters have. */
  readonly escape: string;
  readonly closer: string;
  /** The offsets of the runs of text, between which stand the `interpolations`. */
  readonly runs: { start: number; end: number }[];
  readonly interpolations: Token[][];
}

/** Reads a string literal whose quote comes after `pounds` times `#`. */
export function lexString(lexer: Lexer, pounds: number): Token {
  const { text, offset: start, triviaStart, startsLine } = lexer;
  const suffix = '#'.repeat(pounds);
  const isMultiline = opensMultiline(text, start + pounds, suffix);
  const closer = (isMultiline ? '"""' : '"') + suffix;
  const literal = { isMultiline, escape: `\\${suffix}`, closer, runs: [], interpolations: [] };
  lexer.offset += closer.length;
  const isClosed = scan(lexer, literal);
  lexer.triviaStart = triviaStart;
  lexer.startsLine = startsLine;
  if (!isClosed) {
    if (!lexer.hasGivenUp) lexer.report(start, lexical.unterminatedString());
    return lexer.token('invalid', '', start);
  }
  const token = lexer.token('string', '', start);
  token.segments = decodeSegments(lexer, literal);
  return token;
}

/** `#"""#` is a raw literal of one quote, and not the start of a multi-line one. */
function opensMultiline(text: string, quote: number, suffix: string): boolean {
  if (!text.startsWith('"""', quote)) return false;
  if (suffix === '') return true;
  const lineEnd = text.indexOf('\n', quote);
  return !text.slice(quote + 1, lineEnd < 0 ? undefined : lineEnd).includes(`"${suffix}`);
}

/** Moves past the closing delimiter, if there is one. */
function scan(lexer: Lexer, literal: Literal): boolean {
  const { text } = lexer;
  const { escape, closer, isMultiline } = literal;
  let runStart = lexer.offset;
  while (lexer.offset < text.length) {
    const { offset } = lexer;
    const code = text.charCodeAt(offset);
    if (isLineBreak(code) && !isMultiline) return false;
    if (code === Char.Quote && text.startsWith(closer, offset)) {
      literal.runs.push({ start: runStart, end: offset });
      lexer.offset += closer.length;
      return true;
    }
    if (code !== Char.Backslash || !text.startsWith(escape, offset)) {
      lexer.offset++;
      continue;
    }
    lexer.offset += escape.length;
    const escaped = text[lexer.offset];
    if (escaped === '(') {
      literal.runs.push({ start: runStart, end: offset });
      if (!scanInterpolation(lexer, literal)) return false;
      runStart = lexer.offset;
    } else if (escaped === '"' || escaped === '\\') {
      lexer.offset++;
    }
  }
  return false;
}

function scanInterpolation(lexer: Lexer, literal: Literal): boolean {
  if (lexer.depth >= maximumNesting) {
    lexer.report(lexer.offset, lexical.tooDeep(maximumNesting));
    lexer.offset = lexer.text.length;
    lexer.hasGivenUp = true;
    return false;
  }
  const tokens: Token[] = [];
  let open = 0;
  lexer.depth++;
  do {
    const token = nextToken(lexer);
    if (token.kind === 'end' || (token.startsLine && !literal.isMultiline)) {
      lexer.offset = token.triviaStart - lexer.buffer.start;
      break;
    }
    tokens.push(token);
    if (token.kind === '(') open++;
    else if (token.kind === ')') open--;
  } while (open > 0);
  lexer.depth--;
  if (open > 0 && literal.isMultiline && !lexer.hasGivenUp)
    diagnose(tokens[0].start, lexical.unterminatedInterpolation());
  lexer.triviaStart = lexer.offset;
  tokens.push(lexer.token('end', '', lexer.offset));
  literal.interpolations.push(tokens);
  return open === 0;
}

function decodeSegments(lexer: Lexer, literal: Literal): StringSegment[] {
  const indentation = literal.isMultiline ? trimDelimiterLines(lexer, literal) : '';
  const base = lexer.buffer.start;
  const segments: StringSegment[] = [];
  literal.runs.forEach(({ start, end }, index) => {
    let value = decode(lexer, literal, start, end, indentation);
    // The line break after the opening delimiter was kept so far, to check the first line's indent.
    if (literal.isMultiline && index === 0 && value.startsWith('\n')) value = value.slice(1);
    if (index > 0)
      segments.push({ kind: 'interpolation', tokens: literal.interpolations[index - 1] });
    segments.push({ kind: 'text', start: base + start, end: base + end, value });
  });
  return segments;
}

/** Cuts the last line off a multi-line literal, and returns its indentation. */
function trimDelimiterLines(lexer: Lexer, { runs }: Literal): string {
  const { text } = lexer;
  const first = runs[0];
  const last = runs[runs.length - 1];
  const isBlank = (offset: number): boolean => text[offset] === ' ' || text[offset] === '\t';
  if (!isLineBreak(text.charCodeAt(first.start))) {
    lexer.report(first.start, lexical.multilineStart());
  }
  let lineStart = last.end;
  while (isBlank(lineStart - 1)) lineStart--;
  if (!isLineBreak(text.charCodeAt(lineStart - 1))) {
    lexer.report(last.end, lexical.multilineEnd());
    return '';
  }
  const indentation = text.slice(lineStart, last.end);
  last.end = lineStart - (text.startsWith('\r\n', lineStart - 2) ? 2 : 1);
  return indentation;
}

const simpleEscapes: Readonly<Record<string, string | undefined>> = {
  '0': '\0',
  '\\': '\\',
  t: '\t',
  n: '\n',
  r: '\r',
  '"': '"',
  "'": "'",
};

const unicodeEscape = /u\{([\da-fA-F]{1,8})\}/y;
const lineContinuation = /[ \t]*(?=[\r\n])/y;

function decode(
  lexer: Lexer,
  { escape, isMultiline }: Literal,
  start: number,
  end: number,
  indentation: string,
): string {
  const { text } = lexer;
  let value = '';
  let copied = start;
  let offset = start;
  while (offset < end) {
    const code = text.charCodeAt(offset);
    if (isLineBreak(code)) {
      value += `${text.slice(copied, offset)}\n`;
      copied = offset = startOfNextLine(lexer, offset, indentation);
    } else if (code === Char.Backslash && text.startsWith(escape, offset)) {
      value += text.slice(copied, offset);
      const after = offset + escape.length;
      const simple = simpleEscapes[text[after]];
      lineContinuation.lastIndex = after;
      if (simple !== undefined) {
        value += simple;
        offset = after + 1;
      } else if (text[after] === 'u') {
        const scalar = decodeUnicodeEscape(lexer, after);
        value += scalar.value;
        offset = scalar.end;
      } else if (isMultiline && lineContinuation.test(text)) {
        if (lineContinuation.lastIndex >= end && escape.length === 1)
          lexer.report(offset, lexical.escapedLastLine());
        offset = startOfNextLine(lexer, lineContinuation.lastIndex, indentation);
      } else {
        lexer.report(after, lexical.invalidEscape());
        offset = after;
      }
      copied = offset;
    } else {
      offset++;
    }
  }
  return value + text.slice(copied, end);
}

/** The offset past the line break at `offset` and the indentation after it. */
function startOfNextLine(lexer: Lexer, offset: number, indentation: string): number {
  const { text } = lexer;
  const lineStart = offset + (text.startsWith('\r\n', offset) ? 2 : 1);
  if (text.startsWith(indentation, lineStart)) return lineStart + indentation.length;
  let content = lineStart;
  while (text[content] === ' ' || text[content] === '\t') content++;
  // A run of lines that are indented alike is one mistake.
  const previousStart = text.lastIndexOf('\n', offset - 1) + 1;
  const previousIndentation = /^[ \t]*/.exec(text.slice(previousStart, offset))?.[0];
  const isRepeated =
    previousIndentation === text.slice(lineStart, content) &&
    !text.slice(previousStart, offset).endsWith('"""');
  if (!isLineBreak(text.charCodeAt(content)) && !isRepeated) {
    lexer.report(content, lexical.multilineIndentation());
  }
  return content;
}

function decodeUnicodeEscape(lexer: Lexer, offset: number): { value: string; end: number } {
  unicodeEscape.lastIndex = offset;
  const match = unicodeEscape.exec(lexer.text);
  if (!match) {
    lexer.report(offset, lexical.invalidUnicodeEscape());
    return { value: '', end: offset + 1 };
  }
  const scalar = parseInt(match[1], 16);
  const isValid = scalar <= 0x10ffff && (scalar < 0xd800 || scalar > 0xdfff);
  if (!isValid) lexer.report(offset, lexical.invalidScalar());
  return { value: isValid ? String.fromCodePoint(scalar) : '', end: unicodeEscape.lastIndex };
}

const singleQuoted = /'(?:[^'\\\r\n]|\\.)*'?/y;

/** Swift has no `'...'`, but reading one as a whole gives one error instead of many. */
export function lexSingleQuoted(lexer: Lexer): Token {
  const start = lexer.offset;
  singleQuoted.lastIndex = start;
  singleQuoted.test(lexer.text);
  lexer.offset = singleQuoted.lastIndex;
  const diagnostic = lexer.report(start, lexical.singleQuotedString());
  const content = /^'([^"]*)'$/.exec(lexer.text.slice(start, lexer.offset))?.[1];
  const end = lexer.buffer.start + lexer.offset;
  if (content !== undefined) diagnostic.fixIt(diagnostic.location, end, `"${content}"`);
  return lexer.token('invalid', '', start);
}
