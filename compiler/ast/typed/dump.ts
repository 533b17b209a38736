/** Prints a typed tree as indented S-expressions, for `-dump-ast`. */
import { fullNameOf } from '../decl-queries';
import type { ValueDecl } from '../decls';
import { printType } from '../print-type';
import type { DeclRef } from './exprs';
import { type TypedNode, forEachTypedChild } from './walk';

/** The lines for `node`, each indented by at least `depth` levels. */
export function dumpTypedNode(node: TypedNode, depth: number): string[] {
  const type = 'type' in node ? `type='${printType(node.type)}'` : '';
  const header = [node.kind, detailOf(node), type].filter((part) => part !== '').join(' ');
  const lines = [`${'  '.repeat(depth)}(${header}`];
  forEachTypedChild(node, (child) => {
    for (const line of dumpTypedNode(child, depth + 1)) lines.push(line);
  });
  lines[lines.length - 1] += ')';
  return lines;
}

function describeReference({ decl, args }: DeclRef<ValueDecl>): string {
  const generics = args.length > 0 ? `<${args.map((arg) => printType(arg)).join(', ')}>` : '';
  return fullNameOf(decl) + generics;
}

function detailOf(node: TypedNode): string {
  switch (node.kind) {
    case 'integerLiteral':
    case 'floatLiteral':
    case 'booleanLiteral':
    case 'booleanPattern':
      return String(node.value);
    case 'stringData':
      return JSON.stringify(node.value);
    case 'variable':
    case 'enumCase':
    case 'casePattern':
      return node.decl.name;
    case 'localDecl':
      return 'name' in node.decl ? node.decl.name : '';
    case 'property':
    case 'subscript':
      return describeReference(node.member) + (node.dispatch === 'super' ? ' super' : '');
    case 'call':
    case 'delegateInit':
      return describeReference(node.callee) + (node.dispatch === 'super' ? ' super' : '');
    case 'defaultArgument':
      return node.parameter.name;
    case 'tupleElement':
      return String(node.index);
    case 'let':
    case 'bindPattern':
    case 'testPattern':
      return node.variable.name;
    case 'closure': {
      const names = node.parameters.map(({ name }) => name).join(', ');
      return `${node.origin} (${names})${node.isEscaping ? ' escaping' : ''}`;
    }
    case 'try':
      return node.mode;
    case 'dynamicCast':
      return `${node.mode} to='${printType(node.target)}'`;
    case 'toPointer':
      return node.source;
    case 'break':
    case 'continue':
      return node.target.name ?? '';
    default:
      return '';
  }
}
