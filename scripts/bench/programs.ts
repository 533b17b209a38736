// `npm run bench -- [NAME...]`: builds and runs the programs under bench/ with this compiler and another,
// checks their output, and prints ours over theirs.
import { readFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { ScriptError } from '../build/commands';
import { filesUnder, root } from '../build/paths';
import { RatioTable, compare, comparingCommand, words } from './compare';

const command = comparingCommand('bench')
  .argument('[names...]', 'run the programs whose paths under bench/ hold one of these', [
    'programs/',
  ])
  .option('--flags <flags>', 'flags for both compilers', '-O')
  .parse();
const [names] = command.processedArgs as [string[]];
const flags = [...words(command.opts<{ flags: string }>().flags), '-module-name', 'main'];

const benchFolder = join(root, 'bench');
const outputs = filesUnder(benchFolder, '.stdout').filter((path) =>
  names.some((name) => relative(benchFolder, path).includes(name)),
);
if (outputs.length === 0) throw new ScriptError('no benchmark has such a name');

compare(command, (comparison) => {
  const table = new RatioTable(['run (s)', 'memory (MB)', 'cores in use', 'build (s)']);
  for (const output of outputs) {
    const source = output.replace(/\.stdout$/, '.swift');
    const builds = comparison.fastest(({ compiler, executable }) => [
      ...compiler,
      ...[...flags, source, '-o', executable, '-lm'],
    ]);
    const runs = comparison.fastest(({ runner, executable }) => [...runner, executable]);
    const wrong = runs.findIndex((run) => run.output !== readFileSync(output, 'utf8'));
    if (wrong >= 0) {
      const side = wrong === 0 ? 'our' : 'the other';
      throw new ScriptError(`${basename(source)} prints the wrong output with ${side} compiler`);
    }
    table.addRow(basename(source, '.swift'), [
      runs.map(({ seconds }) => seconds),
      runs.map(({ megabytes }) => megabytes),
      runs.map(({ cores }) => cores),
      builds.map(({ seconds }) => seconds),
    ]);
  }
  table.addGeometricMeans();
});
