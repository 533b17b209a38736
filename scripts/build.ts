// `npm run build [-- --host-only]`: brings dist/ up to date. It installs nothing.
import { hostTarget, targets } from '../targets';
import { buildProject } from './build/project';
import { buildPackages, requirePackages } from './build/system-packages';

requirePackages(buildPackages);
await buildProject(process.argv.includes('--host-only') ? [hostTarget] : targets);
