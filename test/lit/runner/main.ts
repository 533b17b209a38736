// `npm run lit -- [options] [paths]`: runs lit tests. docs/testing.md describes how to write them.
import chalk from 'chalk';
import { Command } from 'commander';
import { existsSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { ScriptError } from '../../../scripts/build/commands';
import { compilerPath, filesUnder, root } from '../../../scripts/build/paths';
import { availableFeatures } from './environment';
import { runTest, type Verdict } from './run-test';

const command = new Command('npm run lit --')
  .argument('[paths...]', 'tests, or folders of them (default: test/lit and test/programs)')
  .option('--filter <pattern>', 'run only tests whose path matches', '')
  .option('-j, --jobs <count>', 'how many to run at once', Number, availableParallelism())
  .option('--compiler <command>', 'what %swiftc stands for', compilerPath)
  .option('--timeout <seconds>', 'the limit for one command', Number, 120)
  .option('-q, --quiet', 'list failures without their output')
  .parse();
const options = command.opts<{
  filter: string;
  jobs: number;
  compiler: string;
  timeout: number;
  quiet?: true;
}>();

function testsAt(path: string): string[] {
  const status = statSync(path, { throwIfNoEntry: false });
  if (!status) throw new ScriptError(`no such file or folder: ${path}`);
  if (!status.isDirectory()) return [path];
  return filesUnder(path, '.swift', '.test').filter(
    (test) => !`/${relative(path, test)}`.includes('/Inputs/'),
  );
}

// npm runs scripts in the project's root, and remembers where it was called.
const callerFolder = process.env.INIT_CWD ?? '.';
const paths =
  command.args.length > 0
    ? command.args
    : ['test/lit', 'test/programs'].map((folder) => join(root, folder)).filter(existsSync);
const tests = paths
  .flatMap((path) => testsAt(resolve(callerFolder, path)))
  .filter((test) => new RegExp(options.filter).test(test));
if (tests.length === 0) throw new ScriptError('no tests found');
if (!(options.jobs >= 1)) throw new ScriptError('--jobs must be at least 1');

const settings = {
  compiler: options.compiler,
  features: availableFeatures(),
  timeoutSeconds: options.timeout,
};
const counts = new Map<Verdict, number>();
const queue = tests.values();

async function work(): Promise<void> {
  for (const test of queue) {
    const { verdict, log } = await runTest(test, settings);
    counts.set(verdict, (counts.get(verdict) ?? 0) + 1);
    if (verdict !== 'FAIL' && verdict !== 'XPASS') continue;
    console.log(`${chalk.red.bold(verdict)}: ${relative(callerFolder, test)}`);
    if (!options.quiet) console.log(log);
  }
}

await Promise.all(Array.from({ length: options.jobs }, work));
const summary = [...counts].map(([verdict, count]) => `${count} ${verdict}`).join(', ');
console.log(`${tests.length} lit tests: ${summary}`);
if (counts.has('FAIL') || counts.has('XPASS')) process.exitCode = 1;
