// What an object file tells the linker beyond its code.
import { createHash } from 'node:crypto';
import { basename, resolve } from 'node:path';
import type { SourceBuffer } from '../basic/source';
import type { Plan } from './plan';

/** Far above the numbers that IRGen gives its own metadata. */
const firstMetadataNumber = 1_000_000_000;

/** IR that records libraries that whoever links the object is to link too. */
export function autolinkIR(libraries: readonly string[]): string {
  if (libraries.length === 0) return '';
  const names = libraries.map((_, index) => `!${firstMetadataNumber + index}`);
  const nodes = libraries.map(
    (library, index) => `${names[index]} = !{!"${escapeForIR(library)}"}\n`,
  );
  return `!llvm.dependent-libraries = !{${names.join(', ')}}\n${nodes.join('')}`;
}

function escapeForIR(text: string): string {
  return text.replace(/["\\]/g, (character) => `\\${character.charCodeAt(0).toString(16)}`);
}

/** The libraries that an ELF object asks for in this way. Any other file asks for none. */
export function autolinkedLibraries(object: Buffer): string[] {
  const dependentLibrariesSection = 0x6fff4c04;
  if (object.length < 64 || object.toString('latin1', 0, 5) !== '\x7fELF\x02') return [];
  const table = Number(object.readBigUInt64LE(0x28));
  const end = Math.min(table + 64 * object.readUInt16LE(0x3c), object.length);
  for (let header = table; header + 64 <= end; header += 64) {
    if (object.readUInt32LE(header + 4) !== dependentLibrariesSection) continue;
    const start = Number(object.readBigUInt64LE(header + 24));
    const size = Number(object.readBigUInt64LE(header + 32));
    return object
      .toString('utf8', start, start + size)
      .split('\0')
      .filter(Boolean);
  }
  return [];
}

/**
 * A module is always compiled as a whole. When a build asks for an object for each source file, all
 * the code goes into that of the file that sorts first. This answers its position among the plan's
 * outputs, or -1 if another run of the compiler makes it.
 */
export function positionOfModuleCode({ action, invocation, sources }: Plan): number {
  if (action !== 'object' || invocation.wholeModule) return 0;
  const order = (path: string): string => `${basename(path)}\0${resolve(path)}`;
  const first = sources.map(order).sort()[0];
  return (invocation.primaries.length > 0 ? invocation.primaries : sources)
    .map(order)
    .indexOf(first);
}

/**
 * IR by which the other objects need the one with the code to be of the same sources. A build that
 * remade only some of them then fails to link, where it would otherwise run old code.
 */
export function sameSourcesIR(
  plan: Plan,
  buffers: readonly SourceBuffer[],
): { definition: string; use: string } {
  const texts = buffers.map((buffer) => buffer.text).sort();
  const digest = createHash('sha256').update(texts.join('\0')).digest('hex').slice(0, 16);
  const symbol = `@"module ${plan.moduleName} from sources ${digest} (rebuild all its objects)"`;
  return {
    definition: `${symbol} = hidden constant i8 0\n`,
    use: `${symbol} = external hidden constant i8
@use = internal constant ptr ${symbol}
@llvm.used = appending global [1 x ptr] [ptr @use], section "llvm.metadata"\n`,
  };
}
