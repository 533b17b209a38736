// The features that answer while the user types. They check one body at most.
import * as lsp from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { paramsOf } from '../../compiler/ast/decl-queries';
import { docCommentOf } from '../../compiler/ast/doc-comments';
import { lineText } from '../../compiler/basic/source';
import { signaturesAt } from '../../compiler/ide/calls';
import { completionsAt } from '../../compiler/ide/completion';
import { summaryOf } from '../../compiler/ide/describe';
import { indentationLevels } from '../../compiler/ide/indentation';
import { type OutlineEntry, outlineOf } from '../../compiler/ide/outline';
import { marker } from '../../compiler/ide/probe';
import { completionKindOf, symbolKindOf } from './kinds';
import type { Snapshot } from './snapshot';

/** The file that a request is about. */
export interface Draft {
  readonly text: string;
  /** Parses the module with `text` for this file. */
  parse(text: string): Snapshot;
}

function splitAt(text: string, position: lsp.Position): [before: string, after: string] {
  const offset = TextDocument.create('', 'swift', 0, text).offsetAt(position);
  return [text.slice(0, offset), text.slice(offset)];
}

export function completion(draft: Draft, { position }: lsp.CompletionParams): lsp.CompletionItem[] {
  const [before, after] = splitAt(draft.text, position);
  const line = before.slice(before.lastIndexOf('\n') + 1);
  const prefix = /[\p{ID_Continue}$]*$/u.exec(line)?.[0] ?? '';
  const stem = before.slice(0, before.length - prefix.length);
  const snapshot = draft.parse(stem + marker + after.replace(/^[\p{ID_Continue}$]*/u, ''));
  const start = { line: position.line, character: line.length - prefix.length };
  const { file } = snapshot;
  return snapshot.run(() =>
    completionsAt(file, file.start + stem.length, prefix).map(
      ({ label, snippet, detail, decl }, index) => ({
        label,
        detail,
        kind: completionKindOf(decl),
        documentation: decl && docCommentOf(decl),
        sortText: String(index).padStart(5, '0'),
        insertTextFormat: lsp.InsertTextFormat.Snippet,
        textEdit: { range: { start, end: position }, newText: snippet },
      }),
    ),
  );
}

export function signatureHelp(
  draft: Draft,
  { position }: lsp.SignatureHelpParams,
): lsp.SignatureHelp | null {
  const [before, after] = splitAt(draft.text, position);
  const isBlank = /[(,:]$/.test(before.trimEnd()) && /^[ \t]*([),\r\n]|$)/.test(after);
  const snapshot = draft.parse(before + (isBlank ? marker : '') + after);
  const { file } = snapshot;
  const signatures = snapshot.run(() =>
    signaturesAt(file, file.start + before.length).map(({ decl, parameter }) => ({
      label: summaryOf(decl),
      documentation: docCommentOf(decl),
      parameters: paramsOf(decl).map((param) => ({ label: summaryOf(param) })),
      activeParameter: parameter,
    })),
  );
  if (signatures.length === 0) return null;
  const activeSignature = Math.max(
    0,
    signatures.findIndex((each) => each.activeParameter !== undefined),
  );
  return {
    signatures,
    activeSignature,
    activeParameter: signatures[activeSignature].activeParameter,
  };
}

export function documentSymbols(draft: Draft): lsp.DocumentSymbol[] {
  const snapshot = draft.parse(draft.text);
  const symbolOf = (entry: OutlineEntry): lsp.DocumentSymbol => ({
    name: entry.name,
    kind: symbolKindOf(entry.decl),
    range: snapshot.rangeOf(entry),
    selectionRange: snapshot.rangeOf({ start: entry.decl.location, end: entry.decl.location }),
    children: entry.children.map(symbolOf),
  });
  return snapshot.run(() => outlineOf(snapshot.file.decls).map(symbolOf));
}

export interface IndentationParams {
  readonly options: lsp.FormattingOptions;
  /** The lines to indent; all if absent. */
  readonly range?: lsp.Range;
  /** The character just typed, and where. Its line is indented even if it is blank. */
  readonly ch?: string;
  readonly position?: lsp.Position;
}

export function indentation(draft: Draft, params: IndentationParams): lsp.TextEdit[] {
  const { options, range } = params;
  const position = params.ch === undefined ? undefined : params.position;
  const snapshot = draft.parse(draft.text);
  const { buffer } = snapshot.file;
  if (!buffer) return [];
  const unit = options.insertSpaces ? ' '.repeat(options.tabSize) : '\t';
  const first = position?.line ?? range?.start.line ?? 0;
  const last = position?.line ?? range?.end.line ?? Infinity;
  return snapshot
    .run(() => indentationLevels(buffer))
    .flatMap((level, line) => {
      if (level === undefined || line < first || line > last) return [];
      const text = lineText(buffer, line + 1);
      const current = /^[ \t]*/.exec(text)?.[0] ?? '';
      const newText = current === text && !position ? '' : unit.repeat(level);
      return newText === current
        ? []
        : [{ range: lsp.Range.create(line, 0, line, current.length), newText }];
    });
}
