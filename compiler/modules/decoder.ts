/** Reads the records of one binary module, each when it is first needed and only once. */
import type { ValueDecl } from '../ast/decls';
import {
  freshOpening,
  type GenericEnvironment,
  type GenericSignature,
  genericSignature,
} from '../ast/generics';
import type { ModuleDecl } from '../ast/module';
import { nextId, none } from '../ast/node';
import type { Type } from '../ast/types';
import { internalError } from '../basic/errors';
import type { StoredFacts } from '../basic/request';
import type { Block } from '../sil/instructions';
import { type Method, SILFunction, SILGlobal } from '../sil/module';
import { methodOf } from '../silgen/methods';
import { Field, hashOf, keys, RecordKind, type RecordsHeader, Tag } from './format';
import { internEnvironment, internType } from './intern';
import { LostDeclaration, type NamedReference, resolveReference } from './named-references';
import { origins } from './origins';
import { readBody } from './sil-bodies';

type Fields = Record<string, unknown>;

interface Shape {
  /** Has every key but the lazy ones, so that copies of it need not grow. */
  readonly template: Fields;
  /** The fields that differ from one object to the next. */
  readonly open: readonly { key: string; field: number }[];
}

/** The answers that were saved with one node. */
class SavedFacts implements StoredFacts {
  constructor(
    private readonly decoder: Decoder,
    /** Each request's name, and then the number of its answer's record. */
    private readonly entries: readonly (string | number)[],
  ) {}

  has(requestName: string): boolean {
    return this.entries.includes(requestName);
  }

  load(requestName: string): unknown {
    return this.decoder.record(this.entries[this.entries.indexOf(requestName) + 1] as number);
  }
}

const lazyProperties = new Map<string, PropertyDescriptor>();

/** Makes `object[key]` call `load`. All objects share one getter, which keeps their layout fast. */
function defineLazy(object: Fields, key: string, load: () => unknown): void {
  const loaderKey = `${key}Loader`;
  let property = lazyProperties.get(key);
  if (!property) {
    property = {
      get(this: Record<string, () => unknown>) {
        return this[loaderKey]();
      },
    };
    lazyProperties.set(key, property);
  }
  object[loaderKey] = load;
  Object.defineProperty(object, key, property);
}

const decoders = new WeakMap<ModuleDecl, Decoder>();

export class Decoder {
  private position = 0;
  private readonly strings: (string | undefined)[];
  private readonly records: unknown[];
  private readonly shapes = new Map<number, Shape>();
  private readonly openings = new Map<number, number>();

  constructor(
    private readonly header: RecordsHeader,
    private readonly payload: Buffer,
    private readonly module: ModuleDecl,
    /** In the order of the header. */
    private readonly dependencies: readonly ModuleDecl[],
  ) {
    decoders.set(module, this);
    this.strings = new Array<string | undefined>(header.stringCount);
    this.records = new Array<unknown>(header.recordCount);
  }

  /** The record that the hash table has under `key`, if any. */
  find(key: string): unknown {
    const { slots, slotCount } = this.header;
    for (let slot = hashOf(key) % slotCount; ; slot = (slot + 1) % slotCount) {
      const name = this.word(slots, 2 * slot);
      if (name === 0) return undefined;
      if (this.string(name - 1) === key) return this.record(this.word(slots, 2 * slot + 1));
    }
  }

  facts(entries: readonly (string | number)[]): StoredFacts {
    return new SavedFacts(this, entries);
  }

  string(number: number): string {
    const table = this.header.stringOffsets;
    return (this.strings[number] ??= this.payload.toString(
      'utf8',
      this.word(table, number),
      this.word(table, number + 1),
    ));
  }

  record(number: number): unknown {
    const known = this.records[number];
    if (known !== undefined) return known;
    const outer = this.position;
    this.position = this.word(this.header.recordOffsets, number);
    let value: unknown;
    try {
      return (value = this.readRecord(number));
    } finally {
      // After a `LostDeclaration`, this forgets a node that is only half read.
      this.records[number] = value;
      this.position = outer;
    }
  }

  natural(): number {
    const { payload } = this;
    let byte = payload[this.position++];
    let value = byte & 0x7f;
    for (let shift = 7; byte >= 0x80; shift += 7) {
      byte = payload[this.position++];
      value |= (byte & 0x7f) << shift;
    }
    return value;
  }

  value(): unknown {
    const tag = this.payload[this.position++];
    switch (tag) {
      case Tag.Undefined:
        return undefined;
      case Tag.False:
        return false;
      case Tag.True:
        return true;
      case Tag.Natural:
        return this.natural();
      case Tag.Float:
        return this.payload.readDoubleLE((this.position += 8) - 8);
      case Tag.BigInt:
        return BigInt(this.string(this.natural()));
      case Tag.String:
        return this.string(this.natural());
      case Tag.Array:
        return this.elements();
      case Tag.Set:
        return new Set(this.elements());
      case Tag.Map:
        return this.map();
      case Tag.Object:
        return this.object();
      case Tag.Record:
        return this.record(this.natural());
      case Tag.ForeignRecord:
        return decoders.get(this.dependencies[this.natural()])?.record(this.natural());
      case Tag.ForeignSymbol:
        return this.foreignSymbol(this.dependencies[this.natural()], this.string(this.natural()));
      case Tag.Module: {
        const position = this.natural();
        return position === 0 ? this.module : this.dependencies[position - 1];
      }
      case Tag.Method: {
        const role = this.string(this.natural()) as Method['role'];
        return methodOf(this.value() as ValueDecl, role);
      }
      default:
        return this.damaged();
    }
  }

  private foreignSymbol(module: ModuleDecl, name: string): unknown {
    const found = decoders.get(module)?.find(keys.symbol(name));
    if (found === undefined) throw new LostDeclaration(module.name, name);
    return found;
  }

  /** Without what it calls, a function is left with no body, and clients use its symbol. */
  private body(number: number): Block[] {
    try {
      return this.record(number) as Block[];
    } catch (thrown) {
      if (thrown instanceof LostDeclaration) return [];
      throw thrown;
    }
  }

  private damaged(): never {
    return internalError(`the binary module '${this.header.name}' is damaged`);
  }

  private word(table: number, position: number): number {
    return this.payload.readUInt32LE(table + 4 * position);
  }

  private elements(): readonly unknown[] {
    let count = this.natural();
    if (count === 0) return none;
    const elements = [];
    for (; count > 0; count--) elements.push(this.value());
    return elements;
  }

  private map(): Map<unknown, unknown> {
    const map = new Map<unknown, unknown>();
    for (let count = this.natural(); count > 0; count -= 2) map.set(this.value(), this.value());
    return map;
  }

  private readRecord(number: number): unknown {
    switch (this.payload[this.position++]) {
      case RecordKind.Value:
        return this.value();
      case RecordKind.Node: {
        // It is known by its number before its fields are read, as they may lead back to it.
        const shape = this.shape();
        return this.fill(this.adopt({ ...shape.template }, number), shape);
      }
      case RecordKind.Type:
        return internType(this.object() as Type);
      case RecordKind.Signature: {
        const { params, names, requirements } = this.object() as GenericSignature;
        return genericSignature(params, names, requirements);
      }
      case RecordKind.Environment:
        return internEnvironment(this.object() as GenericEnvironment, (opening) => {
          if (!this.openings.has(opening)) this.openings.set(opening, freshOpening());
          return this.openings.get(opening) as number;
        });
      case RecordKind.Function:
        return this.adopt(this.readFunction(), number);
      case RecordKind.Global: {
        const fields = this.object() as SILGlobal;
        const global = new SILGlobal(fields.name, fields.type, fields.linkage);
        return this.adopt(Object.assign(global, fields, { isImported: true }), number);
      }
      case RecordKind.Reference:
        return resolveReference(this.object() as NamedReference);
      case RecordKind.Body:
        return readBody(this);
      default:
        return this.damaged();
    }
  }

  private adopt<T extends object>(value: T, record: number): T {
    this.records[record] = value;
    origins.set(value, { module: this.module, record });
    return value;
  }

  private readFunction(): SILFunction {
    const fields = this.object() as SILFunction;
    const fn = Object.assign(
      new SILFunction(fields.name, fields.signature, fields.linkage),
      fields,
    );
    const body = this.natural();
    fn.isImported = true;
    fn.blocks = [];
    if (body > 0) fn.loadBody = () => (fn.blocks = this.body(body - 1));
    return fn;
  }

  private shape(): Shape {
    const number = this.natural();
    let shape = this.shapes.get(number);
    if (!shape) {
      const triples = this.record(number) as readonly unknown[];
      const entries: [string, unknown][] = [];
      const open = [];
      for (let i = 0; i < triples.length; i += 3) {
        const key = triples[i] as string;
        const field = triples[i + 1] as number;
        if (field !== Field.Lazy) entries.push([key, triples[i + 2]]);
        if (field !== Field.Constant) open.push({ key, field });
      }
      this.shapes.set(number, (shape = { template: Object.fromEntries(entries), open }));
    }
    return shape;
  }

  private object(): unknown {
    const shape = this.shape();
    return this.fill({ ...shape.template }, shape);
  }

  private fill(object: Fields, { open }: Shape): Fields {
    for (const { key, field } of open) {
      if (field === Field.Inline) {
        object[key] = this.value();
      } else if (field === Field.FreshId) {
        object[key] = nextId();
      } else if (field === Field.Facts) {
        object[key] = this.readFacts();
      } else {
        const record = this.natural();
        defineLazy(object, key, () => this.record(record));
      }
    }
    return object;
  }

  private readFacts(): StoredFacts {
    const entries = [];
    for (let count = this.natural(); count > 0; count--) {
      entries.push(this.string(this.natural()), this.natural());
    }
    return new SavedFacts(this, entries);
  }
}
