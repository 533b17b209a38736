/** Ties extensions to the types that they extend. */
import { isNominalDecl, isTypeContext, memberContextOf, moduleOf } from '../../ast/decl-queries';
import type {
  Decl,
  DeclContext,
  ExtensionDecl,
  NominalDecl,
  ProtocolDecl,
  TypeContext,
} from '../../ast/decls';
import type { ModuleDecl } from '../../ast/module';
import { bindExtension } from '../../ast/source-module';
import { storedRequest } from '../../basic/request';
import { protocolInherits } from '../decls/protocols';
import { loadedModules } from './imports';
import { referencedNominals } from './referenced-decls';

function findExtendedNominal(extension: ExtensionDecl): NominalDecl | undefined {
  const { decls, isAnyObject } = referencedNominals(extension.extendedType, extension.parent);
  // In a composition, one protocol may inherit all the others.
  const covers = (decl: NominalDecl) =>
    decls.every(
      (other) =>
        other === decl ||
        (decl.kind === 'protocol' && other.kind === 'protocol' && protocolInherits(decl, other)),
    );
  return isAnyObject ? undefined : decls.find(covers);
}

/** The type that `extension` extends; `undefined` if it names none. */
export const extendedNominalOf = storedRequest(
  'extendedNominal',
  findExtendedNominal,
  () => undefined,
);

/**
 * Makes the members of `module`'s extensions visible. An extension may extend a type that another
 * one declares, so this repeats until nothing more can be bound.
 */
export function bindExtensions(module: ModuleDecl): void {
  let unbound = module.files.flatMap((file) =>
    file.decls.filter((decl) => decl.kind === 'extension'),
  );
  for (let before = Infinity; unbound.length < before;) {
    before = unbound.length;
    unbound = unbound.filter((extension) => {
      const nominal = findExtendedNominal(extension);
      if (!nominal) return true;
      extendedNominalOf.set(extension, nominal);
      bindExtension(moduleOf(extension), nominal, extension);
      return false;
    });
  }
}

/** The type itself, or the one that is extended. */
export function nominalOf(context: TypeContext): NominalDecl | undefined {
  return context.kind === 'extension' ? extendedNominalOf(context) : context;
}

/** The type that `decl` is a member of, through its body or an extension. */
export function owningNominalOf(decl: Decl): NominalDecl | undefined {
  const context = memberContextOf(decl);
  return context && nominalOf(context);
}

/** The extensions of `nominal` in all loaded modules. */
export function extensionsOf(nominal: NominalDecl): readonly ExtensionDecl[] {
  return loadedModules().flatMap((module) => module.contents.extensions(nominal));
}

/** The protocol in whose body `decl` is a requirement. */
export function protocolOfRequirement(decl: Decl): ProtocolDecl | undefined {
  const context = memberContextOf(decl);
  const isRequirement = decl.kind !== 'typeAlias' && !isNominalDecl(decl);
  return context?.kind === 'protocol' && isRequirement ? context : undefined;
}

/** The protocol in whose body or extension `decl` is a member. */
export function protocolContextOf(decl: Decl): ProtocolDecl | undefined {
  const nominal = owningNominalOf(decl);
  return nominal?.kind === 'protocol' ? nominal : undefined;
}

/** Whether `context` is inside `nominal` or one of its extensions. */
export function isWithinNominal(context: DeclContext, nominal: NominalDecl): boolean {
  for (let scope: DeclContext | undefined = context; scope; scope = scope.parent) {
    if (!isTypeContext(scope)) continue;
    const inner = nominalOf(scope);
    if (inner === nominal) return true;
    if (scope.kind === 'extension') return inner !== undefined && isWithinNominal(inner, nominal);
  }
  return false;
}
