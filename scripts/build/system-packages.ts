import { spawnSync } from 'node:child_process';
import { hostTarget, targets } from '../../targets';
import { run, ScriptError } from './commands';

/** The Debian packages that building the compiler needs. */
export const buildPackages: readonly string[] = [
  ...[
    'llvm-19-dev',
    'liblld-19-dev',
    'clang-19',
    'libclang-19-dev',
    'lld-19',
    'zlib1g-dev',
    'libzstd-dev',
  ],
  'unicode-data',
  ...targets.flatMap((target) => (target === hostTarget ? [] : target.linkRecipe.crossPackages)),
];

/** What the tests need besides. */
export const testPackages: readonly string[] = [
  'llvm-19-tools',
  'qemu-user',
  'valgrind',
  'gdb',
  'make',
  'bzip2',
  'time',
  'tzdata',
  'libsqlite3-dev',
];

function missingAmong(packages: readonly string[]): string[] {
  const format = '--showformat=${Package} ${db:Status-Status}\n';
  const query = spawnSync('dpkg-query', ['--show', format, ...packages], { encoding: 'utf8' });
  if (query.error) throw new ScriptError('the build needs Debian 12 or a system derived from it');
  const lines = query.stdout.split('\n');
  return packages.filter((name) => !lines.includes(`${name} installed`));
}

/** Fails, with the command to run, unless all the packages are installed. */
export function requirePackages(packages: readonly string[]): void {
  const missing = missingAmong(packages).join(' ');
  if (missing) throw new ScriptError(`packages are missing; run: sudo apt-get install ${missing}`);
}

/** Installs those of the packages that are missing, and says which they are. */
export async function installPackages(packages: readonly string[]): Promise<void> {
  const missing = missingAmong(packages);
  if (missing.length === 0) return;
  console.log(`Installing Debian packages: ${missing.join(' ')}`);
  const aptGet = (...args: string[]): Promise<void> =>
    process.getuid?.() === 0 ? run('apt-get', args) : run('sudo', ['apt-get', ...args]);
  await aptGet('update');
  await aptGet('install', '--yes', '--no-install-recommends', ...missing);
}
