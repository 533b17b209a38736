/** Punycode (RFC 3492) as Swift varies it: `_` is the delimiter, and `A`-`J` stand for the digits. */

const digits = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJ';
const base = digits.length;
const minimumThreshold = 1;
const maximumThreshold = 26;
const initialBias = 72;
const firstNonBasic = 128;
/** ASCII characters that a symbol cannot have are moved among the surrogates, which no text has. */
const asciiShift = 0xd800;

function threshold(step: number, bias: number): number {
  return Math.min(Math.max(step - bias, minimumThreshold), maximumThreshold);
}

function nextBias(delta: number, pointCount: number, damping: number): number {
  delta = Math.floor(delta / damping);
  delta += Math.floor(delta / pointCount);
  let step = 0;
  for (; delta > ((base - minimumThreshold) * maximumThreshold) / 2; step += base) {
    delta = Math.floor(delta / (base - minimumThreshold));
  }
  return step + Math.floor((base * delta) / (delta + 38));
}

function encodeNumber(value: number, bias: number): string {
  let text = '';
  for (let step = base; ; step += base) {
    const limit = threshold(step, bias);
    if (value < limit) return text + digits[value];
    text += digits[limit + ((value - limit) % (base - limit))];
    value = Math.floor((value - limit) / (base - limit));
  }
}

/** The text that `encoded` stands for, if it is well formed. */
export function decodePunycode(encoded: string): string | undefined {
  const delimiter = encoded.lastIndexOf('_');
  const points = Array.from(encoded.slice(0, Math.max(delimiter, 0)));
  let point = firstNonBasic;
  let bias = initialBias;
  let position = 0;
  for (let offset = delimiter + 1; offset < encoded.length; position++) {
    const before = position;
    for (let step = base, weight = 1; ; step += base) {
      const digit = offset < encoded.length ? digits.indexOf(encoded[offset++]) : -1;
      if (digit < 0 || weight > 2 ** 32) return undefined;
      position += digit * weight;
      if (digit < threshold(step, bias)) break;
      weight *= base - threshold(step, bias);
    }
    bias = nextBias(position - before, points.length + 1, before === 0 ? 700 : 2);
    point += Math.floor(position / (points.length + 1));
    position %= points.length + 1;
    if (point > 0x10ffff) return undefined;
    const isShifted = point >= asciiShift && point < asciiShift + firstNonBasic;
    points.splice(position, 0, String.fromCodePoint(isShifted ? point - asciiShift : point));
  }
  return points.join('');
}

export function encodePunycode(text: string): string {
  const points = Array.from(text, (character) => {
    const point = character.codePointAt(0) as number;
    return point < firstNonBasic && !/[\w$]/.test(character) ? point + asciiShift : point;
  });
  const basic = points.filter((point) => point < firstNonBasic);
  const others = [...new Set(points)].filter((point) => point >= firstNonBasic);
  let encoded = basic.length > 0 ? `${String.fromCharCode(...basic)}_` : '';
  let handled = basic.length;
  let previous = firstNonBasic;
  let bias = initialBias;
  let delta = 0;
  for (const next of others.sort((a, b) => a - b)) {
    delta += (next - previous) * (handled + 1);
    for (const point of points) {
      if (point < next) delta++;
      if (point !== next) continue;
      encoded += encodeNumber(delta, bias);
      bias = nextBias(delta, handled + 1, handled === basic.length ? 700 : 2);
      delta = 0;
      handled++;
    }
    delta++;
    previous = next + 1;
  }
  return encoded;
}
