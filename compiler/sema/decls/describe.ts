/** How messages speak of declarations. */
import { hasModifier } from '../../ast/attributes';
import { fullNameOf, isStaticDecl, memberContextOf } from '../../ast/decl-queries';
import type { Decl, ValueDecl } from '../../ast/decls';

const kindNames: Partial<Record<Decl['kind'], string>> = {
  init: 'initializer',
  deinit: 'deinitializer',
  enumCase: 'enum case',
  typeAlias: 'type alias',
  associatedType: 'associated type',
  genericParam: 'generic parameter',
  param: 'parameter',
  precedenceGroup: 'precedence group',
  binding: 'variable',
};

/** Such as `static method` or `property`. */
export function describeKind(decl: Decl): string {
  if (decl.kind !== 'func' && decl.kind !== 'var') return kindNames[decl.kind] ?? decl.kind;
  if (decl.kind === 'func' && decl.isOperator) return 'operator function';
  if (!memberContextOf(decl))
    return decl.kind === 'func' ? 'function' : decl.isLet ? 'constant' : 'variable';
  const noun = decl.kind === 'func' ? 'method' : 'property';
  if (!isStaticDecl(decl)) return decl.kind === 'func' ? 'instance method' : noun;
  return `${hasModifier(decl, 'class') ? 'class' : 'static'} ${noun}`;
}

/** Such as `instance method 'insert(_:at:)'`. */
export function describeDecl(decl: ValueDecl): string {
  return `${describeKind(decl)} '${fullNameOf(decl)}'`;
}
