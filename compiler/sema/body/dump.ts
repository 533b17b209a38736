/** The output of `-dump-ast`: a checked file's declarations with their types and typed code. */
import { fullNameOf, isFunctionDecl, isTypeContext, isValueDecl } from '../../ast/decl-queries';
import type { Decl } from '../../ast/decls';
import type { SourceFile } from '../../ast/module';
import { printType } from '../../ast/print-type';
import { dumpTypedNode } from '../../ast/typed/dump';
import { interfaceTypeOf } from '../decls/interface-type';
import { membersOf } from '../decls/members';
import { genericSignatureOf } from '../decls/signature';
import { mapIntoContext } from '../generics/substitute';
import { initialValueOf } from './bindings';
import { checkedBodyOf, topLevelCodeOf } from './check';

export function dumpTypedFile(file: SourceFile): string {
  const parts = file.decls.flatMap((decl) => dumpDecl(decl, 1));
  const code = file.isScript
    ? group('topLevelCode', dumpTypedNode(topLevelCodeOf(file), 2), 1)
    : [];
  return `${group(`sourceFile ${JSON.stringify(file.path)}`, [...parts, ...code], 0).join('\n')}\n`;
}

function group(header: string, children: readonly string[], depth: number): string[] {
  const lines = [`${'  '.repeat(depth)}(${header}`, ...children];
  lines[lines.length - 1] += ')';
  return lines;
}

function headerOf(decl: Decl): string {
  if (!isValueDecl(decl)) return decl.kind;
  const type = mapIntoContext(genericSignatureOf(decl), interfaceTypeOf(decl));
  const kind = decl.kind === 'accessor' ? decl.accessorKind : decl.kind;
  return `${kind} ${fullNameOf(decl)}${decl.isImplicit ? ' implicit' : ''} type='${printType(type)}'`;
}

function dumpDecl(decl: Decl, depth: number): string[] {
  return decl.kind === 'binding' ? [] : group(headerOf(decl), contentsOf(decl, depth + 1), depth);
}

function contentsOf(decl: Decl, depth: number): string[] {
  if (isTypeContext(decl)) return membersOf(decl).flatMap((member) => dumpDecl(member, depth));
  if (isFunctionDecl(decl)) {
    const body = checkedBodyOf(decl);
    return body ? dumpTypedNode(body, depth) : [];
  }
  if (decl.kind !== 'var' && decl.kind !== 'subscript') return [];
  const entry = decl.kind === 'var' ? decl.entry : undefined;
  const value = entry?.context.kind === 'initializer' ? initialValueOf(entry).value : undefined;
  const accessors = decl.accessors.flatMap((accessor) => dumpDecl(accessor, depth));
  return [...(value ? dumpTypedNode(value, depth) : []), ...accessors];
}
