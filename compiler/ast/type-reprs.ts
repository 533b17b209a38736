/** Types as they are written. Sema resolves them to the types of `types.ts`. */
import type { Location } from '../basic/source';
import type { Attribute } from './attributes';
import type { Identifier, SourceRange } from './node';
import type { Type } from './types';

export type Specifier = 'inout' | 'borrowing' | 'consuming';

export interface Effects {
  readonly isAsync: boolean;
  readonly throws: 'none' | 'throws' | 'rethrows';
  /** `E` in `throws(E)`. */
  readonly thrownType: TypeRepr | undefined;
}

export const noEffects: Effects = { isAsync: false, throws: 'none', thrownType: undefined };

/** `Name`, `Name<Args>` or `Base.Name<Args>`; also `Self`, `Any` and `AnyObject`. */
export interface NamedTypeRepr extends SourceRange {
  kind: 'namedType';
  base: TypeRepr | undefined;
  /** The `Module` of `Module::Name`. */
  moduleSelector?: Identifier | undefined;
  name: string;
  /** Where `name` stands. */
  location: Location;
  genericArgs: readonly TypeRepr[] | undefined;
}

export interface TupleTypeElement {
  label: string | undefined;
  type: TypeRepr;
}

/** One unlabeled element is a parenthesized type. */
export interface TupleTypeRepr extends SourceRange {
  kind: 'tupleType';
  elements: readonly TupleTypeElement[];
}

export interface FunctionTypeParam {
  /** Without the specifier and the `...`, but with attributes such as `@escaping`. */
  type: TypeRepr;
  specifier: Specifier | undefined;
  isVariadic: boolean;
}

export interface FunctionTypeRepr extends SourceRange {
  kind: 'functionType';
  params: readonly FunctionTypeParam[];
  effects: Effects;
  result: TypeRepr;
}

export interface ArrayTypeRepr extends SourceRange {
  kind: 'arrayType';
  element: TypeRepr;
}

export interface DictionaryTypeRepr extends SourceRange {
  kind: 'dictionaryType';
  key: TypeRepr;
  value: TypeRepr;
}

/** The forms that wrap one other type. */
export type WrapperTypeKind =
  | 'optionalType' // T?
  | 'implicitlyUnwrappedType' // T!
  | 'metatypeType' // T.Type
  | 'protocolMetatypeType' // P.Protocol
  | 'opaqueType' // some P
  | 'existentialType' // any P
  | 'inverseType' // ~Copyable
  | 'packExpansionType' // repeat T
  | 'packElementType'; // each T

export type WrapperTypeRepr = {
  [Kind in WrapperTypeKind]: SourceRange & { kind: Kind; base: TypeRepr };
}[WrapperTypeKind];

/** `A & B`. */
export interface CompositionTypeRepr extends SourceRange {
  kind: 'compositionType';
  members: readonly TypeRepr[];
}

/** `@escaping T`, `@unchecked P`. The words `sending`, `isolated` and `_const` are attributes too. */
export interface AttributedTypeRepr extends SourceRange {
  kind: 'attributedType';
  attributes: readonly Attribute[];
  base: TypeRepr;
}

/** The argument of an integer generic parameter. `[3 of T]` parses as `Swift::InlineArray<3, T>`. */
export interface IntegerTypeRepr extends SourceRange {
  kind: 'integerType';
  value: bigint;
}

/** `_`. */
export interface PlaceholderTypeRepr extends SourceRange {
  kind: 'placeholderType';
}

/** Stands where the parser has already reported that a type is missing. */
export interface MissingTypeRepr extends SourceRange {
  kind: 'missingType';
}

/** An interface type that is already known, in a synthesized declaration. */
export interface ResolvedTypeRepr extends SourceRange {
  kind: 'resolved';
  type: Type;
}

export type TypeRepr =
  | NamedTypeRepr
  | TupleTypeRepr
  | FunctionTypeRepr
  | ArrayTypeRepr
  | DictionaryTypeRepr
  | WrapperTypeRepr
  | CompositionTypeRepr
  | AttributedTypeRepr
  | IntegerTypeRepr
  | PlaceholderTypeRepr
  | MissingTypeRepr
  | ResolvedTypeRepr;

/** `repr` without any parentheses around it. */
export function withoutTypeParentheses(repr: TypeRepr): TypeRepr {
  while (repr.kind === 'tupleType' && repr.elements.length === 1) {
    const [element] = repr.elements;
    if (!element || element.label !== undefined || element.type.kind === 'packExpansionType') break;
    repr = element.type;
  }
  return repr;
}
