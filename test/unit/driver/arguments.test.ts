import { readFileSync } from 'node:fs';
import { ignoredOptions, unsupportedOptions } from '../../../cli/ignored-options';
import { optionGroups } from '../../../cli/options';
import { parseArguments } from '../../../cli/arguments';
import { makePlan } from '../../../compiler/driver/plan';

const installation = { addonPath: '', resourceDirectory: '', buildIdentifier: '' };
const parse = (line) => parseArguments(line.split(' '));
const plan = (line) => makePlan(parse(line), installation);

test('values may be joined or separate', () => {
  const line = parse('-DA -D B -lm -Ia -I b a.swift');
  expect(line).toMatchObject({ conditions: ['A', 'B'], libraries: ['m'], importPaths: ['a', 'b'] });
});

test('a value may look like an option', () => {
  expect(parse('-Xlinker -rpath -Xlinker -O').linkerArguments).toEqual(['-rpath', '-O']);
});

test('the last of two opposing options wins', () => {
  expect(parse('-O -Onone').optimization).toBe('none');
  expect(parse('-Onone -Osize').optimization).toBe('size');
});

test('a missing value is an error', () => {
  expect(() => parse('a.swift -o')).toThrow("missing value for '-o'");
});

test.each([
  ['tool.swift', 'tool', 'tool', 'tool.swift'],
  ['my-tool.swift', 'main', 'main', 'my-tool.swift'],
  ['a.swift -o bin/app', 'app', 'bin/app', 'a.swift'],
  ['a.swift main.swift', 'main', 'main', 'main.swift'],
  ['a.swift -parse-as-library -c', 'a', 'a.o', undefined],
  ['a.swift -emit-library -o libKit.so', 'Kit', 'libKit.so', undefined],
  ['a.swift -emit-library -static -module-name Kit', 'Kit', 'libKit.a', undefined],
])('%s has the module %s and the output %s', (line, moduleName, output, mainSource) => {
  expect(plan(line)).toMatchObject({ moduleName, outputs: [output], mainSource });
});

test('docs/command-line.md names every option', () => {
  const page = readFileSync('docs/command-line.md', 'utf8');
  const options = [...Object.values(optionGroups).flat(), ...ignoredOptions];
  const spellings = [...options.map((option) => option.spellings[0]), ...unsupportedOptions];
  expect(spellings.filter((spelling) => !page.includes(`\`${spelling}`))).toEqual([]);
});
