// Reads the Unicode Character Database, as Debian's `unicode-data` installs it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const databaseDirectory = '/usr/share/unicode';
export const scalarLimit = 0x110000;

/** One line of a data file: a range of scalars, and the fields after it. */
export interface Row {
  readonly first: number;
  readonly last: number;
  readonly fields: readonly string[];
}

export function readRows(file: string): Row[] {
  return readFileSync(join(databaseDirectory, file), 'utf8')
    .split('\n')
    .map((line) => line.replace(/#.*/, '').trim())
    .filter((line) => line !== '')
    .map((line) => {
      const [range, ...fields] = line.split(';').map((field) => field.trim());
      const [first, last = first] = range.split('..').map((digits) => parseInt(digits, 16));
      return { first, last, fields };
    });
}

export function* scalarsOf(row: Row): Generator<number> {
  for (let scalar = row.first; scalar <= row.last; scalar++) yield scalar;
}

/** The scalars to which `rows` give one of `values`. */
export function scalarsWith(rows: readonly Row[], ...values: string[]): number[] {
  return rows.filter((row) => values.includes(row.fields[0])).flatMap((row) => [...scalarsOf(row)]);
}

/** A field such as `0041 0301`. */
export function parseScalars(field: string): number[] {
  return field.split(' ').map((digits) => parseInt(digits, 16));
}
