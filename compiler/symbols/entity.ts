import type {
  ClassDecl,
  EnumCaseDecl,
  FuncDecl,
  InitDecl,
  NominalDecl,
  SubscriptDecl,
  ValueDecl,
  VarDecl,
} from '../ast/decls';
import type { Type } from '../ast/types';
import type { RootConformance } from '../sema/conformance/table';

export type AccessorRole =
  'get' | 'set' | 'read' | 'modify' | 'willSet' | 'didSet' | 'address' | 'mutableAddress';

/** The code of a declaration. These are also what witness tables and vtables hold. */
export type DeclEntity =
  | { readonly kind: 'function'; readonly decl: FuncDecl }
  /** Makes and returns a value: every init but the `initializer` half of a designated one. */
  | { readonly kind: 'allocator'; readonly decl: InitDecl }
  /** Initializes an object that has been allocated. */
  | { readonly kind: 'initializer'; readonly decl: InitDecl }
  | {
      readonly kind: 'accessor';
      readonly decl: VarDecl | SubscriptDecl;
      readonly role: AccessorRole;
    };

/** Anything that has a symbol. */
export type Entity =
  | DeclEntity
  /** Runs the `deinit` bodies and destroys the stored properties, inherited ones too. Frees nothing. */
  | { readonly kind: 'destructor'; readonly decl: NominalDecl }
  /** Runs the destructor and frees the object. */
  | { readonly kind: 'deallocator'; readonly decl: ClassDecl }
  /** The `index`th closure, `defer` body or thunk made while emitting `parent`. */
  | {
      readonly kind: 'closure';
      readonly parent: Entity;
      readonly index: number;
      readonly type: Type;
    }
  | { readonly kind: 'defaultArgument'; readonly decl: ValueDecl; readonly index: number }
  /** Computes the initial value of the binding that declares the stored property `decl`. */
  | { readonly kind: 'initialValue'; readonly decl: VarDecl }
  /** Makes the storage of the wrapped property `decl` from a value of the property's type. */
  | { readonly kind: 'backingInitializer'; readonly decl: VarDecl }
  /** The storage of a global or static variable. */
  | { readonly kind: 'global'; readonly decl: VarDecl }
  /** Initializes the binding that declares `decl`, once. */
  | { readonly kind: 'globalInitializer'; readonly decl: VarDecl }
  /** The byte that says whether that initializer has run. */
  | { readonly kind: 'onceToken'; readonly decl: VarDecl }
  /** Returns the address of a global or static variable, which it initializes if need be. */
  | { readonly kind: 'globalAddressor'; readonly decl: VarDecl }
  /** Tells the clients of a resilient module which slot a class member or requirement has. */
  | { readonly kind: 'methodDescriptor'; readonly member: DeclEntity }
  /** Tells them which position a case has. */
  | { readonly kind: 'enumCaseTag'; readonly decl: EnumCaseDecl }
  | {
      readonly kind: 'witnessThunk';
      readonly conformance: RootConformance;
      readonly requirement: DeclEntity;
    }
  /** Stands in for the witness that a conformance to an older version of the protocol lacks. */
  | { readonly kind: 'defaultWitness'; readonly requirement: DeclEntity }
  | { readonly kind: 'vtableThunk'; readonly base: DeclEntity; readonly override: DeclEntity }
  /** Describes a type or a protocol to the runtime. */
  | { readonly kind: 'typeDescriptor'; readonly decl: NominalDecl }
  /** Tells the runtime the types behind the `some` results of `decl`. */
  | { readonly kind: 'opaqueTypeDescriptor'; readonly decl: FuncDecl | VarDecl | SubscriptDecl }
  | { readonly kind: 'conformanceDescriptor'; readonly conformance: RootConformance }
  | { readonly kind: 'witnessTable'; readonly conformance: RootConformance }
  | { readonly kind: 'metadata'; readonly type: Type }
  | { readonly kind: 'metadataAccessor'; readonly type: Type }
  | { readonly kind: 'main' };
