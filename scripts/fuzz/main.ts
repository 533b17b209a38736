// `npm run fuzz -- [--first SEED] [--count N]`: takes mutated test programs as far as checked SIL, and
// fails on an internal error, a hang, or tokens that do not print back as the input.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { ScriptError } from '../build/commands';
import { buildIdentifier } from '../build/compiler';
import { buildDirectory, filesUnder, resourceDirectory, root } from '../build/paths';
import { mutate, randomSource } from './mutate';
import { makeTrial } from './trial';

const options = new Command('npm run fuzz --')
  .option('--first <seed>', 'the first seed', Number, 1)
  .option('--count <count>', 'how many inputs', Number, 200)
  .option('--programs <folder>', 'the programs to mutate', join(root, 'test/lit'))
  .option('--resources <folder>', 'the built libraries', resourceDirectory)
  .option('--build <identifier>', 'the compiler build that wrote them')
  .parse()
  .opts<{ first: number; count: number; programs: string; resources: string; build?: string }>();

const largestProgram = 3000;
const keptFolder = join(buildDirectory, 'fuzz');

const programs = filesUnder(options.programs, '.swift')
  .map((path) => readFileSync(path, 'utf8'))
  .filter((text) => text.length <= largestProgram);
const problemWith = makeTrial(options.resources, options.build ?? buildIdentifier());
const scratch = mkdtempSync(join(tmpdir(), 'swiftc-ts-fuzz-'));
let failures = 0;

for (let seed = options.first; seed < options.first + options.count; seed++) {
  const random = randomSource(seed);
  const program = programs[random(programs.length)];
  const flags = /^\/\/ RUN: .*-swift-version 6/m.test(program) ? ['-swift-version', '6'] : [];
  const text = mutate(program, random);
  const problem = problemWith(join(scratch, 'main.swift'), text, flags);
  if (problem === undefined) continue;
  failures++;
  const kept = join(keptFolder, `${seed}.swift`);
  mkdirSync(keptFolder, { recursive: true });
  writeFileSync(kept, text);
  console.log(`${[kept, ...flags].join(' ')}: ${problem}`);
}

rmSync(scratch, { recursive: true });
if (failures > 0)
  throw new ScriptError(`${failures} of ${options.count} inputs broke the compiler`);
console.log(`${options.count} inputs, none of which broke the compiler`);
