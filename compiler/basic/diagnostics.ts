import { compilation } from './compilation';
import type { Location } from './source';

export type Severity = 'error' | 'warning' | 'note';

/** An entry of a diagnostic table, filled in with its arguments. */
export interface Message {
  /** The entry's key in its table. */
  readonly id: string;
  readonly severity: Severity;
  readonly text: string;
}

/** Replaces the text from `start` up to `end`. */
export interface FixIt {
  readonly start: Location;
  readonly end: Location;
  readonly text: string;
}

export class Diagnostic {
  /** The end of the highlighted range, which begins at `location`. */
  end: Location;
  readonly notes: Diagnostic[] = [];
  readonly fixIts: FixIt[] = [];

  constructor(
    readonly location: Location,
    readonly message: Message,
  ) {
    this.end = location;
  }

  highlight(end: Location): this {
    this.end = end;
    return this;
  }

  note(location: Location, message: Message, ...fixIts: FixIt[]): this {
    const note = new Diagnostic(location, message);
    note.fixIts.push(...fixIts);
    this.notes.push(note);
    return this;
  }

  fixIt(start: Location, end: Location, text: string): this {
    this.fixIts.push({ start, end, text });
    return this;
  }
}

/** Collects what a compilation has to say. The same message at the same place is kept once. */
export class DiagnosticSink {
  readonly all: Diagnostic[] = [];
  errorCount = 0;
  private readonly seen = new Set<string>();

  add(diagnostic: Diagnostic): void {
    const key = `${diagnostic.location} ${diagnostic.message.text}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    this.all.push(diagnostic);
    if (diagnostic.message.severity === 'error') this.errorCount++;
  }
}

interface Template<Arguments extends unknown[]> {
  readonly severity: Severity;
  readonly format: (...values: Arguments) => string;
}

type TemplateMaker = <Arguments extends unknown[] = []>(
  format: string | ((...values: Arguments) => string),
) => Template<Arguments>;

function templateMaker(severity: Severity): TemplateMaker {
  return (format) => ({ severity, format: typeof format === 'string' ? () => format : format });
}

export const error = templateMaker('error');
export const warning = templateMaker('warning');
export const note = templateMaker('note');

type Table<Templates> = {
  readonly [Id in keyof Templates]: Templates[Id] extends Template<infer Arguments>
    ? (...values: Arguments) => Message
    : never;
};

/** Turns templates into a table of functions that each make a `Message`. */
export function defineDiagnostics<Templates extends Record<string, unknown>>(
  templates: Templates,
): Table<Templates> {
  const table: Record<string, (...values: unknown[]) => Message> = {};
  for (const id in templates) {
    const { severity, format } = templates[id] as Template<unknown[]>;
    table[id] = (...values) => ({ id, severity, text: format(...values) });
  }
  return table as Table<Templates>;
}

/** Reports `message`. Notes and fix-its can be added to the result. */
export function diagnose(location: Location, message: Message): Diagnostic {
  const diagnostic = new Diagnostic(location, message);
  compilation().diagnostics.add(diagnostic);
  return diagnostic;
}

/**
 * Runs `work` and hands back what it diagnosed instead of reporting it. Requests that `work`
 * triggers still report, because their results are remembered.
 */
export function withHeldDiagnostics<T>(work: () => T): { result: T; held: DiagnosticSink } {
  const current = compilation();
  const outer = current.diagnostics;
  const held = new DiagnosticSink();
  current.diagnostics = held;
  try {
    return { result: work(), held };
  } finally {
    current.diagnostics = outer;
  }
}

const common = defineDiagnostics({
  notSupported: error((feature: string) => `not supported yet: ${feature}`),
});

/** Refuses valid Swift that the compiler cannot translate. */
export function unsupported(location: Location, feature: string): Diagnostic {
  return diagnose(location, common.notSupported(feature));
}
