/** Writes a binary module: see `format.ts`. */
import { isValueDecl } from '../ast/decl-queries';
import { docCommentOf } from '../ast/doc-comments';
import type { ModuleDecl } from '../ast/module';
import { isSourceModule, type SourceContents } from '../ast/source-module';
import { internalError } from '../basic/errors';
import { effectiveAccessOf } from '../sema/lookup/access';
import type { SILModule } from '../sil/module';
import { forEachNested, isExportedLevel } from '../symbols/visibility';
import { ByteWriter } from './byte-writer';
import { Encoder } from './encoder';
import {
  type Compatibility,
  formatVersion,
  hashOf,
  type Header,
  keys,
  type Layout,
  magic,
} from './format';
import { printInterface } from './interface/print';
import { unlinkableBodiesOf } from './linkable';
import { fingerprints } from './origins';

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
}

export interface WriteOptions extends Compatibility {
  readonly languageMode?: 5 | 6;
}

/** The bytes of a module that has been checked without error. They depend on nothing but the source. */
export function writeModule(module: ModuleDecl, sil: SILModule, options: WriteOptions): Buffer {
  if (!isSourceModule(module)) return internalError('only a source module can be written');
  const reader = { compilerVersion: options.compilerVersion, triple: options.triple };
  if (module.options.isResilient) {
    const text = Buffer.from(printInterface(module, { ...options, docComments: 'kept' }));
    return withHeader({ ...reader, payload: 'interface', payloadLength: text.length }, text);
  }

  keepDocComments(module);
  const encoder = new Encoder(module, unlinkableBodiesOf(sil));
  const index = new Index(encoder);
  index.add(keys.files, module.files);
  index.add(keys.facts, encoder.factsOf(module).flat());
  indexDeclarations(index, module.contents);
  indexSIL(index, sil);
  encoder.flush();

  const layout = writeTables(index);
  const payload = encoder.out.bytes();
  const header: Header = {
    ...reader,
    payload: 'records',
    payloadLength: payload.length,
    name: module.name,
    fingerprint: process.getBuiltinModule('node:crypto').hash('sha256', payload).slice(0, 16),
    options: module.options,
    dependencies: encoder.dependencies.map((each) => ({
      name: each.name,
      fingerprint: fingerprints.get(each) ?? '',
    })),
    ...layout,
  };
  return withHeader(header, payload);
}

function withHeader(header: Header, payload: Buffer): Buffer {
  const text = JSON.stringify(header);
  const prologue = new ByteWriter();
  prologue.text(magic);
  prologue.word(formatVersion);
  prologue.word(Buffer.byteLength(text));
  prologue.text(text);
  return Buffer.concat([prologue.bytes(), payload]);
}

/** Asks for the comments of what a client can use, since only known answers are stored. */
function keepDocComments(module: ModuleDecl): void {
  for (const file of module.files) {
    forEachNested(file.decls, (decl) => {
      if (isValueDecl(decl) && isExportedLevel(effectiveAccessOf(decl), module)) docCommentOf(decl);
    });
  }
}

function indexDeclarations(index: Index, contents: SourceContents): void {
  index.add(keys.topLevelNames, [...contents.topLevelNames()]);
  index.addAll(keys.topLevel, contents.topLevelTable);
  index.addAll(keys.operators, contents.operatorTable);
  index.addAll(keys.operatorFunctions, contents.operatorFunctionTable);
  index.addAll(keys.precedenceGroups, contents.precedenceGroupTable);
  for (const nominal of new Set([...contents.nominals, ...contents.extensionTable.keys()])) {
    const key = index.encoder.keyOf(nominal);
    index.add(keys.extensions(key), contents.extensions(nominal));
    index.add(keys.memberNames(key), [...contents.memberNames(nominal)]);
    index.addAll((name) => keys.members(key, name), contents.memberTable(nominal));
  }
}

function indexSIL(index: Index, sil: SILModule): void {
  index.addAll(keys.symbol, sil.functions);
  index.addAll(keys.symbol, sil.globals);
  for (const [decl, table] of sil.vtables) index.add(keys.vtable(index.encoder.keyOf(decl)), table);
  for (const [{ nominal, protocol }, table] of sil.witnessTables) {
    const key = keys.witnessTable(index.encoder.keyOf(nominal), index.encoder.keyOf(protocol));
    // Whoever asks for the table has its conformance already.
    index.add(key, { ...table, conformance: undefined });
  }
}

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
