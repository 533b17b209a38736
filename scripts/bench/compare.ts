// What the benchmarks that run beside another compiler share: options, timing and the table.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { ScriptError } from '../build/commands';
import { compilerPath } from '../build/paths';
import { requirePackages } from '../build/system-packages';

/** One of the two compilers. */
export interface Side {
  readonly compiler: readonly string[];
  /** What starts its executables. */
  readonly runner: readonly string[];
  readonly executable: string;
}

export interface Sample {
  readonly seconds: number;
  /** Processor time over wall time. */
  readonly cores: number;
  readonly megabytes: number;
  readonly output: string;
}

export interface Comparison {
  readonly folder: string;
  /** The fastest sample of ours and of theirs. The sides take turns. */
  fastest(wordsFor: (side: Side) => readonly string[]): [Sample, Sample];
}

export function words(text: string): string[] {
  return text.split(' ').filter((word) => word !== '');
}

function parseRounds(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It needs a positive whole number.');
  return Number(text);
}

export function comparingCommand(script: string): Command {
  return new Command(`npm run ${script} --`)
    .option('--compiler <command>', 'our compiler', compilerPath)
    .option('--against <command>', 'the other compiler', 'swiftc')
    .option('--runner <command>', "what starts the other compiler's executables", '')
    .option('--rounds <count>', 'timed runs of each side; the fastest counts', parseRounds, 3);
}

/** Runs `work` with the sides that the parsed `command` names, and a folder that lasts as long. */
export function compare(command: Command, work: (comparison: Comparison) => void): void {
  requirePackages(['time']);
  const { compiler, against, runner, rounds } = command.opts<{
    compiler: string;
    against: string;
    runner: string;
    rounds: number;
  }>();
  const folder = mkdtempSync(join(tmpdir(), 'swiftc-ts-bench-'));
  const sides: Side[] = [
    { compiler: words(compiler), runner: [], executable: join(folder, 'ours') },
    { compiler: words(against), runner: words(runner), executable: join(folder, 'theirs') },
  ];
  const fastest: Comparison['fastest'] = (wordsFor) => {
    const turns = Array.from({ length: rounds }, () =>
      sides.map((side) => sample(wordsFor(side), join(folder, 'usage'))),
    );
    const best = (index: number): Sample =>
      turns.map((turn) => turn[index]).sort((a, b) => a.seconds - b.seconds)[0];
    return [best(0), best(1)];
  };
  try {
    work({ folder, fastest });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs `command`, which must succeed. GNU time writes to `usagePath`. */
export function sample(command: readonly string[], usagePath: string): Sample {
  const args = ['--format=%U %S %M', `--output=${usagePath}`, ...command];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync('/usr/bin/time', args, { encoding: 'utf8' });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new ScriptError(`${command.join(' ')} failed:\n${stderr}`);
  const [user, system, kilobytes] = words(readFileSync(usagePath, 'utf8')).map(Number);
  return { seconds, cores: (user + system) / seconds, megabytes: kilobytes / 1024, output: stdout };
}

/** Prints rows of `ours / theirs = ratio`, and keeps each column's ratios. */
export class RatioTable {
  private readonly ratios: number[][];

  constructor(headings: readonly string[]) {
    this.ratios = headings.map(() => []);
    this.print('ours / theirs', headings);
  }

  addRow(name: string, pairs: readonly (readonly number[])[]): void {
    const cells = pairs.map(([ours, theirs], column) => {
      this.ratios[column].push(ours / theirs);
      return `${ours.toPrecision(3)} / ${theirs.toPrecision(3)} = ${(ours / theirs).toFixed(2)}`;
    });
    this.print(name, cells);
  }

  addGeometricMeans(): void {
    const meanOf = (ratios: number[]): number =>
      Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
    this.print(
      'geometric mean',
      this.ratios.map((ratios) => meanOf(ratios).toFixed(2)),
    );
  }

  private print(name: string, cells: readonly string[]): void {
    console.log(name.padEnd(24) + cells.map((cell) => cell.padStart(25)).join(''));
  }
}
