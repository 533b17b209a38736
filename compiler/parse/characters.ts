/** The character classes of Swift's lexical grammar. */

export const Char = {
  Tab: 9,
  LineFeed: 10,
  CarriageReturn: 13,
  Space: 32,
  Exclamation: 33,
  Quote: 34,
  Pound: 35,
  Dollar: 36,
  Apostrophe: 39,
  Star: 42,
  Dot: 46,
  Slash: 47,
  Question: 63,
  Backslash: 92,
  Backtick: 96,
} as const;

type Ranges = readonly (readonly [first: number, last: number])[];

// prettier-ignore
const identifierHeads: Ranges = [
  [0xa8, 0xa8], [0xaa, 0xaa], [0xad, 0xad], [0xaf, 0xaf], [0xb2, 0xb5], [0xb7, 0xba], [0xbc, 0xbe],
  [0xc0, 0xd6], [0xd8, 0xf6], [0xf8, 0x2ff], [0x370, 0x167f], [0x1681, 0x180d], [0x180f, 0x1dbf],
  [0x1e00, 0x1fff], [0x200b, 0x200d], [0x202a, 0x202e], [0x203f, 0x2040], [0x2054, 0x2054],
  [0x2060, 0x20cf], [0x2100, 0x218f], [0x2460, 0x24ff], [0x2776, 0x2793], [0x2c00, 0x2dff],
  [0x2e80, 0x2fff], [0x3004, 0x3007], [0x3021, 0x302f], [0x3031, 0xd7ff], [0xf900, 0xfd3d],
  [0xfd40, 0xfdcf], [0xfdf0, 0xfe1f], [0xfe30, 0xfe44], [0xfe47, 0xfff8], [0x10000, 0xefffd],
];

// prettier-ignore
const combiningMarks: Ranges = [
  [0x300, 0x36f], [0x1dc0, 0x1dff], [0x20d0, 0x20ff], [0xfe00, 0xfe0f], [0xfe20, 0xfe2f],
  [0xe0100, 0xe01ef],
];

// prettier-ignore
const operatorHeads: Ranges = [
  [0xa1, 0xa7], [0xa9, 0xa9], [0xab, 0xac], [0xae, 0xae], [0xb0, 0xb1], [0xb6, 0xb6], [0xbb, 0xbb],
  [0xbf, 0xbf], [0xd7, 0xd7], [0xf7, 0xf7], [0x2016, 0x2017], [0x2020, 0x2027], [0x2030, 0x203e],
  [0x2041, 0x2053], [0x2055, 0x205e], [0x2190, 0x23ff], [0x2500, 0x2775], [0x2794, 0x2bff],
  [0x2e00, 0x2e7f], [0x3001, 0x3003], [0x3008, 0x3020], [0x3030, 0x3030],
];

function within(ranges: Ranges, code: number): boolean {
  return ranges.some(([first, last]) => code >= first && code <= last);
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isLineBreak(code: number): boolean {
  return code === Char.LineFeed || code === Char.CarriageReturn;
}

export function isIdentifierHead(code: number): boolean {
  if (code >= 128) return within(identifierHeads, code);
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
}

export function isIdentifierPart(code: number): boolean {
  if (isIdentifierHead(code)) return true;
  return code >= 128 ? within(combiningMarks, code) : isDigit(code) || code === Char.Dollar;
}

export function isOperatorHead(code: number): boolean {
  if (code >= 128) return within(operatorHeads, code);
  return code > Char.Space && '/=-+!*%<>&|^~?'.includes(String.fromCharCode(code));
}

export function isOperatorPart(code: number): boolean {
  return isOperatorHead(code) || (code >= 128 && within(combiningMarks, code));
}

/** The number of UTF-16 units that `code` takes. */
export function widthOf(code: number): number {
  return code > 0xffff ? 2 : 1;
}
