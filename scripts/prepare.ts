// npm's `prepare` hook: builds the compiler for `npm pack`, and for an install from a git URL.
import { targets } from '../targets';
import { root } from './build/paths';
import { buildProject } from './build/project';
import { buildPackages, requirePackages } from './build/system-packages';

// npm also runs the hook when it installs a checkout's own dependencies, which needs no build.
const { npm_command: command = '', npm_config_local_prefix: project } = process.env;
if (project !== root || !['install', 'ci'].includes(command)) {
  requirePackages(buildPackages);
  await buildProject(targets);
}
