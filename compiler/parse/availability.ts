/** The conditions `#available(...)` and `#unavailable(...)`. */
import type { AvailabilityCondition } from '../ast/statements';
import type { Message } from '../basic/diagnostics';
import { parseArgumentTexts } from './attributes';
import { errors } from './diagnostics';
import type { Parser } from './parser';

export function atAvailabilityCondition({ token }: Parser): boolean {
  return token.kind === 'pound' && (token.text === 'available' || token.text === 'unavailable');
}

export function parseAvailabilityCondition(p: Parser): AvailabilityCondition {
  const { start, text } = p.advance();
  const isNegated = text === 'unavailable';
  const hasList = p.at('(');
  const platforms = hasList ? parseArgumentTexts(p) : [];
  const problem = hasList
    ? problemOf(platforms, text)
    : errors.expectedIn('(', 'availability condition');
  if (problem) p.report(start, problem);
  return { kind: 'availabilityCondition', start, end: p.previousEnd, isNegated, platforms };
}

function problemOf(platforms: readonly string[], keyword: string): Message | undefined {
  if (platforms.length === 0) return errors.expected('platform name');
  const named = platforms.filter((platform) => platform !== '*');
  const hasWildcard = named.length < platforms.length;
  // A custom domain stands alone, and has no version.
  if (platforms.length === 1 && /^\w+$/.test(platforms[0]) && !/OS/.test(platforms[0]))
    return undefined;
  const malformed = named.find((platform) => !/^\w+\s+\d+(\.\d+)*$/.test(platform));
  if (malformed !== undefined)
    return errors.expected(`a platform and its version, not '${malformed}'`);
  const names = named.map((platform) => platform.split(/\s/)[0].replace('OSX', 'macOS'));
  const versioned = names.find((name) => name === 'swift' || name === '_PackageDescription');
  if (versioned !== undefined) return errors.versionAvailability(versioned);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated !== undefined) return errors.repeatedPlatform(repeated);
  if (keyword === 'available') return hasWildcard ? undefined : errors.needsWildcard();
  return hasWildcard ? errors.needlessWildcard() : undefined;
}
