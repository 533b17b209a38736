/** Rules for enum cases and raw values. */
import { hasModifier } from '../../../ast/attributes';
import type { EnumCaseDecl, EnumDecl } from '../../../ast/decls';
import type { Expr } from '../../../ast/expressions';
import { type Type, TypeFlags } from '../../../ast/types';
import { diagnose } from '../../../basic/diagnostics';
import { conformsTo } from '../../conformance/lookup';
import { mapIntoContext } from '../../generics/substitute';
import { knownProtocol } from '../../known';
import { casesOf, hasRawType, rawTypeOf } from '../members';
import { genericSignatureOf } from '../signature';
import { errors } from './diagnostics';

type RawValue = bigint | number | string | boolean;

function literalValueOf(expr: Expr): RawValue | undefined {
  const { kind } = expr;
  const isLiteral =
    kind === 'integerLiteral' ||
    kind === 'floatLiteral' ||
    kind === 'stringLiteral' ||
    kind === 'booleanLiteral';
  return isLiteral ? expr.value : undefined;
}

/** Every case needs a literal of its own, written or implied by its name or by the case before it. */
function checkRawValues(decl: EnumDecl, accepts: (literal: string) => boolean): void {
  const owners = new Map<string, EnumCaseDecl>();
  let previous: RawValue | undefined = -1n;
  for (const element of casesOf(decl)) {
    const { rawValue, name, location } = element;
    let value: RawValue | undefined;
    if (rawValue) {
      value = literalValueOf(rawValue);
      if (value === undefined && rawValue.kind !== 'missing' && rawValue.kind !== 'nilLiteral')
        diagnose(rawValue.start, errors.rawValueNotLiteral());
    } else if (accepts('Integer')) {
      if (typeof previous === 'bigint') value = previous + 1n;
      else if (previous !== undefined) diagnose(location, errors.rawValueAfterNonInteger());
    } else if (accepts('String')) {
      value = name;
    } else {
      return void diagnose(location, errors.rawValueNeeded());
    }
    previous = value;
    if (value === undefined) continue;
    const isWhole = typeof value === 'number' && Number.isInteger(value);
    const key = typeof value === 'string' ? `"${value}` : String(isWhole ? BigInt(value) : value);
    const owner = owners.get(key);
    if (!owner) owners.set(key, element);
    else if (owner.name !== name)
      diagnose(rawValue?.start ?? location, errors.rawValueRepeated()).note(
        owner.location,
        errors.rawValueUsedHere(),
      );
  }
}

function isOwnRawType(decl: EnumDecl): boolean {
  const chain = new Set([decl]);
  for (const each of chain) {
    const type = rawTypeOf(each);
    if (type?.kind !== 'nominal' || type.decl.kind !== 'enum') return false;
    // One error for a cycle, on its first enum.
    if (type.decl === decl) return [...chain].every(({ location }) => location >= decl.location);
    chain.add(type.decl);
  }
  return false;
}

export function checkRawType(decl: EnumDecl): void {
  const declared = rawTypeOf(decl);
  if (!declared || declared.flags & TypeFlags.Error) return;
  const type: Type = mapIntoContext(genericSignatureOf(decl), declared);
  const accepts = (literal: string) =>
    conformsTo(type, knownProtocol(`ExpressibleBy${literal}Literal`));
  const { start } = decl.inherited[0];
  if (isOwnRawType(decl)) return void diagnose(decl.location, errors.rawTypeCycle(decl.name));
  if (casesOf(decl).length === 0) diagnose(start, errors.rawTypeWithoutCases());
  if (!['Integer', 'Float', 'UnicodeScalar'].some(accepts))
    diagnose(start, errors.rawTypeNotLiteral(type));
  else if (!conformsTo(type, knownProtocol('Equatable')))
    diagnose(start, errors.rawTypeNotEquatable(type));
  checkRawValues(decl, accepts);
}

export function checkEnumCase(decl: EnumCaseDecl): void {
  const { parent, location, params, rawValue } = decl;
  if (parent.kind !== 'enum') return;
  if (hasRawType(parent) && params.length > 0) diagnose(location, errors.rawTypeWithPayload());
  if (!hasRawType(parent) && rawValue) diagnose(rawValue.start, errors.rawValueWithoutType());
  if (params.some(({ isVariadic }) => isVariadic)) diagnose(location, errors.variadicCase());
  if (params.length === 0 && hasModifier(decl, 'indirect'))
    diagnose(location, errors.indirectWithoutPayload(decl.name));
}
