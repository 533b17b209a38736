/**
 * Compiler directives. They are resolved on the token list before parsing proper, so `#if` works
 * alike around statements, members, cases, attributes and the suffixes of an expression.
 */
import type { DeclContext } from '../ast/decls';
import { addLineDirective } from '../basic/presumed-position';
import { type BuildConditions, parseBuildCondition } from './conditions';
import { directives } from './diagnostics';
import { Parser } from './parser';
import { plainStringValue, type Token } from './tokens';

interface OpenBlock {
  /** `waiting` has had no true condition yet; `done` has, or lies in an inactive branch itself. */
  state: 'active' | 'waiting' | 'done';
  hasElse: boolean;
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
  while (!p.at('end')) {
    const isActive = open.length === 0 || open[open.length - 1].state === 'active';
    switch (p.at('pound') ? p.token.text : '') {
      case 'if':
        open.push({ state: isActive ? 'waiting' : 'done', hasElse: false });
        parseBranch(p, open, build);
        break;
      case 'elseif':
      case 'else':
      case 'endif':
        parseBranch(p, open, build);
        break;
      case 'error':
      case 'warning':
        if (isActive) parseMessage(p);
        else p.advance();
        break;
      case 'sourceLocation':
        if (isActive) parseSourceLocation(p);
        else p.advance();
        break;
      default:
        if (isActive) kept.push(p.token);
        p.advance();
    }
  }
  if (open.length > 0) p.report(p.token.start, directives.unterminated());
  kept.push(p.token);
  return kept;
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
