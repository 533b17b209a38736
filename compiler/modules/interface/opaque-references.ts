/**
 * The opaque result type of another declaration, as an inferred type may mention it. Source has no
 * way to name one, so an interface writes a raw identifier: `` `some 0 Module SYMBOL`<Arguments> ``,
 * with the position among the declaration's opaque results, its module and its mangled name.
 */
import { isValueDecl, moduleOf, writtenTypeOf } from '../../ast/decl-queries';
import type { Decl, TypeAliasDecl, ValueDecl, VarDecl } from '../../ast/decls';
import { resolvedTypeRepr } from '../../ast/make-decls';
import type { ModuleDecl } from '../../ast/module';
import { type Naming, printType } from '../../ast/print-type';
import { printName } from '../../ast/print-type-repr';
import { type Type, TypeFlags, genericParamType, rootParamOf } from '../../ast/types';
import { type SyntaxNode, forEachChild } from '../../ast/walk';
import { opaqueResultsOf } from '../../sema/decls/opaque';
import { genericSignatureOf } from '../../sema/decls/signature';
import { substitute, transformType } from '../../sema/generics/substitute';
import { loadedModules } from '../../sema/lookup/imports';
import { resolveType } from '../../sema/types/resolve';
import { forEachNested } from '../../symbols/visibility';
import { identityOf } from '../named-references';

/** `type` as `print` spells it, but with a reference for each opaque type that `decl` does not own. */
export function printWithOpaqueReferences(type: Type, decl: Decl, naming: Naming): string {
  const params = [...naming.params];
  const names = [...naming.names];
  const depth = (params.at(-1)?.depth ?? -1) + 1;
  const replaced = transformType(type, TypeFlags.OpaqueArchetype, (part) => {
    if (part.kind !== 'archetype' || part.environment.kind !== 'opaque') return undefined;
    const { decl: owner, signature, outerArgs } = part.environment;
    if (owner === decl) return undefined;
    const position = signature.params.indexOf(rootParamOf(part.interfaceType)) - outerArgs.length;
    const args = outerArgs.map((arg) => printWithOpaqueReferences(arg, decl, naming));
    const path: string[] = [];
    for (let base: Type = part.interfaceType; base.kind === 'member'; base = base.base)
      path.unshift(`.${printName(base.name)}`);
    const reference = `\`some ${position} ${moduleOf(owner).name} ${identityOf(owner)}\``;
    names.push(reference + (args.length > 0 ? `<${args.join(', ')}>` : '') + path.join(''));
    params.push(genericParamType(depth, params.length));
    return params[params.length - 1];
  });
  return printType(replaced, { ...naming, params, names });
}

function findOwner(module: ModuleDecl, identity: string): ValueDecl | undefined {
  let found: ValueDecl | undefined;
  for (const file of module.files) {
    forEachNested(file.decls, (decl) => {
      const isOwner = isValueDecl(decl) && opaqueResultsOf(decl).length > 0;
      if (isOwner && identityOf(decl) === identity) found = decl;
    });
  }
  return found;
}

/** Replaces the references in the type of `decl` by their types. Gives the one that is lost, if any. */
export function resolveOpaqueReferences(decl: VarDecl | TypeAliasDecl): string | undefined {
  let lost: string | undefined;
  const visit = (node: SyntaxNode): void => {
    forEachChild(node, visit);
    const parts = node.kind === 'namedType' && /^some (\d+) (\S+) (\S+)$/.exec(node.name);
    if (!parts) return;
    const [name, position, moduleName, identity] = parts;
    const module = loadedModules().find((each) => each.name === moduleName);
    const owner = module && findOwner(module, identity);
    const opaque = owner && opaqueResultsOf(owner).at(Number(position));
    if (!opaque) return void (lost = name);
    const args = (node.genericArgs ?? []).map((arg) => resolveType(arg, decl.parent));
    const type = substitute(opaque, genericSignatureOf(owner), args);
    const resolved = resolvedTypeRepr(type, node.location);
    for (const key of Object.keys(node)) Reflect.deleteProperty(node, key);
    Object.assign(node, resolved);
  };
  const written = decl.kind === 'var' ? writtenTypeOf(decl) : decl.underlyingType;
  if (written) visit(written);
  return lost;
}
