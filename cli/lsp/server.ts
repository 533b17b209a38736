// `swiftc-ts lsp`: the Language Server Protocol over standard input and output. This file is the entry
// of a bundle of its own, which is also what the worker thread runs.
import { fileURLToPath } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';
import * as lsp from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Installation } from '../../compiler/driver/invocation';
import { Analyzer } from './analyzer';
import type { Fixes } from './checked-features';
import { type Features, serveTasks, type WorkerSettings } from './worker';

/** How long typing must pause before the file is checked. */
const checkDelayMilliseconds = 200;

const capabilities: lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ['.', '('] },
  signatureHelpProvider: { triggerCharacters: ['(', ','] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: true,
  documentSymbolProvider: true,
  codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
  documentOnTypeFormattingProvider: {
    firstTriggerCharacter: '\n',
    moreTriggerCharacter: ['}', ':'],
  },
};

/** A document that has never been saved gets a path that no project claims. */
function pathOf(uri: string): string {
  return uri.startsWith('file:') ? fileURLToPath(uri) : `/${encodeURIComponent(uri)}.swift`;
}

export function serve(installation: Installation): void {
  const connection = lsp.createConnection(process.stdin, process.stdout);
  const documents = new lsp.TextDocuments(TextDocument);
  const analyzer = new Analyzer(__filename, installation);

  /** The handler that has the worker answer with `feature`. */
  const handlerOf =
    <Feature extends keyof Features>(feature: Feature) =>
    async (params: { textDocument: { uri: string } }): Promise<ReturnType<Features[Feature]>> => {
      const { uri } = params.textDocument;
      const { ContentModified, RequestFailed } = lsp.LSPErrorCodes;
      if (!documents.get(uri)) throw new lsp.ResponseError(RequestFailed, `'${uri}' is not open`);
      const open = Object.fromEntries(
        documents.all().map((each) => [pathOf(each.uri), each.getText()]),
      );
      const reply = await analyzer.perform({ feature, params, path: pathOf(uri), open });
      if (reply.kind === 'done') return reply.result as ReturnType<Features[Feature]>;
      if (reply.kind === 'outdated')
        throw new lsp.ResponseError(ContentModified, 'the text has changed');
      const code = reply.kind === 'refused' ? RequestFailed : lsp.ErrorCodes.InternalError;
      throw new lsp.ResponseError(code, reply.message);
    };

  async function publishDiagnostics({ uri, version }: TextDocument): Promise<void> {
    const diagnostics = await handlerOf('diagnostics')({ textDocument: { uri } }).catch(
      ({ code, message }: lsp.ResponseError) =>
        code === lsp.LSPErrorCodes.ContentModified
          ? undefined
          : [lsp.Diagnostic.create(lsp.Range.create(0, 0, 0, 0), message)],
    );
    const isCurrent = documents.get(uri)?.version === version;
    if (diagnostics && isCurrent) await connection.sendDiagnostics({ uri, version, diagnostics });
  }

  let timer: NodeJS.Timeout | undefined;
  /** A change in one file may change what is wrong in the others, which are checked after it. */
  function onChange({ document }: { document: TextDocument }): void {
    analyzer.noteChange();
    clearTimeout(timer);
    timer = setTimeout(() => {
      const all = documents.all().filter(({ uri }) => !uri.endsWith('.swiftinterface'));
      all.sort((a, b) => Number(b.uri === document.uri) - Number(a.uri === document.uri));
      for (const each of all) void publishDiagnostics(each);
    }, checkDelayMilliseconds);
  }

  documents.onDidChangeContent(onChange);
  documents.onDidSave(onChange);
  documents.onDidClose((event) => {
    onChange(event);
    void connection.sendDiagnostics({ uri: event.document.uri, diagnostics: [] });
  });
  let takesSnippets = false;
  connection.onInitialize(({ capabilities: { textDocument } }) => {
    takesSnippets = textDocument?.completion?.completionItem?.snippetSupport ?? false;
    return { capabilities, serverInfo: { name: 'swiftc-ts' } };
  });
  connection.onCompletion(async (params) => {
    const items = await handlerOf('completion')(params);
    return takesSnippets ? items : items.map(withoutPlaceholders);
  });
  connection.onSignatureHelp(handlerOf('signatureHelp'));
  connection.onHover(handlerOf('hover'));
  connection.onDefinition(handlerOf('definition'));
  connection.onReferences(handlerOf('references'));
  connection.onRenameRequest(handlerOf('rename'));
  connection.onDocumentSymbol(handlerOf('documentSymbols'));
  connection.onDocumentFormatting(handlerOf('indentation'));
  connection.onDocumentRangeFormatting(handlerOf('indentation'));
  connection.onDocumentOnTypeFormatting(handlerOf('indentation'));
  connection.onCodeAction(({ context }) => context.diagnostics.flatMap(quickFixesOf));
  documents.listen(connection);
  connection.listen();
}

/** `item` for an editor that would insert the markup of a snippet as it stands. */
function withoutPlaceholders(item: lsp.CompletionItem): lsp.CompletionItem {
  const { textEdit } = item;
  if (!textEdit) return item;
  const markup = /\\(.)|\$\{\d+:(?:\\.|[^\\}])*\}|\$\d+/g;
  const newText = textEdit.newText.replace(markup, '$1');
  return {
    ...item,
    insertTextFormat: lsp.InsertTextFormat.PlainText,
    textEdit: { ...textEdit, newText },
  };
}

function quickFixesOf(diagnostic: lsp.Diagnostic): lsp.CodeAction[] {
  const fixes =
    diagnostic.source === 'swiftc-ts' ? (diagnostic.data as Fixes | undefined) : undefined;
  return (fixes ?? []).map((fix) => ({
    ...fix,
    kind: lsp.CodeActionKind.QuickFix,
    diagnostics: [diagnostic],
  }));
}

if (parentPort) serveTasks(parentPort, workerData as WorkerSettings);
