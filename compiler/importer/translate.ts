// Turns what headers declare into a module: see translation.ts.
import { unreachable } from '../basic/errors';
import type { CDeclaration } from './c-tree';
import type { Headers } from './clang';
import { translateFunction } from './functions';
import { nameInnerRecords, translateRecord } from './records';
import { declareProperties } from './renaming';
import {
  attempt,
  identifier,
  NotImportable,
  Translation,
  unavailable,
  uninhabitedVariable,
} from './translation';
import { aliasedType } from './types';
import { translateEnum, translateMacro, translateVariable } from './values';

export interface TranslatedModule {
  readonly swift: string;
  /** The C source of the bridges; empty if none are needed. */
  readonly bridges: string;
}

/** What exists apart from the headers. */
export interface Surroundings {
  /** Whether another module, or Swift code of this one, already has this declaration. */
  provides(name: string, decl: CDeclaration): boolean;
  /** Whether the standard library has this name, which a refusal must then not hide. */
  isStandardName(name: string): boolean;
}

export function translateHeaders(
  moduleName: string,
  headers: Headers,
  surroundings: Surroundings,
): TranslatedModule {
  const translation = new Translation(moduleName);
  translation.hasFloat80 = surroundings.isStandardName('Float80');
  for (const decl of headers.declarations)
    if (decl.kind === 'record') nameInnerRecords(translation, decl);

  for (const decl of distinctDeclarations(translation, headers.declarations)) {
    if (surroundings.provides(principalName(translation, decl), decl)) continue;
    const refusal = attempt(() => translateDeclaration(translation, decl, headers));
    const deservesReason = /^[a-z]/i.test(decl.name) && !surroundings.isStandardName(decl.name);
    if (refusal instanceof NotImportable && deservesReason)
      refuse(translation, decl, refusal.message);
  }
  declareProperties(translation);
  const { swift, bridges } = translation;
  return { swift, bridges: bridges && headers.includes + bridges };
}

function principalName(translation: Translation, decl: CDeclaration): string {
  if (decl.kind !== 'record' && decl.kind !== 'enum') return decl.name;
  const name = translation.nameOf(decl)?.replaceAll('`', '');
  return name ?? (decl.kind === 'enum' ? decl.constants[0]?.name : undefined) ?? '';
}

/**
 * One declaration for each name of a type, and of a value. A tag wins over a typedef, a macro
 * loses to anything, and a function gets the attributes of all its declarations.
 */
function distinctDeclarations(
  translation: Translation,
  declarations: readonly CDeclaration[],
): CDeclaration[] {
  const chosen = new Map<string, CDeclaration>();
  const constants = new Set<string>();
  for (const decl of declarations) {
    if (decl.kind === 'macro') continue;
    const isType = decl.kind !== 'function' && decl.kind !== 'variable';
    const key = `${isType ? 'type ' : ''}${principalName(translation, decl)}`;
    const earlier = chosen.get(key);
    if (decl.kind === 'function' && earlier)
      chosen.set(key, { ...decl, attributes: `${earlier.attributes} ${decl.attributes}` });
    else if (decl.kind !== 'typedef' || !earlier) chosen.set(key, decl);
    if (decl.kind === 'enum') for (const { name } of decl.constants) constants.add(name);
  }
  for (const decl of declarations) {
    if (decl.kind !== 'macro' || decl.tokens.length === 0 || decl.name.startsWith('__')) continue;
    const isTaken =
      chosen.has(decl.name) || chosen.has(`type ${decl.name}`) || constants.has(decl.name);
    if (!isTaken) chosen.set(decl.name, decl);
  }
  return [...chosen.values()].filter((decl) => !clashesWithType(decl, chosen));
}

/** A function may have the name of a struct, but a variable may not. */
function clashesWithType(decl: CDeclaration, chosen: ReadonlyMap<string, CDeclaration>): boolean {
  return decl.kind === 'variable' && chosen.has(`type ${decl.name}`);
}

function translateDeclaration(
  translation: Translation,
  decl: CDeclaration,
  headers: Headers,
): void {
  switch (decl.kind) {
    case 'record':
      return translateRecord(translation, decl);
    case 'enum':
      return translateEnum(translation, decl);
    case 'typedef':
      translation.swift += `public typealias ${identifier(decl.name)} = ${aliasedType(translation, decl)}\n`;
      return;
    case 'function':
      return translateFunction(translation, decl);
    case 'variable':
      return translateVariable(translation, decl);
    case 'macro':
      return translateMacro(translation, decl, headers.macroValues.get(decl.name));
    default:
      return unreachable(decl);
  }
}

/** Declares the name, so that using it gives the reason and not "cannot find". */
function refuse(translation: Translation, decl: CDeclaration, reason: string): void {
  const name = identifier(decl.name);
  let declaration = uninhabitedVariable(decl.name);
  if (decl.kind === 'function' || (decl.kind === 'macro' && decl.hasParameters)) {
    declaration = `@discardableResult public func ${name}(_: Any...) -> Swift.Int32 { Swift._cUnavailable() }`;
  } else if (decl.kind !== 'macro' && decl.kind !== 'variable') {
    declaration = `public typealias ${name} = Swift.Never`;
  }
  translation.swift += `${unavailable(reason)} ${declaration}\n`;
}
