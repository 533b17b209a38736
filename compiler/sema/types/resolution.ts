/**
 * The state of resolving one written type, which happens at one of two stages.
 *
 * A *structural* type needs no generic signature and no type witness, so signatures and witnesses
 * can be built from it: its member types are left unevaluated, and those of parameters go by name.
 * A *contextual* type is fully evaluated and has archetypes. A declaration's interface type is its
 * contextual type, mapped out of context.
 */
import type { DeclContext, TypeAliasDecl } from '../../ast/decls';
import type { GenericSignature } from '../../ast/generics';
import type { TypeRepr } from '../../ast/type-reprs';
import { type Type, placeholderType } from '../../ast/types';
import type { Location } from '../../basic/source';
import { genericSignatureOf } from '../decls/signature';
import { mapIntoContext } from '../generics/substitute';

/** Lets inference fill in what a written type leaves out. */
export interface TypeOpener {
  /** Stands for a `_` or for a missing generic argument. */
  placeholder(location: Location): Type;
  /** `args`, which hold placeholders, must satisfy `signature`. */
  requirements(signature: GenericSignature, args: readonly Type[], location: Location): void;
}

/** Leaves the placeholder type wherever something is left out. */
export const placeholderOpener: TypeOpener = {
  placeholder: () => placeholderType,
  requirements: () => undefined,
};

export interface Resolution {
  readonly context: DeclContext;
  /** Absent at the structural stage. */
  readonly signature: GenericSignature | undefined;
  /**
   * When generic arguments are checked. In a declaration that waits until all else is known, since
   * a check may need the very declaration that is being resolved.
   */
  readonly checks: 'never' | 'later' | 'now';
  opener: TypeOpener | undefined;
  /** The interface type of each `some P` that is allowed here. */
  opaqueTypes: ReadonlyMap<TypeRepr, Type> | undefined;
  /** The type or extension whose inheritance clause this is, which does not see its members. */
  hidden: DeclContext | undefined;
  /** Inside the pattern of a `repeat`: collects the packs that it mentions. */
  expandedPacks: Type[] | undefined;
  /** If set, collects each use of a generic alias, whose requirements the resolved type loses. */
  aliasUses: { readonly decl: TypeAliasDecl; readonly args: readonly Type[] }[] | undefined;
}

function resolution(
  context: DeclContext,
  signature: GenericSignature | undefined,
  checks: Resolution['checks'],
): Resolution {
  return {
    context,
    signature,
    checks,
    opener: undefined,
    opaqueTypes: undefined,
    hidden: undefined,
    expandedPacks: undefined,
    aliasUses: undefined,
  };
}

export function structuralResolution(context: DeclContext): Resolution {
  return resolution(context, undefined, 'never');
}

export function declarationResolution(context: DeclContext): Resolution {
  return resolution(context, genericSignatureOf(context), 'later');
}

export function bodyResolution(context: DeclContext, opener?: TypeOpener): Resolution {
  const result = resolution(context, genericSignatureOf(context), 'now');
  result.opener = opener;
  return result;
}

/** An interface type of the context, as the resolution's stage has it. */
export function atStage({ signature }: Resolution, type: Type): Type {
  return signature ? mapIntoContext(signature, type) : type;
}
