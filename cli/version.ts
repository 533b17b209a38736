import { join } from 'node:path';
import { version } from '../package.json';
import type { Target } from '../targets';

/** Build files look for the words "Swift version" and the number after them. */
const compilerVersion = `swiftc-ts ${version} (Swift version 6.0)`;

export function versionText(target: Target): string {
  return `${compilerVersion}\nTarget: ${target.triple}\n`;
}

/** The JSON of `-print-target-info`, in swiftc's shape. */
export function targetInfo({ triple }: Target, resourceDirectory: string): string {
  const libraries = [join(resourceDirectory, triple)];
  const info = {
    compilerVersion,
    target: {
      triple,
      unversionedTriple: triple,
      moduleTriple: triple,
      compatibilityLibraries: [],
      librariesRequireRPath: false,
    },
    paths: {
      runtimeLibraryPaths: libraries,
      runtimeLibraryImportPaths: libraries,
      runtimeResourcePath: resourceDirectory,
    },
  };
  return `${JSON.stringify(info, undefined, 2)}\n`;
}
