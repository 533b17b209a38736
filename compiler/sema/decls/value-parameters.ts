/** An integer generic parameter is also a static property of its type (SE-0452). */
import { isStaticDecl, isValueDecl } from '../../ast/decl-queries';
import type { Decl, NominalDecl, ValueDecl } from '../../ast/decls';
import { none } from '../../ast/node';
import { storedRequest } from '../../basic/request';
import { parseMembers } from '../../parse/parse';
import { genericParamNamed, writtenMembersNamed } from '../lookup/type-lookup';

/** The properties for the value parameters of `nominal`, unless it declares them itself. */
export const valueParameterMembersOf = storedRequest(
  'valueParameterMembers',
  (nominal: NominalDecl): readonly Decl[] => {
    const isDeclared = (name: string) => writtenMembersNamed(nominal, name).some(isStaticDecl);
    const text = nominal.genericParams
      .filter(({ isValue, name }) => isValue && !isDeclared(name))
      .map(
        ({ name }) =>
          `@_alwaysEmitIntoClient public static var \`${name}\`: Swift.Int { \`${name}\` }`,
      );
    return text.length === 0 ? none : parseMembers(text.join('\n'), nominal);
  },
);

/** The static property called `name` that stands for a value parameter of `nominal`, if there is one. */
export function valueParameterMembersNamed(
  nominal: NominalDecl,
  name: string,
): readonly ValueDecl[] {
  if (!genericParamNamed(nominal, name)?.isValue) return none;
  return valueParameterMembersOf(nominal)
    .filter(isValueDecl)
    .filter((member) => member.name === name);
}
