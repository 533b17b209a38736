// `-fixit-all`: rewrites the sources as the diagnostics suggest.
import type { Diagnostic, FixIt } from '../compiler/basic/diagnostics';
import type { SourceBuffer, SourceManager } from '../compiler/basic/source';
import { Outputs } from '../compiler/driver/outputs';

/** Applies the fix-its that fall in the files `paths`. Of those that overlap, the first is taken. */
export function applyFixIts(
  diagnostics: readonly Diagnostic[],
  sources: SourceManager,
  paths: readonly string[],
): void {
  const fixIts = diagnostics.flatMap(certainFixIts).sort((a, b) => a.start - b.start);
  const outputs = new Outputs();
  try {
    for (const buffer of sources.buffers.filter(({ path }) => paths.includes(path))) {
      const own = fixIts.filter(({ start }) => sources.bufferAt(start) === buffer);
      // Bytes that are not UTF-8 were replaced on reading, and would be lost on writing.
      if (own.length > 0 && !buffer.text.includes('\uFFFD'))
        outputs.write(buffer.path, fixedText(buffer, own));
    }
    outputs.commit();
  } finally {
    outputs.cleanUp();
  }
}

/** Notes offer alternatives, so theirs count only when there is no choice to make. */
function certainFixIts({ fixIts, notes }: Diagnostic): readonly FixIt[] {
  const offers = notes.filter((note) => note.fixIts.length > 0);
  return fixIts.length === 0 && offers.length === 1 ? offers[0].fixIts : fixIts;
}

function fixedText(buffer: SourceBuffer, sorted: readonly FixIt[]): string {
  let text = '';
  let copied = 0;
  let last: FixIt | undefined;
  for (const fixIt of sorted) {
    const isRepeat = fixIt.start === last?.start && fixIt.text === last.text;
    if (isRepeat || fixIt.start - buffer.start < copied) continue;
    text += buffer.text.slice(copied, fixIt.start - buffer.start) + fixIt.text;
    copied = fixIt.end - buffer.start;
    last = fixIt;
  }
  return text + buffer.text.slice(copied);
}
