/** The command-line choices that change which programs are valid. */
import { swift6Features } from '../ast/features';
import { perCompilation } from '../basic/compilation';

export interface LanguageOptions {
  /** The language mode, as in `-swift-version 5`. */
  swiftVersion: readonly number[];
  /** The names given to `-enable-upcoming-feature` and `-enable-experimental-feature`. */
  features: ReadonlySet<string>;
  /** The custom availability domains, each with whether it is enabled. */
  availabilityDomains: ReadonlyMap<string, boolean>;
  /** `-strict-memory-safety`. */
  isMemorySafetyStrict: boolean;
  /** `-strict-concurrency=complete`, which Swift 6 implies. */
  isConcurrencyStrict: boolean;
}

/** The options of this compilation. The driver sets them before anything is checked. */
export const languageOptions = perCompilation<LanguageOptions>(() => ({
  swiftVersion: [5, 10],
  features: new Set(),
  availabilityDomains: new Map(),
  isMemorySafetyStrict: false,
  isConcurrencyStrict: false,
}));

export function isSwift6(): boolean {
  return languageOptions().swiftVersion[0] >= 6;
}

/** Whether the upcoming or experimental feature `name` is on, by a flag or by the language mode. */
export function hasFeature(name: string): boolean {
  return languageOptions().features.has(name) || (isSwift6() && swift6Features.has(name));
}
