// `npm run bench-scaling -- [--compiler COMMAND] [NAME...]`: type-checks generated sources at two
// sizes, one ten times the other, and prints how the time and the memory grow beyond an empty file's.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { compilerPath } from '../build/paths';
import { sample } from './compare';

interface Shape {
  readonly name: string;
  /** The larger of the two sizes. */
  readonly size: number;
  readonly source: (size: number) => string;
}

interface Usage {
  readonly seconds: number;
  readonly megabytes: number;
}

const repeated = (count: number, item: (index: number) => string, separator: string): string =>
  Array.from({ length: count }, (_, index) => item(index)).join(separator);

const calls = [
  '.map { $0 * 2 + 1 }',
  '.filter { $0 % 3 != 0 }',
  '.compactMap { $0 > 1 ? $0 - 1 : nil }',
  '.sorted { $0 > $1 }',
  '.flatMap { [$0, 1] }',
];

const term = (i: number): string =>
  i % 7 === 6 ? `-(${i}.5 + 1)` : i % 5 === 4 ? 'x' : `${i + 1}`;

const shapes: readonly Shape[] = [
  {
    name: 'array',
    size: 100_000,
    source: (n) => `let a = [${repeated(n, (i) => (i % 3 ? `${i}` : `${i}.5`), ', ')}]`,
  },
  {
    name: 'dictionary',
    size: 10_000,
    source: (n) => `let d = [${repeated(n, (i) => `"k${i}": [${i}, 2]`, ', ')}]`,
  },
  {
    name: 'operators',
    size: 200,
    source: (n) =>
      `let x: Float = 1\nlet a = ${repeated(n, (i) => `${term(i)} ${'+-*/'[i % 4]}`, ' ')} 1`,
  },
  {
    name: 'method-chain',
    size: 50,
    source: (n) => `print((1...9)${repeated(n, (i) => calls[i % calls.length], '')})`,
  },
  {
    name: 'enum-cases',
    size: 5000,
    source: (n) =>
      `enum E: Int, CaseIterable {\n${repeated(n, (i) => `case c${i}`, '\n')}\n}\n` +
      `func f(_ e: E) -> Int {\nswitch e {\n${repeated(n, (i) => `case .c${i}: ${i}`, '\n')}\n}\n}`,
  },
  {
    name: 'file-length',
    size: 100_000,
    source: (n) =>
      repeated(
        n / 5,
        (i) =>
          `func f${i}(_ x: Int) -> Int {\n  let y = x * 2 + ${i}\n  if y > 3 { return [y, 1].map { $0 + 1 }.count }\n  return y\n}`,
        '\n',
      ),
  },
];

function measure(compiler: string, path: string, source: string): Usage {
  writeFileSync(path, `${source}\n`);
  const { seconds, cores, megabytes } = sample([compiler, '-typecheck', path], `${path}.usage`);
  return { seconds: seconds * cores, megabytes };
}

const command = new Command('npm run bench-scaling --')
  .argument('[names...]', 'run only the shapes with these names')
  .option('--compiler <path>', 'the compiler to measure', compilerPath)
  .parse();
const { compiler } = command.opts<{ compiler: string }>();
const folder = mkdtempSync(join(tmpdir(), 'swiftc-ts-scaling-'));
try {
  const empty = measure(compiler, join(folder, 'empty.swift'), '');
  const row = (...cells: string[]): void =>
    console.log(
      cells
        .map((cell) => cell.padEnd(14))
        .join('')
        .trimEnd(),
    );
  row('shape', 'size', 'CPU seconds', 'growth', 'megabytes', 'growth');
  for (const { name, size, source } of shapes) {
    if (command.args.length > 0 && !command.args.includes(name)) continue;
    const [small, large] = [size / 10, size].map((n) =>
      measure(compiler, join(folder, `${name}.swift`), source(n)),
    );
    const growth = (key: keyof Usage, digits: number): string[] => {
      const [from, to] = [small[key] - empty[key], large[key] - empty[key]];
      return [to.toFixed(digits), from > 0 ? `${(to / from).toFixed(1)}x` : '-'];
    };
    row(name, String(size), ...growth('seconds', 2), ...growth('megabytes', 0));
  }
} finally {
  rmSync(folder, { recursive: true });
}
