/**
 * The text of a symbol as it grows, with the compression of Swift's stable mangling.
 *
 * A mangling is postfix: operands come first, then the letters that combine them. Identifiers, named
 * types and associated types are numbered as they first appear, and a repetition is a reference to
 * that number; so are the words within identifiers. A reader numbers them by the same rule, so
 * `remember` must be called for exactly the productions that the specification says are numbered.
 */
import type { ValueDecl } from '../ast/decls';
import { encodePunycode } from './punycode';

/** A `suffix` follows text whose numbering is unknown, and so cannot use references. */
export type ManglingKind = 'whole' | 'suffix';

export const letterCount = 26;
export const wordPattern = /[^\d_](?:(?<=[A-Z])[A-Z]|[^A-Z_])*/g;

/** How the mangling spells the number `value`: `_`, `0_`, `1_`, ... */
export function index(value: number): string {
  return value === 0 ? '_' : `${value - 1}_`;
}

export class Mangler {
  /** The declaration whose type is being written, in which its own `some` types are abbreviated. */
  currentDecl: ValueDecl | undefined = undefined;
  private readonly numbers = new Map<unknown, number>();
  private count = 0;
  private readonly words: string[] = [];
  /** The latest one-letter reference, with which the next can merge if nothing comes between. */
  private run = { prefix: '', letter: '', repeats: 0, start: 0, end: -1 };

  constructor(
    public text: string,
    private readonly kind: ManglingKind = 'whole',
  ) {}

  append(operator: string): void {
    this.text += operator;
  }

  /** Gives `key` the next number. */
  remember(key: unknown): void {
    if (this.kind === 'whole') this.numbers.set(key, this.count++);
  }

  /** Appends a reference to `key`, if it has a number. */
  tryReference(key: unknown): boolean {
    const number = this.numbers.get(key);
    if (number === undefined) return false;
    if (number >= letterCount) this.text += `A${index(number - letterCount)}`;
    else this.appendLetter('A', String.fromCharCode(65 + number));
    return true;
  }

  /** Appends the abbreviation of a standard type, such as `Si`. */
  appendStandard(letters: string): void {
    if (letters.length === 1) this.appendLetter('S', letters);
    else this.text += `S${letters}`;
  }

  /** `AB` twice is `A2B`, and `AB` then `AC` is `AbC`. */
  private appendLetter(prefix: 'A' | 'S', letter: string): void {
    const { run } = this;
    const follows = run.end === this.text.length && run.prefix === prefix;
    if (follows && run.letter === letter) {
      this.text = `${this.text.slice(0, run.start)}${++run.repeats}${letter}`;
      run.end = this.text.length;
      return;
    }
    if (follows && prefix === 'A') this.text = this.text.slice(0, -1) + run.letter.toLowerCase();
    else this.text += prefix;
    const start = this.text.length;
    this.text += letter;
    this.run = { prefix, letter, repeats: 1, start, end: start + 1 };
  }

  appendIdentifier(name: string): void {
    if (this.tryReference(name)) return;
    this.remember(name);
    if (/^(?!\d)[\w$]*$/.test(name)) {
      this.text += this.kind === 'whole' ? this.compress(name) : `${name.length}${name}`;
    } else {
      const encoded = encodePunycode(name);
      this.text += `00${encoded.length}${/^[\d_]/.test(encoded) ? '_' : ''}${encoded}`;
    }
  }

  /** Spells `name` with a letter for each word that an earlier identifier had. */
  private compress(name: string): string {
    let text = '';
    let copied = 0;
    for (const { 0: word, index: start } of name.matchAll(wordPattern)) {
      const known = this.words.indexOf(word);
      if (known >= 0) {
        if (start > copied) text += `${start - copied}${name.slice(copied, start)}`;
        text += String.fromCharCode(97 + known);
        copied = start + word.length;
      } else if (word.length > 1 && this.words.length < letterCount) {
        this.words.push(word);
      }
    }
    const rest = `${name.length - copied}${name.slice(copied)}`;
    return text === '' ? rest : `0${text.slice(0, -1)}${text.slice(-1).toUpperCase()}${rest}`;
  }
}
