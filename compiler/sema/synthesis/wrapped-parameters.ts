/**
 * Property wrappers on parameters (SE-0293). The caller passes a plain value. The body begins by
 * declaring a wrapped local variable from it, which the parameter's name then stands for.
 */
import { hasAttribute } from '../../ast/attributes';
import { paramsOf } from '../../ast/decl-queries';
import type { ParamDecl, VarDecl } from '../../ast/decls';
import type { Expr } from '../../ast/expressions';
import { implicitHeader, makeBoundVar } from '../../ast/make-decls';
import type { TypeRepr } from '../../ast/type-reprs';
import type { TypedStmt } from '../../ast/typed/stmts';
import { perCompilation } from '../../basic/compilation';
import { unsupported } from '../../basic/diagnostics';
import { request } from '../../basic/request';
import { typeInRole } from '../body/custom-attributes';
import { checkBinding } from '../body/statements';
import { redirectVariable } from '../body/variables';
import { lookupMember } from '../lookup/members';
import { referencedNominals } from '../lookup/referenced-decls';
import { wrapperExpansionOf } from './property-wrappers';

/** The local variable that stands for `param`, if that has a property wrapper. */
export function wrappedLocalOf(param: ParamDecl): VarDecl | undefined {
  return param.attributes.length > 0 ? makeWrappedLocal(param) : undefined;
}

export function hasWrapper(param: ParamDecl): boolean {
  return param.attributes.some(
    ({ custom }) =>
      custom &&
      referencedNominals(custom.type, param.parent).decls.some((decl) =>
        hasAttribute(decl, 'propertyWrapper'),
      ),
  );
}

/** For a parameter that is given a projection, the type of the wrapped value. */
const projectedParameters = perCompilation(() => new Map<ParamDecl, TypeRepr>());

export function setProjected(param: ParamDecl, wrappedType: TypeRepr): void {
  projectedParameters().set(param, wrappedType);
}

const makeWrappedLocal = request('wrappedLocal', (param: ParamDecl): VarDecl | undefined => {
  const attributes = param.attributes.filter((each) => typeInRole(each, param, 'propertyWrapper'));
  if (attributes.length === 0) return undefined;
  const { name, location, parent, type } = param;
  const place = { start: location, end: location, location };
  const argument: Expr = {
    kind: 'name',
    ...place,
    name,
    labels: undefined,
    genericArgs: undefined,
    fixity: undefined,
  };
  const header = { ...implicitHeader(parent, location), attributes };
  const wrappedType = projectedParameters().get(param);
  if (!wrappedType) return makeBoundVar(header, 'var', name, type, argument);
  const [outermost] = attributes;
  const args = [{ label: 'projectedValue', location, value: argument, isTrailing: false }];
  attributes[0] = { ...outermost, custom: { type: outermost.custom!.type, args } };
  return makeBoundVar(header, 'var', name, wrappedType, undefined);
});

/** The statements that wrap those of `params` that have a wrapper. */
export function wrapParameters(params: readonly ParamDecl[]): TypedStmt[] {
  const statements: TypedStmt[] = [];
  for (const param of params) {
    const local = wrappedLocalOf(param);
    if (!local?.entry) continue;
    if (!param.type) {
      unsupported(param.location, 'a property wrapper on a parameter without a type annotation');
      continue;
    }

    if (!projectedParameters().has(param) && !takesPlainValue(param)) {
      unsupported(
        param.location,
        "a parameter whose property wrapper has no 'init(wrappedValue:)'",
      );
      continue;
    }
    checkBinding(local.entry.binding, statements);
    redirectVariable(param, local);
  }
  return statements;
}

/** Whether each wrapper of `param` has an `init(wrappedValue:)`. */
export function takesPlainValue(param: ParamDecl): boolean {
  const local = wrappedLocalOf(param);
  return ((local && wrapperExpansionOf(local)?.wrappers) ?? []).every(({ type }) =>
    lookupMember(type, 'init', param.parent).some(
      (init) => paramsOf(init)[0]?.label === 'wrappedValue',
    ),
  );
}
