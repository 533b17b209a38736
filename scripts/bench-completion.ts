// `npm run bench-completion`: how long completion takes after an edit of a 2,000-line file, as a share
// of a cold `-typecheck` of that file.
import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createProtocolConnection } from 'vscode-languageserver-protocol/node';
import { ScriptError } from './build/commands';
import { buildDirectory, compilerPath } from './build/paths';

const rounds = 9;

function tenLines(n: number): string {
  return `struct Item${n}: Equatable {
  var values: [Int] = [${n}, 2, 3]
  var name = "item ${n}"
  func total(above limit: Int) -> Int {
    let kept = values.filter { $0 > limit }.map { $0 * 2 + 1 }
    guard let first = kept.first else { return name.count }
    return kept.reduce(first, +)
  }
  var summary: String { "\\(name): \\(total(above: 1))" }
}
`;
}

async function medianMilliseconds(work: (round: number) => unknown): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round < rounds; round++) {
    const started = performance.now();
    await work(round);
    times.push(performance.now() - started);
  }
  return times.sort((a, b) => a - b)[rounds >> 1];
}

const program = Array.from({ length: 200 }, (_, n) => tenLines(n)).join('');
const path = join(buildDirectory, 'completion-benchmark.swift');
mkdirSync(buildDirectory, { recursive: true });
writeFileSync(path, program);
const cold = await medianMilliseconds(() => {
  if (spawnSync(compilerPath, ['-typecheck', path]).status !== 0)
    throw new ScriptError('the program does not check');
});

const server = spawn(compilerPath, ['lsp']);
const connection = createProtocolConnection(server.stdout, server.stdin);
connection.listen();
await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
const uri = pathToFileURL(path).href;
await connection.sendNotification('textDocument/didOpen', {
  textDocument: { uri, version: 0, languageId: 'swift', text: program },
});
const completion = await medianMilliseconds(async (round) => {
  const line = `func edited(item: Item${round}) -> Int { item.values.`;
  const textDocument = { uri, version: round + 1 };
  await connection.sendNotification('textDocument/didChange', {
    textDocument,
    contentChanges: [{ text: `${program}${line} }` }],
  });
  const position = { line: 2000, character: line.length };
  const items: unknown[] = await connection.sendRequest('textDocument/completion', {
    textDocument,
    position,
  });
  if (items.length === 0) throw new ScriptError('there are no completions');
});
server.kill();
connection.dispose();

const share = (completion / cold).toFixed(2);
console.log(
  `completion ${completion.toFixed(0)} ms, cold -typecheck ${cold.toFixed(0)} ms: ${share}`,
);
