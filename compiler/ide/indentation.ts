/** How far each line should be indented. It goes by tokens, so it works on unfinished code. */
import { withHeldDiagnostics } from '../basic/diagnostics';
import { lineStartsOf, type SourceBuffer } from '../basic/source';
import { tokenize } from '../parse/lexer';
import type { Token } from '../parse/tokens';

/** An open bracket. */
interface Frame {
  /** The level of the line that it is on. */
  readonly level: number;
  readonly isSwitch: boolean;
  /** The level of the line on which the current statement or element inside it began. */
  itemLevel: number;
  /** The keyword that the current statement began with, if a brace will end its head. */
  head: string | undefined;
}

const headKeywords = ['switch', 'if', 'guard', 'while', 'for', 'func', 'init', 'catch'];

/** The level of each line, counted from 0. Lines inside strings and comments have none. */
export function indentationLevels(buffer: SourceBuffer): (number | undefined)[] {
  const tokens = withHeldDiagnostics(() => tokenize(buffer)).result;
  const lineStarts = lineStartsOf(buffer);
  const levels = lineStarts.map((): number | undefined => undefined);
  const frames: Frame[] = [{ level: -1, isSwitch: false, itemLevel: 0, head: undefined }];
  let line = 0;
  let level = 0;
  tokens.forEach((token, index) => {
    const frame = frames[frames.length - 1];
    if (token.startsLine || token.kind === 'end') {
      const continues = isContinuation(tokens[index - 1], token, frame);
      level = levelOf(token, frame) + Number(continues);
      if (!continues && token.kind !== '{')
        Object.assign(frame, { itemLevel: level, head: undefined });
      const inner = isCloser(token) ? frame.level + 1 : level;
      // Blank lines and comments go with the code after them, but stay inside a closing bracket.
      const hasBlockComment = buffer.text
        .slice(token.triviaStart - buffer.start, token.start - buffer.start)
        .includes('/*');
      for (; line < lineStarts.length && buffer.start + lineStarts[line] <= token.start; line++) {
        const isOwn = buffer.start + (lineStarts.at(line + 1) ?? Infinity) > token.start;
        const isTrivia = buffer.start + lineStarts[line] >= token.triviaStart;
        if (isOwn) levels[line] = isTrivia ? level : undefined;
        else if (isTrivia && !hasBlockComment) levels[line] = inner;
      }
    }
    if (headKeywords.includes(token.kind)) frame.head = token.kind;
    if (token.kind === '(' || token.kind === '[' || token.kind === '{') {
      const head = token.kind === '{' ? frame.head : undefined;
      if (head) frame.head = undefined;
      const base = head ? frame.itemLevel : level;
      frames.push({
        level: base,
        isSwitch: head === 'switch',
        itemLevel: base + 1,
        head: undefined,
      });
    } else if (isCloser(token) && frames.length > 1) {
      level = frames.pop()?.level ?? level;
    }
  });
  return levels;
}

function isCloser({ kind }: Token): boolean {
  return kind === ')' || kind === ']' || kind === '}';
}

function levelOf(token: Token, frame: Frame): number {
  const isLabel = token.kind === 'case' || token.kind === 'default' || token.kind === '@';
  return Math.max(
    0,
    isCloser(token) || (frame.isSwitch && isLabel) ? frame.level : frame.level + 1,
  );
}

function isContinuation(previous: Token | undefined, token: Token, frame: Frame): boolean {
  if (!previous || isCloser(token)) return false;
  const isInfix = ({ kind, fixity }: Token): boolean =>
    kind === '=' ||
    kind === '?' ||
    kind === '->' ||
    (kind === 'operatorName' && fixity === 'infix');
  if (isInfix(previous) || isInfix(token) || token.kind === 'where') return true;
  if (previous.kind === ',') return frame.head !== undefined;
  return token.kind === '.' && !['(', '[', '{', ':', 'in'].includes(previous.kind);
}
