import { readInput } from '../compiler/driver/inputs';
import type { Installation, Invocation } from '../compiler/driver/invocation';
import { cachedProduct } from '../compiler/driver/product-cache';

/** Where `swiftc-ts run` keeps the program for this script, these options and this compiler. */
export function cachedProgramFor(
  invocation: Invocation,
  installation: Installation,
): { path: string; isBuilt: boolean } {
  const settings = JSON.stringify([installation, invocation]);
  const { paths, exists } = cachedProduct([settings, ...invocation.sources.map(readInput)], ['']);

  // Modules, headers and libraries from elsewhere are not in the digest, and may have changed.
  const { importPaths, libraries, linkerInputs, linkerArguments, clangArguments } = invocation;
  const outside = [importPaths, libraries, linkerInputs, linkerArguments, clangArguments].flat();
  return { path: paths[0], isBuilt: exists && outside.length === 0 && !invocation.bridgingHeader };
}
