// Packs each scalar's properties into 64 bits, which stdlib/Swift/Unicode/UnicodeData.swift unpacks.
// The lists here are in the order of that file's enums.
import { readRows, type Row, scalarLimit, scalarsOf, scalarsWith } from './database';

const words = (text: string): string[] => text.trim().split(/\s+/);

const generalCategories = words(`
  Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs Zl Zp Cc Cf Cs Co Cn`);

const graphemeClasses = words(`
  Other CR LF Control Extend ZWJ Regional_Indicator Prepend SpacingMark L V T LV LVT
  Extended_Pictographic Conjunct_Consonant`);

const numericTypes = words('None Decimal Digit Numeric');

const binaryProperties = words(`
  NFC_QC Conjunct_Linker Alphabetic ASCII_Hex_Digit Bidi_Control Bidi_Mirrored Dash
  Default_Ignorable_Code_Point Deprecated Diacritic Extender Full_Composition_Exclusion
  Grapheme_Base Grapheme_Extend Hex_Digit ID_Continue ID_Start Ideographic IDS_Binary_Operator
  IDS_Trinary_Operator Join_Control Logical_Order_Exception Lowercase Math Noncharacter_Code_Point
  Quotation_Mark Radical Soft_Dotted Terminal_Punctuation Unified_Ideograph Uppercase White_Space
  XID_Continue XID_Start Sentence_Terminal Variation_Selector Cased Case_Ignorable
  Changes_When_Lowercased Changes_When_Uppercased Emoji Emoji_Presentation Emoji_Modifier
  Emoji_Modifier_Base`);

/** The first bit of each field. */
const fields = { category: 0, graphemeClass: 5, numericType: 9, combiningClass: 12, binary: 20 };

/** The scripts whose conjuncts, consonants joined by a virama, are single characters. */
const conjunctScripts = words('Bengali Devanagari Gujarati Malayalam Oriya Telugu');

/** The packed properties of every scalar. */
export function packProperties(): BigUint64Array {
  const packed = new BigUint64Array(scalarLimit);
  const set = (scalars: Iterable<number>, value: number, position: number): void => {
    const bits = BigInt(value) << BigInt(position);
    if (bits !== 0n) for (const scalar of scalars) packed[scalar] |= bits;
  };
  const setField = (file: string, position: number, valueOf: (name: string) => number): void => {
    for (const row of readRows(file)) set(scalarsOf(row), valueOf(row.fields[0]), position);
  };
  const graphemeClass = (name: string): number => graphemeClasses.indexOf(name);
  const binary = (name: string): number => fields.binary + binaryProperties.indexOf(name);

  setField('extracted/DerivedGeneralCategory.txt', fields.category, (name) =>
    generalCategories.indexOf(name),
  );
  setField('extracted/DerivedNumericType.txt', fields.numericType, (name) =>
    numericTypes.indexOf(name),
  );
  setField('extracted/DerivedCombiningClass.txt', fields.combiningClass, Number);
  setField('auxiliary/GraphemeBreakProperty.txt', fields.graphemeClass, graphemeClass);

  const rows = binaryPropertyRows();
  for (const row of rows) {
    if (binaryProperties.includes(row.fields[0])) set(scalarsOf(row), 1, binary(row.fields[0]));
  }
  set(
    scalarsWith(rows, 'Extended_Pictographic'),
    graphemeClass('Extended_Pictographic'),
    fields.graphemeClass,
  );

  const inConjunctScript = new Set(scalarsWith(readRows('Scripts.txt'), ...conjunctScripts));
  const syllabic = readRows('IndicSyllabicCategory.txt');
  const conjunctPart = (category: string): number[] =>
    scalarsWith(syllabic, category).filter((scalar) => inConjunctScript.has(scalar));
  set(conjunctPart('Consonant'), graphemeClass('Conjunct_Consonant'), fields.graphemeClass);
  set(conjunctPart('Virama'), 1, binary('Conjunct_Linker'));
  return packed;
}

/** `NFC_QC` has rows only for the scalars that may not stand in normalized text. */
export function binaryPropertyRows(): Row[] {
  return [
    'PropList.txt',
    'DerivedCoreProperties.txt',
    'DerivedNormalizationProps.txt',
    'extracted/DerivedBinaryProperties.txt',
    'emoji/emoji-data.txt',
  ].flatMap(readRows);
}
