import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unpack } from '../../../cli/launch/unpack';

const manifest = {
  digest: '',
  files: ['a', 'deep/b', 'c'].map((name) => ({ name, size: name.length })),
};

test('only the files that are missing or damaged are unpacked again', () => {
  const folder = mkdtempSync(join(tmpdir(), 'unpack-'));
  const contentsOf = jest.fn((name) => Buffer.from(name));
  unpack(manifest, folder, contentsOf);
  writeFileSync(join(folder, 'a'), 'x');
  rmSync(join(folder, 'deep'), { recursive: true });
  contentsOf.mockClear();

  unpack(manifest, folder, contentsOf);
  expect(contentsOf.mock.calls).toEqual([['a'], ['deep/b']]);
  expect(readFileSync(join(folder, 'a'), 'utf8')).toBe('a');
  rmSync(folder, { recursive: true });
});
