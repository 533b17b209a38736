/** Writes a binary module: see `format.ts`. */
import { createHash } from 'node:crypto';
import type { NominalDecl } from '../ast/decls';
import type { ModuleDecl } from '../ast/module';
import { isSourceModule, type SourceContents } from '../ast/source-module';
import { internalError } from '../basic/errors';
import type { SILModule } from '../sil/module';
import { ByteWriter } from './byte-writer';
import { Encoder } from './encoder';
import { type Compatibility, formatVersion, hashOf, type Header, keys, magic } from './format';
import { originKey } from './origins';

/** The contents of the hash table, and what numbers them. */
class Index {
  readonly entries = new Map<string, number>();

  constructor(readonly encoder: Encoder) {}

  add(key: string, value: unknown): void {
    this.entries.set(key, this.encoder.recordNumber(value));
  }

  addAll(keyOf: (name: string) => string, table: ReadonlyMap<string, unknown>): void {
    for (const [name, value] of table) this.add(keyOf(name), value);
  }

  keyOf(decl: NominalDecl): string {
    return originKey(this.encoder.originOf(decl));
  }
}

/** The bytes of a module that has been checked without error. They depend on nothing but the source. */
export function writeModule(module: ModuleDecl, sil: SILModule, reader: Compatibility): Buffer {
  if (!isSourceModule(module)) return internalError('only a source module can be written');
  const encoder = new Encoder(module);
  const index = new Index(encoder);
  index.add(keys.files, module.files);
  index.add(keys.facts, encoder.factsOf(module).flat());
  indexDeclarations(index, module.contents);
  indexSIL(index, sil);
  encoder.flush();

  const layout = writeTables(index);
  const payload = encoder.out.bytes();
  const header: Header = {
    compilerVersion: reader.compilerVersion,
    triple: reader.triple,
    name: module.name,
    fingerprint: createHash('sha256').update(payload).digest('hex').slice(0, 16),
    options: module.options,
    dependencies: encoder.dependencies,
    payloadLength: payload.length,
    ...layout,
  };
  const headerText = JSON.stringify(header);
  const prologue = new ByteWriter();
  prologue.text(magic);
  prologue.word(formatVersion);
  prologue.word(Buffer.byteLength(headerText));
  prologue.text(headerText);
  return Buffer.concat([prologue.bytes(), payload]);
}

function indexDeclarations(index: Index, contents: SourceContents): void {
  index.add(keys.topLevelNames, [...contents.topLevelNames()]);
  index.addAll(keys.topLevel, contents.topLevelTable);
  index.addAll(keys.operators, contents.operatorTable);
  index.addAll(keys.operatorFunctions, contents.operatorFunctionTable);
  index.addAll(keys.precedenceGroups, contents.precedenceGroupTable);
  for (const nominal of new Set([...contents.nominals, ...contents.extensionTable.keys()])) {
    const key = index.keyOf(nominal);
    index.add(keys.extensions(key), contents.extensions(nominal));
    index.add(keys.memberNames(key), [...contents.memberNames(nominal)]);
    index.addAll((name) => keys.members(key, name), contents.memberTable(nominal));
  }
}

function indexSIL(index: Index, sil: SILModule): void {
  index.addAll(keys.symbol, sil.functions);
  index.addAll(keys.symbol, sil.globals);
  for (const [decl, table] of sil.vtables) index.add(keys.vtable(index.keyOf(decl)), table);
  for (const [{ nominal, protocol }, table] of sil.witnessTables) {
    const key = keys.witnessTable(index.keyOf(nominal), index.keyOf(protocol));
    // Whoever asks for the table has its conformance already.
    index.add(key, { ...table, conformance: undefined });
  }
}

type Layout = Omit<
  Header,
  keyof Compatibility | 'name' | 'fingerprint' | 'options' | 'dependencies' | 'payloadLength'
>;

/** Appends the hash table, the strings and the offset tables to the records. */
function writeTables({ encoder, entries }: Index): Layout {
  const { out, strings, recordOffsets } = encoder;
  const writeWords = (words: Iterable<number>): number => {
    const start = out.length;
    for (const word of words) out.word(word);
    return start;
  };

  const slotCount = 2 * entries.size + 1;
  const slots = new Uint32Array(2 * slotCount);
  for (const [key, record] of entries) {
    let slot = hashOf(key) % slotCount;
    while (slots[2 * slot] !== 0) slot = (slot + 1) % slotCount;
    slots.set([encoder.stringNumber(key) + 1, record], 2 * slot);
  }

  const stringOffsets = [out.length];
  for (const text of strings.keys()) {
    out.text(text);
    stringOffsets.push(out.length);
  }
  return {
    stringOffsets: writeWords(stringOffsets),
    stringCount: strings.size,
    recordOffsets: writeWords(recordOffsets),
    recordCount: recordOffsets.length,
    slots: writeWords(slots),
    slotCount,
  };
}
