// `-verify`: compares what the compiler reported with what the source's comments expect.
//
//     let n: Int = "" // expected-error {{cannot convert}}
//     // expected-warning@-1 2 {{part of the text}}
//
// `@+n` and `@-n` name another line, and a number or `*` says how many are expected.
import { Diagnostic, type Severity } from '../basic/diagnostics';
import type { Location, SourceBuffer, SourceManager } from '../basic/source';
import { errors } from './diagnostics';

interface Expectation {
  readonly location: Location;
  readonly buffer: SourceBuffer;
  readonly line: number;
  readonly severity: Severity;
  readonly text: string;
  /** How many more may match; infinite for `*`. */
  remaining: number;
}

const expectationPattern =
  /\bexpected-(error|warning|note)\b *(?:@([+-]\d+)(?::\d+)?)? *(\d+|\*)? *(?:\{\{(.*?)\}\})?/g;

/** An error for each difference between `reported` and the expectations in `buffers`. */
export function verifyDiagnostics(
  reported: readonly Diagnostic[],
  buffers: readonly SourceBuffer[],
  sources: SourceManager,
): Diagnostic[] {
  const differences: Diagnostic[] = [];
  const expectations = buffers.flatMap((buffer) => expectationsIn(buffer, sources, differences));

  for (const { location, message } of reported.flatMap((each) => [each, ...each.notes])) {
    const position = sources.position(location);
    // A note may point into a library, where no comment can expect it.
    if (message.severity === 'note' && !(position && buffers.includes(position.buffer))) continue;
    const match = expectations.find(
      (expectation) =>
        expectation.remaining > 0 &&
        expectation.buffer === position?.buffer &&
        expectation.line === position.line &&
        expectation.severity === message.severity &&
        message.text.includes(expectation.text),
    );
    if (match) match.remaining--;
    else
      differences.push(
        new Diagnostic(location, errors.unexpectedDiagnostic(message.severity, message.text)),
      );
  }

  for (const { remaining, location, severity, text } of expectations) {
    if (remaining === 0 || remaining === Infinity) continue;
    differences.push(new Diagnostic(location, errors.missingDiagnostic(severity, text)));
  }
  return differences;
}

function expectationsIn(
  buffer: SourceBuffer,
  sources: SourceManager,
  malformed: Diagnostic[],
): Expectation[] {
  const expectations: Expectation[] = [];
  for (const match of buffer.text.matchAll(expectationPattern)) {
    const [, severity, offset = '0', count = '1', text] = match;
    const location = buffer.start + match.index;
    if (text === undefined) {
      malformed.push(new Diagnostic(location, errors.malformedExpectation()));
      continue;
    }
    expectations.push({
      location,
      buffer,
      line: sources.position(location)!.line + Number(offset),
      severity: severity as Severity,
      text,
      remaining: count === '*' ? Infinity : Number(count),
    });
  }
  return expectations;
}
