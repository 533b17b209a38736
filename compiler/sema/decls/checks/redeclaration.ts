/** Finds declarations that cannot be told apart from an earlier one in the same scope. */
import { hasAttribute } from '../../../ast/attributes';
import {
  fullNameOf,
  isTypeDecl,
  memberContextOf,
  moduleOf,
  paramsOf,
  sourceFileOf,
} from '../../../ast/decl-queries';
import type { OperatorDecl, ParamDecl, PrecedenceGroupDecl, ValueDecl } from '../../../ast/decls';
import { none } from '../../../ast/node';
import { type FunctionType, type Type, TypeFlags, withTraits } from '../../../ast/types';
import { diagnose } from '../../../basic/diagnostics';
import { request } from '../../../basic/request';
import { isUnavailable } from '../../attributes/availability';
import { accessLevelOf, accessRanks } from '../../lookup/access';
import { nominalOf, owningNominalOf } from '../../lookup/context';
import { interfaceTypeOf } from '../interface-type';
import { haveSameForm, haveSameGenericSignature, haveSameLabels } from '../overloads';
import { isStatic } from '../self';
import { genericSignatureOf } from '../signature';
import { errors } from './diagnostics';

type Named = ValueDecl | OperatorDecl | PrecedenceGroupDecl;

function reportRedeclaration(decl: Named, earlier: Named): void {
  const nameOf = (named: Named) =>
    named.kind === 'operator' || named.kind === 'precedenceGroup' ? named.name : fullNameOf(named);
  diagnose(decl.location, errors.redeclaration(nameOf(decl))).note(
    earlier.location,
    errors.previouslyDeclared(nameOf(earlier)),
  );
}

/** Overloads must differ in more than whether they throw, what escapes and what a `some` promises. */
function areSameOverload(a: FunctionType, b: FunctionType): boolean {
  const escaping = (type: Type) =>
    type.kind === 'function' ? withTraits(type, { isNoEscape: false }) : type;
  const areOpaque = a.result.kind === 'archetype' && b.result.kind === 'archetype';
  return (
    (a.result === b.result || areOpaque) &&
    a.isAsync === b.isAsync &&
    a.params.every((param, index) => {
      const other = b.params[index];
      return (
        escaping(param.type) === escaping(other.type) &&
        param.ownership === other.ownership &&
        param.isVariadic === other.isVariadic &&
        param.isAutoclosure === other.isAutoclosure
      );
    })
  );
}

function functionsConflict(a: ValueDecl, b: ValueDecl): boolean {
  if (!haveSameForm(a, b)) return false;
  const first = interfaceTypeOf(a);
  const second = interfaceTypeOf(b);
  if (first.kind !== 'function' || second.kind !== 'function') return false;
  if ((first.flags | second.flags) & TypeFlags.Error) return false;
  const compared = a.kind === 'init' ? { ...second, result: first.result } : second;
  return areSameOverload(first, compared) && haveSameGenericSignature(a, b);
}

/** A case with a payload is called like a static method of its type. */
function isCaseAndFactory(element: ValueDecl, method: ValueDecl): boolean {
  if (element.kind !== 'enumCase' || method.kind !== 'func' || !isStatic(method)) return false;
  return haveSameLabels(element, method) && interfaceTypeOf(element) === interfaceTypeOf(method);
}

function hasParameters(decl: ValueDecl): boolean {
  return 'params' in decl && decl.params.length > 0;
}

function conflicts(a: ValueDecl, b: ValueDecl): boolean {
  const isCallable = (decl: ValueDecl) => 'params' in decl && decl.kind !== 'enumCase';
  if (isCallable(a) && isCallable(b)) return functionsConflict(a, b);
  if (a.kind === 'enumCase' && b.kind === 'enumCase')
    return haveSameLabels(a, b) || [...a.params, ...b.params].every(({ label }) => !label);
  if (isCaseAndFactory(a, b) || isCaseAndFactory(b, a)) return true;
  const context = memberContextOf(a);
  // Locally, a function and a variable of one name do not meet: the variable hides from where it stands.
  if (a.parent.kind !== 'sourceFile' && !context && isCallable(a) !== isCallable(b)) return false;
  // C has separate namespaces for functions and structs.
  if (hasAttribute(a, '_extern') || hasAttribute(b, '_extern'))
    return !isTypeDecl(a) && !isTypeDecl(b) && !hasParameters(a) && !hasParameters(b);
  if (!context) return !hasParameters(a) && !hasParameters(b);
  if (genericSignatureOf(context) !== genericSignatureOf(b.parent)) return isNominalClash(a, b);
  const isOnType = (decl: ValueDecl) => isTypeDecl(decl) || isStatic(decl);
  if ([a, b].some((decl) => decl.kind === 'var' && interfaceTypeOf(decl).kind === 'error'))
    return false;
  if (isOnType(a) !== isOnType(b) || hasParameters(a) || hasParameters(b)) return false;
  // In a generic type or a protocol, properties of different types count as overloads.
  const mayOverload =
    a.kind === 'var' &&
    b.kind === 'var' &&
    a.parent !== b.parent &&
    context.kind === 'extension' &&
    b.parent.kind === 'extension' &&
    genericSignatureOf(context).params.length > 0;
  return !mayOverload || interfaceTypeOf(a) === interfaceTypeOf(b);
}

/** Nested types may not share a name even in differently constrained extensions. */
function isNominalClash(a: ValueDecl, b: ValueDecl): boolean {
  return isTypeDecl(a) && isTypeDecl(b) && a.kind !== 'typeAlias' && b.kind !== 'typeAlias';
}

function canSeeEachOther(a: ValueDecl, b: ValueDecl): boolean {
  // A requirement and its default implementation are no rivals.
  if ((a.parent.kind === 'protocol') !== (b.parent.kind === 'protocol')) return false;
  if (isUnavailable(a) !== isUnavailable(b)) return false;
  if (sourceFileOf(a) === sourceFileOf(b)) return true;
  return [a, b].every((decl) => accessRanks[accessLevelOf(decl)] >= accessRanks.internal);
}

function checkAgainst(decl: ValueDecl, siblings: readonly ValueDecl[]): void {
  for (const earlier of siblings) {
    if (earlier === decl) return;
    if (canSeeEachOther(decl, earlier) && conflicts(decl, earlier))
      return reportRedeclaration(decl, earlier);
  }
}

/** Equal for declarations with parameters that might conflict. Cases conflict whatever their types. */
function overloadKeyOf(decl: ValueDecl): string {
  const keyOf = (param: ParamDecl) => {
    const type = interfaceTypeOf(param);
    return `${param.label}:${type.kind === 'function' || owningNominalOf(decl)?.kind === 'enum' ? '' : type.id}`;
  };
  return paramsOf(decl).map(keyOf).join();
}

/** Spares a name with many overloads the comparison of each with every other. */
const groupedOverloads = request('groupedOverloads', (decls: readonly ValueDecl[]) => {
  const groups = new Map<string, ValueDecl[]>();
  for (const decl of decls) {
    const key = overloadKeyOf(decl);
    const group = groups.get(key);
    if (group) group.push(decl);
    else groups.set(key, [decl]);
  }
  return groups;
});

/** Checks a global or a member against the rest of its module. */
export function checkRedeclaration(decl: ValueDecl): void {
  if (decl.name === '_' || decl.name === '') return;
  const { contents } = moduleOf(decl);
  const context = memberContextOf(decl);
  const nominal = context && nominalOf(context);
  if (!nominal && decl.parent.kind !== 'sourceFile') return;
  const siblings = nominal ? contents.members(nominal, decl.name) : contents.topLevel(decl.name);
  const isMuchOverloaded = siblings.length > 8 && hasParameters(decl);
  checkAgainst(
    decl,
    isMuchOverloaded ? (groupedOverloads(siblings).get(overloadKeyOf(decl)) ?? none) : siblings,
  );
}

/** Checks declarations that share a local scope: a block, a pattern or a parameter list. */
export function checkDistinct(decls: readonly ValueDecl[]): void {
  if (decls.length < 2) return;
  const byName = new Map<string, ValueDecl[]>();
  for (const decl of decls) {
    if (decl.name === '_' || decl.name === '') continue;
    const earlier = byName.get(decl.name) ?? [];
    checkAgainst(decl, earlier);
    byName.set(decl.name, [...earlier, decl]);
  }
}

export function checkOperatorRedeclaration(decl: OperatorDecl | PrecedenceGroupDecl): void {
  const { contents } = moduleOf(decl);
  const first =
    decl.kind === 'operator'
      ? contents.operators(decl.name).find(({ fixity }) => fixity === decl.fixity)
      : contents.precedenceGroups(decl.name)[0];
  if (first && first !== decl) reportRedeclaration(decl, first);
}
