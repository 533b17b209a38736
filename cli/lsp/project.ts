// Which flags and which other files go with a file that is being edited.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parseArguments } from '../arguments';
import { type CommandLine, UsageError } from '../command-line';
import { splitWords } from '../response-files';

/** An entry of `compile_commands.json`. */
interface CompileCommand {
  readonly directory: string;
  readonly file: string;
  readonly arguments?: readonly string[];
  readonly command?: string;
}

/**
 * The command line that type-checks `path`, with absolute paths. It comes from the nearest
 * `compile_commands.json` that lists the file, or `compile_flags.txt`; else the file is a program.
 */
export function commandLineFor(path: string): CommandLine {
  for (let folder = dirname(path); ; folder = dirname(folder)) {
    const line = fromCommands(join(folder, 'compile_commands.json'), path) ?? fromFlags(folder);
    if (line || folder === dirname(folder)) return forEditing(line ?? parseArguments([]), path);
  }
}

function fromCommands(listPath: string, path: string): CommandLine | undefined {
  if (!existsSync(listPath)) return undefined;
  const folderOf = (entry: CompileCommand): string => resolve(dirname(listPath), entry.directory);
  let entry: CompileCommand | undefined;
  try {
    const entries = JSON.parse(readFileSync(listPath, 'utf8')) as CompileCommand[];
    entry = entries.find((each) => resolve(folderOf(each), each.file) === path);
  } catch {
    throw new UsageError(`'${listPath}' is not a valid compilation database`);
  }
  if (!entry) return undefined;
  const [, ...args] = entry.arguments ?? splitWords(entry.command ?? '');
  return parseIn(folderOf(entry), args);
}

/** One argument a line. Unless they name the sources, the folder's Swift files are one module. */
function fromFlags(folder: string): CommandLine | undefined {
  const flagsPath = join(folder, 'compile_flags.txt');
  if (!existsSync(flagsPath)) return undefined;
  const args = readFileSync(flagsPath, 'utf8')
    .split('\n')
    .map((line) => line.trim());
  const line = parseIn(folder, args.filter(Boolean));
  if (line.sources.length === 0) {
    const names = readdirSync(folder).filter((name) => name.endsWith('.swift'));
    line.sources = names.map((name) => join(folder, name));
  }
  return line;
}

function parseIn(folder: string, args: readonly string[]): CommandLine {
  const line = parseArguments(
    args.map((word) => word.replace(/^@(.*)/, (_, file: string) => `@${resolve(folder, file)}`)),
  );
  line.sources = line.sources.map((source) => resolve(folder, source));
  line.importPaths = line.importPaths.map((each) => resolve(folder, each));
  line.bridgingHeader &&= resolve(folder, line.bridgingHeader);
  return line;
}

function forEditing(line: CommandLine, path: string): CommandLine {
  const isLibrary =
    line.action === 'library' || (!line.action && line.supplementary.module !== undefined);
  return {
    ...line,
    action: 'typecheck',
    sources: line.sources.includes(path) ? line.sources : [...line.sources, path],
    moduleName: line.moduleName ?? 'main',
    parseAsLibrary: line.parseAsLibrary || isLibrary,
    linkerInputs: [],
    outputs: [],
    outputFileMap: undefined,
    supplementary: {},
  };
}
