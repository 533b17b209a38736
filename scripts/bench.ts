// `npm run bench -- [--against SWIFTC] [--runner COMMAND] [--flags FLAGS] [--rounds N] [NAME...]`:
// builds and runs bench/programs with this compiler and another, and prints ours over theirs.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { Command } from 'commander';
import { ScriptError } from './build/commands';
import { compilerPath, filesUnder, root } from './build/paths';

interface Side {
  readonly compiler: readonly string[];
  readonly runner: readonly string[];
  readonly executable: string;
}

interface Seconds {
  readonly build: number;
  readonly run: number;
}

const command = new Command('npm run bench --')
  .argument('[names...]', 'run only the programs whose names hold one of these')
  .option('--against <command>', 'the other compiler', 'swiftc')
  .option('--runner <command>', "what starts the other compiler's executables", '')
  .option('--flags <flags>', 'flags for both compilers', '-O')
  .option('--rounds <count>', 'timed runs of each side; the fastest counts', '3')
  .parse();
const options = command.opts<{ against: string; runner: string; flags: string; rounds: string }>();
const rounds = Number(options.rounds);
if (!Number.isInteger(rounds) || rounds < 1)
  throw new ScriptError('--rounds needs a positive whole number');

const words = (text: string): string[] => text.split(' ').filter((word) => word !== '');

function timed([program, ...args]: readonly string[]): { seconds: number; output: string } {
  const start = performance.now();
  const { error, status, stdout, stderr } = spawnSync(program, args, { encoding: 'utf8' });
  if (error) throw new ScriptError(`cannot run ${program}: ${error.message}`);
  if (status !== 0) throw new ScriptError(`${[program, ...args].join(' ')} failed:\n${stderr}`);
  return { seconds: (performance.now() - start) / 1000, output: stdout };
}

function measure(source: string, { compiler, runner, executable }: Side): Seconds {
  const build = timed([
    ...compiler,
    ...words(options.flags),
    '-module-name',
    'main',
    source,
    '-o',
    executable,
    '-lm',
  ]);
  const run = timed([...runner, executable]);
  if (run.output !== readFileSync(source.replace(/\.swift$/, '.stdout'), 'utf8')) {
    throw new ScriptError(
      `${basename(source)} prints the wrong output when built by ${compiler[0]}`,
    );
  }
  return { build: build.seconds, run: run.seconds };
}

function fastest(samples: readonly Seconds[]): Seconds {
  return {
    build: Math.min(...samples.map(({ build }) => build)),
    run: Math.min(...samples.map(({ run }) => run)),
  };
}

function printRow(name: string, run: string, build: string): void {
  console.log(`${name.padEnd(20)} ${run.padStart(28)} ${build.padStart(28)}`);
}

const sources = filesUnder(join(root, 'bench/programs'), '.swift').filter(
  (source) =>
    command.args.length === 0 || command.args.some((name) => basename(source).includes(name)),
);
if (sources.length === 0) throw new ScriptError('no benchmark has such a name');

const folder = mkdtempSync(join(tmpdir(), 'swiftc-ts-bench-'));
try {
  const sides: Side[] = [
    { compiler: [compilerPath], runner: [], executable: join(folder, 'ours') },
    {
      compiler: words(options.against),
      runner: words(options.runner),
      executable: join(folder, 'theirs'),
    },
  ];
  const logs = { run: 0, build: 0 };
  printRow('', 'run: ours / theirs', 'build: ours / theirs');
  for (const source of sources) {
    const samples = Array.from({ length: rounds }, () =>
      sides.map((side) => measure(source, side)),
    );
    const [ours, theirs] = sides.map((_, i) => fastest(samples.map((pair) => pair[i])));
    const cell = (key: keyof Seconds): string => {
      logs[key] += Math.log(ours[key] / theirs[key]);
      return `${ours[key].toFixed(3)} s / ${theirs[key].toFixed(3)} s = ${(ours[key] / theirs[key]).toFixed(2)}`;
    };
    printRow(basename(source, '.swift'), cell('run'), cell('build'));
  }
  const mean = (sum: number): string => Math.exp(sum / sources.length).toFixed(2);
  printRow('geometric mean', mean(logs.run), mean(logs.build));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
