// C declarations and types, as compiler/importer/clang.cpp reads them from Clang.

export interface TranslationUnit {
  /** In the order of the headers. A function or variable is there as often as it is declared. */
  readonly declarations: readonly CDeclaration[];
  readonly errors: readonly CError[];
  /** Every header that was read. */
  readonly files: readonly string[];
}

export interface CError {
  readonly message: string;
  readonly path: string;
  readonly byteOffset: number;
}

export type CDeclaration = CRecord | CEnum | CTypedef | CFunction | CVariable | CMacro;

interface Named {
  /** Empty for a struct, union or enum that has neither a tag nor a typedef. */
  readonly name: string;
  readonly isSystem: boolean;
  /** The declaration as Clang prints it, if it has attributes. */
  readonly attributes: string;
}

/** In bytes; negative for an incomplete type. */
interface Layout {
  readonly size: number;
  readonly alignment: number;
}

export interface CRecord extends Named, Layout {
  readonly kind: 'record';
  readonly isUnion: boolean;
  readonly fields: readonly CField[];
}

export interface CField extends Layout {
  /** Empty for an anonymous struct or union, and for a bit field that only pads. */
  readonly name: string;
  readonly type: CType;
  readonly bitOffset: number;
  readonly bitWidth?: number;
}

export interface CEnum extends Named {
  readonly kind: 'enum';
  readonly rawType: CType;
  /** The values are sign-extended, whatever the raw type. */
  readonly constants: readonly { readonly name: string; readonly value: bigint }[];
}

export interface CTypedef extends Named {
  readonly kind: 'typedef';
  readonly type: CType;
}

export interface CFunction extends Named {
  readonly kind: 'function';
  readonly type: CFunctionType;
  /** The parameters' types, written in C. */
  readonly parameterSpellings: readonly string[];
  /** Its whole type, which has some of its attributes. */
  readonly typeSpelling: string;
  readonly symbol: string;
  readonly isStatic: boolean;
}

export interface CVariable extends Named {
  readonly kind: 'variable';
  readonly type: CType;
  readonly isConstant: boolean;
  /** Its initial value, if that is an integer, a floating-point number or a string. */
  readonly value?: bigint | number | string;
}

export interface CMacro extends Named {
  readonly kind: 'macro';
  readonly hasParameters: boolean;
  /** What follows its name. */
  readonly tokens: readonly string[];
}

export interface CFunctionType {
  readonly kind: 'function';
  readonly parameters: readonly CType[];
  readonly result: CType;
  readonly isVariadic: boolean;
}

export type Nullability = 'nonnull' | 'nullable';

/** A type that is neither a typedef nor annotated. */
export type BareType =
  | { readonly kind: 'primitive'; readonly spelling: string }
  | { readonly kind: 'pointer'; readonly pointee: CType; readonly isConstant: boolean }
  /** The count is negative if it is unknown. */
  | {
      readonly kind: 'array';
      readonly element: CType;
      readonly count: number;
      readonly isConstant: boolean;
    }
  | CFunctionType
  | CRecord
  | CEnum;

export type CType =
  | BareType
  | { readonly kind: 'alias'; readonly name: string; readonly type: CType }
  | { readonly kind: 'annotated'; readonly nullability?: Nullability; readonly type: CType };

export function bareType(type: CType): BareType {
  return type.kind === 'alias' || type.kind === 'annotated' ? bareType(type.type) : type;
}

export function isVoid(type: CType): boolean {
  const bare = bareType(type);
  return bare.kind === 'primitive' && bare.spelling === 'void';
}

/** Whether it is `va_list`, which each target defines in its own way. */
export function isVaList(type: CType): boolean {
  if (type.kind === 'alias' && type.name === '__builtin_va_list') return true;
  return (type.kind === 'alias' || type.kind === 'annotated') && isVaList(type.type);
}

export function nullabilityOf(type: CType): Nullability | undefined {
  if (type.kind === 'annotated') return type.nullability ?? nullabilityOf(type.type);
  return type.kind === 'alias' ? nullabilityOf(type.type) : undefined;
}
