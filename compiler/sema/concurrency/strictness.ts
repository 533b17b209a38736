/** How seriously possible data races are taken. */
import { moduleOf } from '../../ast/decl-queries';
import type { Decl } from '../../ast/decls';
import { type Diagnostic, type Message, diagnose } from '../../basic/diagnostics';
import type { Location } from '../../basic/source';
import { libraryName } from '../lookup/imports';
import { hasFeature, isSwift6, languageOptions } from '../options';

/** Whether data races are looked for: in Swift 6, and with `-strict-concurrency=complete`. */
export function isConcurrencyStrict(): boolean {
  return languageOptions().isConcurrencyStrict || hasFeature('StrictConcurrency');
}

export function asWarning(message: Message): Message {
  return { ...message, severity: 'warning' };
}

/** Reports a possible data race: an error in Swift 6, and a warning before. */
export function reportRace(location: Location, message: Message): Diagnostic {
  return diagnose(location, isSwift6() ? message : asWarning(message));
}

const platformModules = ['Foundation', 'Dispatch', 'Glibc', 'Synchronization'];

/** Whether `decl` is in one of the modules that come with the compiler. */
export function isShipped(decl: Decl): boolean {
  const { name } = moduleOf(decl);
  return name === libraryName || platformModules.includes(name);
}
