// `npm run bench-module`: checks and builds a module of 10,000 lines with this compiler and another.
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { ScriptError } from '../build/commands';
import { root } from '../build/paths';
import { RatioTable, compare, comparingCommand } from './compare';

const unit = readFileSync(join(root, 'bench/module/unit.swift'), 'utf8');
const numbers = Array.from({ length: 40 }, (_, index) => index + 1);
const files = new Map(numbers.map((n) => [`unit${n}.swift`, unit.replaceAll('Nth', `${n}`)]));
files.set('main.swift', numbers.map((n) => `print(report${n}(seed: ${n}))\n`).join(''));

compare(comparingCommand('bench-module').parse(), (comparison) => {
  const write = (name: string, text: string): string => {
    writeFileSync(join(comparison.folder, name), text);
    return join(comparison.folder, name);
  };
  const layouts = {
    'one file': [write('whole.swift', [...files.values()].join(''))],
    [`${files.size} files`]: [...files].map(([name, text]) => write(name, text)),
  };
  const table = new RatioTable(['-typecheck (s)', '-Onone (s)']);
  for (const [name, sources] of Object.entries(layouts)) {
    const args = [`-j${availableParallelism()}`, '-module-name', 'main', ...sources];
    const checks = comparison.fastest(({ compiler }) => [...compiler, ...args, '-typecheck']);
    const builds = comparison.fastest((side) => [...side.compiler, ...args, '-o', side.executable]);
    const [ours, theirs] = comparison.fastest(({ runner, executable }) => [...runner, executable]);
    if (ours.output !== theirs.output) throw new ScriptError('the two programs disagree');
    table.addRow(
      name,
      [checks, builds].map((samples) => samples.map(({ seconds }) => seconds)),
    );
  }
});
