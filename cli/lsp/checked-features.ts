// The features that need the whole module checked. They share one check for as long as no file changes.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as lsp from 'vscode-languageserver';
import { moduleOf } from '../../compiler/ast/decl-queries';
import type { Diagnostic } from '../../compiler/basic/diagnostics';
import { cacheFolder } from '../../compiler/driver/cache-folder';
import { generateInterface, hoverText } from '../../compiler/ide/describe';
import { checkAndIndex, type Occurrence, occurrenceAt } from '../../compiler/ide/occurrences';
import { referencesTo, renameEdits } from '../../compiler/ide/references';
import { UsageError } from '../command-line';
import type { Snapshot } from './snapshot';

export interface Checked {
  readonly snapshot: Snapshot;
  readonly diagnostics: readonly Diagnostic[];
  readonly occurrences: () => Occurrence[];
}

/** What a diagnostic carries for the code action request, which the editor sends it back in. */
export type Fixes = { title: string; edit: lsp.WorkspaceEdit }[];

export function check(snapshot: Snapshot, checkpoint: () => void): Checked {
  const occurrences = snapshot.run(() => checkAndIndex(snapshot.file.module, checkpoint));
  return { snapshot, diagnostics: [...snapshot.compilation.reported.all], occurrences };
}

export function diagnostics({ snapshot, diagnostics: all }: Checked): lsp.Diagnostic[] {
  const { file } = snapshot;
  const rangeOf = ({ location, end }: Diagnostic) => ({
    start: location,
    end: Math.max(end, location),
  });
  return all
    .filter(({ location }) => location === 0 || (file.start <= location && location <= file.end))
    .map((diagnostic) => {
      const { message, location } = diagnostic;
      const notes = diagnostic.notes.filter((note) => snapshot.isInFile(note.location));
      const fixes: Fixes = [diagnostic, ...notes]
        .filter(({ fixIts }) => fixIts.length > 0)
        .map((each) => ({ title: each.message.text, edit: snapshot.editOf(each.fixIts) }));
      return {
        range: snapshot.rangeOf(
          location === 0 ? { start: file.start, end: file.start } : rangeOf(diagnostic),
        ),
        severity:
          message.severity === 'error'
            ? lsp.DiagnosticSeverity.Error
            : lsp.DiagnosticSeverity.Warning,
        source: 'swiftc-ts',
        code: message.id,
        message: message.text,
        relatedInformation: notes.map((note) => ({
          location: snapshot.placeOf(rangeOf(note)),
          message: note.message.text,
        })),
        data: fixes,
      };
    });
}

function nameAt(
  { snapshot, occurrences }: Checked,
  position: lsp.Position,
): Occurrence | undefined {
  return occurrenceAt(occurrences(), snapshot.locationAt(position));
}

export function hover(checked: Checked, { position }: lsp.HoverParams): lsp.Hover | null {
  const name = nameAt(checked, position);
  if (!name) return null;
  const value = hoverText(name.callee ?? name.decl);
  return { contents: { kind: 'markdown', value }, range: checked.snapshot.rangeOf(name) };
}

export function definition(
  checked: Checked,
  { position }: lsp.DefinitionParams,
): lsp.Location | null {
  const name = nameAt(checked, position);
  if (!name) return null;
  const decl = name.callee && !name.callee.isImplicit ? name.callee : name.decl;
  const { location } = decl;
  if (checked.snapshot.isInFile(location) && moduleOf(decl).origin === 'source') {
    return checked.snapshot.placeOf({ start: location, end: location + decl.name.length });
  }
  const { title, text, line } = generateInterface(decl);
  const fileName = `${encodeURIComponent(title)}.swiftinterface`;
  const folder = cacheFolder('interfaces', (path) => writeFileSync(join(path, fileName), text));
  return {
    uri: pathToFileURL(join(folder, fileName)).href,
    range: lsp.Range.create(line, 0, line, 0),
  };
}

export function references(
  checked: Checked,
  { position, context }: lsp.ReferenceParams,
): lsp.Location[] {
  const { snapshot, occurrences } = checked;
  const name = nameAt(checked, position);
  return (name ? referencesTo(name.decl, snapshot.file.module, occurrences()) : [])
    .filter(({ role }) => context.includeDeclaration || role !== 'declaration')
    .map((each) => snapshot.placeOf(each));
}

export function rename(
  checked: Checked,
  { position, newName }: lsp.RenameParams,
): lsp.WorkspaceEdit {
  const { snapshot, occurrences } = checked;
  const name = nameAt(checked, position);
  if (!name) throw new UsageError('there is no name here');
  const edits = renameEdits(name.decl, newName, snapshot.file.module, occurrences());
  if (typeof edits === 'string') throw new UsageError(`cannot rename: ${edits}`);
  return snapshot.editOf(edits);
}
