/** What an `init` accessor may name in `@storageRestrictions`, and how it may use `self`. */
import { findAttribute } from '../../ast/attributes';
import { findAccessor, isStaticDecl } from '../../ast/decl-queries';
import type { AccessorDecl } from '../../ast/decls';
import { type TypedNode, forEachTypedChild } from '../../ast/typed/walk';
import { diagnose } from '../../basic/diagnostics';
import { storedPropertiesOf } from '../decls/members';
import { storageRestrictionsOf } from '../synthesis/init-accessors';
import { errors } from './diagnostics';

export function checkInitAccessor(body: TypedNode, accessor: AccessorDecl): void {
  const { storage, location } = accessor;
  const { parent } = storage;
  if (
    storage.kind !== 'var' ||
    isStaticDecl(storage) ||
    (parent.kind !== 'struct' && parent.kind !== 'class')
  ) {
    diagnose(location, errors.misplacedInitAccessor());
    return;
  }
  if (!findAccessor(storage, 'get') && !findAccessor(storage, '_read'))
    diagnose(location, errors.initAccessorNeedsGetter());
  const place = findAttribute(accessor, 'storageRestrictions')?.start ?? location;
  const restrictions = storageRestrictionsOf(accessor);
  const stored = storedPropertiesOf(parent).map(({ name }) => name);
  restrictions.forEach(({ list, name }, index) => {
    if (list !== 'initializes' && list !== 'accesses') diagnose(place, errors.restrictionLabel());
    else if (!stored.includes(name)) diagnose(place, errors.restrictionNotStored(name));
    else if (restrictions.findIndex((other) => other.name === name) < index) {
      diagnose(place, errors.restrictionRepeated(name));
    }
  });
  const isSelf = (node: TypedNode): boolean =>
    node.kind === 'variable' && node.decl === accessor.selfParam;
  const visit = (node: TypedNode): void => {
    const isListed =
      node.kind === 'property' &&
      isSelf(node.base) &&
      restrictions.some(({ name }) => name === node.member.decl.name);
    if (isSelf(node)) diagnose(node.location, errors.selfInInitAccessor());
    else if (!isListed && !(node.kind === 'dynamicType' && isSelf(node.operand)))
      forEachTypedChild(node, visit);
  };
  visit(body);
}
