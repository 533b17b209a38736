/** Opens the records of a binary module: see `format.ts`. Only its list of files is read at once. */
import { moduleOf } from '../ast/decl-queries';
import type { NominalDecl } from '../ast/decls';
import type { ModuleContents, ModuleDecl, SourceFile } from '../ast/module';
import { nextId, none } from '../ast/node';
import type { RootConformance } from '../sema/conformance/lookup';
import {
  type ImportedSIL,
  importedSIL,
  SILFunction,
  SILGlobal,
  type VTable,
  type WitnessTable,
} from '../sil/module';
import { Decoder } from './decoder';
import { errors, refuse } from './diagnostics';
import { type Dependency, keys, type ReadOptions, type RecordsHeader } from './format';
import { withoutLostDeclarations } from './lost-declarations';
import { fingerprints, isReferredToByNumber, nominalKey, origins } from './origins';

/** Lookups in the hash table of one module. */
interface Table {
  find(key: string): unknown;
  /** The key of `decl`, unless the module cannot have heard of it. */
  keyOf(decl: NominalDecl): string | undefined;
}

export function readRecords(
  header: RecordsHeader,
  payload: Buffer,
  options: ReadOptions,
): ModuleDecl {
  const dependencies = header.dependencies.map((each) => openDependency(each, options));
  const table: Table = {
    find: (key) => decoder.find(key),
    keyOf(decl) {
      const home = moduleOf(decl);
      if (home !== module && !dependencies.includes(home)) return undefined;
      return nominalKey(decl, module, (own) => origins.get(own)?.record);
    },
  };
  // An interface has no fingerprint, and may have changed at any time.
  const isCurrent = dependencies.every(
    (each, index) => fingerprints.get(each) === header.dependencies[index].fingerprint,
  );
  const module: ModuleDecl = {
    kind: 'module',
    id: nextId(),
    name: header.name,
    origin: 'binary',
    options: header.options,
    files: [],
    contents: isCurrent ? contentsOf(table) : withoutLostDeclarations(contentsOf(table)),
    stored: undefined,
  };
  const decoder = new Decoder(header, payload, module, dependencies);
  fingerprints.set(module, header.fingerprint);
  module.files = [...(table.find(keys.files) as SourceFile[])];
  module.stored = decoder.facts(table.find(keys.facts) as (string | number)[]);
  importedSIL().push(silOf(table));
  return module;
}

function openDependency({ name, fingerprint }: Dependency, options: ReadOptions): ModuleDecl {
  const module = options.loadModule(name) ?? refuse(errors.missingDependency(options.path, name));
  if (isReferredToByNumber(module) && fingerprints.get(module) !== fingerprint) {
    refuse(errors.changedDependency(options.path, name));
  }
  return module;
}

function findFor(table: Table, decl: NominalDecl, keyOf: (nominal: string) => string): unknown {
  const nominal = table.keyOf(decl);
  return nominal === undefined ? undefined : table.find(keyOf(nominal));
}

function contentsOf(table: Table): ModuleContents {
  const { find } = table;
  const list = (found: unknown): readonly never[] => (found as never[] | undefined) ?? none;
  return {
    topLevel: (name) => list(find(keys.topLevel(name))),
    members: (nominal, name) => list(findFor(table, nominal, (key) => keys.members(key, name))),
    extensions: (nominal) => list(findFor(table, nominal, keys.extensions)),
    operators: (name) => list(find(keys.operators(name))),
    operatorFunctions: (name) => list(find(keys.operatorFunctions(name))),
    precedenceGroups: (name) => list(find(keys.precedenceGroups(name))),
    topLevelNames: () => list(find(keys.topLevelNames)),
    memberNames: (nominal) => list(findFor(table, nominal, keys.memberNames)),
  };
}

function silOf(table: Table): ImportedSIL {
  const witnessTables = new Map<RootConformance, WitnessTable | undefined>();
  const readWitnessTable = (conformance: RootConformance): WitnessTable | undefined => {
    const protocol = table.keyOf(conformance.protocol);
    if (protocol === undefined) return undefined;
    const keyOf = (nominal: string): string => keys.witnessTable(nominal, protocol);
    const found = findFor(table, conformance.nominal, keyOf) as WitnessTable | undefined;
    return found && { ...found, conformance };
  };
  return {
    functionNamed(name) {
      const found = table.find(keys.symbol(name));
      return found instanceof SILFunction ? found : undefined;
    },
    globalNamed(name) {
      const found = table.find(keys.symbol(name));
      return found instanceof SILGlobal ? found : undefined;
    },
    witnessTableOf(conformance) {
      if (!witnessTables.has(conformance)) {
        witnessTables.set(conformance, readWitnessTable(conformance));
      }
      return witnessTables.get(conformance);
    },
    vtableOf: (decl) => findFor(table, decl, keys.vtable) as VTable | undefined,
  };
}
