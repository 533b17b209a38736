// `npm run check-races -- [--compiler SWIFTC] [--rounds N]`: runs the programs in test/stress under
// ThreadSanitizer. The C runtime, the library and the programs are all built with its checks.
//
// A program with a `.stdout` must print that, with no report. One without is a control: it has a
// race, which must be reported.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Command } from 'commander';
import { hostTarget } from '../targets';
import { run, ScriptError } from './build/commands';
import { buildDirectory, compilerPath, filesUnder, llvmTool, root } from './build/paths';
import { runtimeFlags, runtimeSources } from './build/runtime';
import { installPackages } from './build/system-packages';
import { expandTemplates } from './build/templates';
import { buildUnicodeTables, unicodeTablesPath } from './build/unicode/tables';

const options = new Command('npm run check-races --')
  .option('--compiler <path>', 'the compiler to check', compilerPath)
  .option('--rounds <count>', 'runs of each program with each allocator', '3')
  .parse()
  .opts<{ compiler: string; rounds: string }>();
const rounds = Number(options.rounds);
if (!Number.isInteger(rounds) || rounds < 1)
  throw new ScriptError('--rounds needs a positive whole number');

const folder = join(buildDirectory, 'races');
const modulesFolder = join(folder, hostTarget.triple);
const sanitize = ['-fsanitize=thread', '-w'];

async function compileC(source: string): Promise<string> {
  const object = join(folder, `${basename(source)}.o`);
  const flags = [...runtimeFlags, ...hostTarget.runtimeFlags, ...sanitize, '-g'];
  await run(llvmTool('clang'), [...flags, '-c', source, '-o', object]);
  return object;
}

/** Unoptimized code leaves every count and cache to the runtime, whose atomics the sanitizer knows. */
async function compileSwift(name: string, args: readonly string[]): Promise<string> {
  const [ir, object] = ['ll', 'o'].map((ending) => join(folder, `${name}.${ending}`));
  await run(options.compiler, ['-Onone', '-resource-dir', folder, '-emit-ir', '-o', ir, ...args]);
  const marked = readFileSync(ir, 'utf8').replace(
    /^(define .*\))( [^()]*\{)$/gm,
    '$1 sanitize_thread$2',
  );
  writeFileSync(ir, marked);
  await run(llvmTool('clang'), [...sanitize, '-fPIC', '-c', ir, '-o', object]);
  return object;
}

async function compileModule(name: string): Promise<string> {
  const sources = join(root, 'stdlib', name);
  const generated = expandTemplates(sources).map((file) => {
    const path = join(folder, `${name}-${file.name}`);
    writeFileSync(path, file.text);
    return path;
  });
  return compileSwift(name, [
    ...['-module-name', name, name === 'Swift' ? '-parse-stdlib' : '-parse-as-library'],
    ...['-emit-module-path', join(modulesFolder, `${name}.swiftmodule`)],
    ...filesUnder(sources, '.swift'),
    ...generated,
  ]);
}

/** What is wrong with one run of `executable`, if anything. */
function problemOf(executable: string, expected: string | undefined, allocator: string): string {
  const env = { ...process.env, ...(allocator === 'malloc' ? { SWIFT_RUNTIME_MALLOC: '1' } : {}) };
  // The sanitizer needs fixed addresses on kernels that randomize widely.
  const { status, stdout, stderr } = spawnSync('setarch', ['-R', executable], {
    encoding: 'utf8',
    env,
    timeout: 300_000,
  });
  const hasRace = stderr.includes('WARNING: ThreadSanitizer');
  if (expected === undefined) return hasRace ? '' : `the race went unreported\n${stderr}`;
  if (hasRace || status !== 0) return `ended with status ${status}\n${stderr}`;
  return stdout === expected ? '' : `printed ${stdout}`;
}

await installPackages(['libclang-rt-19-dev']);
await buildUnicodeTables();
mkdirSync(modulesFolder, { recursive: true });
const objects: string[] = [];
for (const source of new Set([...runtimeSources(), unicodeTablesPath]))
  objects.push(await compileC(source));
for (const name of ['Swift', 'Synchronization', 'Dispatch'])
  objects.push(await compileModule(name));

let failures = 0;
for (const source of filesUnder(join(root, 'test/stress'), '.swift')) {
  const name = basename(source, '.swift');
  const executable = join(folder, name);
  const object = await compileSwift(name, ['-module-name', 'main', source]);
  await run(llvmTool('clang'), [
    ...sanitize,
    '-fuse-ld=lld',
    object,
    ...objects,
    '-lm',
    '-o',
    executable,
  ]);
  const outputPath = source.replace(/\.swift$/, '.stdout');
  const expected = existsSync(outputPath) ? readFileSync(outputPath, 'utf8') : undefined;
  let problem = '';
  for (let round = 0; round < 2 * rounds && !problem; round++)
    problem = problemOf(executable, expected, round % 2 === 0 ? 'own' : 'malloc');
  console.log(
    `${name}: ${problem || (expected === undefined ? 'reported, as it must be' : 'clean')}`,
  );
  if (problem) failures++;
}
if (failures > 0) throw new ScriptError(`${failures} of the stress programs failed`);
