/**
 * Properties and subscripts in an interface. Accessors without bodies would make every property look
 * computed, so attributes say what else it is. `restoreStorage` reads them back.
 */
import { hasAttribute, hasModifier } from '../../ast/attributes';
import { isStaticDecl, moduleOf } from '../../ast/decl-queries';
import type { AccessorDecl, AccessorKind, StorageDecl, VarDecl } from '../../ast/decls';
import { implicitHeader, makeAccessor } from '../../ast/make-decls';
import { none } from '../../ast/node';
import { isInlinable } from '../../sema/attributes/inlinable';
import { superclassDeclOf } from '../../sema/decls/classes';
import { hasInitialValue, storageOf } from '../../sema/decls/storage';
import { accessLevelOf, setterAccessLevelOf } from '../../sema/lookup/access';
import { isExportedLevel } from '../../symbols/visibility';
import { type HeadStyle, printHead, printValue } from './heads';
import { isFinalInEffect, isPartOfLayout } from './selection';
import { codeAt } from './source-text';

const readers: readonly AccessorKind[] = ['get', '_read', 'unsafeAddress'];
const writers: readonly AccessorKind[] = ['set', '_modify', 'unsafeMutableAddress'];

function hasHiddenSetter(decl: StorageDecl): boolean {
  const level = setterAccessLevelOf(decl);
  return level !== accessLevelOf(decl) && !isExportedLevel(level, moduleOf(decl));
}

/** Whether the interface keeps the `private(set)` of `decl`, since the setter has a vtable slot. */
export function showsHiddenSetter(decl: StorageDecl): boolean {
  return hasHiddenSetter(decl) && !storageOf(decl).hasStorage && isPartOfLayout(decl);
}

export function printStorage(decl: StorageDecl, style: HeadStyle, indent: string): string {
  const { kind, hasStorage, isSettable } = storageOf(decl);
  const showsSetter = isSettable && (!hasHiddenSetter(decl) || showsHiddenSetter(decl));
  const plainAccessors = showsSetter ? 'get set' : 'get';
  const head = printHead(decl, style, isFinalInEffect(decl) ? ['final'] : []);
  if (decl.kind === 'var' && hasStorage) {
    const value = printsInitialValue(decl) ? printValue(decl.entry?.initializer, decl) : '';
    const mark = value === '' && marksInitialValue(decl) ? '@_hasInitialValue ' : '';
    if (kind !== 'observed' && showsSetter === isSettable) return mark + head + value;
    const block = `{ ${value === '' ? '' : '@_accessorBlock '}${plainAccessors} }`;
    return `@_hasStorage ${mark}${head}${value} ${block}`;
  }

  const shown = decl.accessors.filter(
    ({ accessorKind }) =>
      readers.includes(accessorKind) || (showsSetter && writers.includes(accessorKind)),
  );
  if (shown.length === 0) return `${head} { ${plainAccessors} }`;
  const accessors = shown.map((accessor) => printAccessor(accessor, style));
  if (!shown.some(isInlinable)) return `${head} { ${accessors.join(' ')} }`;
  return `${head} {\n${accessors.map((text) => `${indent}  ${text}\n`).join('')}${indent}}`;
}

function printAccessor(accessor: AccessorDecl, style: HeadStyle): string {
  const head = printHead(accessor, style);
  if (accessor.body && isInlinable(accessor)) return `${head} ${codeAt(accessor.body, accessor)}`;
  return head.replace(/\bset\(.*?\)/, 'set');
}

function isInstanceProperty(decl: VarDecl): boolean {
  return decl.parent.kind !== 'sourceFile' && !isStaticDecl(decl);
}

/** A resilient module has no symbols for initial values, so clients of a frozen type get the code. */
function printsInitialValue(decl: VarDecl): boolean {
  return (
    moduleOf(decl).options.isResilient &&
    isPartOfLayout(decl) &&
    decl.entry?.variables.length === 1 &&
    !hasModifier(decl, 'lazy')
  );
}

/** It has a symbol, or it decides whether a subclass inherits initializers. */
function marksInitialValue(decl: VarDecl): boolean {
  if (!isInstanceProperty(decl) || !hasInitialValue(decl)) return false;
  const { parent } = decl;
  const isInSubclass = parent.kind === 'class' && superclassDeclOf(parent) !== undefined;
  return isInSubclass || !moduleOf(decl).options.isResilient;
}

/** Gives a variable that was parsed from an interface the form that Sema knows stored ones by. */
export function restoreStorage(decl: VarDecl): void {
  const { location, entry } = decl;
  if (entry && hasAttribute(decl, '_hasInitialValue')) {
    entry.initializer = { kind: 'missing', start: location, end: location };
  }
  if (!hasAttribute(decl, '_hasStorage')) return;
  if (decl.accessors.some(({ accessorKind }) => accessorKind === 'set')) {
    decl.accessors = [makeAccessor(implicitHeader(decl.parent, location), 'willSet', decl)];
  } else {
    decl.accessors = none;
    decl.modifiers = [...decl.modifiers, { name: 'private', detail: 'set', location }];
  }
}
