// Enums, macros and variables.
import { encodeLeaves } from '../../targets/c-structs';
import { holdsUnusualNumber } from './c-layout';
import { bareType, type CEnum, type CMacro, type CType, type CVariable } from './c-tree';
import { reasons } from './diagnostics';
import {
  identifier,
  NotImportable,
  stringLiteral,
  swiftNameOf,
  type Translation,
} from './translation';
import { isSigned, typeName, valueType } from './types';

function constant(name: string, type: string, value: string): string {
  return `@_transparent public var ${identifier(name)}: ${type} { return ${value} }\n`;
}

/** A C enum may hold any value of its raw type, so it becomes a struct, and its cases constants. */
export function translateEnum(translation: Translation, decl: CEnum): void {
  const name = translation.nameOf(decl);
  const raw = typeName(translation, decl.rawType);
  const bits = Number(/\d+$/.exec(typeName(translation, bareType(decl.rawType)))?.[0] ?? 64);
  if (name !== undefined) {
    const leaves = encodeLeaves([{ kind: 'integer', offset: 0, size: bits / 8 }]);
    translation.swift += `@_cLayout("${leaves}") public struct ${name}: Swift.RawRepresentable, Swift.Hashable {
  public var rawValue: ${raw}
  public init(_ rawValue: ${raw}) { self.rawValue = rawValue }
  public init(rawValue: ${raw}) { self.rawValue = rawValue }
}\n`;
  }
  for (const each of decl.constants) {
    const value = isSigned(decl) ? each.value : BigInt.asUintN(bits, each.value);
    translation.swift +=
      name === undefined
        ? constant(each.name, bits < 64 ? 'Swift.Int' : raw, `${value}`)
        : constant(each.name, name, `${name}(rawValue: ${value})`);
  }
}

/** `evaluated` is a variable that was initialized with the macro, if Clang could do that. */
export function translateMacro(
  translation: Translation,
  macro: CMacro,
  evaluated: CVariable | undefined,
): void {
  if (macro.hasParameters) throw new NotImportable(reasons.macroWithParameters);
  if (evaluated?.value === undefined) throw new NotImportable(reasons.macroNotConstant);
  const { value } = evaluated;
  if (holdsUnusualNumber(evaluated.type)) throw new NotImportable(reasons.impreciseMacro);
  const type = typeof value === 'string' ? 'Swift.String' : typeName(translation, evaluated.type);
  translation.swift += constant(macro.name, type, literal(value, evaluated.type, type));
}

function literal(value: bigint | number | string, cType: CType, type: string): string {
  if (typeof value === 'string') return stringLiteral(value);
  if (typeof value === 'number') {
    if (Number.isFinite(value)) return value.toExponential();
    return Number.isNaN(value) ? `${type}.nan` : `${value < 0 ? '-' : ''}${type}.infinity`;
  }
  const bare = bareType(cType);
  if (bare.kind === 'enum' && bare.name !== '') return `${type}(rawValue: ${value})`;
  if (bare.kind === 'primitive' && /bool$/i.test(bare.spelling)) return `${value !== 0n}`;
  // `size_t` is unsigned in C and signed in Swift.
  return value >= 2n ** 63n ? `${type}(truncatingIfNeeded: ${value} as Swift.UInt64)` : `${value}`;
}

export function translateVariable(translation: Translation, decl: CVariable): void {
  const name = swiftNameOf(decl)?.match(/^\w+$/)?.[0] ?? decl.name;
  const type = valueType(translation, decl.type, '!');
  if (
    decl.isConstant &&
    decl.value !== undefined &&
    typeof decl.value !== 'string' &&
    !holdsUnusualNumber(decl.type)
  ) {
    translation.swift += constant(name, type, literal(decl.value, decl.type, type));
    return;
  }
  const address = translation.bridge(
    decl.name,
    { parameters: '', result: 'void *', body: `return (void *)&${decl.name};` },
    `() -> Swift.UnsafeMutablePointer<${type.replace(/!$/, '?')}>`,
  );
  const setter = decl.isConstant ? '' : `  _modify { yield &${address}().pointee }\n`;
  translation.swift += `public var ${identifier(name)}: ${type} {\n  get { return ${address}().pointee }\n${setter}}\n`;
}
