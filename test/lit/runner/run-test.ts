import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { holds, parseDirectives, substitute } from './directives';
import { substitutionsFor, testEnvironment } from './environment';

export type Verdict = 'PASS' | 'FAIL' | 'XFAIL' | 'XPASS' | 'UNSUPPORTED';

export interface TestResult {
  readonly verdict: Verdict;
  /** The command that failed, and what it printed. */
  readonly log: string;
}

export interface TestSettings {
  readonly compiler: string;
  readonly features: ReadonlySet<string>;
  /** After this long, a command is taken to hang. */
  readonly timeoutSeconds: number;
}

/** Runs the test's commands in order, in a fresh folder, until one fails. */
export async function runTest(path: string, settings: TestSettings): Promise<TestResult> {
  const { requires, expectedFailures, ...written } = parseDirectives(readFileSync(path, 'utf8'));
  const commands = written.commands.length > 0 ? written.commands : programCommands(path);
  const isTrue = (term: string): boolean => holds(term, settings.features);
  if (commands.length === 0)
    return { verdict: 'FAIL', log: 'the test has no RUN: line and no .stdout file\n' };
  if (!requires.every(isTrue)) return { verdict: 'UNSUPPORTED', log: '' };

  const shouldFail = expectedFailures.some(isTrue);
  const scratch = mkdtempSync(join(tmpdir(), 'swiftc-ts-lit-'));
  const substitutions = substitutionsFor(path, scratch, settings.compiler);
  try {
    for (const command of commands) {
      const log = await failureOf(
        substitute(command, substitutions),
        scratch,
        settings.timeoutSeconds,
      );
      if (log !== undefined) return { verdict: shouldFail ? 'XFAIL' : 'FAIL', log };
    }
    return { verdict: shouldFail ? 'XPASS' : 'PASS', log: '' };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** A program with a .stdout file must print that and leak nothing, with and without `-O`. */
function programCommands(path: string): string[] {
  const stem = path.replace(/\.swift$/, '');
  if (!existsSync(`${stem}.stdout`)) return [];
  const input = existsSync(`${stem}.stdin`) ? `${stem}.stdin` : '/dev/null';
  const failure = (level: string): string => `{ echo at ${level}; cat errors; false; }`;
  return ['-Onone', '-O'].flatMap((level) => [
    `%swiftc ${level} %s -module-name main -o %t`,
    `SWIFT_RUNTIME_LEAKS=1 %t < ${input} 2> errors | diff ${stem}.stdout - || ${failure(level)}`,
    `grep -qx '0 leaked objects' errors || ${failure(level)}`,
  ]);
}

/** Runs a shell command. Answers a log if any part of its pipeline fails. */
function failureOf(
  command: string,
  folder: string,
  timeoutSeconds: number,
): Promise<string | undefined> {
  // `timeout` ends the command's children too.
  const args = ['--signal=KILL', String(timeoutSeconds), 'bash', '-o', 'pipefail', '-c', command];
  const child = spawn('timeout', args, {
    cwd: folder,
    env: testEnvironment,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream
      .setEncoding('utf8')
      .on('data', (text: string) => (output = (output + text).slice(0, 20_000)));
  }
  return new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (status, signal) => {
      const ending =
        signal === 'SIGKILL'
          ? `no result in ${timeoutSeconds} s`
          : (signal ?? `exit status ${status}`);
      resolve(status === 0 ? undefined : `$ ${command}\n${output}(${ending})\n`);
    });
  });
}
