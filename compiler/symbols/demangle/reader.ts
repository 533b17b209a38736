/**
 * The state of demangling. A mangling is a program for a stack machine: each operator pops its
 * operands and pushes a result. Here the results are the readable text, with the few parts kept apart
 * that a later operator needs.
 */
import { letterCount, wordPattern } from '../mangler';
import { decodePunycode } from '../punycode';

/** What declarations can be inside of. */
export interface Scope {
  text: string;
  /** Whether its members read `member in text`, as local ones do, rather than `text.member`. */
  isLocal: boolean;
}

export interface Callable {
  generics: string;
  params: string[];
  /** Effects and result. */
  rest: string;
}

export interface TypeItem extends Scope {
  kind: 'type';
  /** Whether it needs no parentheses before `?` or `.Type`. */
  isSimple: boolean;
  isExistential?: true;
  nominal?: { context: Item; name: NameItem; operator: string };
  elements?: string[];
  callable?: Callable;
}

export interface NameItem {
  kind: 'name';
  text: string;
  isLocal: boolean;
}

export type Item =
  | TypeItem
  | NameItem
  | (Scope & { kind: 'module' | 'entity' })
  | (Scope & { kind: 'extension'; extended: TypeItem; rebuild: (type: TypeItem) => Item })
  | { kind: Marker | 'effect' | 'requirement' | 'generics' | 'file' | 'opaque'; text: string };

/** `y`, `_` and `d`. */
type Marker = 'empty' | 'separator' | 'variadic';

/** The text is not a mangling that this demangler knows. */
export class Malformed extends Error {}

export function malformed(): never {
  throw new Malformed();
}

/** Bounds what a short symbol can expand to through references. */
const maximumLength = 1 << 16;

export class Reader {
  offset = 0;
  readonly stack: Item[] = [];
  private readonly numbered: Item[] = [];
  private readonly words: string[] = [];

  constructor(readonly text: string) {}

  next(): string {
    return this.text[this.offset++] ?? malformed();
  }

  accept(character: string): boolean {
    if (this.text[this.offset] !== character) return false;
    this.offset++;
    return true;
  }

  natural(): number | undefined {
    const digits = /^\d+/.exec(this.text.slice(this.offset, this.offset + 4))?.[0];
    this.offset += digits?.length ?? 0;
    return digits === undefined ? undefined : Number(digits);
  }

  index(): number {
    const value = (this.natural() ?? -1) + 1;
    return this.accept('_') ? value : malformed();
  }

  push(item: Item, count = 1): void {
    if (item.text.length > maximumLength) malformed();
    for (; count > 0; count--) this.stack.push(item);
  }

  /** Pushes `item`, and gives it the next number for references. */
  pushNumbered(item: Item): void {
    this.push(this.remember(item));
  }

  remember<Kept extends Item>(item: Kept): Kept {
    this.numbered.push(item);
    return item;
  }

  popIf<Kind extends Item['kind']>(kind: Kind): (Item & { kind: Kind }) | undefined {
    const isThere = this.stack.at(-1)?.kind === kind;
    return isThere ? (this.stack.pop() as Item & { kind: Kind }) : undefined;
  }

  pop<Kind extends Item['kind']>(kind: Kind): Item & { kind: Kind } {
    return this.popIf(kind) ?? malformed();
  }

  /** Pops a list that has a `_` after its first element, or is `y`. */
  popList<Element>(popElement: () => Element): Element[] {
    const elements: Element[] = [];
    if (this.popIf('empty')) return elements;
    for (let isFirst = false; !isFirst; elements.unshift(popElement())) {
      isFirst = this.popIf('separator') !== undefined;
    }
    return elements;
  }

  /** Reads what follows an `A`. */
  readReferences(): void {
    for (;;) {
      const number = this.natural();
      const letter = this.next();
      const isFar = letter === '_';
      const position = isFar ? (number ?? -1) + 1 + letterCount : parseInt(letter, 36) - 10;
      this.push(this.numbered[position] ?? malformed(), isFar ? 1 : number);
      if (letter < 'a') return;
    }
  }

  readIdentifier(): void {
    let text: string;
    if (!this.accept('0')) text = this.readLiteral();
    else text = this.accept('0') ? this.readPunycode() : this.readWords();
    this.pushNumbered({ kind: 'name', text, isLocal: false });
  }

  private readLiteral(): string {
    const text = this.take(this.natural());
    for (const [word] of text.matchAll(wordPattern)) {
      if (word.length > 1 && this.words.length < letterCount) this.words.push(word);
    }
    return text;
  }

  private readPunycode(): string {
    const length = this.natural();
    this.accept('_');
    return decodePunycode(this.take(length)) ?? malformed();
  }

  /** Letters for known words, the last of them a capital, among literal pieces. */
  private readWords(): string {
    let text = '';
    for (let isLast = false; !isLast;) {
      if (/\d/.test(this.text[this.offset] ?? '')) text += this.readLiteral();
      const letter = this.next();
      text += this.words[parseInt(letter, 36) - 10] ?? malformed();
      isLast = letter < 'a';
    }
    return this.accept('0') ? text : text + this.readLiteral();
  }

  private take(length: number | undefined): string {
    if (!length || this.offset + length > this.text.length) malformed();
    return this.text.slice(this.offset, (this.offset += length));
  }
}

export function popContext(reader: Reader): Item & Scope {
  const item = reader.stack.pop() ?? malformed();
  if (item.kind === 'name') return { kind: 'module', text: item.text, isLocal: false };
  return 'isLocal' in item ? item : malformed();
}

/** The full name of something in `context`. `suffix` is its type, if it shows one. */
export function qualified(context: Item & Scope, name: NameItem, suffix = ''): string {
  if (name.isLocal)
    return `${name.text}${/^[(<]/.test(suffix) ? ' ' : ''}${suffix} in ${context.text}`;
  const isPostfix = context.isLocal || context.kind === 'entity';
  return isPostfix
    ? `${name.text}${suffix} in ${context.text}`
    : `${context.text}.${name.text}${suffix}`;
}
