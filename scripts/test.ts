// `npm test`: installs what is missing, builds the compiler, and runs the unit and lit tests.
import { targets } from '../targets';
import { run } from './build/commands';
import { buildProject } from './build/project';
import { buildPackages, installPackages, testPackages } from './build/system-packages';

await installPackages([...buildPackages, ...testPackages]);
await buildProject(targets);
await run('node_modules/.bin/jest', []);
await run(process.execPath, ['scripts/run.js', 'test/lit/runner/main.ts']);
await run(process.execPath, ['scripts/run.js', 'scripts/random-programs/main.ts', '--count', '10']);
await run(process.execPath, ['scripts/run.js', 'scripts/fuzz/main.ts', '--count', '100']);
