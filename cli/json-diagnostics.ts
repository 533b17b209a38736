import type { Diagnostic } from '../compiler/basic/diagnostics';
import type { Location, SourceManager } from '../compiler/basic/source';

/** One line of JSON, for `-diagnostic-style=json`. docs/command-line.md describes it. */
export function renderAsJSON(diagnostic: Diagnostic, sources: SourceManager): string {
  const placeOf = (location: Location): object | undefined => {
    const position = sources.position(location);
    return position && { line: position.line, column: position.column };
  };
  const rangeOf = (start: Location, end: Location): object => ({
    file: sources.bufferAt(start)?.path,
    start: placeOf(start),
    end: placeOf(end),
  });
  const describe = ({ message, location, end, fixIts, notes }: Diagnostic): object => ({
    severity: message.severity,
    id: message.id,
    message: message.text,
    ...rangeOf(location, end),
    fixIts: fixIts.map((fixIt) => ({ ...rangeOf(fixIt.start, fixIt.end), text: fixIt.text })),
    notes: notes.map(describe),
  });
  return `${JSON.stringify(describe(diagnostic))}\n`;
}
