/**
 * Modules and their files. A module answers questions by name, so that one read from a binary file
 * loads only the declarations that a program mentions.
 */
import type { StoredFacts } from '../basic/request';
import type { SourceBuffer } from '../basic/source';
import type {
  Decl,
  ExtensionDecl,
  FuncDecl,
  ImportDecl,
  NominalDecl,
  OperatorDecl,
  PrecedenceGroupDecl,
  TopLevelCode,
  ValueDecl,
} from './decls';
import type { SourceRange } from './node';
import type { Stmt } from './statements';

export interface SourceFile extends SourceRange {
  kind: 'sourceFile';
  readonly id: number;
  parent: undefined;
  module: ModuleDecl;
  path: string;
  /** Absent in a binary module, whose files also have no `statements`. */
  buffer: SourceBuffer | undefined;
  /** Whether it may have top-level code, which then also initializes its globals, in order. */
  isScript: boolean;
  /** Everything in the file, in order, with declarations as `declStmt`s. */
  statements: readonly Stmt[];
  /** The top-level declarations, flat: a `binding` is followed by each of its variables. */
  decls: readonly Decl[];
  imports: readonly ImportDecl[];
  /** The types declared in function bodies, closures and top-level statements. */
  localTypes: readonly NominalDecl[];
  /** The directives, and the text that `#if` left out. */
  skippedRanges: readonly SourceRange[];
  /** From each `unsafe` keyword to the end of the expression that it covers. It leaves no node. */
  unsafeRanges: readonly SourceRange[];
  topLevelCode: TopLevelCode;
}

/** What a module declares, whatever its access level. Results are in source order. */
export interface ModuleContents {
  /** Top-level types, functions (operator functions too) and variables. */
  topLevel(name: string): readonly ValueDecl[];
  /** The written members of `nominal`, in its body if it is declared here and in `extensions`. */
  members(nominal: NominalDecl, name: string): readonly ValueDecl[];
  /** This module's extensions of `nominal`. For source files: those bound so far. */
  extensions(nominal: NominalDecl): readonly ExtensionDecl[];
  /** The `operator` declarations of every fixity. */
  operators(name: string): readonly OperatorDecl[];
  /** Every function that implements the operator, at top level or in any type or extension. */
  operatorFunctions(name: string): readonly FuncDecl[];
  precedenceGroups(name: string): readonly PrecedenceGroupDecl[];
  /** Every name that `topLevel` knows. */
  topLevelNames(): Iterable<string>;
  /** Every name that `members` knows for `nominal`. */
  memberNames(nominal: NominalDecl): Iterable<string>;
}

/** How a module was built, as far as its clients and its symbols depend on it. */
export interface ModuleOptions {
  /** `-enable-library-evolution`: clients may assume nothing that a later version could change. */
  readonly isResilient: boolean;
  /** `-enable-testing`: internal declarations are exported too. */
  readonly isTestable: boolean;
  /** It is being linked into an executable, so it exports nothing, whatever it calls public. */
  readonly isProgram: boolean;
  /** `-module-link-name`: the library that clients are to link. */
  readonly linkName: string | undefined;
  readonly packageName: string | undefined;
}

export const defaultModuleOptions: ModuleOptions = {
  isResilient: false,
  isTestable: false,
  isProgram: false,
  linkName: undefined,
  packageName: undefined,
};

export interface ModuleDecl {
  kind: 'module';
  readonly id: number;
  name: string;
  /** An `interface` is parsed like source, but its code is elsewhere and it has next to no bodies. */
  origin: 'source' | 'binary' | 'interface';
  options: ModuleOptions;
  files: SourceFile[];
  contents: ModuleContents;
  stored: StoredFacts | undefined;
}
