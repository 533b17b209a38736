import type { Fixity } from '../ast/decls';
import { type Keyword, keywords } from '../ast/keywords';
import type { Location } from '../basic/source';

// prettier-ignore
export type Punctuation =
  | '(' | ')' | '[' | ']' | '{' | '}' | ',' | ':' | '::' | ';' | '.' | '@' | '\\' | '=' | '->' | '?';

/** Keywords and punctuation are their own kind. Contextual keywords are identifiers. */
export type TokenKind =
  | Keyword
  | Punctuation
  | 'identifier'
  /** `#name`; the text is the name. */
  | 'pound'
  | 'operatorName'
  /** A `?` or `!` that touches what precedes it. */
  | 'postfix?'
  | 'postfix!'
  | 'integer'
  | 'float'
  | 'string'
  | 'regex'
  /** Text that the lexer has reported. */
  | 'invalid'
  | 'end';

export interface TextSegment {
  kind: 'text';
  start: Location;
  end: Location;
  value: string;
}

export interface InterpolationSegment {
  kind: 'interpolation';
  /** From the opening parenthesis to the closing one, and then `end`. */
  tokens: Token[];
}

export type StringSegment = TextSegment | InterpolationSegment;

export class Token {
  /** For an operator, what the white space around it makes it. */
  fixity: Fixity = 'infix';
  /** Whether an identifier stood in backticks. */
  isEscaped = false;
  /** For a string literal: text first and last, alternating with interpolations. */
  segments: StringSegment[] | undefined = undefined;
  /** For an opening bracket, the index of its partner among the parsed tokens, or -1. */
  closer = -1;

  constructor(
    readonly kind: TokenKind,
    /** The name of an identifier or operator, or the spelling of a number. */
    readonly text: string,
    /** Where the white space and comments before the token begin. */
    readonly triviaStart: Location,
    readonly start: Location,
    readonly end: Location,
    /** Whether a line break precedes it. */
    readonly startsLine: boolean,
  ) {}
}

export function isKeyword(token: Token): boolean {
  return keywords.has(token.kind);
}

/** Whether nothing stands between `token` and the token before it. */
export function isAttached(token: Token): boolean {
  return token.triviaStart === token.start;
}

/** Whether `token` is the contextual keyword `word`. */
export function isWord(token: Token, word: string): boolean {
  return token.kind === 'identifier' && token.text === word && !token.isEscaped;
}

export function isOperator(token: Token, name: string): boolean {
  return token.kind === 'operatorName' && token.text === name;
}

/** The value of a string literal without interpolations. */
export function plainStringValue(token: Token): string | undefined {
  const segment = token.segments?.length === 1 ? token.segments[0] : undefined;
  return segment?.kind === 'text' ? segment.value : undefined;
}
