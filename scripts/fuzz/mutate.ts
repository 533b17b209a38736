/** Seeded edits of a program, of the kind that people make by mistake and halfway through a change. */

/** A generator of numbers below a bound (xorshift). */
function randomSource(seed: number): (bound: number) => number {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % bound;
  };
}

const insertions =
  String.raw`( ) [ ] { } < > , . : ; ? ! & = -> ... _ " \( @ # $0 self Self super nil
  let var func init static mutating inout throws try await async some any each repeat where in case
  default return break class struct enum protocol extension override lazy weak 0 1.5 [] [:] ()`.split(
    /\s+/,
  );

/** `program` after one to three edits. */
function mutate(program: string, random: (bound: number) => number): string {
  const pieces = program.replace(/^\s*\/\/.*\n/gm, '').match(/\s*(\w+|\S)/gu) ?? [''];
  const anywhere = (): number => random(pieces.length + 1);
  const word = (): string =>
    pieces.filter((piece) => /\w/.test(piece)).at(random(pieces.length) >> 1) ?? '';
  for (let edits = 1 + random(3); edits > 0; edits--) {
    const at = anywhere();
    switch (random(6)) {
      case 0:
        pieces.splice(at, 1 + random(3));
        break;
      case 1:
        pieces.splice(at, 0, ` ${insertions[random(insertions.length)]}`);
        break;
      case 2:
        pieces.splice(anywhere(), 0, ...pieces.slice(at, at + 1 + random(12)));
        break;
      case 3: {
        // A whole line goes, which often leaves a program that parses.
        const start = pieces.findLastIndex((piece, index) => index <= at && piece.includes('\n'));
        const end = pieces.findIndex((piece, index) => index > at && piece.includes('\n'));
        if (start >= 0 && end > start) pieces.splice(start, end - start);
        break;
      }
      default: {
        const target = pieces.findIndex((piece, index) => index >= at && /\w/.test(piece));
        if (target >= 0) pieces[target] = pieces[target].replace(/\w+/, word().trim());
      }
    }
  }
  return pieces.join('');
}

/** The input of `seed`: one of `programs`, mutated, in the language mode that it was written for. */
export function inputFor(
  seed: number,
  programs: readonly string[],
): { text: string; flags: string[] } {
  const random = randomSource(seed);
  const program = programs[random(programs.length)];
  const flags = /^\/\/ RUN: .*-swift-version 6/m.test(program) ? ['-swift-version', '6'] : [];
  return { text: mutate(program, random), flags };
}
