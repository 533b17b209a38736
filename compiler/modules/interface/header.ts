/** The comment lines that open a textual interface, and say how its module was built. */
import type { ModuleOptions } from '../../ast/module';

/** Readers accept every version with this major number, or an earlier one. */
export const interfaceFormatVersion = '1.0';
export const compilerName = 'swiftc-ts';

export interface InterfaceHeader {
  readonly name: string;
  readonly triple: string;
  readonly languageMode: 5 | 6;
  readonly options: ModuleOptions;
}

export function printHeader({ name, triple, languageMode, options }: InterfaceHeader): string[] {
  const flags = ['-target', triple, '-swift-version', languageMode, '-module-name', name];
  if (options.isResilient) flags.push('-enable-library-evolution');
  if (options.isTestable) flags.push('-enable-testing');
  if (options.linkName !== undefined) flags.push('-module-link-name', options.linkName);
  if (options.packageName !== undefined) flags.push('-package-name', options.packageName);
  return [
    `// swift-interface-format-version: ${interfaceFormatVersion}`,
    `// swift-compiler-version: ${compilerName}`,
    `// swift-module-flags: ${flags.join(' ')}`,
  ];
}

/** What the header line `// swift-KEY: ...` says, if `text` has one. */
export function headerField(text: string, key: string): string | undefined {
  return new RegExp(`^// swift-${key}: *(.*)`, 'm').exec(text)?.[1].trim();
}

/** The header of `text`, or `undefined` if its flags name no module or no target. */
export function parseHeader(text: string): InterfaceHeader | undefined {
  const flags = headerField(text, 'module-flags')?.split(/\s+/) ?? [];
  const valueOf = (flag: string): string | undefined =>
    flags.includes(flag) ? flags.at(flags.indexOf(flag) + 1) : undefined;
  const name = valueOf('-module-name');
  const triple = valueOf('-target');
  if (name === undefined || triple === undefined) return undefined;
  const options = {
    isResilient: flags.includes('-enable-library-evolution'),
    isTestable: flags.includes('-enable-testing'),
    isProgram: false,
    linkName: valueOf('-module-link-name'),
    packageName: valueOf('-package-name'),
  };
  return { name, triple, languageMode: valueOf('-swift-version') === '6' ? 6 : 5, options };
}
