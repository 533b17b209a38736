/** Opens a binary module: see `format.ts`. Only its header and its list of files are read at once. */
import type { ClassDecl, NominalDecl } from '../ast/decls';
import type { ModuleContents, ModuleDecl, SourceFile } from '../ast/module';
import { nextId, none } from '../ast/node';
import type { Message } from '../basic/diagnostics';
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
import { errors } from './diagnostics';
import {
  type Compatibility,
  type Dependency,
  formatVersion,
  type Header,
  keys,
  magic,
  prologueLength,
} from './format';
import { originKey, origins } from './origins';

export interface ReadOptions extends Compatibility {
  /** For messages. */
  readonly path: string;
  loadModule(name: string): ModuleDecl | undefined;
}

/** Says why a module file cannot be used. */
export class UnusableModuleError extends Error {
  constructor(readonly reason: Message) {
    super(reason.text);
  }
}

const decoders = new WeakMap<ModuleDecl, Decoder>();

/** The module in `bytes`, whose SIL becomes available too. Throws an `UnusableModuleError`. */
export function readModule(bytes: Buffer, options: ReadOptions): ModuleDecl {
  const header = readHeader(bytes, options);
  const find = (key: string): unknown => decoder.find(key);
  const module: ModuleDecl = {
    kind: 'module',
    id: nextId(),
    name: header.name,
    origin: 'binary',
    options: header.options,
    files: [],
    contents: binaryContents(find),
    stored: undefined,
  };
  const decoder = new Decoder(header, bytes.subarray(bytes.length - header.payloadLength), module);
  decoder.dependencies = header.dependencies.map((each) => openDependency(each, options));
  decoders.set(module, decoder);
  origins.set(module, { module: header, record: 0 });
  module.files = [...(find(keys.files) as SourceFile[])];
  module.stored = decoder.facts(find(keys.facts) as (string | number)[]);
  importedSIL().push(binarySIL(find));
  return module;
}

function readHeader(bytes: Buffer, { path, compilerVersion, triple }: ReadOptions): Header {
  const refuse = (reason: Message): never => {
    throw new UnusableModuleError(reason);
  };
  if (!magic.startsWith(bytes.toString('latin1', 0, magic.length))) refuse(errors.notAModule(path));
  if (bytes.length < prologueLength) refuse(errors.truncated(path));
  if (bytes.readUInt32LE(magic.length) !== formatVersion) refuse(errors.otherVersion(path));
  const payloadStart = prologueLength + bytes.readUInt32LE(magic.length + 4);
  let header: Header;
  try {
    header = JSON.parse(bytes.toString('utf8', prologueLength, payloadStart)) as Header;
  } catch {
    return refuse(errors.truncated(path));
  }
  if (header.compilerVersion !== compilerVersion) refuse(errors.otherVersion(path));
  if (header.triple !== triple) refuse(errors.otherTarget(path, header.triple, triple));
  if (payloadStart + header.payloadLength !== bytes.length) refuse(errors.truncated(path));
  return header;
}

function openDependency({ name, fingerprint }: Dependency, options: ReadOptions): Decoder {
  const module = options.loadModule(name);
  const decoder = module && decoders.get(module);
  if (decoder?.header.fingerprint === fingerprint) return decoder;
  const reason = decoder ? errors.changedDependency : errors.missingDependency;
  throw new UnusableModuleError(reason(options.path, name));
}

type Find = (key: string) => unknown;

/** What is under the key that `keyOf` makes for `decl`. No module knows a source declaration. */
function findFor(find: Find, decl: NominalDecl, keyOf: (nominal: string) => string): unknown {
  const origin = origins.get(decl);
  return origin && find(keyOf(originKey(origin)));
}

function binaryContents(find: Find): ModuleContents {
  const list = (found: unknown): readonly never[] => (found as never[] | undefined) ?? none;
  return {
    topLevel: (name) => list(find(keys.topLevel(name))),
    members: (nominal, name) => list(findFor(find, nominal, (key) => keys.members(key, name))),
    extensions: (nominal) => list(findFor(find, nominal, keys.extensions)),
    operators: (name) => list(find(keys.operators(name))),
    operatorFunctions: (name) => list(find(keys.operatorFunctions(name))),
    precedenceGroups: (name) => list(find(keys.precedenceGroups(name))),
    topLevelNames: () => list(find(keys.topLevelNames)),
    memberNames: (nominal) => list(findFor(find, nominal, keys.memberNames)),
  };
}

function binarySIL(find: Find): ImportedSIL {
  const witnessTables = new Map<RootConformance, WitnessTable | undefined>();
  const readWitnessTable = (conformance: RootConformance): WitnessTable | undefined => {
    const protocol = origins.get(conformance.protocol);
    if (!protocol) return undefined;
    const keyOf = (nominal: string): string => keys.witnessTable(nominal, originKey(protocol));
    const table = findFor(find, conformance.nominal, keyOf) as WitnessTable | undefined;
    return table && { ...table, conformance };
  };
  return {
    functionNamed(name) {
      const found = find(keys.symbol(name));
      return found instanceof SILFunction ? found : undefined;
    },
    globalNamed(name) {
      const found = find(keys.symbol(name));
      return found instanceof SILGlobal ? found : undefined;
    },
    witnessTableOf(conformance) {
      if (!witnessTables.has(conformance)) {
        witnessTables.set(conformance, readWitnessTable(conformance));
      }
      return witnessTables.get(conformance);
    },
    vtableOf: (decl: ClassDecl) => findFor(find, decl, keys.vtable) as VTable | undefined,
  };
}
