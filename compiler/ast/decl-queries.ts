/** Questions about declarations that their syntax alone answers. */
import { hasModifier } from './attributes';
import type {
  AccessorDecl,
  AccessorKind,
  Decl,
  DeclContext,
  FunctionDecl,
  GenericDecl,
  NominalDecl,
  ParamDecl,
  StorageDecl,
  TypeContext,
  TypeDecl,
  ValueDecl,
  VarDecl,
} from './decls';
import type { ModuleDecl, SourceFile } from './module';
import { none } from './node';
import type { TypeRepr } from './type-reprs';

type DeclOrContext = Decl | DeclContext;

export function isNominalDecl(node: DeclOrContext): node is NominalDecl {
  const { kind } = node;
  return kind === 'struct' || kind === 'enum' || kind === 'class' || kind === 'protocol';
}

export function isTypeContext(node: DeclOrContext): node is TypeContext {
  return node.kind === 'extension' || isNominalDecl(node);
}

export function isTypeDecl(node: DeclOrContext): node is TypeDecl {
  const { kind } = node;
  return (
    kind === 'typeAlias' ||
    kind === 'associatedType' ||
    kind === 'genericParam' ||
    isNominalDecl(node)
  );
}

export function isFunctionDecl(node: DeclOrContext): node is FunctionDecl {
  const { kind } = node;
  return kind === 'func' || kind === 'init' || kind === 'deinit' || kind === 'accessor';
}

export function isGenericDecl(node: DeclOrContext): node is GenericDecl {
  const { kind } = node;
  return (
    kind === 'func' ||
    kind === 'init' ||
    kind === 'subscript' ||
    kind === 'typeAlias' ||
    kind === 'macro' ||
    isNominalDecl(node)
  );
}

export function isValueDecl(decl: Decl): decl is ValueDecl {
  switch (decl.kind) {
    case 'extension':
    case 'binding':
    case 'import':
    case 'operator':
    case 'precedenceGroup':
    case 'macroExpansionDecl':
      return false;
    default:
      return true;
  }
}

export function sourceFileOf(node: DeclOrContext): SourceFile {
  while (node.kind !== 'sourceFile') node = node.parent;
  return node;
}

export function moduleOf(node: DeclOrContext): ModuleDecl {
  return sourceFileOf(node).module;
}

/** The type or extension that `decl` is directly a member of; for an accessor, its storage's. */
export function memberContextOf(decl: Decl): TypeContext | undefined {
  const { parent } = decl.kind === 'accessor' ? decl.storage : decl;
  return isTypeContext(parent) ? parent : undefined;
}

/** The innermost type or extension that is or encloses `context`. */
export function enclosingTypeContext(context: DeclContext): TypeContext | undefined {
  for (let current: DeclContext | undefined = context; current; current = current.parent) {
    if (isTypeContext(current)) return current;
  }
  return undefined;
}

/** Whether what is declared directly in `context` is local: neither global nor a member. */
export function isLocalContext(context: DeclContext): boolean {
  return context.kind !== 'sourceFile' && !isTypeContext(context);
}

/** Whether `decl` is neither global nor a member; an accessor is as its storage. */
export function isLocalDecl(decl: Decl): boolean {
  return isLocalContext((decl.kind === 'accessor' ? decl.storage : decl).parent);
}

/** Whether `decl`, or the storage of an accessor, is marked `static` or `class`. */
export function isStaticDecl(decl: Decl): boolean {
  const marked = decl.kind === 'accessor' ? decl.storage : decl;
  return hasModifier(marked, 'static') || hasModifier(marked, 'class');
}

export function findAccessor(storage: StorageDecl, kind: AccessorKind): AccessorDecl | undefined {
  for (const accessor of storage.accessors) if (accessor.accessorKind === kind) return accessor;
  return undefined;
}

/** The parameters of whatever has some, without `self`. */
export function paramsOf(decl: Decl): readonly ParamDecl[] {
  return 'params' in decl ? decl.params : none;
}

/** The annotation of a variable that is its entry's whole pattern, as in `var x: T`. */
export function writtenTypeOf(variable: VarDecl): TypeRepr | undefined {
  const pattern = variable.entry?.pattern;
  return pattern?.kind === 'typedPattern' && pattern.pattern.kind === 'variablePattern'
    ? pattern.type
    : undefined;
}

/** The name with its argument labels, such as `insert(_:at:)`. */
export function fullNameOf(decl: ValueDecl): string {
  switch (decl.kind) {
    case 'enumCase':
      return decl.params.length === 0 ? decl.name : compoundName(decl.name, decl.params);
    case 'func':
    case 'init':
    case 'subscript':
    case 'macro':
      return compoundName(decl.name, decl.params);
    case 'accessor':
      return fullNameOf(decl.storage);
    default:
      return decl.name;
  }
}

function compoundName(name: string, params: readonly ParamDecl[]): string {
  return `${name}(${params.map((param) => `${param.label ?? '_'}:`).join('')})`;
}
