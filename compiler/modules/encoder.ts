/** Turns a graph of declarations, types and SIL into the records of a binary module. */
import { moduleOf } from '../ast/decl-queries';
import type { Decl, NominalDecl, ValueDecl } from '../ast/decls';
import type { ModuleDecl } from '../ast/module';
import { internalError } from '../basic/errors';
import { type HasStoredFacts, storedRequests } from '../basic/request';
import { type Method, SILFunction, SILGlobal } from '../sil/module';
import { ByteWriter } from './byte-writer';
import { exportedNode, isLazyKey, isLocationKey } from './exported-fields';
import { Field, RecordKind, Tag } from './format';
import { referenceTo } from './named-references';
import { isReferredToByNumber, nominalKey, origins } from './origins';
import { writeBody } from './sil-bodies';

type Fields = Record<string, unknown>;
type Kind = (typeof RecordKind)[keyof typeof RecordKind];

/** The kind of record that `value` gets, if it has an identity. */
function recordKindOf(value: object): Kind | undefined {
  if (value instanceof SILFunction) return RecordKind.Function;
  if (value instanceof SILGlobal) return RecordKind.Global;
  if (!('id' in value)) return undefined;
  if ('flags' in value) return RecordKind.Type;
  if ('outerArgs' in value) return RecordKind.Environment;
  return 'requirements' in value && 'names' in value ? RecordKind.Signature : RecordKind.Node;
}

function isModule(value: object): value is ModuleDecl {
  return 'contents' in value && 'origin' in value;
}

function isMethod(value: object): value is Method {
  return 'role' in value && 'decl' in value && 'signature' in value;
}

function isEmptyList(value: unknown): boolean {
  return Array.isArray(value) && value.length === 0;
}

function isNatural(value: number): boolean {
  return Object.is(value, value | 0) && value >= 0;
}

export class Encoder {
  readonly out = new ByteWriter();
  readonly strings = new Map<string, number>();
  readonly recordOffsets: number[] = [];
  readonly dependencies: ModuleDecl[] = [];
  /** Every record, by number. Those past `recordOffsets` have yet to be written. */
  private readonly records: { kind: Kind; value: unknown }[] = [];
  private readonly numbers = new Map<unknown, number>();
  private readonly shapes = new Map<string, number>();

  constructor(
    private readonly module: ModuleDecl,
    private readonly omittedBodies: ReadonlySet<SILFunction>,
  ) {}

  stringNumber(text: string): number {
    let number = this.strings.get(text);
    if (number === undefined) this.strings.set(text, (number = this.strings.size));
    return number;
  }

  /** The number of a record that holds `value`. It is written by `flush`. */
  recordNumber(value: unknown): number {
    let number = this.numbers.get(value);
    if (number === undefined) {
      number = this.addRecord(this.ownKindOf(value) ?? RecordKind.Value, value);
      this.numbers.set(value, number);
    }
    return number;
  }

  /** How the hash table names `decl`. */
  keyOf(decl: NominalDecl): string {
    if (moduleOf(decl) !== this.module) this.dependencyNumber(moduleOf(decl));
    return nominalKey(decl, this.module, (own) => this.recordNumber(own));
  }

  /** The known answers of the stored requests for `key`, as names and record numbers. */
  factsOf(key: HasStoredFacts): [name: string, record: number][] {
    return storedRequests
      .filter((request) => request.isKnown(key))
      .map((request) => [request.requestName, this.recordNumber(request(key))]);
  }

  /** Writes every record that has a number, and so all that they lead to. */
  flush(): void {
    while (this.recordOffsets.length < this.records.length) {
      const { kind, value } = this.records[this.recordOffsets.length];
      this.recordOffsets.push(this.out.length);
      this.out.byte(kind);
      this.writeRecord(kind, value);
    }
  }

  private addRecord(kind: Kind, value: unknown): number {
    return this.records.push({ kind, value }) - 1;
  }

  /** The kind of record that this module has for `value`, if it has an identity and belongs here. */
  private ownKindOf(value: unknown): Kind | undefined {
    if (typeof value !== 'object' || value === null || isModule(value)) return undefined;
    const origin = origins.get(value);
    if (origin && isReferredToByNumber(origin.module)) return undefined;
    const kind = recordKindOf(value);
    if (kind !== RecordKind.Node) return origin ? undefined : kind;
    const isForeign = 'parent' in value && moduleOf(value as Decl) !== this.module;
    return isForeign ? RecordKind.Reference : kind;
  }

  private dependencyNumber(module: ModuleDecl): number {
    const known = this.dependencies.indexOf(module);
    return known >= 0 ? known : this.dependencies.push(module) - 1;
  }

  private writeRecord(kind: Kind, value: unknown): void {
    switch (kind) {
      case RecordKind.Value:
        return this.writeValue(value);
      case RecordKind.Reference:
        return this.writeObject(referenceTo(value as ValueDecl));
      case RecordKind.Node:
        return this.writeObject(exportedNode(value as Decl), value as HasStoredFacts);
      case RecordKind.Type:
      case RecordKind.Signature:
      case RecordKind.Environment:
        return this.writeObject({ ...(value as object), id: undefined, flags: undefined });
      case RecordKind.Global:
        return this.writeObject({ ...(value as SILGlobal), decl: undefined });
      case RecordKind.Function: {
        const fn = value as SILFunction;
        this.writeObject({ ...fn, blocks: undefined, loadBody: undefined, decl: undefined });
        const hasBody = fn.hasBody() && !this.omittedBodies.has(fn);
        return this.out.natural(hasBody ? this.addRecord(RecordKind.Body, fn) + 1 : 0);
      }
      case RecordKind.Body:
        return writeBody(this, value as SILFunction);
    }
  }

  writeValue(value: unknown): void {
    const { out } = this;
    if (value === undefined) return out.byte(Tag.Undefined);
    if (typeof value === 'boolean') return out.byte(value ? Tag.True : Tag.False);
    if (typeof value === 'string') return this.writeTagged(Tag.String, this.stringNumber(value));
    if (typeof value === 'bigint') {
      return this.writeTagged(Tag.BigInt, this.stringNumber(String(value)));
    }
    if (typeof value === 'number') {
      if (isNatural(value)) return this.writeTagged(Tag.Natural, value);
      out.byte(Tag.Float);
      return out.float(value);
    }
    if (typeof value !== 'object' || value === null) {
      return internalError(`a binary module cannot hold a ${typeof value}`);
    }
    if (Array.isArray(value)) return this.writeElements(Tag.Array, value);
    if (value instanceof Set) return this.writeElements(Tag.Set, [...value]);
    if (value instanceof Map) return this.writeElements(Tag.Map, [...value].flat());
    this.writeReferenceOrObject(value);
  }

  private writeTagged(tag: number, number: number): void {
    this.out.byte(tag);
    this.out.natural(number);
  }

  private writeElements(tag: number, elements: readonly unknown[]): void {
    this.writeTagged(tag, elements.length);
    for (const element of elements) this.writeValue(element);
  }

  private writeReferenceOrObject(value: object): void {
    const origin = origins.get(value);
    if (isModule(value)) {
      this.writeTagged(Tag.Module, value === this.module ? 0 : this.dependencyNumber(value) + 1);
    } else if (this.ownKindOf(value) !== undefined) {
      this.writeTagged(Tag.Record, this.recordNumber(value));
    } else if (origin) {
      const isByNumber = isReferredToByNumber(origin.module);
      const tag = isByNumber ? Tag.ForeignRecord : Tag.ForeignSymbol;
      this.writeTagged(tag, this.dependencyNumber(origin.module));
      this.out.natural(isByNumber ? origin.record : this.stringNumber((value as SILFunction).name));
    } else if (isMethod(value)) {
      this.writeTagged(Tag.Method, this.stringNumber(value.role));
      this.writeValue(value.decl);
    } else if (Object.getPrototypeOf(value) !== Object.prototype) {
      internalError(`a binary module cannot hold a ${value.constructor.name}`);
    } else {
      this.out.byte(Tag.Object);
      this.writeObject(value);
    }
  }

  /** Writes a shape's number and the values it leaves open. `node` is the record that this is. */
  private writeObject(object: object, node?: HasStoredFacts): void {
    const shape: unknown[] = [];
    const open: [field: number, value: unknown][] = [];
    for (const [key, written] of Object.entries(object as Fields)) {
      const value = typeof written === 'number' && isLocationKey(key) ? 0 : written;
      const field = fieldKindOf(key, value, node);
      shape.push(key, field, field === Field.Constant ? value : undefined);
      if (field !== Field.Constant && field !== Field.FreshId) open.push([field, value]);
    }
    const shapeKey = JSON.stringify(shape);
    let number = this.shapes.get(shapeKey);
    if (number === undefined) this.shapes.set(shapeKey, (number = this.recordNumber(shape)));
    this.out.natural(number);
    for (const [field, value] of open) {
      if (field === Field.Inline) this.writeValue(value);
      else if (field === Field.Lazy) this.out.natural(this.recordNumber(value));
      else if (node) this.writeFacts(node);
    }
  }

  private writeFacts(node: HasStoredFacts): void {
    const facts = this.factsOf(node);
    this.out.natural(facts.length);
    for (const [name, record] of facts) {
      this.out.natural(this.stringNumber(name));
      this.out.natural(record);
    }
  }
}

function fieldKindOf(key: string, value: unknown, node: HasStoredFacts | undefined): number {
  if (node && key === 'id') return Field.FreshId;
  if (node && key === 'stored') return Field.Facts;
  if (node && isLazyKey(key)) return Field.Lazy;
  const isCommon =
    value === undefined ||
    value === false ||
    Object.is(value, 0) ||
    isEmptyList(value) ||
    (key === 'kind' && typeof value === 'string');
  return isCommon ? Field.Constant : Field.Inline;
}
