// Writes the Unicode tables as C arrays, which stdlib/Swift/Unicode/UnicodeData.swift searches. Each
// is behind a function of its own, so that the linker drops those that a program does not use.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runStep } from '../cache';
import { buildDirectory, filesUnder, root } from '../paths';
import { databaseDirectory } from './database';
import { type Mapping, readMappings } from './mappings';
import { packProperties } from './properties';
import { readRuns } from './runs';

export const unicodeTablesPath = join(buildDirectory, 'generated/unicode-tables.c');

const blockSize = 128;

export async function buildUnicodeTables(): Promise<void> {
  const generator = filesUnder(join(root, 'scripts/build/unicode'), '.ts');
  const step = {
    title: 'the Unicode tables',
    inputs: [...generator, join(databaseDirectory, 'UnicodeData.txt')],
    outputs: [unicodeTablesPath],
  };
  await runStep(step, () => {
    const mappings = Object.entries({ ...readMappings(), ...readRuns() }).map(([name, mapping]) =>
      table(name, 32, flatten(mapping)),
    );
    const tables = [...propertyTables(packProperties()), ...mappings];
    writeFileSync(unicodeTablesPath, `#include <stdint.h>\n\n${tables.join('\n')}`);
  });
}

/** A scalar's block gives its page, and its place on the page gives its record. Equal ones are shared. */
function propertyTables(packed: BigUint64Array): string[] {
  const records = new Map<bigint, number>();
  const pages = new Map<string, number>();
  const blocks: number[] = [];
  for (let start = 0; start < packed.length; start += blockSize) {
    const page = Array.from(packed.subarray(start, start + blockSize), (record) =>
      numberOf(record, records),
    );
    blocks.push(numberOf(page.join(), pages));
  }
  return [
    table('Blocks', 16, blocks),
    table(
      'Pages',
      16,
      [...pages.keys()].flatMap((page) => page.split(',').map(Number)),
    ),
    table('Records', 64, [...records.keys()]),
  ];
}

function numberOf<Key>(key: Key, numbers: Map<Key, number>): number {
  if (!numbers.has(key)) numbers.set(key, numbers.size);
  return numbers.get(key)!;
}

/** The count, the sorted scalars, where each value starts and where the last ends, then the values. */
function flatten(mapping: Mapping): number[] {
  const scalars = [...mapping.keys()].sort((a, b) => a - b);
  const values = scalars.map((scalar) => mapping.get(scalar)!);
  const starts = [2 * scalars.length + 2];
  for (const value of values) starts.push(starts.at(-1)! + value.length);
  return [[scalars.length], scalars, starts, values.flat()].flat();
}

function table(name: string, width: number, values: readonly (number | bigint)[]): string {
  const type = `const uint${width}_t`;
  const elements = values.map(
    (value, index) => `${index % 12 === 0 ? '\n    ' : ' '}0x${value.toString(16)},`,
  );
  return `${type} *swift_unicode${name}(void) {
  static ${type} table[] = {${elements.join('')}
  };
  return table;
}\n`;
}
