// Imports C. The importer's Swift is compiled as a module of its own, once for each state of the
// headers. It has no library: each client's object takes what it needs of the module's bitcode.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { ModuleDecl } from '../ast/module';
import { internalError } from '../basic/errors';
import type { Location } from '../basic/source';
import type { CDeclaration } from '../importer/c-tree';
import { type ClangSettings, compileC, readHeaders } from '../importer/clang';
import { type MappedModule, readModuleMap } from '../importer/module-map';
import { translateHeaders } from '../importer/translate';
import { compile } from './compile';
import { readInput } from './inputs';
import { emptyInvocation } from './invocation';
import type { Job } from './job';
import type { ModuleLoader } from './module-loader';
import type { Plan, UnderlyingModule } from './plan';
import { cachedProduct } from './product-cache';

/** The module that `-import-objc-header` makes, and that every source file imports. */
export const bridgingModuleName = '__C';

export class CModules {
  private readonly maps = new Map<string, MappedModule[]>();
  /** The modules being imported. Their headers may include each other. */
  private readonly underWay = new Set<string>();

  constructor(
    private readonly job: Job,
    private readonly loader: ModuleLoader,
  ) {}

  find(name: string): MappedModule | undefined {
    const { bridgingHeader } = this.job.plan.invocation;
    if (name === bridgingModuleName && bridgingHeader !== undefined) {
      return { name, mapPath: bridgingHeader, headers: [resolve(bridgingHeader)], libraries: [] };
    }
    const nested = this.searchFolders().map((folder) => join(folder, name));
    return this.mappedModules(nested).find((module) => module.name === name);
  }

  /** The path of the binary module for the headers; nothing if they have errors. */
  build(mapped: MappedModule, location: Location): string | undefined {
    const underlying = this.translate(mapped, location, undefined);
    if (!underlying) return undefined;
    const { plan } = this.job;
    const importPaths = underlying.imports.map((name) => this.loader.pathOf(name)!);
    const identity = [
      mapped.name,
      plan.installation.buildIdentifier,
      plan.invocation.target.triple,
    ];
    // A binary module begins with a digest of its contents.
    const dependencies = [this.loader.pathOf('Swift')!, ...importPaths].map(readInput);
    const ingredients = [
      ...identity,
      underlying.swift,
      underlying.bridges ?? '',
      ...dependencies.map((bytes) => bytes.subarray(0, 4096)),
    ];
    const { paths, exists } = cachedProduct(ingredients, ['.swiftmodule', '.bc']);
    const [modulePath, codePath] = paths;
    if (!exists) compileOrCrash(planFor(plan, mapped.name, underlying, modulePath, codePath));
    this.job.importedCode.push(readInput(codePath));
    return modulePath;
  }

  /** Swift for the headers, leaving out whatever `overlay` declares. Nothing if they have errors. */
  translate(
    mapped: MappedModule,
    location: Location,
    overlay: ModuleDecl | undefined,
  ): UnderlyingModule | undefined {
    const settings = this.clangSettings();
    const headers = readHeaders(mapped.headers, settings, location);
    if (!headers) return undefined;
    for (const path of [mapped.mapPath, ...headers.files]) this.job.filesRead.add(path);
    for (const library of mapped.libraries) this.job.autolinked.add(library);

    this.underWay.add(mapped.name);
    const included = this.modulesAmong(headers.files);
    this.underWay.delete(mapped.name);
    const glibc = mapped.name === 'Glibc' ? undefined : this.loader.load('Glibc');
    const standardLibrary = this.loader.require('Swift');

    const imports = new Set(included);
    const declares = (module: ModuleDecl, name: string): boolean =>
      module.contents.topLevel(name).length > 0;
    const provides = (name: string, decl: CDeclaration): boolean => {
      if (overlay && declares(overlay, name)) return true;
      if (included.some((module) => declares(module, name))) return true;
      if (!glibc || !decl.isSystem || !declares(glibc, name)) return false;
      imports.add(glibc);
      return true;
    };
    const isStandardName = (name: string): boolean => declares(standardLibrary, name);
    const { swift, bridges } = translateHeaders(mapped.name, headers, { provides, isStandardName });

    const names = [...imports].map((module) => module.name);
    return {
      imports: names,
      swift: names.map((name) => `@_exported import ${name}\n`).join('') + swift,
      bridges: bridges === '' ? undefined : compileC(bridges, settings),
    };
  }

  /** The other C modules that have one of the files as a header. */
  private modulesAmong(files: readonly string[]): ModuleDecl[] {
    const included = new Set(files.map((path) => resolve(path)));
    return this.mappedModules([])
      .filter(
        ({ name, headers }) =>
          !this.underWay.has(name) && headers.some((path) => included.has(path)),
      )
      .flatMap(({ name }) => this.loader.load(name) ?? []);
  }

  private searchFolders(): string[] {
    const { importPaths, clangArguments } = this.job.plan.invocation;
    const fromClang = clangArguments.flatMap((word, index) =>
      word.startsWith('-I') ? word.slice(2) || (clangArguments[index + 1] ?? []) : [],
    );
    return [...importPaths, ...fromClang];
  }

  private mappedModules(moreFolders: readonly string[]): MappedModule[] {
    const named = this.job.plan.invocation.clangArguments.flatMap(
      (word) => /^-fmodule-map-file=(.*)/.exec(word)?.[1] ?? [],
    );
    const found = [...this.searchFolders(), ...moreFolders].map((folder) =>
      join(folder, 'module.modulemap'),
    );
    for (const path of [...named, ...found]) {
      if (!this.maps.has(path) && existsSync(path)) this.maps.set(path, readModuleMap(path));
    }
    return [...this.maps.values()].flat();
  }

  private clangSettings(): ClangSettings {
    const { installation, invocation } = this.job.plan;
    return {
      addonPath: join(dirname(installation.addonPath), 'clang.node'),
      flags: [
        ...[`--target=${invocation.target.triple}`, '-std=gnu11', '-D__swift__=60000'],
        // Clang's own declarations of C's functions have lost their typedefs, such as `size_t`.
        '-fno-builtin',
        ...invocation.importPaths.map((folder) => `-I${folder}`),
        ...invocation.clangArguments.filter((word) => !word.startsWith('-fmodule')),
      ],
    };
  }
}

function planFor(
  outer: Plan,
  moduleName: string,
  underlying: UnderlyingModule,
  modulePath: string,
  codePath: string,
): Plan {
  const { target, importPaths, clangArguments, verifySIL } = outer.invocation;
  return {
    ...outer,
    invocation: { ...emptyInvocation(), target, importPaths, clangArguments, verifySIL },
    action: 'bitcode',
    moduleName,
    sources: [],
    mainSource: undefined,
    underlying,
    outputs: [codePath],
    supplementary: { module: modulePath },
    dependencyFiles: [],
  };
}

function compileOrCrash(plan: Plan): void {
  const { crash, diagnostics, sources } = compile(plan);
  if (crash) throw crash;
  const failure = diagnostics.find(({ message }) => message.severity === 'error');
  if (!failure) return;
  const excerpt = sources.text(failure.location, failure.location + 200).split('\n')[0];
  internalError(
    `the Swift form of C module '${plan.moduleName}' is invalid: ${failure.message.text}\n${excerpt}`,
  );
}
