/**
 * `f($x: projection)` (SE-0293). A function whose parameter wrapper has `init(projectedValue:)` gets an
 * overload with the label `$x`: a copy in which the wrapper is made from the projection instead.
 * If the wrapper cannot be made from a plain value, the function itself takes the projection.
 */
import { cloneDecl } from '../../ast/clone-decl';
import { paramsOf } from '../../ast/decl-queries';
import type { FuncDecl, InitDecl, ParamDecl } from '../../ast/decls';
import { resolvedTypeRepr } from '../../ast/make-decls';
import type { ModuleDecl } from '../../ast/module';
import { type SourceModule, isSourceModule } from '../../ast/source-module';
import type { Type } from '../../ast/types';
import { typeOfVariable } from '../body/variables';
import { typeContextsOf } from '../conformance/module';
import { contextArgumentsOf } from '../decls/context-arguments';
import { hasInferredType, interfaceTypeOf } from '../decls/interface-type';
import { genericSignatureOf } from '../decls/signature';
import { mapOutOfContext, substitute } from '../generics/substitute';
import { lookupMember } from '../lookup/members';
import { wrapperExpansionOf } from './property-wrappers';
import { hasWrapper, setProjected, takesPlainValue, wrappedLocalOf } from './wrapped-parameters';

/** Each such parameter doubles the number of overloads. */
const maximumProjected = 4;

/** The interface type that a `$` argument for `param` has, if its wrapper can be made from one. */
function projectionTypeOf(param: ParamDecl): Type | undefined {
  const local = param.type && wrappedLocalOf(param);
  const expansion = local && wrapperExpansionOf(local);
  if (!expansion || expansion.wrappers[0].attribute.args || hasInferredType(expansion.backing))
    return undefined;
  const backing = typeOfVariable(expansion.backing);
  const init = lookupMember(backing, 'init', param.parent).find(
    (member) => paramsOf(member)[0]?.label === 'projectedValue',
  );
  return (
    init &&
    mapOutOfContext(
      substitute(
        interfaceTypeOf(paramsOf(init)[0]),
        genericSignatureOf(init),
        contextArgumentsOf(backing, init),
      ),
    )
  );
}

function takeProjection(param: ParamDecl, type: Type): void {
  setProjected(param, param.type!);
  param.label = `$${param.label ?? '_'}`;
  param.type = resolvedTypeRepr(type, param.location);
  param.defaultValue = undefined;
}

function addOverloads(module: SourceModule, original: FuncDecl | InitDecl): void {
  // Sema looks at a copy, so that the original stays as it was parsed.
  const { params } = cloneDecl(original).decl;
  const projections: { index: number; type: Type }[] = [];
  params.forEach((param, index) => {
    const type = projectionTypeOf(param);
    if (type && !takesPlainValue(param)) takeProjection(original.params[index], type);
    else if (type && projections.length < maximumProjected) projections.push({ index, type });
  });
  for (let subset = 1; subset < 1 << projections.length; subset++) {
    const { decl, localTypes } = cloneDecl(original);
    decl.isImplicit = true;
    decl.attributes = decl.attributes.filter(
      ({ name, custom }) => custom ?? name === 'discardableResult',
    );
    decl.modifiers = decl.modifiers.filter(({ name }) => name !== 'public' && name !== 'open');
    projections.forEach(({ index, type }, position) => {
      if (subset & (1 << position)) takeProjection(decl.params[index], type);
    });
    module.contents.addSynthesizedFunction(decl, localTypes);
  }
}

/** Adds the overloads for the global functions, methods and initializers of `module`. */
export function deriveProjectedOverloads(module: ModuleDecl): void {
  if (!isSourceModule(module) || module.origin !== 'source') return;
  const lists = [
    ...module.files.map(({ decls }) => decls),
    ...typeContextsOf(module).map(({ members }) => members),
  ];
  for (const decls of lists) {
    for (const decl of decls) {
      if ((decl.kind !== 'func' && decl.kind !== 'init') || !decl.body) continue;
      if (decl.params.some((param) => param.attributes.length > 0 && hasWrapper(param)))
        addOverloads(module, decl);
    }
  }
}
