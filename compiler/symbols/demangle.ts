/** Makes symbols readable, in the words of `swift-demangle`. It knows the forms that we emit. */
import {
  describe,
  readDerivedSymbol,
  readDiscriminator,
  readExtension,
  readFunction,
  readFunctionEntity,
  readOperatorName,
  readStorage,
} from './demangle/entities';
import { Malformed, malformed, Reader } from './demangle/reader';
import * as types from './demangle/types';

/** What `symbol` names, or `undefined` if it is not a Swift symbol that can be read. */
export function demangle(symbol: string): string | undefined {
  const mangling = /^_?\$s(.+)$/.exec(symbol)?.[1];
  if (mangling === undefined) return undefined;
  const reader = new Reader(mangling);
  try {
    while (reader.offset < mangling.length) readOperator(reader);
  } catch (thrown) {
    if (thrown instanceof Malformed) return undefined;
    throw thrown;
  }
  const [result, ...others] = reader.stack;
  return others.length === 0 && result && 'isLocal' in result ? result.text : undefined;
}

/** `text` with each symbol in it made readable. */
export function demangleText(text: string): string {
  return text.replace(/_?\$s[\w$]+/g, (symbol) => demangle(symbol) ?? symbol);
}

function readOperator(reader: Reader): void {
  if (/\d/.test(reader.text[reader.offset])) return reader.readIdentifier();
  const operator = reader.next();
  switch (operator) {
    case 'A':
      return reader.readReferences();
    case 'S':
      return types.readStandardType(reader);
    case 's':
      return reader.push(types.swiftModule);
    case 'y':
      return reader.push({ kind: 'empty', text: '' });
    case '_':
      return reader.push({ kind: 'separator', text: '' });
    case 'd':
      return reader.push({ kind: 'variadic', text: '' });
    case 'o':
      return readOperatorName(reader);
    case 'L':
      return readDiscriminator(reader);
    case 'E':
      return readExtension(reader);
    case 'F':
      return readFunction(reader);
    case 'f':
      return readFunctionEntity(reader);
    case 'v':
      return readStorage(reader, 'variable');
    case 'i':
      return readStorage(reader, 'subscript');
    case 'Z':
      return describe(reader, 'static', 'entity');
    case 'N':
      return describe(reader, 'type metadata for', 'type');
    case 'M':
    case 'T':
    case 'W':
      return readDerivedSymbol(reader, operator + reader.next());
    case 'R':
      return types.readRequirement(reader);
    case 'l':
      return types.pushGenerics(reader, [1]);
    case 'r':
      return types.pushGenerics(reader, types.readParamCounts(reader));
    default:
      return readTypeOperator(
        reader,
        'BQXY'.includes(operator) ? operator + reader.next() : operator,
      );
  }
}

const typePrefixes: Readonly<Record<string, string | undefined>> = {
  z: 'inout',
  h: '__shared',
  n: '__owned',
  Xb: '@box',
  Xo: 'unowned',
  Xu: 'unowned(unsafe)',
  Xw: 'weak',
};

const functionAttributes: Readonly<Record<string, string | undefined>> = {
  c: '',
  XE: '',
  XC: '@convention(c) ',
  XK: '@autoclosure ',
  XA: '@autoclosure ',
};

const leafTypes: Readonly<Record<string, string | undefined>> = {
  x: 'A',
  Qr: 'some',
  Bt: 'Builtin.SILToken',
  Xe: '<ERROR TYPE>',
};

const effects: Readonly<Record<string, string | undefined>> = {
  K: 'throws',
  Ya: 'async',
  Yb: '@Sendable',
};

function readTypeOperator(reader: Reader, operator: string): void {
  const push = (text: string): void => reader.push(types.simpleType(text));
  const popType = (): string => reader.pop('type').text;
  const prefix = typePrefixes[operator];
  if (prefix) return reader.push(types.compoundType(`${prefix} ${popType()}`));
  const attribute = functionAttributes[operator];
  if (attribute !== undefined) return types.readFunctionType(reader, attribute);
  const leaf = leafTypes[operator];
  if (leaf) return push(leaf);
  const effect = effects[operator];
  if (effect) return reader.push({ kind: 'effect', text: effect });

  switch (operator) {
    case 'V':
    case 'O':
    case 'C':
    case 'P':
      return types.readNominal(reader, operator);
    case 'G':
      return types.readBoundGeneric(reader);
    case 't':
      return types.readTuple(reader);
    case 'u':
      return types.readGenericType(reader);
    case 'q':
      return push(types.readParam(reader));
    case 'm':
      return push(types.popMetatype(reader));
    case 'Xp':
      return push(`${popType()}.Type`);
    case 'XD':
      popType();
      return push('Self');
    case 'YK':
      return reader.push({ kind: 'effect', text: `throws(${popType()})` });
    case 'Yc':
      return reader.push({ kind: 'effect', text: `@${popType()}` });
    case 'p':
      return types.readExistential(reader, [], []);
    case 'Xl':
      return types.readExistential(reader, [], ['Swift.AnyObject']);
    case 'Xc':
      return types.readExistential(reader, [popType()], []);
    case 'XP': {
      const requirements = reader.popList(() => reader.pop('requirement').text);
      return reader.push(types.compoundType(`any ${popType()}<${requirements.join(', ')}>`));
    }
    case 'Qz':
    case 'QZ':
      return reader.push(types.popMemberType(reader, operator[1], 'A'));
    case 'Qy':
    case 'QY':
      return reader.push(types.popMemberType(reader, operator[1], types.readParam(reader)));
    case 'Qx':
    case 'QX':
      return reader.push(types.popMemberType(reader, operator[1]));
    case 'QR':
      reader.index();
      return push('some');
    case 'QO': {
      const text = `<<opaque return type of ${reader.pop('entity').text}>>`;
      return reader.push({ kind: 'opaque', text });
    }
    case 'Qo':
      types.popArgumentLevels(reader);
      return reader.pushNumbered(
        types.simpleType(`${reader.pop('opaque').text}.${reader.index()}`),
      );
    default:
      return malformed();
  }
}
