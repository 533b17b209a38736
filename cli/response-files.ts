import { readInput } from '../compiler/driver/inputs';
import { UsageError } from './command-line';

/** Replaces each `@file` by the words in that file, which are quoted as in a shell. */
export function expandResponseFiles(
  args: readonly string[],
  open: readonly string[] = [],
): string[] {
  return args.flatMap((word, index) => {
    // The linker has words of its own that begin with `@`.
    if (!word.startsWith('@') || args[index - 1] === '-Xlinker') return [word];
    const path = word.slice(1);
    if (open.includes(path)) throw new UsageError(`response file '${path}' includes itself`);
    return expandResponseFiles(splitWords(readInput(path).toString()), [...open, path]);
  });
}

export function splitWords(text: string): string[] {
  const words = text.match(/(?:\\[^]|"(?:\\[^]|[^"\\])*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) =>
    word.replace(
      /\\([^])|"((?:\\[^]|[^"\\])*)"|'([^']*)'/g,
      (_, escaped?: string, double?: string, single?: string) =>
        escaped ?? double?.replace(/\\([^])/g, '$1') ?? single ?? '',
    ),
  );
}
