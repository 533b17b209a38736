/**
 * What `@available` says. No platform that it can name is one of the targets, so only three kinds of
 * domain matter: `*`, the language version, and the custom domains of the command line.
 */
import type { Attribute } from '../../ast/attributes';
import type { Decl, DeclContext } from '../../ast/decls';
import type { AvailabilityCondition } from '../../ast/statements';
import { diagnose } from '../../basic/diagnostics';
import { request } from '../../basic/request';
import { languageOptions } from '../options';
import { errors } from './diagnostics';

export interface Availability {
  /** Set if it cannot be used: the end of a sentence that begins with its name. */
  unavailable: string | undefined;
  /** Set if it is deprecated: what to add to the warning, which may be nothing. */
  deprecated: string | undefined;
  renamed: string | undefined;
  /** The custom domains that must be enabled, and those that must not be. */
  readonly requiredDomains: string[];
  readonly excludedDomains: string[];
}

const platforms =
  /^(macOS|OSX|iOS|tvOS|watchOS|visionOS|xrOS|macCatalyst|Windows|OpenBSD|FreeBSD|Android|_PackageDescription|SwiftStdlib)(ApplicationExtension)?$/;
const flags = ['unavailable', 'deprecated', 'noasync'];
const keys = ['introduced', 'deprecated', 'obsoleted', 'message', 'renamed'];

function unquoted(text: string): string {
  return text.replace(/^("{3}|")\s*(.*?)\s*\1$/s, '$2').replace(/\\(["'\\])/g, '$1');
}

/** Splits `message: "text"` or `swift 5.9` into its word and its value. */
function splitArgument(text: string): [word: string, value: string | undefined] {
  const [, word, rest] = /^(\*|\w*)\s*:?\s*(.*)$/s.exec(text)!;
  return [word, rest === '' ? undefined : unquoted(rest)];
}

/** Whether the language mode is `version` or later. */
function languageHasReached(version: string): boolean {
  const current = languageOptions().swiftVersion;
  const difference = version
    .split('.')
    .map((part, index) => (current[index] ?? 0) - Number(part))
    .find(Boolean);
  return (difference ?? 0) >= 0;
}

function apply({ arguments: texts }: Attribute, result: Availability): void {
  const [domain, shorthand] = splitArgument(texts[0] ?? '');
  const options = new Map(texts.slice(1).map(splitArgument));
  const isCustom = languageOptions().availabilityDomains.has(domain);
  if (domain !== '*' && domain !== 'swift' && !isCustom) return;
  const renamed = options.get('renamed');
  const message = options.has('message') ? `: ${options.get('message')}` : '';
  result.renamed ??= renamed;
  if (options.has('deprecated') && languageHasReached(options.get('deprecated') ?? '0')) {
    result.deprecated = message || (renamed ? `: renamed to '${renamed}'` : '');
  }
  if (isCustom) {
    if (options.has('unavailable')) result.excludedDomains.push(domain);
    else if (!options.has('deprecated')) result.requiredDomains.push(domain);
    return;
  }
  const introduced = domain === 'swift' ? (shorthand ?? options.get('introduced')) : undefined;
  const obsoleted = domain === 'swift' ? options.get('obsoleted') : undefined;
  if (options.has('unavailable') || (obsoleted && languageHasReached(obsoleted))) {
    result.unavailable =
      (renamed ? `has been renamed to '${renamed}'` : 'is unavailable') + message;
  } else if (introduced && !languageHasReached(introduced)) {
    result.unavailable = `is unavailable before Swift ${introduced}${message}`;
  }
}

const writtenAvailabilityOf = request('availability', (decl: Decl): Availability | undefined => {
  const attributes = decl.attributes.filter(({ name }) => name === 'available');
  if (attributes.length === 0) return undefined;
  const result: Availability = {
    unavailable: undefined,
    deprecated: undefined,
    renamed: undefined,
    requiredDomains: [],
    excludedDomains: [],
  };
  for (const attribute of attributes) apply(attribute, result);
  return result;
});

/** What `@available` says on `decl` itself, or else on the extension that it is a member of. */
export function availabilityOf(decl: Decl): Availability | undefined {
  const own = decl.attributes.length > 0 ? writtenAvailabilityOf(decl) : undefined;
  return own ?? (decl.parent.kind === 'extension' ? availabilityOf(decl.parent) : undefined);
}

export function isUnavailable(decl: Decl): boolean {
  return availabilityOf(decl)?.unavailable !== undefined;
}

/** The availability of each declaration around `context`, innermost first. */
export function availabilityAround(context: DeclContext): Availability[] {
  const found: Availability[] = [];
  for (let scope = context; scope.kind !== 'sourceFile'; scope = scope.parent) {
    const owner =
      scope.kind === 'initializer' && scope.owner.kind === 'bindingEntry'
        ? scope.owner.binding
        : scope;
    const decls =
      owner.kind === 'accessor' ? [owner, owner.storage] : 'modifiers' in owner ? [owner] : [];
    for (const decl of decls) {
      const availability = writtenAvailabilityOf(decl);
      if (availability) found.push(availability);
    }
  }
  return found;
}

/** The value of `#available(...)` or `#unavailable(...)`. For a platform, the `*` decides. */
export function evaluateAvailability({
  platforms: queried,
  isNegated,
}: AvailabilityCondition): boolean {
  const isAvailable = languageOptions().availabilityDomains.get(queried[0]) ?? true;
  return isAvailable !== isNegated;
}

/** What `attribute` lacks in order to be well formed. */
const versionPattern = /^\d[\d_]*(\.\d+){0,3}$/;
const namePattern = String.raw`[\p{L}\p{So}_$\x60][\p{L}\p{So}\p{N}_$\x60]*`;
const renamedPattern = new RegExp(
  String.raw`^([gs]etter:)?(${namePattern}\.)*(${namePattern}|[^\p{L}\p{N}\s_():]+)(\((${namePattern}:)*\))?$`,
  'u',
);

/** What one of the options after the domain lacks. */
function missingInOption(text: string): string | undefined {
  const [word, value] = splitArgument(text);
  const rest = text.slice(word.length).trimStart();
  if (rest === '' && flags.includes(word)) return undefined;
  if (!keys.includes(word)) return "an option such as 'unavailable', 'deprecated' or 'message:'";
  if (!rest.startsWith(':')) return `':' after '${word}'`;
  if (word !== 'message' && word !== 'renamed')
    return versionPattern.test(value ?? '') ? undefined : 'a version number';
  if (!/^:\s*#*"/.test(rest) || /^:\s*"(?:[^\\]|\\[^(])*\\\(/.test(rest)) return 'a string literal';
  const isName = word === 'message' || !value || (value !== '_' && renamedPattern.test(value));
  return isName ? undefined : "the name of a declaration after 'renamed:'";
}

/** What `attribute` lacks in order to be well formed. */
function missingPart({ arguments: texts }: Attribute): string | undefined {
  const parts = texts.map(splitArgument);
  if (parts.length === 0 || parts[0][0] === '') return "a platform name or '*'";
  const [[domain, version]] = parts;
  if (version !== undefined) {
    const isLanguage = parts.some(([word]) => word === 'swift');
    if (isLanguage) return parts.length === 1 ? undefined : "a 'swift' version to stand alone";
    return domain.startsWith('_') || texts.includes('*') ? undefined : "'*', for future platforms,";
  }
  if (parts.length === 1)
    return platforms.test(domain) || domain === '*' || domain === 'swift' ? "','" : undefined;
  return texts.slice(1).map(missingInOption).find(Boolean);
}

export function checkAvailableAttribute(attribute: Attribute): void {
  const missing = missingPart(attribute);
  if (missing) return void diagnose(attribute.start, errors.malformedAvailability(missing));
  const [domain] = splitArgument(attribute.arguments[0]);
  const isKnown =
    domain === '*' ||
    domain === 'swift' ||
    platforms.test(domain) ||
    languageOptions().availabilityDomains.has(domain);
  if (!isKnown) diagnose(attribute.start, errors.unknownDomain(domain));
}
