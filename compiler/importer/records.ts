// Structs and unions. One that Swift would lay out as C does gets stored properties. Any other
// becomes a block of words, with computed properties that reach into it.
import { bareType, type CField, type CRecord } from './c-tree';
import { cLayoutAttribute } from './c-layout';
import {
  attempt,
  identifier,
  NotImportable,
  type Translation,
  unavailable,
  uninhabitedVariable,
} from './translation';
import { isSigned, tupleOf, typeName, valueType } from './types';

interface Property {
  readonly field: CField;
  readonly name: string;
  readonly type: string;
}

/** Names the unnamed records among the types of the record's fields, after those fields. */
export function nameInnerRecords(translation: Translation, record: CRecord): void {
  const outer = translation.nameOf(record)?.replaceAll('`', '');
  if (outer === undefined) return;
  for (const field of namedFieldsOf(record)) {
    let inner = bareType(field.type);
    while (inner.kind === 'array') inner = bareType(inner.element);
    if (inner.kind !== 'record' || translation.nameOf(inner) !== undefined) continue;
    translation.inventedNames.set(inner, `__Unnamed_${outer}_${field.name}`);
    nameInnerRecords(translation, inner);
  }
}

/** The fields, with those of anonymous members in their place. */
function namedFieldsOf(record: CRecord): CField[] {
  return record.fields.flatMap((field) => {
    const type = bareType(field.type);
    if (field.name !== '' || type.kind !== 'record') return field.name === '' ? [] : [field];
    return namedFieldsOf(type).map((inner) => ({
      ...inner,
      bitOffset: inner.bitOffset + field.bitOffset,
    }));
  });
}

export function translateRecord(translation: Translation, record: CRecord): void {
  const name = typeName(translation, record);
  const properties: Property[] = [];
  let refused = '';
  for (const field of namedFieldsOf(record)) {
    const type = attempt(() => valueType(translation, field.type, '!'));
    if (type instanceof NotImportable) {
      refused += `  ${unavailable(type.message)} ${uninhabitedVariable(field.name)}\n`;
    } else {
      properties.push({ field, name: identifier(field.name), type });
    }
  }

  const groups = record.isUnion ? properties.map((each) => [each]) : [properties];
  const initializers = groups.filter((group) => group.length > 0).map(initializerOf);
  translation.swift += `${cLayoutAttribute(record)} public struct ${name} {
${storedProperties(record, properties) ?? computedProperties(translation, record, properties)}${refused}
  public init() { self = Swift._cZeroed(Self.self) }
${initializers.join('')}}\n`;
}

function initializerOf(properties: readonly Property[]): string {
  const parameters = properties.map(({ name, type }) => `${name}: ${type}`);
  const assignments = properties.map(({ name }) => `; self.${name} = ${name}`);
  return `  public init(${parameters.join(', ')}) { self.init()${assignments.join('')} }\n`;
}

/** Nothing, unless Swift would put each property where C has it. */
function storedProperties(record: CRecord, properties: readonly Property[]): string | undefined {
  let end = 0;
  let alignment = 1;
  for (const { field } of properties) {
    const offset = Math.ceil(end / field.alignment) * field.alignment;
    if (field.bitWidth !== undefined || field.bitOffset !== 8 * offset) return undefined;
    end = offset + field.size;
    alignment = Math.max(alignment, field.alignment);
  }
  if (alignment !== record.alignment || alignment > 16) return undefined;
  const declarations = properties.map(({ name, type }) => `  public var ${name}: ${type}\n`);
  // Swift would otherwise put the next value in the padding at the end.
  if (end < record.size)
    declarations.push(`  var _padding: ${tupleOf('Swift.UInt8', record.size - end)}\n`);
  return declarations.join('');
}

function computedProperties(
  translation: Translation,
  record: CRecord,
  properties: readonly Property[],
): string {
  const wordSize = Math.min(record.alignment, 16);
  const storage = `  var _storage: ${tupleOf(`Swift.UInt${8 * wordSize}`, record.size / wordSize)}\n`;
  const declarations = properties.map(
    ({ field, name, type }) =>
      `  public var ${name}: ${type} {\n${accessorsOf(translation, field, type)}  }\n`,
  );
  return storage + declarations.join('');
}

function accessorsOf(translation: Translation, field: CField, type: string): string {
  if (field.bitWidth === undefined) {
    const offset = field.bitOffset / 8;
    return `    get { return Swift._cLoad(self, at: ${offset}, as: (${type.replace(/!$/, '?')}).self) }
    set { Swift._cStore(newValue as ${type.replace(/!$/, '?')}, in: &self, at: ${offset}) }\n`;
  }
  const place = `at: ${field.bitOffset}, width: ${field.bitWidth}`;
  const reading = `isSigned: ${isSigned(bareType(field.type))}, as: ${typeName(translation, field.type)}.self`;
  return `    get { return Swift._cLoadBits(self, ${place}, ${reading}) }
    set { Swift._cStoreBits(newValue, in: &self, ${place}) }\n`;
}
