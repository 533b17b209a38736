import { hostTarget, type Target } from '../../targets';

/** What one run of the compiler makes, apart from supplementary outputs such as a module. */
export type Action =
  | 'parse'
  | 'dumpParse'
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

/** A request to the compiler, as the command line gave it. */
export interface Invocation {
  /** Unset when no option chose one. */
  action: Action | undefined;
  /** `-` is standard input. */
  sources: string[];
  /** Objects, archives and shared libraries. */
  linkerInputs: string[];
  output: string | undefined;
  moduleName: string | undefined;
  target: Target;
  targetCPU: string | undefined;
  optimization: Optimization;
  /** The names that are true in `#if`. */
  conditions: string[];
  parseAsLibrary: boolean;
  /** Whether this is the standard library, which does not import itself. */
  parseStdlib: boolean;
  wholeModule: boolean;
  importPaths: string[];
  moduleOutput: SupplementaryOutput | undefined;
  /** The library that clients of the module are to link. */
  moduleLinkName: string | undefined;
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
    output: undefined,
    moduleName: undefined,
    target: hostTarget,
    targetCPU: undefined,
    optimization: 'none',
    conditions: [],
    parseAsLibrary: false,
    parseStdlib: false,
    wholeModule: false,
    importPaths: [],
    moduleOutput: undefined,
    moduleLinkName: undefined,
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
}
