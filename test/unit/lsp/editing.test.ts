import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { useClient } from './client';

const client = useClient({});

function writeFiles(folder, files) {
  mkdirSync(join(client.folder, folder));
  for (const [name, text] of Object.entries(files))
    writeFileSync(join(client.folder, folder, name), text);
}

test('diagnostics follow the text', async () => {
  expect(await client.edit('let s = "😀"; print(t)').diagnostics()).toMatchObject([
    {
      severity: 1,
      range: { start: { line: 0, character: 20 } },
      message: expect.stringContaining("'t'"),
    },
  ]);
  expect(await client.edit('let s = "😀"; print(s)').diagnostics()).toEqual([]);
});

test('a fix-it is a code action', async () => {
  const file = client.edit('func one(): Int { 1 }');
  const diagnostics = await file.diagnostics();
  const [action] = await file.ask('codeAction', {
    range: diagnostics[0].range,
    context: { diagnostics },
  });
  expect(file.applying(action.edit)).toBe('func one() -> Int { 1 }');
});

test('an editor without snippets gets plain text', async () => {
  const file = client.edit('func blend(_ a: Int, with b: Int) {}\nblend‸');
  const [item] = await file.ask('completion');
  expect(item).toMatchObject({ insertTextFormat: 1, textEdit: { newText: 'blend(, with: )' } });
});

test('a newer edit cancels a request', async () => {
  const long = Array.from({ length: 5000 }, (_, i) => `let v${i} = [${i}].map { $0 + 1 }`).join(
    '\n',
  );
  const outdated = client.edit(`‸${long}`).ask('hover');
  const current = client.edit('let ‸a = 1').ask('hover');
  await expect(outdated).rejects.toMatchObject({ code: -32801 });
  expect((await current).contents.value).toContain('let a: Int');
});

test('compile_commands.json gives the flags and the other files', async () => {
  const command = {
    directory: '.',
    file: 'a.swift',
    command: 'swiftc -D FAST a.swift b.swift -emit-library',
  };
  writeFiles('listed', {
    'b.swift': '\nfunc shared() {}',
    'compile_commands.json': JSON.stringify([command]),
  });
  const file = client.edit(
    '#if FAST\nfunc f() { ‸shared() }\n#else\n#error("slow")\n#endif',
    'listed/a.swift',
  );
  expect(await file.diagnostics()).toEqual([]);
  expect((await file.ask('definition')).uri).toMatch(/listed\/b\.swift$/);
});

test('compile_flags.txt makes a module of its folder', async () => {
  writeFiles('flagged', {
    'b.swift': '#if FAST\nlet shared = 1\n#endif',
    'compile_flags.txt': '-D\nFAST\n',
  });
  expect(await client.edit('print(shared)', 'flagged/main.swift').diagnostics()).toEqual([]);
});

test('a failure ends one request, not the server', async () => {
  writeFiles('wrong', { 'compile_flags.txt': '-no-such-flag\n' });
  await expect(client.edit('‸', 'wrong/main.swift').ask('completion')).rejects.toThrow(
    '-no-such-flag',
  );
  expect((await client.edit('let ‸a = 1').ask('hover')).contents.value).toContain('let a: Int');
});

describe('indentation', () => {
  const options = { tabSize: 2, insertSpaces: true };

  test('of a whole file', async () => {
    const text = `func f(
  a: Int
) -> Int {
  // A comment.
  let s = """
text
"""
  switch a {
  case 1:
    return [a]
      .map { x in
        x + 1
      }
      .count
  default:
    if a > 1,
      a < 5 {
      return a +
        1
    }
  }
}
`;
    const file = client.edit(text.replace(/^ +/gm, ' '));
    expect(file.applying(await file.ask('formatting', { options }))).toBe(text);
  });

  test('of a new line in unfinished code', async () => {
    const file = client.edit('struct S {\n  func f() {\n‸');
    expect(file.applying(await file.ask('onTypeFormatting', { options, ch: '\n' }))).toBe(
      'struct S {\n  func f() {\n    ',
    );
  });
});
