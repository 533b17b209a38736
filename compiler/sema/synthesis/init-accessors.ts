/**
 * `init` accessors (SE-0400). Initializing through one runs a copy of its body inside the
 * initializer, so that definite initialization sees its assignments like any others.
 */
import { findAttribute } from '../../ast/attributes';
import { findAccessor, memberContextOf } from '../../ast/decl-queries';
import type { InitDecl, NominalDecl, VarDecl } from '../../ast/decls';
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

/** The names after `initializes:` in the `@storageRestrictions` of the property's `init` accessor. */
export function namesInitializedBy(property: VarDecl): string[] {
  const accessor = findAccessor(property, 'init');
  const restrictions = accessor && findAttribute(accessor, 'storageRestrictions');
  const names: string[] = [];
  let list = '';
  for (const argument of restrictions?.arguments ?? []) {
    const parts = argument.split(':').map((part) => part.trim());
    if (parts.length > 1) list = parts[0];
    if (list === 'initializes') names.push(parts[parts.length - 1]);
  }
  return names;
}

/** The properties that have both an `init` accessor and an initial value. */
export function defaultedPropertiesOf(nominal: NominalDecl): VarDecl[] {
  return nominal.members.filter(
    (member): member is VarDecl =>
      member.kind === 'var' && !!member.entry?.initializer && !!findAccessor(member, 'init'),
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
