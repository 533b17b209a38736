/** The operators that make declarations, and the symbols derived from them. */
import { operatorCharacters, operatorLetters } from '../standard-types';
import {
  type Callable,
  type Item,
  malformed,
  type NameItem,
  popContext,
  qualified,
  type Reader,
  type Scope,
  type TypeItem,
} from './reader';
import { callableText, popCallable, popProtocol } from './types';

function pushEntity(reader: Reader, text: string): void {
  reader.push({ kind: 'entity', text, isLocal: false });
}

function plainName(text: string): NameItem {
  return { kind: 'name', text, isLocal: false };
}

/** Replaces the top of the stack by a description that starts with `prefix`. */
export function describe(reader: Reader, prefix: string, kind: 'entity' | 'type'): void {
  pushEntity(reader, `${prefix} ${reader.pop(kind).text}`);
}

const fixities: Readonly<Record<string, string | undefined>> = {
  i: 'infix',
  p: 'prefix',
  P: 'postfix',
};

export function readOperatorName(reader: Reader): void {
  const characters = Array.from(
    reader.pop('name').text,
    (letter) => operatorCharacters[operatorLetters.indexOf(letter)] ?? letter,
  );
  reader.push(plainName(`${characters.join('')} ${fixities[reader.next()] ?? malformed()}`));
}

/** Reads what follows an `L`. */
export function readDiscriminator(reader: Reader): void {
  const { text } = reader.pop('name');
  if (reader.accept('l')) reader.push({ kind: 'file', text });
  else if (reader.accept('L')) reader.push(plainName(`(${reader.pop('name').text} in ${text})`));
  else reader.push({ kind: 'name', text: `${text} #${reader.index() + 1}`, isLocal: true });
}

export function readExtension(reader: Reader): void {
  const generics = reader.popIf('generics')?.text ?? '';
  const module = popContext(reader).text;
  const rebuild = (extended: TypeItem): Item => {
    const text = `(extension in ${module}):${extended.text}${generics}`;
    return { kind: 'extension', text, isLocal: false, extended, rebuild };
  };
  reader.push(rebuild(reader.pop('type')));
}

/** Pops the labels of `callable`, and returns its text with them. */
function popLabeled(reader: Reader, callable: Callable): string {
  if (reader.popIf('empty') || callable.params.length === 0) return callableText(callable);
  const params = callable.params
    .toReversed()
    .map((param) => `${reader.popIf('separator') ? '_' : reader.pop('name').text}: ${param}`);
  return callableText({ ...callable, params: params.reverse() });
}

function popLabeledType(reader: Reader): string {
  const { text, callable } = reader.pop('type');
  return callable ? popLabeled(reader, callable) : text;
}

export function readFunction(reader: Reader): void {
  const generics = reader.popIf('generics')?.text ?? '';
  const callable = popCallable(reader);
  const type = popLabeled(reader, { ...callable, generics: generics + callable.generics });
  const name = reader.pop('name');
  pushEntity(reader, qualified(popContext(reader), name, type));
}

const accessorNames: Readonly<Record<string, string | undefined>> = {
  p: '',
  g: '.getter',
  s: '.setter',
  r: '.read',
  M: '.modify',
  w: '.willset',
  W: '.didset',
  i: '.init',
  lu: '.unsafeAddressor',
  au: '.unsafeMutableAddressor',
};

export function readStorage(reader: Reader, kind: 'variable' | 'subscript'): void {
  const file = reader.popIf('file');
  const type = popLabeledType(reader);
  const name = kind === 'variable' ? reader.pop('name') : namelessName('subscript', file);
  const letter = reader.next();
  const accessor = accessorNames[letter] ?? accessorNames[letter + reader.next()] ?? malformed();
  const isCall = kind === 'subscript' && accessor === '';
  const suffix = isCall ? type : ` : ${type}`;
  const text =
    name.isLocal && accessor ? `${accessor.slice(1)} of ${name.text}` : name.text + accessor;
  pushEntity(reader, qualified(popContext(reader), { ...name, text }, suffix));
}

function namelessName(word: string, file: Item | undefined): NameItem {
  return plainName(file ? `(${word} in ${file.text})` : word);
}

function isClass(context: Item & Scope): boolean {
  return context.kind === 'type' && context.nominal?.operator === 'C';
}

/** Reads what follows an `f`. */
export function readFunctionEntity(reader: Reader): void {
  const operator = reader.next();
  switch (operator) {
    case 'C':
    case 'c': {
      const file = reader.popIf('file');
      const type = popLabeledType(reader);
      const context = popContext(reader);
      const word = operator === 'C' && isClass(context) ? '__allocating_init' : 'init';
      return pushEntity(
        reader,
        qualified(context, namelessName(word, operator === 'c' ? file : undefined), type),
      );
    }
    case 'D':
    case 'd': {
      const name = plainName(operator === 'D' ? '__deallocating_deinit' : 'deinit');
      return pushEntity(reader, qualified(popContext(reader), name));
    }
    case 'U':
    case 'u': {
      const name = `${operator === 'u' ? 'implicit ' : ''}closure #${reader.index() + 1}`;
      const type = reader.pop('type').text;
      return pushEntity(reader, `${name} ${type} in ${popContext(reader).text}`);
    }
    case 'A':
      return describe(reader, `default argument ${reader.index()} of`, 'entity');
    case 'i':
      return describe(reader, 'variable initialization expression of', 'entity');
    case 'P':
      return describe(reader, 'property wrapper backing initializer of', 'entity');
    default:
      return malformed();
  }
}

function popConformance(reader: Reader): string {
  const generics = reader.popIf('generics');
  const module = popContext(reader).text;
  const protocol = popProtocol(reader);
  const type = `${generics ? `${generics.text} ` : ''}${reader.pop('type').text}`;
  return `${type} : ${protocol} in ${module}`;
}

/** Reads the two-letter operators that start with `M`, `T` and `W`. */
export function readDerivedSymbol(reader: Reader, operator: string): void {
  switch (operator) {
    case 'Ma':
      return describe(reader, 'type metadata accessor for', 'type');
    case 'Mn':
      return describe(reader, 'nominal type descriptor for', 'type');
    case 'Mp':
      return pushEntity(reader, `protocol descriptor for ${popProtocol(reader)}`);
    case 'Mc':
      return pushEntity(reader, `protocol conformance descriptor for ${popConformance(reader)}`);
    case 'MQ':
      return pushEntity(reader, `opaque type descriptor for ${reader.pop('opaque').text}`);
    case 'MV':
      return describe(reader, 'property descriptor for', 'entity');
    case 'WP':
      return pushEntity(reader, `protocol witness table for ${popConformance(reader)}`);
    case 'WC':
      return describe(reader, 'enum case for', 'entity');
    case 'WZ':
    case 'Wz': {
      reader.pop('separator');
      const { text } = reader.pop('name');
      popContext(reader);
      const what = operator === 'WZ' ? 'function' : 'token';
      return pushEntity(reader, `one-time initialization ${what} for ${text}`);
    }
    case 'Tq':
      return describe(reader, 'method descriptor for', 'entity');
    case 'Tj':
      return describe(reader, 'dispatch thunk of', 'entity');
    case 'TA':
      return describe(reader, 'partial apply forwarder for', 'entity');
    case 'TW': {
      const { text } = reader.pop('entity');
      return pushEntity(
        reader,
        `protocol witness for ${text} in conformance ${popConformance(reader)}`,
      );
    }
    case 'TV':
      return describe(
        reader,
        `vtable thunk for ${reader.pop('entity').text} dispatching to`,
        'entity',
      );
    case 'Tg': {
      reader.next();
      const args = reader.popList(() => reader.pop('type').text);
      return describe(reader, `generic specialization <${args.join(', ')}> of`, 'entity');
    }
    default:
      return malformed();
  }
}
