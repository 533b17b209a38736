/** Random loops over arrays of numbers, which may share storage. All their indices are in range. */
import type { Random } from './random';

const heads = [
  'for i in 0..<n',
  'for i in 0...n',
  'for i in (0..<n).reversed()',
  'for i in stride(from: n, through: 0, by: -1)',
  'for i in stride(from: 1, to: n, by: 2)',
  'for i in 0..<n where a[i] & 1 == 0',
];

export function arrayLoop(random: Random): string[] {
  const index = (): string => random.pick(['i', 'i + 1', 'n - i', '2 * i', 'i + k', 'k', 'i * k']);
  const element = (): string => `${random.pick(['a', 'b', 'rows[k]', 'rows[1]'])}[${index()}]`;
  const step = (): string =>
    random.pick([
      () => `${element()} = mix(${element()}, i)`,
      () => `${element()} &+= ${element()}`,
      () => `sum = mix(sum, ${element()})`,
      () => `if sum & 3 == 1 { ${element()} = sum }`,
      () => `if ${element()} % 7 == 0 { ${random.pick(['break', 'continue', 'b = a'])} }`,
    ])();
  return [
    'do {',
    '  let (n, k) = (State.total % 9, State.total % 3)',
    '  var (a, sum) = (Array(0...20), 0)',
    `  var b = ${random.pick(['a', 'a.map { -$0 }'])}`,
    `  var rows = ${random.pick(['[a, b, a]', '(0..<3).map { Array($0...30) }'])}`,
    `  ${random.pick(heads)} { ${random.several(1, 4, step).join('; ')} }`,
    '  record(fold([a, b] + rows) { fold($0) { $0 } } &+ sum)',
    '}',
  ];
}
