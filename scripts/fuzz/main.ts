// `npm run fuzz -- [--first SEED] [--count N]`: takes mutated test programs as far as checked SIL, and
// fails on an internal error, a hang, or tokens that do not print back as the input. One thread
// compiles them all, which keeps the compiler warm, and this one watches it.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { Command } from 'commander';
import { ScriptError } from '../build/commands';
import { buildIdentifier } from '../build/compiler';
import { buildDirectory, filesUnder, resourceDirectory, root } from '../build/paths';
import { inputFor } from './mutate';
import { type Assignment, type Progress, runTrials } from './trials';

const largestProgram = 3000;
const timeLimitMilliseconds = 60_000;
const keptFolder = join(buildDirectory, 'fuzz');
const resourceLimits = { stackSizeMb: 256, maxYoungGenerationSizeMb: 192 };

/** Runs `assignment` in a new thread, and gives the first seed that it did not get to. */
function watch(
  assignment: Assignment,
  report: (seed: number, problem: string) => void,
): Promise<number> {
  const worker = new Worker(import.meta.filename, { workerData: assignment, resourceLimits });
  let next = assignment.first;
  return new Promise((resolve) => {
    const abandon = ({ message }: Error): void => {
      report(next++, message);
      void worker.removeAllListeners('message').terminate();
    };
    const timer = setTimeout(abandon, timeLimitMilliseconds, new Error('no answer in time'));
    worker.on('error', abandon).on('message', ({ seed, problem }: Progress) => {
      if (problem !== undefined) report(seed, problem);
      next = seed + 1;
      timer.refresh();
    });
    worker.on('exit', () => {
      clearTimeout(timer);
      resolve(next);
    });
  });
}

async function fuzz(): Promise<void> {
  const options = new Command('npm run fuzz --')
    .option('--first <seed>', 'the first seed', Number, 1)
    .option('--count <count>', 'how many inputs', Number, 200)
    .option('--programs <folder>', 'the programs to mutate', join(root, 'test/lit'))
    .option('--resources <folder>', 'the built libraries', resourceDirectory)
    .option('--build <identifier>', 'the compiler build that wrote them')
    .parse()
    .opts<{ first: number; count: number; programs: string; resources: string; build?: string }>();
  const { count, resources, build = buildIdentifier() } = options;
  const programs = filesUnder(options.programs, '.swift')
    .map((path) => readFileSync(path, 'utf8'))
    .filter((text) => text.length <= largestProgram);

  let failures = 0;
  const report = (seed: number, problem: string): void => {
    const { text, flags } = inputFor(seed, programs);
    const kept = join(keptFolder, `${seed}.swift`);
    mkdirSync(keptFolder, { recursive: true });
    writeFileSync(kept, text);
    console.log(`${[kept, ...flags].join(' ')}: ${problem}`);
    failures++;
  };
  const scratch = mkdtempSync(join(tmpdir(), 'swiftc-ts-fuzz-'));
  const end = options.first + count;
  for (let first = options.first; first < end;)
    first = await watch({ first, end, programs, scratch, resources, build }, report);
  rmSync(scratch, { recursive: true });
  if (failures > 0) throw new ScriptError(`${failures} of ${count} inputs broke the compiler`);
  console.log(`${count} inputs, none of which broke the compiler`);
}

if (parentPort) runTrials(workerData as Assignment, parentPort);
else await fuzz();
