import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as lsp from 'vscode-languageserver-protocol/node';
import { TextDocument } from 'vscode-languageserver-textdocument';

const compiler = process.env.SWIFTC_TS ?? resolve('dist/bin/swiftc-ts');

/** An editor, talking to the built compiler over standard input and output. */
export class Client {
  folder = mkdtempSync(join(tmpdir(), 'swiftc-ts-lsp-'));
  server = spawn(compiler, ['lsp'], {
    stdio: ['pipe', 'pipe', 'inherit'],
    env: { ...process.env, XDG_CACHE_HOME: this.folder },
  });
  connection = lsp.createProtocolConnection(this.server.stdout, this.server.stdin);
  documents = new Map();
  onPublished = new Map();

  async start(capabilities) {
    this.connection.onNotification(lsp.PublishDiagnosticsNotification.type, (published) =>
      this.onPublished.get(published.uri)?.(published),
    );
    this.connection.listen();
    await this.connection.sendRequest('initialize', {
      processId: null,
      rootUri: null,
      capabilities,
    });
  }

  async stop() {
    const exited = new Promise((done) => this.server.on('exit', done));
    await this.connection.sendRequest('shutdown');
    await this.connection.sendNotification('exit');
    const status = await exited;
    this.connection.dispose();
    rmSync(this.folder, { recursive: true });
    return status;
  }

  /** Opens or changes a file. The result makes requests at the `‸` in `marked`. */
  edit(marked, name = 'main.swift') {
    const uri = pathToFileURL(join(this.folder, name)).href;
    const text = marked.replace('‸', '');
    const version = (this.documents.get(uri)?.version ?? 0) + 1;
    const document = TextDocument.create(uri, 'swift', version, text);
    this.documents.set(uri, document);
    const textDocument = { uri, version, languageId: 'swift', text };
    void (version === 1
      ? this.connection.sendNotification('textDocument/didOpen', { textDocument })
      : this.connection.sendNotification('textDocument/didChange', {
          textDocument,
          contentChanges: [{ text }],
        }));
    const position = document.positionAt(Math.max(0, marked.indexOf('‸')));
    return {
      document,
      ask: (method, params = {}) =>
        this.connection.sendRequest(`textDocument/${method}`, {
          textDocument: { uri },
          position,
          ...params,
        }),
      diagnostics: () =>
        new Promise((done) =>
          this.onPublished.set(uri, (each) => each.version === version && done(each.diagnostics)),
        ),
      applying: (edits) => TextDocument.applyEdits(document, edits.changes?.[uri] ?? edits),
    };
  }
}

/** One server for the tests of a file. */
export function useClient(
  capabilities = { textDocument: { completion: { completionItem: { snippetSupport: true } } } },
) {
  const client = new Client();
  jest.setTimeout(300_000);
  beforeAll(() => client.start(capabilities));
  afterAll(async () => expect(await client.stop()).toBe(0));
  return client;
}
