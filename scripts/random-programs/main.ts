// `npm run random-programs -- [--first SEED] [--count N]`: builds seeded random programs at -Onone and -O,
// with the SIL verifier on, and fails if one leaks or the two print different things.
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Command } from 'commander';
import { ScriptError } from '../build/commands';
import { compilerPath, root } from '../build/paths';
import { randomProgram } from './program';

const options = new Command('npm run random-programs --')
  .option('--first <seed>', 'the first seed', Number, 1)
  .option('--count <count>', 'how many programs', Number, 20)
  .option('--jobs <count>', 'how many at once', Number, availableParallelism())
  .option('--compiler <path>', 'the compiler to test', compilerPath)
  .option('--print', 'print the first program and stop')
  .parse()
  .opts<{ first: number; count: number; jobs: number; compiler: string; print?: true }>();

const execute = promisify(execFile);
const support = readFileSync(join(root, 'scripts/random-programs/support.swift'), 'utf8');
const timeout = 120_000;

async function outputOf(source: string, level: string): Promise<string> {
  const executable = `${source}${level}`;
  await execute(
    options.compiler,
    [
      level,
      '-sil-verify-all',
      '-suppress-warnings',
      '-module-name',
      'main',
      source,
      '-o',
      executable,
    ],
    { timeout },
  );
  const { stdout, stderr } = await execute(executable, {
    timeout,
    env: { SWIFT_RUNTIME_LEAKS: '1' },
  });
  rmSync(executable);
  if (stderr !== '0 leaked objects\n') throw new Error(`at ${level}: ${stderr}`);
  return stdout;
}

async function check(seed: number, folder: string): Promise<boolean> {
  const source = join(folder, `seed-${seed}.swift`);
  writeFileSync(source, support + randomProgram(seed));
  try {
    if ((await outputOf(source, '-Onone')) !== (await outputOf(source, '-O')))
      throw new Error('-O prints something else');
    rmSync(source);
    return true;
  } catch (failure) {
    console.log(`${source}: ${(failure as Error).message.slice(0, 1000)}`);
    return false;
  }
}

if (options.print) {
  process.stdout.write(support + randomProgram(options.first));
} else {
  const folder = mkdtempSync(join(tmpdir(), 'swiftc-ts-random-'));
  const seeds = Array.from({ length: options.count }, (_, i) => options.first + i).values();
  let failed = 0;
  const worker = async (): Promise<void> => {
    for (const seed of seeds) if (!(await check(seed, folder))) failed++;
  };
  await Promise.all(Array.from({ length: options.jobs }, worker));
  console.log(`random programs: ${options.count - failed} passed, ${failed} failed`);
  if (failed > 0) throw new ScriptError(`the failing programs are in ${folder}`);
  rmSync(folder, { recursive: true });
}
