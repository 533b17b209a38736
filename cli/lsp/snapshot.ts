// One parse of a file's module, from the editor's text, and the positions in it as editors count them.
import { pathToFileURL } from 'node:url';
import type * as lsp from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { SourceFile } from '../../compiler/ast/module';
import type { SourceRange } from '../../compiler/ast/node';
import { Compilation, withCompilation } from '../../compiler/basic/compilation';
import type { FixIt } from '../../compiler/basic/diagnostics';
import { internalError } from '../../compiler/basic/errors';
import type { Location, SourceBuffer } from '../../compiler/basic/source';
import { parseForEditing } from '../../compiler/driver/front-end';
import { loadSource } from '../../compiler/driver/inputs';
import type { Installation } from '../../compiler/driver/invocation';
import { Job } from '../../compiler/driver/job';
import { makePlan } from '../../compiler/driver/plan';
import { commandLineFor } from './project';

/** The text of each open file, by its path. */
export type OpenFiles = Readonly<Record<string, string>>;

export class Snapshot {
  readonly compilation = new Compilation();
  readonly file: SourceFile;
  private readonly documents = new Map<SourceBuffer, TextDocument>();

  constructor(path: string, open: OpenFiles, installation: Installation) {
    const job = new Job(makePlan(commandLineFor(path), installation), undefined);
    const module = this.run(() => {
      for (const source of job.plan.sources) {
        const isOpen = Object.hasOwn(open, source);
        job.buffers.push(
          isOpen ? this.compilation.sources.add(source, open[source]) : loadSource(source),
        );
      }
      return parseForEditing(job);
    });
    this.file =
      module.files.find((file) => file.path === path) ?? internalError('the file was not parsed');
  }

  /** Whatever asks the compiler about this snapshot must run through here. */
  run<T>(work: () => T): T {
    return withCompilation(this.compilation, work);
  }

  locationAt(position: lsp.Position): Location {
    const buffer = this.bufferAt(this.file.start);
    return buffer.start + this.documentOf(buffer).offsetAt(position);
  }

  rangeOf({ start, end }: SourceRange): lsp.Range {
    const buffer = this.bufferAt(start);
    const document = this.documentOf(buffer);
    return {
      start: document.positionAt(start - buffer.start),
      end: document.positionAt(end - buffer.start),
    };
  }

  placeOf(range: SourceRange): lsp.Location {
    return { uri: this.documentOf(this.bufferAt(range.start)).uri, range: this.rangeOf(range) };
  }

  /** Whether `location` is in a file that an editor can open. */
  isInFile(location: Location): boolean {
    return this.compilation.sources.bufferAt(location)?.path.startsWith('/') ?? false;
  }

  editOf(edits: readonly FixIt[]): lsp.WorkspaceEdit {
    const changes: Record<string, lsp.TextEdit[]> = {};
    for (const edit of edits) {
      const { uri, range } = this.placeOf(edit);
      (changes[uri] ??= []).push({ range, newText: edit.text });
    }
    return { changes };
  }

  private bufferAt(location: Location): SourceBuffer {
    return this.compilation.sources.bufferAt(location) ?? internalError('a location is in no file');
  }

  private documentOf(buffer: SourceBuffer): TextDocument {
    let document = this.documents.get(buffer);
    if (!document) {
      document = TextDocument.create(pathToFileURL(buffer.path).href, 'swift', 0, buffer.text);
      this.documents.set(buffer, document);
    }
    return document;
  }
}
