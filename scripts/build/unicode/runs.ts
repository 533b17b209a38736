// The Unicode data that long runs of scalars share, each as a map from the first scalar of a run.
import { readRows, type Row, scalarLimit, scalarsOf } from './database';
import { type Mapping, packText } from './mappings';
import { binaryPropertyRows } from './properties';

/** In the order of `_RareProperty` in stdlib/Swift/Unicode/UnicodeData.swift. */
const rareProperties = [
  'Pattern_Syntax',
  'Pattern_White_Space',
  'Changes_When_Titlecased',
  'Changes_When_Casefolded',
  'Changes_When_Casemapped',
  'Changes_When_NFKC_Casefolded',
];

export function readRuns(): Record<string, Mapping> {
  return {
    Ages: runsOf(fieldOfEach(readRows('DerivedAge.txt')), (age) =>
      age ? age.split('.').map(Number) : [],
    ),
    Scripts: runsOf(fieldOfEach(readRows('Scripts.txt')), (name) => (name ? packText(name) : [])),
    RareProperties: runsOf(rareBits(), (bits) => [bits]),
  };
}

function fieldOfEach(rows: readonly Row[]): string[] {
  const fields = new Array<string>(scalarLimit).fill('');
  for (const row of rows) fields.fill(row.fields[0], row.first, row.last + 1);
  return fields;
}

function rareBits(): Uint8Array {
  const bits = new Uint8Array(scalarLimit);
  for (const row of binaryPropertyRows()) {
    const position = rareProperties.indexOf(row.fields[0]);
    if (position >= 0) for (const scalar of scalarsOf(row)) bits[scalar] |= 1 << position;
  }
  return bits;
}

function runsOf<Value>(values: ArrayLike<Value>, pack: (value: Value) => number[]): Mapping {
  const runs: Mapping = new Map();
  for (let scalar = 0; scalar < values.length; scalar++) {
    if (values[scalar] !== values[scalar - 1]) runs.set(scalar, pack(values[scalar]));
  }
  return runs;
}
