/**
 * `init` accessors (SE-0400). Initializing through one runs a copy of its body inside the
 * initializer, so that definite initialization sees its assignments like any others.
 */
import { findAttribute } from '../../ast/attributes';
import { findAccessor, memberContextOf, writtenTypeOf } from '../../ast/decl-queries';
import type { AccessorDecl, InitDecl, NominalDecl, VarDecl } from '../../ast/decls';
import { copyTypedTree } from '../../ast/typed/copy';
import type { TypedStmt } from '../../ast/typed/stmts';
import { type Type } from '../../ast/types';
import { expressionStmt } from '../apply/build';
import { initialValueOf } from '../body/bindings';
import { storedPropertiesOf } from '../decls/members';
import { genericSignatureOf } from '../decls/signature';
import { hasInitialValue } from '../decls/storage';
import { mapIntoContext } from '../generics/substitute';
import { nominalOf } from '../lookup/context';
import { inlineAccessor } from './inline-accessor';

/** Each name in the `@storageRestrictions` of `accessor`, with the label of the list it is in. */
export function storageRestrictionsOf(accessor: AccessorDecl): { list: string; name: string }[] {
  let list = '';
  return (findAttribute(accessor, 'storageRestrictions')?.arguments ?? []).map((argument) => {
    const parts = argument.split(':').map((part) => part.trim());
    if (parts.length > 1) list = parts[0];
    return { list, name: parts[parts.length - 1] };
  });
}

/** The stored properties that the `init` accessor of `property`, if any, initializes. */
export function namesInitializedBy(property: VarDecl): string[] {
  const accessor = findAccessor(property, 'init');
  const restrictions = accessor ? storageRestrictionsOf(accessor) : [];
  return restrictions.filter(({ list }) => list === 'initializes').map(({ name }) => name);
}

/** Whether `property` has an `init` accessor and an initial value for it, if only an implicit `nil`. */
export function hasAccessorDefault(property: VarDecl): boolean {
  if (!findAccessor(property, 'init')) return false;
  return (
    property.entry?.initializer !== undefined || writtenTypeOf(property)?.kind === 'optionalType'
  );
}

/** The properties that have both an `init` accessor and an initial value. */
function defaultedPropertiesOf(nominal: NominalDecl): VarDecl[] {
  return nominal.members.filter(
    (member): member is VarDecl => member.kind === 'var' && hasAccessorDefault(member),
  );
}

/** Whether every stored property has an initial value, or gets one through an `init` accessor. */
export function isDefaultInitializable(nominal: NominalDecl): boolean {
  const covered = defaultedPropertiesOf(nominal).flatMap(namesInitializedBy);
  return storedPropertiesOf(nominal).every(
    (each) => hasInitialValue(each) || covered.includes(each.name),
  );
}

/** What a non-delegating `init` does first: it hands properties' initial values to their accessors. */
export function runDefaultInitAccessors(init: InitDecl): TypedStmt[] {
  const context = memberContextOf(init);
  const nominal = context && nominalOf(context);
  return (nominal ? defaultedPropertiesOf(nominal) : []).flatMap((property) => {
    const value = property.entry && initialValueOf(property.entry).value;
    const accessor = findAccessor(property, 'init');
    if (!value || !accessor) return [];
    const type = (part: Type): Type => mapIntoContext(genericSignatureOf(init), part);
    return [
      expressionStmt(
        inlineAccessor(accessor, copyTypedTree(value, { type, node: () => undefined }), init),
      ),
    ];
  });
}
