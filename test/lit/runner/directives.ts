/** What a test's comments tell the runner. */
export interface Directives {
  /** The `RUN:` lines, with those that end in a backslash joined to the next. */
  readonly commands: readonly string[];
  /** Features that must all be present for the test to run. `!feature` must be absent. */
  readonly requires: readonly string[];
  /** Features with any of which the test is expected to fail; `*` is always present. */
  readonly expectedFailures: readonly string[];
}

export function parseDirectives(text: string): Directives {
  const valuesOf = (keyword: string): string[] =>
    [...text.matchAll(new RegExp(`^\\s*(?://|#)\\s*${keyword}:(.*)$`, 'gm'))].map((match) =>
      match[1].trim(),
    );
  const featuresOf = (keyword: string): string[] =>
    valuesOf(keyword).flatMap((list) => list.split(/\s*,\s*/));

  const script = valuesOf('RUN').join('\n').replaceAll('\\\n', ' ');
  return {
    commands: script === '' ? [] : script.split('\n'),
    requires: featuresOf('REQUIRES'),
    expectedFailures: featuresOf('XFAIL'),
  };
}

/** Whether a term of `REQUIRES:` or `XFAIL:` is true. */
export function holds(term: string, features: ReadonlySet<string>): boolean {
  if (term === '*') return true;
  return term.startsWith('!') ? !features.has(term.slice(1)) : features.has(term);
}

/** Replaces each `%name` in `command`, preferring the longest name. `%%` is a percent sign. */
export function substitute(
  command: string,
  substitutions: Readonly<Record<string, string>>,
): string {
  const names = Object.keys(substitutions).sort((a, b) => b.length - a.length);
  const pattern = new RegExp(`%(%|${names.join('|')})`, 'g');
  return command.replace(pattern, (_, name: string) => (name === '%' ? '%' : substitutions[name]));
}
