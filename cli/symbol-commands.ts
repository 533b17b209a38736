// `swiftc-ts demangle` and `swiftc-ts verify-tbd`, which work on files that already exist.
import { Compilation, withCompilation } from '../compiler/basic/compilation';
import type { Message } from '../compiler/basic/diagnostics';
import { readInput } from '../compiler/driver/inputs';
import { standardStream } from '../compiler/driver/invocation';
import { demangleText } from '../compiler/symbols/demangle';
import { verifyTBDFile } from '../compiler/symbols/validate-tbd';
import { UsageError } from './command-line';

/** Each argument made readable, on a line of its own; without any, standard input. */
export function demangleCommand(args: readonly string[]): string {
  const lines = args.map((symbol) => `${symbol}\n`);
  return demangleText(args.length > 0 ? lines.join('') : readInput(standardStream).toString());
}

/** The differences between a TBD file and a library. */
export function verifyTBDCommand(args: readonly string[]): Message[] {
  if (args.length !== 2) throw new UsageError('usage: swiftc-ts verify-tbd <file.tbd> <library>');
  const [tbd, library] = args;
  const current = new Compilation();
  withCompilation(current, () =>
    verifyTBDFile(
      { path: tbd, text: readInput(tbd).toString() },
      { path: library, bytes: readInput(library) },
    ),
  );
  return current.reported.all.map(({ message }) => message);
}
