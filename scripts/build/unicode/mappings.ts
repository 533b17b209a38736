// The Unicode data that only some scalars have, each as a map from a scalar to some 32-bit words.
import { parseScalars, readRows, type Row, scalarsOf, scalarsWith } from './database';

export type Mapping = Map<number, number[]>;

/** Positions among the fields of UnicodeData.txt and SpecialCasing.txt. */
const columns = { name: 0, decomposition: 4, uppercase: 11, lowercase: 12, titlecase: 13 };
const specialColumns = { lowercase: 0, titlecase: 1, uppercase: 2, condition: 3 };

export function readMappings(): Record<string, Mapping> {
  const data = readRows('UnicodeData.txt');
  const canonical = columnOf(data, columns.decomposition, parseScalars);
  const corrections = readRows('NameAliases.txt').filter((row) => row.fields[1] === 'correction');
  return {
    Decompositions: fullDecompositions(canonical),
    CompatibilityMappings: fullDecompositions(allDecompositions(data)),
    Compositions: compositions(canonical),
    Uppercase: caseMapping(data, 'uppercase'),
    Lowercase: caseMapping(data, 'lowercase'),
    Titlecase: caseMapping(data, 'titlecase'),
    NumericValues: numericValues(),
    Names: columnOf(data, columns.name, packText),
    NameAliases: columnOf(corrections, 0, packText),
  };
}

/** A field in angle brackets is a label or a compatibility mapping, and is left out. */
function columnOf(
  rows: readonly Row[],
  column: number,
  parse: (field: string) => number[],
): Mapping {
  const present = rows.filter(({ fields }) => /^[^<]/.test(fields[column]));
  return new Map(present.map((row) => [row.first, parse(row.fields[column])]));
}

/** The canonical ones, and those that a label in angle brackets marks as for compatibility. */
function allDecompositions(data: readonly Row[]): Mapping {
  const fieldOf = (row: Row): string => row.fields[columns.decomposition].replace(/<.*> /, '');
  return new Map(data.filter(fieldOf).map((row) => [row.first, parseScalars(fieldOf(row))]));
}

function fullDecompositions(canonical: Mapping): Mapping {
  const decompose = (scalar: number): number[] =>
    canonical.get(scalar)?.flatMap(decompose) ?? [scalar];
  return new Map([...canonical.keys()].map((scalar) => [scalar, decompose(scalar)]));
}

/** For a first scalar: pairs of a second scalar and what the two compose into. */
function compositions(canonical: Mapping): Mapping {
  const excluded = new Set(
    scalarsWith(readRows('DerivedNormalizationProps.txt'), 'Full_Composition_Exclusion'),
  );
  const mapping: Mapping = new Map();
  for (const [composed, [first, second]] of canonical) {
    if (!excluded.has(composed))
      mapping.set(first, [...(mapping.get(first) ?? []), second, composed]);
  }
  return mapping;
}

function caseMapping(data: readonly Row[], kind: 'uppercase' | 'lowercase' | 'titlecase'): Mapping {
  const special = readRows('SpecialCasing.txt').filter(
    (row) => !row.fields[specialColumns.condition],
  );
  return new Map([
    ...columnOf(data, columns[kind], parseScalars),
    ...columnOf(special, specialColumns[kind], parseScalars),
  ]);
}

/** The two halves of a double. */
function numericValues(): Mapping {
  const mapping: Mapping = new Map();
  for (const row of readRows('extracted/DerivedNumericValues.txt')) {
    const [numerator, denominator = 1] = row.fields[2].split('/').map(Number);
    const halves = new Uint32Array(Float64Array.of(numerator / denominator).buffer);
    for (const scalar of scalarsOf(row)) mapping.set(scalar, [...halves]);
  }
  return mapping;
}

/** ASCII text, with a NUL at its end. */
export function packText(text: string): number[] {
  const packed = new Uint32Array(Math.floor(text.length / 4) + 1);
  Buffer.from(packed.buffer).write(text);
  return [...packed];
}
