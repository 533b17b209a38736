/** The parser's state, and the operations on tokens that all of its parts share. */
import type { DeclContext, NominalDecl } from '../ast/decls';
import type { Expr } from '../ast/expressions';
import type { Keyword } from '../ast/keywords';
import type { Identifier, SourceRange } from '../ast/node';
import type { Pattern } from '../ast/patterns';
import { diagnose, type Diagnostic, type Message } from '../basic/diagnostics';
import type { Location } from '../basic/source';
import { errors, lexical } from './diagnostics';
import { operatorKind } from './lexer';
import { isKeyword, type Punctuation, Token, type TokenKind } from './tokens';

/**
 * What a `{` after an expression is: a trailing closure, the body of the statement unless the token
 * after it says otherwise, or (in a `guard`, whose body follows `else`) a confusing closure.
 */
export type BraceMeaning = 'closure' | 'body' | 'guardClosure';

const maximumNesting = 512;

/** Operators, suffixes and `else if` follow one another in the text, but nest in later stages. */
export const maximumChainLength = 2048;

export class Parser {
  index = 0;
  /** `tokens[index]`, or what is left of it once an operator has been split. */
  token: Token;
  /** Where the last consumed token ends. */
  previousEnd: Location;
  brace: BraceMeaning = 'closure';
  /** While a pattern is being read as an expression: the true patterns met, by their stand-ins. */
  embeddedPatterns: Map<Expr, Pattern> | undefined = undefined;
  /** What the file is to know about, from wherever in it. */
  found: { localTypes: NominalDecl[]; unsafeRanges: SourceRange[] } = {
    localTypes: [],
    unsafeRanges: [],
  };
  /** Whether `#if` has left the code out, so that `context` says nothing of where it stands. */
  isInactive = false;
  /** Counts suppressed errors too. */
  errorCount = 0;
  depth = 0;
  private speculationDepth = 0;
  private lastErrorToken: Token | undefined = undefined;

  constructor(
    readonly tokens: readonly Token[],
    /** The parent of whatever is declared next. */
    public context: DeclContext,
  ) {
    matchBrackets(tokens);
    this.token = tokens[0];
    this.previousEnd = this.token.start;
  }

  at(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  tokenAt(index: number): Token {
    return this.tokens[Math.min(index, this.tokens.length - 1)];
  }

  peek(distance = 1): Token {
    return this.tokenAt(this.index + distance);
  }

  /** Consumes the current token. The `end` token is never passed. */
  advance(): Token {
    const { token } = this;
    if (token.kind !== 'end') {
      this.previousEnd = token.end;
      this.token = this.tokens[++this.index];
    }
    return token;
  }

  accept(kind: TokenKind): boolean {
    if (this.token.kind !== kind) return false;
    this.advance();
    return true;
  }

  expect(kind: Keyword | Punctuation, construct: string): boolean {
    if (this.accept(kind)) return true;
    this.fail(errors.expectedIn(kind, construct));
    return false;
  }

  atOperatorPrefix(prefix: string): boolean {
    return this.token.kind === 'operatorName' && this.token.text.startsWith(prefix);
  }

  /** Consumes `prefix` from the front of an operator, as each `>` of `Array<Array<Int>>?`. */
  acceptOperatorPrefix(prefix: string): boolean {
    if (!this.atOperatorPrefix(prefix)) return false;
    this.splitToken(prefix.length);
    return true;
  }

  acceptPostfix(mark: '?' | '!'): boolean {
    if (!this.at(mark === '?' ? 'postfix?' : 'postfix!')) return false;
    this.splitToken(1);
    return true;
  }

  private splitToken(length: number): void {
    const { text, start, end, fixity } = this.token;
    const rest = text.slice(length);
    if (rest === '') {
      this.advance();
      return;
    }
    const kind = rest[0] === '?' ? 'postfix?' : rest[0] === '!' ? 'postfix!' : operatorKind(rest);
    this.previousEnd = start + length;
    this.token = new Token(kind, rest, start + length, start + length, end, false);
    this.token.fixity = kind === '=' ? 'infix' : fixity;
  }

  /** Reports a mistake that does not get the parser off track. */
  report(location: Location, message: Message): Diagnostic | undefined {
    if (message.severity === 'error') this.errorCount++;
    return this.speculationDepth > 0 ? undefined : diagnose(location, message);
  }

  /** Reports that something is missing: at the end of the last line, if the current token is not on it. */
  fail(message: Message): Diagnostic | undefined {
    const isPastLine = this.token.startsLine && this.index > 0;
    return this.reject(message, isPastLine ? this.previousEnd : this.token.start);
  }

  /** Reports that the current token cannot stand here, unless it has been complained of already. */
  reject(message: Message, location = this.token.start): Diagnostic | undefined {
    const { token } = this;
    if (this.speculationDepth > 0 || token === this.lastErrorToken || token.kind === 'invalid') {
      this.errorCount++;
      return undefined;
    }
    this.lastErrorToken = token;
    return this.report(location, message);
  }

  /** Whether `attempt` answers true without an error. Nothing is consumed or reported. */
  lookahead(attempt: () => boolean): boolean {
    const { index, token, previousEnd, errorCount } = this;
    this.speculationDepth++;
    const succeeded = attempt() && this.errorCount === errorCount;
    this.speculationDepth--;
    this.index = index;
    this.token = token;
    this.previousEnd = previousEnd;
    this.errorCount = errorCount;
    return succeeded;
  }

  /** Enters a recursive rule, to be left with `depth--`. Gives up on the file if it is too deep. */
  descend(): void {
    if (++this.depth > maximumNesting) this.giveUp(lexical.tooDeep(maximumNesting));
  }

  /** Reports that a limit has been passed, and skips the rest of the file. */
  giveUp(message: Message): void {
    this.reject(message);
    this.skipTo(this.tokens.length - 1);
    if (this.speculationDepth === 0) this.lastErrorToken = this.token;
  }

  skipTo(index: number): void {
    while (this.index < index && !this.at('end')) this.advance();
  }

  /** Skips one token, or a whole bracketed group. */
  skip(): void {
    this.skipTo(Math.max(this.token.closer, this.index) + 1);
  }

  /** Skips to the next line, or to the brace or semicolon that ends the current item. */
  skipRestOfLine(): void {
    while (!this.token.startsLine && !this.at('}') && !this.at(';') && !this.at('end')) this.skip();
  }
}

const openerOf: Partial<Record<TokenKind, TokenKind>> = { ')': '(', ']': '[', '}': '{' };

/** Sets each opening bracket's `closer`. A `}` also ends the parentheses left open inside it. */
function matchBrackets(tokens: readonly Token[]): void {
  const open: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const { kind } = tokens[index];
    if (kind === '(' || kind === '[' || kind === '{') {
      tokens[index].closer = -1;
      open.push(tokens[index]);
    } else if (kind === ')' || kind === ']' || kind === '}') {
      while (kind === '}' && open.length > 0 && open[open.length - 1].kind !== '{') open.pop();
      const opener = open.at(-1);
      if (!opener || opener.kind !== openerOf[kind]) continue;
      opener.closer = index;
      open.pop();
    }
  }
}

/** Consumes the partner of `opener`; after an error, whatever stands before it too. */
export function expectCloser(p: Parser, opener: Token, construct: string): void {
  const closer = opener.kind === '(' ? ')' : opener.kind === '[' ? ']' : '}';
  if (p.accept(closer)) return;
  const message = errors.expectedIn(closer, construct);
  const diagnostic = closer === '}' ? p.reject(message) : p.fail(message);
  const isMistyped =
    opener.closer < 0 && closer !== '}' && (p.at(')') || p.at(']')) && !p.token.startsLine;
  diagnostic
    ?.note(opener.start, errors.toMatch(opener.kind))
    .fixIt(p.previousEnd, isMistyped ? p.token.end : p.previousEnd, closer);
  p.skipTo(opener.closer + 1);
}

/**
 * Parses comma-separated elements and the partner of `opener`, which has been consumed. The last
 * element may have a comma too.
 */
export function parseList<Element>(
  p: Parser,
  opener: Token,
  construct: string,
  parseElement: (p: Parser) => Element,
): Element[] {
  const closer = opener.kind === '(' ? ')' : ']';
  const elements: Element[] = [];
  const outerBrace = p.brace;
  p.brace = 'closure';
  while (!p.at(closer)) {
    const { errorCount } = p;
    elements.push(parseElement(p));
    if (p.accept(',')) continue;
    if (p.at(closer) || opener.closer < p.index) break;
    if (p.errorCount === errorCount) {
      p.fail(errors.expectedSeparator())?.fixIt(p.previousEnd, p.previousEnd, ',');
    }
    while (p.index < opener.closer && !p.accept(',')) p.skip();
  }
  p.brace = outerBrace;
  expectCloser(p, opener, construct);
  return elements;
}

/** An identifier; after an error, a keyword in its place or else the empty name. */
export function parseIdentifier(p: Parser, what: string): Identifier {
  const { token } = p;
  if (p.accept('identifier')) return { name: token.text, location: token.start };
  if (!isKeyword(token) || token.startsLine) {
    p.fail(errors.expected(what));
    return { name: '', location: token.start };
  }
  const fixIt = { start: token.start, end: token.end, text: `\`${token.text}\`` };
  p.fail(errors.keywordAsName(token.text))?.note(token.start, errors.useBackticks(), fixIt);
  p.advance();
  return { name: token.text, location: token.start };
}

/** `Module::`, if it is there. */
export function parseModuleSelector(p: Parser): Identifier | undefined {
  if (p.peek().kind !== '::') return undefined;
  const { text: name, start: location } = p.advance();
  p.advance();
  return { name, location };
}

/** Whether `token` can be an argument label, as nearly every keyword can. */
export function canBeLabel(token: Token): boolean {
  return token.kind === 'identifier' || (token.kind !== 'inout' && isKeyword(token));
}

/** The label that `token` spells: none for `_`. */
export function labelOf(token: Token): string | undefined {
  return token.kind === '_' ? undefined : token.text;
}

/** Runs `parse` inside a new declaration context, where the enclosing expression has no say. */
export function inContext<T>(p: Parser, context: DeclContext, parse: () => T): T {
  const { context: outer, brace, embeddedPatterns } = p;
  p.context = context;
  p.brace = 'closure';
  p.embeddedPatterns = undefined;
  const result = parse();
  p.context = outer;
  p.brace = brace;
  p.embeddedPatterns = embeddedPatterns;
  return result;
}

const discriminators = new WeakMap<DeclContext, Map<string, number>>();

/** How many things called `name` have been numbered in `context` before. Closures have no name. */
export function nextDiscriminator(context: DeclContext, name: string): number {
  let counts = discriminators.get(context);
  if (!counts) discriminators.set(context, (counts = new Map<string, number>()));
  const count = counts.get(name) ?? 0;
  counts.set(name, count + 1);
  return count;
}
