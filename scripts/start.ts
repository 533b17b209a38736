// `npm start`: installs what is missing, builds the compiler, then compiles and runs an example.
import { join, relative } from 'node:path';
import { targets } from '../targets';
import { run } from './build/commands';
import { buildDirectory, compilerPath, root } from './build/paths';
import { buildProject, examplePath } from './build/project';
import { buildPackages, installPackages } from './build/system-packages';

await installPackages(buildPackages);
await buildProject(targets);

const [compiler, example, program] = [compilerPath, examplePath, join(buildDirectory, 'tour')].map(
  (path) => relative(root, path),
);
console.log(`\n$ ${compiler} ${example} -o ${program} && ${program}`);
await run(compiler, [example, '-o', program]);
await run(program, []);
