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
  /** Absent in a binary module, whose files also have no `statements` and no `decls`. */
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

export interface ModuleDecl {
  kind: 'module';
  readonly id: number;
  name: string;
  origin: 'source' | 'binary';
  files: SourceFile[];
  contents: ModuleContents;
  stored: StoredFacts | undefined;
}
