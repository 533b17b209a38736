// `npm run fuzz -- [--first SEED] [--count N]`: takes mutated test programs as far as checked SIL, and
// fails on an internal error, a hang, or tokens that do not print back as the input.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { Command } from 'commander';
import { parseArguments } from '../../cli/arguments';
import { Compilation, withCompilation } from '../../compiler/basic/compilation';
import { compile } from '../../compiler/driver/compile';
import { makePlan } from '../../compiler/driver/plan';
import { printTokens, tokenize } from '../../compiler/parse/lexer';
import { ScriptError } from '../build/commands';
import { buildIdentifier } from '../build/compiler';
import { addonPath, buildDirectory, filesUnder, resourceDirectory, root } from '../build/paths';
import { mutate, randomSource } from './mutate';

const options = new Command('npm run fuzz --')
  .option('--first <seed>', 'the first seed', Number, 1)
  .option('--count <count>', 'how many inputs', Number, 200)
  .option('--resources <folder>', 'the built libraries', resourceDirectory)
  .option('--build <identifier>', 'the compiler build that wrote them')
  .option('--batch', 'run in this process')
  .parse()
  .opts<{ first: number; count: number; resources: string; build?: string; batch?: true }>();

/** Interned types are never freed, so each process takes only so many inputs. */
const batchSize = 250;
const timeLimitMilliseconds = 30_000;
const largestProgram = 3000;
const keptFolder = join(buildDirectory, 'fuzz');
const build = options.build ?? buildIdentifier();

function problemWith(path: string, text: string): string | undefined {
  const scratch = new Compilation();
  const buffer = scratch.sources.add(path, text);
  if (withCompilation(scratch, () => printTokens(buffer, tokenize(buffer))) !== text) {
    return 'the tokens do not print back';
  }
  const line = parseArguments(['-emit-sil', '-module-name', 'main', '-o', '/dev/null', path]);
  const installation = { addonPath, resourceDirectory: options.resources, buildIdentifier: build };
  const work = () => compile(makePlan({ ...line, verifySIL: true }, installation));
  const limits = { timeout: timeLimitMilliseconds };
  try {
    const { crash } = runInNewContext('work()', { work }, limits) as ReturnType<typeof work>;
    return crash && [crash.message.split('\n')[0], ...crash.activities].join(', while ');
  } catch (thrown) {
    return String(thrown);
  }
}

/** Leaves each failing input in `keptFolder`. */
function runBatch(): void {
  const programs = filesUnder(join(root, 'test/lit'), '.swift')
    .map((path) => readFileSync(path, 'utf8'))
    .filter((text) => text.length <= largestProgram);
  mkdirSync(keptFolder, { recursive: true });
  for (let seed = options.first; seed < options.first + options.count; seed++) {
    const random = randomSource(seed);
    const text = mutate(programs[random(programs.length)], random);
    const path = join(keptFolder, `${seed}.swift`);
    writeFileSync(path, text);
    const problem = problemWith(path, text);
    if (problem === undefined) rmSync(path);
    else console.log(`${path}: ${problem}`);
    if (problem !== undefined) process.exitCode = 1;
  }
}

function runAll(): void {
  const end = options.first + options.count;
  let failed = false;
  for (let first = options.first; first < end; first += batchSize) {
    const range = ['--first', `${first}`, '--count', `${Math.min(batchSize, end - first)}`];
    const rest = ['--batch', '--resources', options.resources, '--build', build];
    const args = [
      '--stack-size=7000',
      join(root, 'scripts/run.js'),
      'scripts/fuzz/main.ts',
      ...range,
      ...rest,
    ];
    failed = spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0 || failed;
  }
  if (failed) throw new ScriptError('the fuzzer found inputs that break the compiler');
  console.log(`${options.count} inputs, none of which broke the compiler`);
}

if (options.batch) runBatch();
else runAll();
