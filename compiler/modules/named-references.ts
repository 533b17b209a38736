/**
 * How a binary module refers to the declarations of another library: by name, so that it outlives a
 * rebuild of that library, and so that the library may as well come from its textual interface.
 */
import { isLocalDecl, moduleOf } from '../ast/decl-queries';
import type { NominalDecl, ValueDecl } from '../ast/decls';
import type { ModuleDecl } from '../ast/module';
import { owningNominalOf } from '../sema/lookup/context';
import { directMembersNamed } from '../sema/lookup/members';
import { appendDecl } from '../symbols/mangle-decls';
import { Mangler } from '../symbols/mangler';

export interface NamedReference {
  readonly module: ModuleDecl;
  readonly owner: NominalDecl | undefined;
  readonly isLocal: boolean;
  readonly name: string;
  /** Tells it from its overloads. */
  readonly identity: string;
}

/** A dependency no longer has something that a binary module mentions. */
export class LostDeclaration extends Error {
  constructor(
    readonly moduleName: string,
    readonly declName: string,
  ) {
    super(`module '${moduleName}' no longer has '${declName}'`);
  }
}

export function identityOf(decl: ValueDecl): string {
  if (decl.kind === 'typeAlias' || decl.kind === 'associatedType') return decl.kind;
  const mangler = new Mangler('');
  appendDecl(mangler, decl);
  return mangler.text;
}

export function referenceTo(decl: ValueDecl): NamedReference {
  return {
    module: moduleOf(decl),
    owner: owningNominalOf(decl),
    isLocal: isLocalDecl(decl),
    name: decl.name,
    identity: identityOf(decl),
  };
}

/** The declaration that `reference` names. Throws a `LostDeclaration`. */
export function resolveReference(reference: NamedReference): ValueDecl {
  const { module, name, identity } = reference;
  const matches = (decl: ValueDecl): boolean =>
    decl.name === name && moduleOf(decl) === module && identityOf(decl) === identity;
  // A written member is found without asking for synthesized ones, which could lead back here.
  const found =
    writtenCandidates(reference).find(matches) ??
    (reference.owner && directMembersNamed(reference.owner, name).find(matches));
  if (found) return found;
  throw new LostDeclaration(module.name, name);
}

function writtenCandidates({ module, owner, isLocal, name }: NamedReference): readonly ValueDecl[] {
  if (isLocal) return module.files.flatMap((file) => file.localTypes);
  return owner ? module.contents.members(owner, name) : module.contents.topLevel(name);
}
