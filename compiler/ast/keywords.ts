// prettier-ignore
const keywordList = [
  'associatedtype', 'class', 'deinit', 'enum', 'extension', 'func', 'import', 'init', 'inout',
  'let', 'operator', 'precedencegroup', 'protocol', 'struct', 'subscript', 'typealias', 'var',
  'fileprivate', 'internal', 'private', 'public', 'static',
  'break', 'case', 'catch', 'continue', 'default', 'defer', 'do', 'else', 'fallthrough', 'for',
  'guard', 'if', 'in', 'repeat', 'return', 'switch', 'throw', 'where', 'while',
  'as', 'Any', 'false', 'is', 'nil', 'rethrows', 'super', 'self', 'Self', 'throws', 'true', 'try',
  '_',
] as const;

export type Keyword = (typeof keywordList)[number];

/** Maps each reserved word to itself, as the interned string that a `switch` compares quickly. */
export const keywords: ReadonlyMap<string, Keyword> = new Map(
  keywordList.map((word) => [word, word]),
);
