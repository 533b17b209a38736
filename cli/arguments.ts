// Reads the command line. swiftc spells long options with one dash, which commander does not, so the
// words are first translated into commander's spelling.
import { Command, Option as CommanderOption } from 'commander';
import { hostTarget } from '../targets';
import { type CommandLine, emptyCommandLine, type Option, UsageError } from './command-line';
import { ignoredOptions, unsupportedOptions } from './ignored-options';
import { optionGroups } from './options';
import { expandResponseFiles } from './response-files';

const allOptions = [...Object.values(optionGroups).flat(), ...ignoredOptions];

export function parseArguments(args: readonly string[]): CommandLine {
  // The driver and the frontend are one program, so an option for the frontend is just an option.
  const words = expandResponseFiles(args).filter((word) => word !== '-Xfrontend');
  const line = emptyCommandLine();
  const command = new Command().helpOption(false).exitOverride();
  const declared = new Set<Option>();
  const translated: string[] = [];

  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    if (word === '-' || !word.startsWith('-')) {
      translated.push(word);
      continue;
    }
    if (word === '--') {
      translated.push(...words.slice(index));
      break;
    }
    const { option, joinedValue } = recognize(word);
    const name = commanderFlag(option.spellings[0]).slice('--'.length);
    // Declaring only the options in use keeps start-up short.
    if (!declared.has(option)) {
      declared.add(option);
      command.option(option.value ? `--${name} <value>` : `--${name}`);
      command.on(`option:${name}`, (value: string) => option.apply(line, value));
    }
    const value = option.value && (joinedValue ?? words[++index]);
    if (option.value && value === undefined) throw new UsageError(`missing value for '${word}'`);
    translated.push(option.value ? `--${name}=${value}` : `--${name}`);
    if (word === '-primary-file') translated.push(value!);
  }
  for (const path of command.parseOptions(translated).operands) {
    if (path === '-' || path.endsWith('.swift')) line.sources.push(path);
    else if (/\.(o|a|so(\.\d+)*)$/.test(path)) line.linkerInputs.push(path);
    else if (/\.swift(module|interface)$/.test(path) && !line.moduleInput) line.moduleInput = path;
    else throw new UsageError(`unexpected input file '${path}'`);
  }
  return line;
}

/** Reads what follows `run`: options, then a script of any name, then the script's own arguments. */
export function parseRunArguments(args: readonly string[]): {
  line: CommandLine;
  programArguments: string[];
} {
  let index = 0;
  while (index < args.length && args[index].startsWith('-')) {
    const { option, joinedValue } = recognize(args[index]);
    index += option.value && joinedValue === undefined ? 2 : 1;
  }
  const line = parseArguments(args.slice(0, index));
  line.sources = args.slice(index, index + 1);
  if (line.action || line.outputs.length > 0 || line.target !== hostTarget) {
    throw new UsageError(
      "'run' makes a program for this machine, and takes no mode, -o or -target",
    );
  }
  return { line, programArguments: args.slice(index + 1) };
}

function commanderFlag(spelling: string): string {
  return spelling.replace(/^-+/, '--swiftc-').replace(/=$/, '');
}

function recognize(word: string): { option: Option; joinedValue: string | undefined } {
  const equals = word.indexOf('=') + 1;
  const spelling = equals > 0 ? word.slice(0, equals) : word;
  const exact = allOptions.find((option) => option.spellings.includes(spelling));
  if (unsupportedOptions.includes(spelling)) throw new UsageError(`'${spelling}' is not supported`);
  if (exact) return { option: exact, joinedValue: equals > 0 ? word.slice(equals) : undefined };

  const joining = allOptions.find(
    (option) => option.joins && option.spellings.includes(word.slice(0, 2)),
  );
  if (joining) return { option: joining, joinedValue: word.slice(2) };

  const nearest = nearestSpelling(spelling);
  throw new UsageError(
    `unknown argument '${word}'${nearest ? `; did you mean '${nearest}'?` : ''}`,
  );
}

function nearestSpelling(word: string): string | undefined {
  let nearest: string | undefined;
  let limit = Math.ceil(word.length / 3);
  for (const spelling of allOptions.flatMap((option) => option.spellings)) {
    const distance = editDistance(word, spelling);
    if (distance > limit) continue;
    nearest = spelling;
    limit = distance - 1;
  }
  return nearest;
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let index = 0; index < from.length; index++) {
    const next = [index + 1];
    for (let column = 0; column < to.length; column++) {
      const replaced = row[column] + (from[index] === to[column] ? 0 : 1);
      next.push(Math.min(replaced, row[column + 1] + 1, next[column] + 1));
    }
    row = next;
  }
  return row[to.length];
}

export function helpText(): string {
  const command = new Command('swiftc-ts')
    .description('Compiles Swift source files, or builds and runs one.')
    .usage(
      '[options] <inputs>\n       swiftc-ts run [options] <script> [arguments]' +
        '\n       swiftc-ts verify-tbd <file.tbd> <library>\n       swiftc-ts demangle [symbols]\n       swiftc-ts lsp',
    )
    .helpOption(false);
  const terms = new Map<CommanderOption, string>();
  for (const [heading, options] of Object.entries(optionGroups)) {
    for (const { spellings, value, help } of options) {
      const entry = new CommanderOption(commanderFlag(spellings[0]), help).helpGroup(`${heading}:`);
      const shown = spellings
        .filter((each, index) => index === 0 || !each.endsWith('='))
        .join(', ');
      terms.set(entry, value ? `${shown} <${value}>`.replace('= ', '=') : shown);
      command.addOption(entry);
    }
  }
  command.configureHelp({
    optionTerm: (entry) => terms.get(entry)!,
    helpWidth: 110,
    padWidth: () => 36,
  });
  return command.helpInformation();
}
