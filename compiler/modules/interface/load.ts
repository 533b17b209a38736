/** Makes a module of a textual interface. It is only parsed: Sema checks what a client uses. */
import { type ModifierName, hasAttribute } from '../../ast/attributes';
import type { Decl, NominalDecl } from '../../ast/decls';
import { implicitHeader, makeInit, makeParam, resolvedTypeRepr } from '../../ast/make-decls';
import type { ModuleDecl } from '../../ast/module';
import { makeSourceModule } from '../../ast/source-module';
import { voidType } from '../../ast/types';
import { compilation } from '../../basic/compilation';
import { withHeldDiagnostics } from '../../basic/diagnostics';
import { parseSourceFile } from '../../parse/parse';
import { bindExtensions } from '../../sema/lookup/context';
import { registerModule } from '../../sema/lookup/imports';
import { forEachNested } from '../../symbols/visibility';
import { errors, refuse } from '../diagnostics';
import type { ReadOptions } from '../format';
import { compilerName, headerField, interfaceFormatVersion, parseHeader } from './header';
import { restoreStorage } from './storage';

/** The module that `text` describes. Throws an `UnusableModuleError`. */
export function openInterface(text: string, { path, triple }: ReadOptions): ModuleDecl {
  const version = headerField(text, 'interface-format-version');
  const header = parseHeader(text);
  if (version === undefined || !header) refuse(errors.notAnInterface(path));
  if (parseInt(version) > parseInt(interfaceFormatVersion))
    refuse(errors.newerInterface(path, version));
  if (!headerField(text, 'compiler-version')?.startsWith(compilerName))
    refuse(errors.foreignInterface(path));
  if (header.triple !== triple) refuse(errors.otherTarget(path, header.triple, triple));

  const module = makeSourceModule(header.name, header.options);
  module.origin = 'interface';
  const { sources } = compilation();
  // `#if` was resolved when the interface was written.
  const conditions = {
    flags: new Set<string>(),
    os: '',
    arch: '',
    canImport: () => false,
    languageMode: header.languageMode,
  };
  const { result: file, held } = withHeldDiagnostics(() =>
    parseSourceFile(sources.add(path, text), module, { isScript: false, conditions }),
  );
  const problem = held.all.find(({ message }) => message.severity === 'error');
  if (problem) {
    const line = sources.position(problem.location)?.line ?? 0;
    refuse(errors.damagedInterface(path, line, problem.message.text));
  }
  forEachNested(file.decls, restore);
  registerModule(module);
  bindExtensions(module);
  return module;
}

/** Turns what the interface's attributes say into the declarations that they stand for. */
function restore(decl: Decl): void {
  if (hasAttribute(decl, '_derived')) decl.isImplicit = true;
  if (decl.kind === 'var') restoreStorage(decl);
  if (decl.kind !== 'class' && decl.kind !== 'struct') return;
  // The interface lists whatever initializers a struct has for its clients.
  if (decl.kind === 'struct' || hasAttribute(decl, '_hasMissingDesignatedInitializers'))
    addHiddenInitializer(decl);
}

/** With an initializer that no subclass can override, nothing is wrongly inherited or synthesized. */
function addHiddenInitializer(decl: NominalDecl): void {
  const modifiers: ModifierName[] = decl.kind === 'class' ? ['private', 'final'] : ['private'];
  const init = makeInit(implicitHeader(decl, decl.location, modifiers));
  const header = implicitHeader(init, decl.location);
  init.params = [makeParam(header, '_hidden', '_hidden', resolvedTypeRepr(voidType))];
  decl.members = [...decl.members, init];
}
