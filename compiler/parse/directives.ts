/**
 * Compiler directives. They are resolved on the token list before parsing proper, so `#if` works
 * alike around statements, members, cases, attributes and the suffixes of an expression.
 */
import type { DeclContext } from '../ast/decls';
import { addLineDirective } from '../basic/presumed-position';
import { type BuildConditions, parseBuildCondition } from './conditions';
import { directives, errors } from './diagnostics';
import { checkInactiveCode } from './inactive-code';
import { Parser } from './parser';
import { plainStringValue, Token } from './tokens';

interface OpenBlock {
  /** `waiting` has had no true condition yet; `done` has, or lies in an inactive branch itself. */
  state: 'active' | 'waiting' | 'done';
  hasElse: boolean;
  /** Whether a condition so far has tested a version, so that inactive code may be in a later syntax. */
  testsVersion: boolean;
  /** Where the tokens of the current branch go; nowhere, if it is not even checked. */
  tokens: Token[] | undefined;
  /** How many tokens were there before the branch's. */
  start: number;
}

/** `tokens` without directives and inactive branches. Reports each active `#error` and `#warning`. */
export function resolveDirectives(
  tokens: Token[],
  build: BuildConditions,
  context: DeclContext,
): Token[] {
  if (!tokens.some((token) => token.kind === 'pound')) return tokens;
  const p = new Parser(tokens, context);
  const kept: Token[] = [];
  const open: OpenBlock[] = [];
  const branch = (): void => {
    const block = open.at(-1);
    const isFirst = p.token.text === 'if';
    const outer = open.length > 1 ? open[open.length - 2].tokens : kept;
    if (block?.tokens && !isFirst) endBranch(block, block.tokens, outer, p);
    const first = p.index;
    parseBranch(p, open, build);
    if (!block || block !== open.at(-1)) return;
    block.testsVersion ||= testsVersion(tokens.slice(first, p.index));
    // The first branch of a block in inactive code is checked as part of that code.
    const joinsOuter = block.state === 'active' || (isFirst && block.state === 'done');
    const isChecked = outer && (block.state === 'active' || !block.testsVersion);
    block.tokens = isChecked ? (joinsOuter ? outer : []) : undefined;
    block.start = block.tokens?.length ?? 0;
  };
  while (!p.at('end')) {
    const isActive = open.length === 0 || open[open.length - 1].state === 'active';
    switch (p.at('pound') ? p.token.text : '') {
      case 'if':
        open.push({
          state: isActive ? 'waiting' : 'done',
          hasElse: false,
          testsVersion: false,
          tokens: undefined,
          start: 0,
        });
        branch();
        break;
      case 'elseif':
      case 'else':
      case 'endif':
        branch();
        break;
      case 'error':
      case 'warning':
        if (isActive) parseMessage(p);
        else skipDirective(p);
        break;
      case 'sourceLocation':
        if (isActive) parseSourceLocation(p);
        else skipDirective(p);
        break;
      default:
        (open.length > 0 ? open[open.length - 1].tokens : kept)?.push(p.token);
        p.advance();
    }
  }
  if (open.length > 0) p.report(p.token.start, directives.unterminated());
  kept.push(p.token);
  return kept;
}

function testsVersion(condition: readonly Token[]): boolean {
  return condition.some(
    ({ text }, index) =>
      text.startsWith('$') ||
      (/^(swift|compiler|_compiler_version)$/.test(text) && condition[index + 1]?.kind === '('),
  );
}

function skipDirective(p: Parser): void {
  p.advance();
  if (p.at('(')) p.skip();
}

/** At the directive after a branch: checks the branch, or closes the braces that it left open. */
function endBranch(
  { start }: OpenBlock,
  tokens: Token[],
  outer: Token[] | undefined,
  p: Parser,
): void {
  const at = p.token.start;
  const madeUp = (kind: '}' | 'end'): Token => new Token(kind, kind, at, at, at, true);
  if (tokens !== outer) {
    if (tokens.length > 0) checkInactiveCode([...tokens, madeUp('end')], p.context);
    return;
  }
  let depth = 0;
  for (const { kind } of tokens.slice(start)) {
    if (kind === '{') depth++;
    else if (kind === '}' && depth > 0) depth--;
  }
  if (depth > 0) p.report(at, errors.expectedIn('}', 'conditional compilation block'));
  while (depth-- > 0) tokens.push(madeUp('}'));
}

function parseBranch(p: Parser, open: OpenBlock[], build: BuildConditions): void {
  const { text: name, start } = p.advance();
  const block = open.at(-1);
  let holds = name === 'else';
  if (name === 'if' || name === 'elseif') {
    if (p.token.startsLine) p.fail(directives.missingCondition());
    else holds = parseBuildCondition(p, build);
  }
  if (!p.token.startsLine && !p.at('end')) {
    p.fail(directives.extraTokens());
    p.skipRestOfLine();
  }
  if (!block) {
    p.report(start, directives.unmatched(name));
  } else if (name === 'endif') {
    open.pop();
  } else {
    if (block.hasElse) p.report(start, directives.afterElse());
    block.hasElse ||= name === 'else';
    if (block.state !== 'waiting') block.state = 'done';
    else if (holds) block.state = 'active';
  }
}

function parseMessage(p: Parser): void {
  const { text: name } = p.advance();
  const literal = p.peek();
  const text = plainStringValue(literal);
  if (!p.at('(') || text === undefined || p.peek(2).kind !== ')') {
    p.fail(directives.needsMessage(name));
    p.skipRestOfLine();
    return;
  }
  p.skip();
  const message = name === 'error' ? directives.userError(text) : directives.userWarning(text);
  p.report(literal.start, message);
}

/** `#sourceLocation(file: "name", line: 1)` or `#sourceLocation()`. */
function parseSourceLocation(p: Parser): void {
  p.advance();
  const end = p.token.closer;
  const tokens = p.tokens.slice(p.index, end + 1);
  const spelling = tokens.map(({ kind, text }) => (kind === 'identifier' ? text : kind)).join(' ');
  if (spelling === '( )') {
    addLineDirective(tokens[1].end, undefined);
  } else {
    const isWellFormed = spelling === '( file : string , line : integer )';
    const path = isWellFormed ? plainStringValue(tokens[3]) : undefined;
    const line = isWellFormed ? Number(tokens[7].text) : 0;
    if (path !== undefined && line > 0) addLineDirective(tokens[8].end, { path, line });
    else p.report(p.previousEnd, directives.invalidSourceLocation());
  }
  p.skipRestOfLine();
}
