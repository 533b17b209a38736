/**
 * The binary module format.
 *
 *     magic | format version | header length | header (JSON) | payload
 *
 * The payload holds numbered strings, numbered *records*, and a hash table from names to records.
 * Nothing is decoded until it is asked for, so the cost of an import follows what a program uses.
 *
 * Whatever has an identity (a declaration, a type, a SIL function) is a record, and is referred to by
 * number. Everything else is written inline as a tagged value. The format knows no node kinds: an
 * object is the number of its *shape*, which lists its keys and whatever values are common, followed
 * by its other values. So a module is only good for the compiler build that wrote it, which the header
 * names.
 *
 * The payload of a resilient module is just its textual interface, as its clients may know no more.
 */
import type { ModuleDecl, ModuleOptions } from '../ast/module';

export const magic = 'SWIFTTSM';
export const formatVersion = 1;
/** The magic, the format version and the header's length. */
export const prologueLength = magic.length + 8;

/** Who may read a module. */
export interface Compatibility {
  readonly compilerVersion: string;
  readonly triple: string;
}

export interface ReadOptions extends Compatibility {
  /** For messages. */
  readonly path: string;
  loadModule(name: string): ModuleDecl | undefined;
}

export interface Dependency {
  readonly name: string;
  /** Empty for a module that came from an interface. */
  readonly fingerprint: string;
}

export type Header = RecordsHeader | (HeaderBase & { readonly payload: 'interface' });

interface HeaderBase extends Compatibility {
  readonly payloadLength: number;
}

export interface RecordsHeader extends HeaderBase, Dependency, Layout {
  readonly payload: 'records';
  readonly options: ModuleOptions;
  readonly dependencies: readonly Dependency[];
}

/** Offsets count from the start of the payload. */
export interface Layout {
  /** Each string ends where the next begins. */
  readonly stringOffsets: number;
  readonly stringCount: number;
  readonly recordOffsets: number;
  readonly recordCount: number;
  /** A slot is a string's number plus one, or 0 if empty, and a record's number. Probed linearly. */
  readonly slots: number;
  readonly slotCount: number;
}

/** The first byte of a value. */
export const Tag = {
  Undefined: 0,
  False: 1,
  True: 2,
  Natural: 3,
  Float: 4,
  BigInt: 5,
  String: 6,
  Array: 7,
  Map: 8,
  Set: 9,
  Object: 10,
  Record: 11,
  /** The standard library's position among the dependencies, and a record of it. */
  ForeignRecord: 12,
  /** A position among the dependencies plus one, or 0 for this module. */
  Module: 13,
  /** A declaration and a role. */
  Method: 14,
  /** A dependency's position, and the name of one of its SIL functions or globals. */
  ForeignSymbol: 15,
} as const;

/** The first byte of a record. An object follows, except in `Value` and `Body`. */
export const RecordKind = {
  Value: 0,
  /** An object that may be part of a cycle: a declaration or a context. */
  Node: 1,
  Type: 2,
  Signature: 3,
  Environment: 4,
  Function: 5,
  Global: 6,
  Body: 7,
  /** A declaration of a dependency. */
  Reference: 8,
} as const;

/** How a shape gives the value of a key. */
export const Field = {
  /** The shape holds it. */
  Constant: 0,
  /** It follows in each object. */
  Inline: 1,
  /** A record number follows, which is loaded when the field is first read. */
  Lazy: 2,
  FreshId: 3,
  /** A count follows, and that many pairs of a request's name and the record of its answer. */
  Facts: 4,
} as const;

/** The keys of the hash table. `nominalKey` gives the part that names a type. */
export const keys = {
  files: 'files',
  facts: 'facts',
  topLevelNames: 'names',
  topLevel: (name: string) => `t ${name}`,
  operators: (name: string) => `o ${name}`,
  operatorFunctions: (name: string) => `f ${name}`,
  precedenceGroups: (name: string) => `p ${name}`,
  extensions: (nominal: string) => `e ${nominal}`,
  memberNames: (nominal: string) => `n ${nominal}`,
  members: (nominal: string, name: string) => `m ${nominal} ${name}`,
  vtable: (nominal: string) => `v ${nominal}`,
  witnessTable: (nominal: string, protocol: string) => `w ${nominal} ${protocol}`,
  // A symbol is its own key, which spares storing it twice. It has no space, as the others do.
  symbol: (name: string) => (name.startsWith('$') ? name : `s ${name}`),
};

/** FNV-1a over UTF-16 units. */
export function hashOf(key: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < key.length; i++) hash = Math.imul(hash ^ key.charCodeAt(i), 0x01000193);
  return hash >>> 1;
}
