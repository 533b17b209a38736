import { dumpSyntax } from '../ast/dump-syntax';
import type { ModuleDecl, SourceFile } from '../ast/module';
import { makeSourceModule } from '../ast/source-module';

import { compilation } from '../basic/compilation';
import { noLocation } from '../basic/source';
import { explainLostDeclarations } from '../modules/open';
import type { BuildConditions } from '../parse/conditions';
import { dumpLosslessSyntax } from '../parse/dump-lossless';
import { parseSourceFile } from '../parse/parse';
import { dumpTypedFile } from '../sema/body/dump';
import { checkModule } from '../sema/check-module';
import { checkInterface } from '../sema/decls/check';
import { bindExtensions } from '../sema/lookup/context';
import { registerModule, setModuleLoader } from '../sema/lookup/imports';
import { languageOptions } from '../sema/options';
import { runPostponedChecks } from '../sema/types/postponed';
import { solverTrace } from '../sema/solver/trace';
import { bridgingModuleName } from './c-modules';
import { dependencyGraph, importedModuleNames } from './dependencies';
import { DriverError, errors } from './diagnostics';
import type { Action, Invocation } from './invocation';
import type { Job } from './job';
import { writeLibraryOutputs } from './library-outputs';
import { ModuleLoader } from './module-loader';
import { writeFully } from './outputs';

const syntacticActions: Action[] = [
  'parse',
  'dumpParse',
  'dumpSyntax',
  'importedModules',
  'scanDependencies',
];

/** Parses and checks the sources. Answers the module, if the build goes on from here. */
export function runFrontEnd(job: Job): ModuleDecl | undefined {
  const { action, invocation } = job.plan;
  const parsed = parseSources(job);
  const { module, loader } = parsed;
  if (action === 'dumpSyntax') job.writeResult(module.files.map(dumpLosslessSyntax).join(''));
  if (action === 'dumpParse') job.writeResult(module.files.map(dumpSyntax).join(''));
  if (action === 'importedModules') {
    const names = importedModuleNames(job, module).filter((name) => name !== 'Swift');
    job.writeResult(
      names
        .sort()
        .map((name) => `${name}\n`)
        .join(''),
    );
  }
  if (action === 'scanDependencies') job.writeResult(dependencyGraph(job, module, loader));
  if (syntacticActions.includes(action)) return undefined;

  job.step('type checking', () => {
    prepareForChecking(job, parsed);
    if (job.hasFailed() && invocation.importsUnderlyingModule) return;
    if (action === 'typecheck' && invocation.skipsBodies) checkDeclarations(module);
    else checkModule(module);
    explainLostDeclarations();
  });
  if (job.hasFailed()) return undefined;
  writeLibraryOutputs(job, module);
  if (action === 'dumpAST') job.writeResult(module.files.map(dumpTypedFile).join(''));
  return action === 'typecheck' || action === 'dumpAST' ? undefined : module;
}

interface Parsed {
  readonly module: ModuleDecl;
  readonly loader: ModuleLoader;
  readonly conditions: BuildConditions;
}

function parseSources(job: Job): Parsed {
  const { action, invocation, moduleName, mainSource, sources } = job.plan;
  const loader = new ModuleLoader(job);
  const module = makeSourceModule(moduleName, {
    ...invocation.moduleOptions,
    isProgram: action === 'executable' && Object.keys(job.plan.supplementary).length === 0,
  });
  const conditions = {
    flags: new Set(invocation.conditions),
    os: invocation.target.operatingSystem,
    arch: invocation.target.architecture,
    languageMode: invocation.languageMode,
    features: new Set(invocation.features),
    canImport: (name: string) => loader.canImport(name),
  };
  job.step('parsing', () => {
    job.buffers.forEach((buffer, index) => {
      parseSourceFile(buffer, module, { isScript: sources[index] === mainSource, conditions });
    });
  });
  return { module, loader, conditions };
}

function prepareForChecking(job: Job, { module, loader, conditions }: Parsed): void {
  const { invocation } = job.plan;
  if (!invocation.parseStdlib) loader.requireStandardLibrary();
  setLanguageOptions(invocation);
  if (invocation.tracesSolver) solverTrace().write = (line) => writeFully(2, `${line}\n`);
  setModuleLoader(loader.load);
  addCDeclarations(job, module, loader, conditions);
}

/** The parsed module, with its imports ready to load, for a caller that checks as much as it needs. */
export function parseForEditing(job: Job): ModuleDecl {
  const parsed = parseSources(job);
  prepareForChecking(job, parsed);
  return parsed.module;
}

/** The module in the `.swiftmodule` or `.swiftinterface` at `path`, with all that it imports. */
export function openModuleInput(job: Job, path: string): ModuleDecl {
  return job.step('reading the module', () => {
    const loader = new ModuleLoader(job);
    loader.requireStandardLibrary();
    setModuleLoader(loader.load);
    const module = loader.read(path);
    registerModule(module);
    return module;
  });
}

function checkDeclarations(module: ModuleDecl): void {
  registerModule(module);
  bindExtensions(module);
  for (const file of module.files) file.decls.forEach(checkInterface);
  runPostponedChecks();
}

function setLanguageOptions(invocation: Invocation): void {
  const options = languageOptions();
  if (invocation.languageMode === 6) options.swiftVersion = [6, 0, 3];
  options.features = new Set(invocation.features);
  options.availabilityDomains = new Map(Object.entries(invocation.availabilityDomains));
  options.isMemorySafetyStrict = invocation.strictMemorySafety;
  options.isConcurrencyStrict = invocation.strictConcurrency || invocation.languageMode === 6;
}

/** Gives the module its underlying C module as one more file, and its files the bridging header. */
function addCDeclarations(
  job: Job,
  module: ModuleDecl,
  loader: ModuleLoader,
  conditions: BuildConditions,
): void {
  const { invocation } = job.plan;
  const parseInto = (target: ModuleDecl, text: string): SourceFile =>
    parseSourceFile(compilation().sources.add(`${module.name} (from C)`, text), target, {
      isScript: false,
      conditions,
    });

  if (invocation.bridgingHeader !== undefined) {
    const { imports } = parseInto(makeSourceModule(module.name), `import ${bridgingModuleName}`);
    for (const file of module.files)
      file.imports = [...file.imports, ...imports.map((decl) => ({ ...decl, parent: file }))];
  }

  let { underlying } = job.plan;
  if (invocation.importsUnderlyingModule) {
    const mapped = loader.cModules.find(module.name);
    if (!mapped) throw new DriverError(errors.noSuchModule(module.name));
    underlying = loader.cModules.translate(mapped, noLocation, module);
  }
  if (underlying) parseInto(module, underlying.swift);
  if (underlying?.bridges) job.ownCode.push(underlying.bridges);
}
