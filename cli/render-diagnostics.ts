import { Chalk, type ChalkInstance } from 'chalk';
import type { Diagnostic, Severity } from '../compiler/basic/diagnostics';
import { lineStartsOf, lineText, type Position } from '../compiler/basic/source';
import type { Outcome } from '../compiler/driver/compile';

type Places = Pick<Outcome, 'sources' | 'presumedPosition'>;

export type Palette = 'plain' | 'colored';

/** The style `swift` shows line numbers beside the source. */
type ExcerptStyle = 'swift' | 'llvm';

const severityColors = { error: 'red', warning: 'yellow', note: 'cyan' } as const;

/** Characters that a terminal gives two cells, or none. */
const wide =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/u;
const zeroWidth = /[\p{Mn}\p{Me}\p{Cf}]/u;

function painter(palette: Palette): ChalkInstance {
  return new Chalk({ level: palette === 'colored' ? 1 : 0 });
}

/** Source text must not steer the terminal, nor turn the direction of what it shows. */
function withoutControls(text: string): string {
  return text.replace(/(?![\t\n])[\p{Cc}\p{Bidi_Control}]/gu, '\uFFFD');
}

/** A line such as `error: no input files`. */
export function renderMessage(severity: Severity, text: string, palette: Palette): string {
  const { bold } = painter(palette);
  return `${bold[severityColors[severity]](`${severity}:`)} ${bold(withoutControls(text))}\n`;
}

/** `file:line:column: error: ...` with the source line and a marker, and then the notes. */
export function renderDiagnostic(
  diagnostic: Diagnostic,
  places: Places,
  palette: Palette,
  style: ExcerptStyle,
): string {
  const paint = painter(palette);
  const position = places.sources.position(diagnostic.location);
  let text = renderMessage(diagnostic.message.severity, diagnostic.message.text, palette);
  if (position) {
    const { path, line, column } = places.presumedPosition(diagnostic.location)!;
    const place = paint.bold(`${withoutControls(path)}:${line}:${column}:`);
    text = `${place} ${text}${renderExcerpt(diagnostic, position, paint, style)}`;
  }
  return (
    text + diagnostic.notes.map((note) => renderDiagnostic(note, places, palette, style)).join('')
  );
}

function renderExcerpt(
  diagnostic: Diagnostic,
  { buffer, line }: Position,
  paint: ChalkInstance,
  style: ExcerptStyle,
): string {
  const source = withoutControls(lineText(buffer, line));
  const lineStart = buffer.start + lineStartsOf(buffer)[line - 1];
  const indentTo = (location: number): string => blankOut(source.slice(0, location - lineStart));
  const highlighted = source.slice(
    diagnostic.location - lineStart,
    Math.max(diagnostic.end, diagnostic.location) - lineStart,
  );
  const marker = '^'.padEnd(blankOut(highlighted).length, '~');

  const gutterWith = (label: string): string =>
    style === 'llvm' ? '' : `${paint.cyan(`${label} |`)} `;
  const gutter = gutterWith(' '.repeat(String(line).length));
  let text = `${gutterWith(String(line))}${source}\n`;
  text += `${gutter}${indentTo(diagnostic.location)}${paint.bold.green(marker)}\n`;
  for (const fixIt of diagnostic.fixIts) {
    const isOnLine = fixIt.start >= lineStart && fixIt.start <= lineStart + source.length;
    if (!isOnLine || fixIt.text.trim() === '' || fixIt.text.includes('\n')) continue;
    text += `${gutter}${indentTo(fixIt.start)}${paint.green(withoutControls(fixIt.text))}\n`;
  }
  return text;
}

/** White space that is as wide as `text` on a terminal. */
function blankOut(text: string): string {
  return text.replace(/[^\t]/gu, (character) => {
    if (zeroWidth.test(character)) return '';
    return wide.test(character) ? '  ' : ' ';
  });
}
