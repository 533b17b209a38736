// The importer turns C declarations into the source of a Swift module. What Swift cannot reach
// directly (static functions, variables) it reaches through small C functions, the bridges, which
// take addresses only. Clang compiles those.
import { keywords } from '../ast/keywords';
import type { CEnum, CRecord } from './c-tree';

export interface Property {
  readonly owner: string | undefined;
  /** What stands before its accessors, once its getter is known. */
  head?: string;
  readonly accessors: string[];
}

/** The module that is being written. */
export class Translation {
  swift = '';
  bridges = '';
  /** Whether the target's `long double` has a Swift counterpart. */
  hasFloat80 = false;
  /** The properties that `swift_name` makes of functions, by qualified name. */
  readonly properties = new Map<string, Property>();
  /** Names for the records that C leaves unnamed. */
  readonly inventedNames = new Map<CRecord, string>();

  constructor(readonly moduleName: string) {}

  nameOf(tag: CRecord | CEnum): string | undefined {
    const name = swiftNameOf(tag) ?? tag.name;
    return name === '' ? this.inventedNames.get(tag as CRecord) : identifier(name);
  }

  /** Adds a bridge, and answers the name of its declaration in Swift. */
  bridge(
    name: string,
    c: { parameters: string; result: string; body: string },
    swiftSignature: string,
  ): string {
    const symbol = `swift_bridge_${this.moduleName}_${name}`;
    this.bridges += `${c.result} ${symbol}(${c.parameters || 'void'}) {\n  ${c.body}\n}\n`;
    this.swift += `@_extern(c, "${symbol}") public func _${symbol}${swiftSignature}\n`;
    return `_${symbol}`;
  }
}

/** Thrown when a declaration has no Swift form, with one of `reasons`. */
export class NotImportable extends Error {}

/** What `translate` answers, or the reason why it cannot. */
export function attempt<T>(translate: () => T): T | NotImportable {
  try {
    return translate();
  } catch (thrown) {
    if (thrown instanceof NotImportable) return thrown;
    throw thrown;
  }
}

export function identifier(name: string): string {
  if (name === '_' || name === 'self') return `${name}_`;
  return keywords.has(name) || name === 'Type' || name === 'Protocol' ? `\`${name}\`` : name;
}

/** The argument of a `swift_name` attribute. */
export function swiftNameOf({ attributes }: { attributes: string }): string | undefined {
  return /\bswift_name\("([^"]+)"\)/.exec(attributes)?.[1];
}

export function stringLiteral(text: string): string {
  const escaped = text.replace(
    /[^ -~]|["\\]/gu,
    (each) => `\\u{${each.codePointAt(0)!.toString(16)}}`,
  );
  return `"${escaped}"`;
}

/** An attribute that makes any use of a declaration an error that gives the reason. */
export function unavailable(reason: string): string {
  return `@available(*, unavailable, message: ${stringLiteral(reason)})`;
}

/** Stands for a variable that is `unavailable`. */
export function uninhabitedVariable(name: string): string {
  return `public var ${identifier(name)}: Swift.Never { Swift._cUnavailable() }`;
}
