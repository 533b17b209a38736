import type { ClassDecl, Decl, NominalDecl, ValueDecl, VarDecl } from '../ast/decls';
import type { GenericSignature } from '../ast/generics';
import type { ModuleDecl } from '../ast/module';
import type { Type } from '../ast/types';
import { perCompilation } from '../basic/compilation';
import { type Location, noLocation } from '../basic/source';
import type { RootConformance } from '../sema/conformance/table';
import { Block, Value } from './instructions';

export interface Parameter {
  /** An `inout` parameter has an address type. */
  readonly type: Type;
  /**
   * Nothing else touches the memory of an address during the call, unless it is `aliased`, as a captured
   * variable is.
   */
  readonly convention: 'borrowed' | 'owned' | 'aliased';
}

/** How a function is called. Its types are lowered, and contextual in `generics`. */
export interface Signature {
  readonly generics: GenericSignature;
  /** The arguments, then `self`, then the captures. */
  readonly params: readonly Parameter[];
  /** Owned by the caller. */
  readonly result: Type;
  readonly thrown: Type | undefined;
  /** Makes it a coroutine that lends a borrowed value of this type, or this address. */
  readonly yields: Type | undefined;
  /** Any call of such a function may suspend its caller, which must be async too. */
  readonly isAsync?: boolean;
  /**
   * Whether the result and every parameter travel by address, whatever their layout. One of them
   * holds an opaque result type, which a caller in another module may not see through.
   */
  readonly isAbstract?: boolean;
}

/** A slot of a witness table or a vtable. SILGen's `methodOf` interns them. */
export interface Method {
  /** The requirement, or the class member that introduced the slot. */
  readonly decl: ValueDecl;
  readonly role: 'function' | 'allocator' | 'get' | 'set' | 'read' | 'modify';
  /** What callers see, in the generic signature of `decl`. */
  readonly signature: Signature;
}

/**
 * `public`: other modules may link to it. `hidden`: other objects of this module may. `private`: only
 * this object. `shared`: each object that needs it has its own copy, as for a specialization.
 */
export type Linkage = 'public' | 'hidden' | 'private' | 'shared';

export type InlineHint = 'default' | 'transparent' | 'always' | 'never';

export class SILFunction {
  /** The entry block is first; its parameters are the function's. Empty without a (loaded) body. */
  blocks: Block[] = [];
  /** Reads the body from a binary module. Call `hasBody` rather than this. */
  loadBody: (() => void) | undefined = undefined;
  /** Whether its code is in another module's object. It may still have a body, to inline or specialize. */
  isImported = false;
  inline: InlineHint = 'default';
  /** `c` for `@_extern(c)`, `@_cdecl` and `main`. */
  convention: 'swift' | 'c' = 'swift';
  /** From `@_semantics`. */
  semantics: readonly string[] = [];
  /** Whether the optimizer has finished with this body, or must leave it as it is. */
  isOptimized = false;
  /** Whether the optimizer found it at the head of a cycle of calls, so that inlining it would not end. */
  isRecursive = false;
  /** What it was emitted for, if that is a declaration of this module. */
  decl: Decl | undefined = undefined;
  location: Location = noLocation;

  constructor(
    /** The symbol. */
    readonly name: string,
    public signature: Signature,
    public linkage: Linkage,
  ) {}

  /** Whether there is a body, which is loaded if need be. */
  hasBody(): boolean {
    const load = this.loadBody;
    if (load) {
      this.loadBody = undefined;
      load();
    }
    return this.blocks.length > 0;
  }

  /** Starts the body with an entry block that has the signature's parameters. */
  addEntryBlock(): Block {
    const entry = new Block();
    for (const { type, convention } of this.signature.params) {
      entry.params.push(new Value(type, convention !== 'owned', undefined));
    }
    this.blocks = [entry];
    return entry;
  }
}

export class SILGlobal {
  /** A `() -> ()` that runs before the first use. Globals of one binding share it. Top-level code has none. */
  initializer: SILFunction | undefined = undefined;
  isImported = false;
  /** A `let`: it never changes once it is set. */
  isConstant = false;
  decl: VarDecl | undefined = undefined;

  constructor(
    readonly name: string,
    readonly type: Type,
    public linkage: Linkage,
  ) {}
}

/**
 * A function's generic parameters are the conformance's followed by the requirement's own, and its
 * signature is the requirement's with the conforming type for `Self`. In a class's table, a function may
 * have one more parameter at the end: the class or subclass that the call is for.
 */
export interface WitnessTable {
  readonly conformance: RootConformance;
  readonly entries: Map<Method, SILFunction>;
}

/**
 * Has every slot of the class, inherited ones too. A function's generic parameters are those of its
 * `owner` followed by the method's own, and its signature matches the slot's up to a `cast`.
 */
export interface VTable {
  readonly decl: ClassDecl;
  readonly entries: Map<Method, { readonly target: SILFunction; readonly owner: ClassDecl }>;
  /** Takes the borrowed object. See the `destructor` entity. */
  readonly destructor: SILFunction;
}

/** The SIL of a binary module, read on demand. Its functions and globals are marked `isImported`. */
export interface ImportedSIL {
  functionNamed(name: string): SILFunction | undefined;
  globalNamed(name: string): SILGlobal | undefined;
  witnessTableOf(conformance: RootConformance): WitnessTable | undefined;
  vtableOf(decl: ClassDecl): VTable | undefined;
}

/** The binary modules that have been loaded; the reader adds each. */
export const importedSIL = perCompilation((): ImportedSIL[] => []);

export class SILModule {
  /** What this module defines, and declarations of things that no binary module knows, such as C functions. */
  readonly functions = new Map<string, SILFunction>();
  readonly globals = new Map<string, SILGlobal>();
  readonly witnessTables = new Map<RootConformance, WitnessTable>();
  readonly vtables = new Map<ClassDecl, VTable>();
  /**
   * What a requirement of a resilient protocol does for a conformance that was compiled before it
   * existed. A function has the requirement's own generic signature.
   */
  readonly defaultWitnesses = new Map<Method, SILFunction>();
  /** Every type and protocol that the module declares, nested and local ones too. */
  readonly nominals: NominalDecl[] = [];
  /** The top-level code or `@main`, as a `() -> ()`. IRGen makes the C `main` that calls it. */
  entryPoint: SILFunction | undefined = undefined;

  constructor(readonly decl: ModuleDecl) {}

  /** The function with this symbol, here or in an imported module. */
  functionNamed(name: string): SILFunction | undefined {
    return this.functions.get(name) ?? findImported((source) => source.functionNamed(name));
  }

  globalNamed(name: string): SILGlobal | undefined {
    return this.globals.get(name) ?? findImported((source) => source.globalNamed(name));
  }

  witnessTableOf(conformance: RootConformance): WitnessTable | undefined {
    return (
      this.witnessTables.get(conformance) ??
      findImported((source) => source.witnessTableOf(conformance))
    );
  }

  vtableOf(decl: ClassDecl): VTable | undefined {
    return this.vtables.get(decl) ?? findImported((source) => source.vtableOf(decl));
  }

  addFunction(name: string, signature: Signature, linkage: Linkage): SILFunction {
    const added = new SILFunction(name, signature, linkage);
    this.functions.set(name, added);
    return added;
  }
}

function findImported<T>(find: (source: ImportedSIL) => T | undefined): T | undefined {
  for (const source of importedSIL()) {
    const found = find(source);
    if (found) return found;
  }
  return undefined;
}
