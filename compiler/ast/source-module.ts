/** Modules that are compiled from source, and the name tables behind their `contents`. */
import type { SourceBuffer } from '../basic/source';
import { isNominalDecl, isTypeContext, isValueDecl, sourceFileOf } from './decl-queries';
import type {
  Decl,
  ExtensionDecl,
  FuncDecl,
  InitDecl,
  NominalDecl,
  OperatorDecl,
  PrecedenceGroupDecl,
  ValueDecl,
} from './decls';
import {
  type ModuleContents,
  type ModuleDecl,
  type SourceFile,
  defaultModuleOptions,
} from './module';
import { nextId, none } from './node';

function append<Key, Value>(table: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = table.get(key);
  if (values) values.push(value);
  else table.set(key, [value]);
}

function addMembers(table: Map<string, ValueDecl[]>, members: readonly Decl[]): void {
  for (const member of members) if (isValueDecl(member)) append(table, member.name, member);
}

/** The tables of a source module. The module writer reads them whole. */
export class SourceContents implements ModuleContents {
  readonly topLevelTable = new Map<string, ValueDecl[]>();
  readonly operatorTable = new Map<string, OperatorDecl[]>();
  readonly operatorFunctionTable = new Map<string, FuncDecl[]>();
  readonly precedenceGroupTable = new Map<string, PrecedenceGroupDecl[]>();
  readonly extensionTable = new Map<NominalDecl, ExtensionDecl[]>();
  /** Every type declared in the module: nested and local ones too. */
  readonly nominals = new Set<NominalDecl>();
  private readonly memberTables = new Map<NominalDecl, Map<string, ValueDecl[]>>();

  addFile(file: SourceFile): void {
    for (const decl of file.decls) {
      if (decl.kind === 'operator') append(this.operatorTable, decl.name, decl);
      else if (decl.kind === 'precedenceGroup') append(this.precedenceGroupTable, decl.name, decl);
      else if (isValueDecl(decl)) append(this.topLevelTable, decl.name, decl);
    }
    this.addNested(file.decls);
    this.addNested(file.localTypes);
  }

  addExtension(nominal: NominalDecl, extension: ExtensionDecl): void {
    append(this.extensionTable, nominal, extension);
    const table = this.memberTables.get(nominal);
    if (table) addMembers(table, extension.members);
  }

  /** Makes members that Sema has added to `nominal`, or to an extension of it, known by name. */
  addSynthesizedMembers(nominal: NominalDecl, members: readonly Decl[]): void {
    const table = this.memberTables.get(nominal);
    if (table) addMembers(table, members);
    this.addNested(members);
  }

  /** Adds a function that Sema has made, and the types in its body, to the file or type that is its parent. */
  addSynthesizedFunction(decl: FuncDecl | InitDecl, localTypes: readonly NominalDecl[]): void {
    const { parent } = decl;
    const file = sourceFileOf(decl);
    file.localTypes = [...file.localTypes, ...localTypes];
    this.addNested(localTypes);
    if (isTypeContext(parent)) {
      parent.members = [...parent.members, decl];
      const nominal = parent.kind === 'extension' ? parent.boundNominal : parent;
      if (nominal) this.addSynthesizedMembers(nominal, [decl]);
    } else {
      this.addSynthesizedGlobal(decl);
    }
  }

  addSynthesizedGlobal(decl: ValueDecl): void {
    const file = sourceFileOf(decl);
    file.decls = [...file.decls, decl];
    append(this.topLevelTable, decl.name, decl);
  }

  topLevel(name: string): readonly ValueDecl[] {
    return this.topLevelTable.get(name) ?? none;
  }

  members(nominal: NominalDecl, name: string): readonly ValueDecl[] {
    return this.memberTable(nominal).get(name) ?? none;
  }

  extensions(nominal: NominalDecl): readonly ExtensionDecl[] {
    return this.extensionTable.get(nominal) ?? none;
  }

  operators(name: string): readonly OperatorDecl[] {
    return this.operatorTable.get(name) ?? none;
  }

  operatorFunctions(name: string): readonly FuncDecl[] {
    return this.operatorFunctionTable.get(name) ?? none;
  }

  precedenceGroups(name: string): readonly PrecedenceGroupDecl[] {
    return this.precedenceGroupTable.get(name) ?? none;
  }

  topLevelNames(): Iterable<string> {
    return this.topLevelTable.keys();
  }

  memberNames(nominal: NominalDecl): Iterable<string> {
    return this.memberTable(nominal).keys();
  }

  memberTable(nominal: NominalDecl): ReadonlyMap<string, readonly ValueDecl[]> {
    let table = this.memberTables.get(nominal);
    if (!table) {
      table = new Map();
      if (this.nominals.has(nominal)) addMembers(table, nominal.members);
      for (const extension of this.extensions(nominal)) addMembers(table, extension.members);
      this.memberTables.set(nominal, table);
    }
    return table;
  }

  private addNested(decls: readonly Decl[]): void {
    for (const decl of decls) {
      if (decl.kind === 'func') {
        if (decl.isOperator) append(this.operatorFunctionTable, decl.name, decl);
      } else if (decl.kind === 'extension') {
        this.addNested(decl.members);
      } else if (isNominalDecl(decl)) {
        this.nominals.add(decl);
        this.addNested(decl.members);
      }
    }
  }
}

export interface SourceModule extends ModuleDecl {
  origin: 'source' | 'interface';
  contents: SourceContents;
}

export function isSourceModule(module: ModuleDecl): module is SourceModule {
  return module.origin !== 'binary';
}

/** An empty module, to which `parseSourceFile` adds files. */
export function makeSourceModule(name: string, options = defaultModuleOptions): SourceModule {
  return {
    kind: 'module',
    id: nextId(),
    name,
    origin: 'source',
    options,
    files: [],
    contents: new SourceContents(),
    stored: undefined,
  };
}

/** An empty file of `module`, not yet among its `files`. */
export function makeSourceFile(
  module: ModuleDecl,
  path: string,
  buffer: SourceBuffer | undefined,
): SourceFile {
  const fields: Omit<SourceFile, 'topLevelCode'> = {
    kind: 'sourceFile',
    id: nextId(),
    parent: undefined,
    module,
    path,
    buffer,
    start: 0,
    end: 0,
    isScript: false,
    statements: none,
    decls: none,
    imports: none,
    localTypes: none,
    skippedRanges: none,
    unsafeRanges: none,
  };
  const file = fields as SourceFile;
  file.topLevelCode = { kind: 'topLevelCode', id: nextId(), parent: file };
  return file;
}

/** Makes the declarations of a fully parsed file visible in its module. */
export function addSourceFile(file: SourceFile): void {
  file.module.files.push(file);
  if (isSourceModule(file.module)) file.module.contents.addFile(file);
}

/** Records that `extension`, of a source file of `module`, extends `nominal`. Call it once. */
export function bindExtension(
  module: ModuleDecl,
  nominal: NominalDecl,
  extension: ExtensionDecl,
): void {
  extension.boundNominal = nominal;
  if (isSourceModule(module)) module.contents.addExtension(nominal, extension);
}
