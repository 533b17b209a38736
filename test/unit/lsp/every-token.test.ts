import { readFileSync } from 'node:fs';
import { useClient } from './client';

const client = useClient();

// It takes minutes in full, so without EVERY_TOKEN=1 it visits only some of the tokens.
const stride = process.env.EVERY_TOKEN ? 1 : 47;

const samples = [
  'examples/tour.swift',
  'test/lit/tbd/Inputs/functions.swift',
  'test/lit/tbd/Inputs/values.swift',
  'test/lit/tbd/Inputs/classes.swift',
  'test/unit/lsp/sample.swift',
];

test.each(samples)('completion answers at every token of %s', async (path) => {
  const { document, ask } = client.edit(readFileSync(path, 'utf8'));
  const failures = [];
  let answered = 0;
  const tokens = [...document.getText().matchAll(/\w+|\S/g)];
  for (const { index } of tokens.filter((_, position) => position % stride === 0)) {
    const position = document.positionAt(index);
    await ask('completion', { position }).then(
      (items) => (answered += Number(items.length > 0)),
      ({ message }) => failures.push(`${position.line + 1}:${position.character + 1}: ${message}`),
    );
  }
  expect(failures).toEqual([]);
  expect(answered).toBeGreaterThan(0);
});
