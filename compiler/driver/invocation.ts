import { hostTarget, type Target } from '../../targets';
import { defaultModuleOptions, type ModuleOptions } from '../ast/module';

/** The path that stands for standard input or standard output. */
export const standardStream = '-';

/** What one run of the compiler makes, apart from supplementary outputs such as a module. */
export type Action =
  | 'parse'
  | 'dumpParse'
  | 'dumpSyntax'
  | 'scanDependencies'
  | 'importedModules'
  | 'typecheck'
  | 'dumpAST'
  | 'silGen'
  | 'sil'
  | 'module'
  | 'irGen'
  | 'ir'
  | 'bitcode'
  | 'assembly'
  | 'object'
  | 'library'
  | 'executable';

export type Optimization = 'none' | 'speed' | 'size' | 'unchecked';

/** A file that is written along with the action's output. Without a path, it has swiftc's name. */
export interface SupplementaryOutput {
  path: string | undefined;
}

export type SupplementaryKind = 'module' | 'interface' | 'tbd';

export interface TBDOptions {
  installName?: string;
  currentVersion?: string;
  compatibilityVersion?: string;
  /** Unless it is given, all differences are errors when a TBD file and code are made together. */
  validation?: 'none' | 'missing' | 'all';
}

/** A request to the compiler, as the command line gave it. */
export interface Invocation {
  /** Unset when no option chose one. */
  action: Action | undefined;
  /** `-` is standard input. */
  sources: string[];
  /** Objects, archives and shared libraries. */
  linkerInputs: string[];
  /** The sources whose objects are wanted; all of them if there are none. */
  primaries: string[];
  /** Every `-o`. The last counts, unless there is one for each primary file. */
  outputs: string[];
  outputFileMap: string | undefined;
  supplementary: Partial<Record<SupplementaryKind, SupplementaryOutput>>;
  dependencies: SupplementaryOutput | undefined;
  moduleName: string | undefined;
  target: Target;
  targetCPU: string | undefined;
  /** How many threads may generate code; unset for one on each core. */
  threads: number | undefined;
  optimization: Optimization;
  debugInfo: 'none' | 'lines' | 'full';
  /** The names that are true in `#if`. */
  conditions: string[];
  tbd: TBDOptions;
  /** A `.swiftmodule` or `.swiftinterface` that stands in place of sources, to make a TBD file of. */
  moduleInput: string | undefined;
  /** Whether `-typecheck` looks at declarations only. */
  skipsBodies: boolean;
  languageMode: 5 | 6;
  /** The upcoming and experimental features that are turned on. */
  features: string[];
  /** The custom availability domains, each with whether it is enabled. */
  availabilityDomains: Record<string, boolean>;
  strictMemorySafety: boolean;
  strictConcurrency: boolean;
  /** Whether to log the constraint solver's search on standard error. */
  tracesSolver: boolean;
  requestGraphPath: string | undefined;
  parseAsLibrary: boolean;
  /** Whether this is the standard library, which does not import itself. */
  parseStdlib: boolean;
  wholeModule: boolean;
  importPaths: string[];
  /** From `-Xcc`. */
  clangArguments: string[];
  /** A C header that every source file sees. */
  bridgingHeader: string | undefined;
  /** Whether the C module of the same name is part of this module. */
  importsUnderlyingModule: boolean;
  moduleOptions: ModuleOptions;
  libraryKind: 'shared' | 'static';
  staticExecutable: boolean;
  /** Whether a shared library is to contain the standard library, as a lone program always does. */
  staticStdlib: boolean;
  libraryPaths: string[];
  libraries: string[];
  linkerArguments: string[];
  warnings: 'show' | 'suppress' | 'asErrors';
  /** Whether to compare the diagnostics with the `expected-error` comments instead of showing them. */
  verify: boolean;
  /** Whether to check the SIL after every pass. */
  verifySIL: boolean;
  /** Replaces the installation's folder of libraries. */
  resourceDirectory: string | undefined;
}

export function emptyInvocation(): Invocation {
  return {
    action: undefined,
    sources: [],
    linkerInputs: [],
    primaries: [],
    outputs: [],
    outputFileMap: undefined,
    supplementary: {},
    dependencies: undefined,
    moduleName: undefined,
    target: hostTarget,
    targetCPU: undefined,
    threads: undefined,
    optimization: 'none',
    debugInfo: 'none',
    conditions: [],
    tbd: {},
    moduleInput: undefined,
    skipsBodies: false,
    languageMode: 5,
    features: [],
    availabilityDomains: {},
    strictMemorySafety: false,
    strictConcurrency: false,
    tracesSolver: false,
    requestGraphPath: undefined,
    parseAsLibrary: false,
    parseStdlib: false,
    wholeModule: false,
    importPaths: [],
    clangArguments: [],
    bridgingHeader: undefined,
    importsUnderlyingModule: false,
    moduleOptions: defaultModuleOptions,
    libraryKind: 'shared',
    staticExecutable: false,
    staticStdlib: false,
    libraryPaths: [],
    libraries: [],
    linkerArguments: [],
    warnings: 'show',
    verify: false,
    verifySIL: false,
    resourceDirectory: undefined,
  };
}

/** Where the compiler's own files are. */
export interface Installation {
  readonly addonPath: string;
  /** Holds a folder of modules and libraries for each target, named by its triple. */
  readonly resourceDirectory: string;
  /** A digest of the compiler. Binary modules are tied to it. */
  readonly buildIdentifier: string;
  /** A quicker way to read a large file of which little is needed. */
  readonly mapFile?: (path: string) => Buffer | undefined;
  /** Starts to load an addon that will be needed later. */
  readonly preloadLibrary?: (path: string) => void;
}
