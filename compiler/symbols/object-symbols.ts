/** Reads what a 64-bit little-endian ELF object, shared library or archive of objects exports. */

const elfMagic = '\x7fELF\x02\x01';
const archiveMagic = '!<arch>\n';

const FileType = { Shared: 3 } as const;
const SectionType = { Symbols: 2, DynamicSymbols: 11 } as const;
const Binding = { Local: 0 } as const;
const Visibility = { Default: 0, Protected: 3 } as const;
const symbolSize = 24;
const archiveHeaderSize = 60;

/** The defined symbols that other files can link to; `undefined` if `bytes` is no such file. */
export function exportedNamesIn(bytes: Buffer): string[] | undefined {
  try {
    if (startsWith(bytes, elfMagic)) return elfSymbols(bytes);
    return startsWith(bytes, archiveMagic) ? archiveSymbols(bytes) : undefined;
  } catch (thrown) {
    // An offset that points outside of the file.
    if (thrown instanceof Error && 'code' in thrown) return undefined;
    throw thrown;
  }
}

function startsWith(bytes: Buffer, magic: string): boolean {
  return bytes.toString('latin1', 0, magic.length) === magic;
}

function archiveSymbols(bytes: Buffer): string[] | undefined {
  const names: string[][] = [];
  for (let offset = archiveMagic.length; offset < bytes.length;) {
    const size = parseInt(bytes.toString('latin1', offset + 48, offset + 58), 10);
    const start = offset + archiveHeaderSize;
    if (!(size >= 0) || start + size > bytes.length) return undefined;
    const member = bytes.subarray(start, start + size);
    if (startsWith(member, elfMagic)) names.push(elfSymbols(member));
    offset = start + size + (size % 2);
  }
  return names.flat();
}

function elfSymbols(bytes: Buffer): string[] {
  const address = (offset: number): number => Number(bytes.readBigUInt64LE(offset));
  const sectionAt = (index: number): number => address(40) + index * bytes.readUInt16LE(58);
  const isShared = bytes.readUInt16LE(16) === FileType.Shared;
  const tableType = isShared ? SectionType.DynamicSymbols : SectionType.Symbols;
  // With very many sections, the count is in the size field of the first one.
  const sectionCount = bytes.readUInt16LE(60) || address(sectionAt(0) + 32);

  const names: string[] = [];
  for (let index = 0; index < sectionCount; index++) {
    const section = sectionAt(index);
    if (bytes.readUInt32LE(section + 4) !== tableType) continue;
    const strings = address(sectionAt(bytes.readUInt32LE(section + 40)) + 24);
    const start = address(section + 24);
    for (let symbol = start; symbol < start + address(section + 32); symbol += symbolSize) {
      const visibility = bytes.readUInt8(symbol + 5) & 3;
      const isExported =
        bytes.readUInt8(symbol + 4) >> 4 !== Binding.Local &&
        (visibility === Visibility.Default || visibility === Visibility.Protected) &&
        bytes.readUInt16LE(symbol + 6) !== 0;
      const name = strings + bytes.readUInt32LE(symbol);
      if (isExported) names.push(bytes.toString('utf8', name, bytes.indexOf(0, name)));
    }
  }
  return names;
}
