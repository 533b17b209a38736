import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { llvmDirectory, resourceDirectory } from '../../../scripts/build/paths';
import { hostTarget, targets } from '../../../targets';

const otherTarget = targets.find((target) => target !== hostTarget)!;
const emulator = `qemu-${otherTarget.tripleArchitectures[0]}`;

function isInstalled(command: string): boolean {
  return (process.env.PATH ?? '').split(':').some((folder) => existsSync(join(folder, command)));
}

/** What `REQUIRES:` and `XFAIL:` can ask about. */
export function availableFeatures(): Set<string> {
  const features = new Set<string>([hostTarget.architecture]);
  if (isInstalled('valgrind')) features.add('valgrind');
  if (isInstalled(emulator) && existsSync(join(resourceDirectory, otherTarget.triple))) {
    features.add('cross');
  }
  return features;
}

/** FileCheck, `not` and LLVM's other tools are on the path, and the compiler checks its SIL. */
export const testEnvironment: NodeJS.ProcessEnv = {
  ...process.env,
  PATH: `${join(llvmDirectory, 'bin')}:${process.env.PATH}`,
  SWIFTC_TS_VERIFY_SIL: '1',
};

/** The `%names` of the test at `path`, which has the empty folder `scratch` to itself. */
export function substitutionsFor(
  path: string,
  scratch: string,
  compiler: string,
): Record<string, string> {
  const temporary = join(scratch, 'temporary');
  const buildAndRun = (flag: string): string =>
    `${compiler} ${flag} ${path} -module-name main -o ${temporary} && ${temporary}`;
  return {
    s: path,
    S: dirname(path),
    t: temporary,
    T: scratch,
    swiftc: compiler,
    FileCheck: 'FileCheck',
    run: buildAndRun('-Onone'),
    'run-optimized': buildAndRun('-O'),
    'cross-triple': otherTarget.triple,
    'cross-swiftc': `${compiler} -target ${otherTarget.triple}`,
    'cross-run': `${emulator} -L /usr/${otherTarget.linkRecipe.multiarch}`,
  };
}
