/** What a binary module keeps of the syntax: declarations, but no code and no locations. */
import { basename } from 'node:path';
import type { BindingEntry, Decl, DeclContext } from '../ast/decls';
import type { Expr } from '../ast/expressions';
import { none } from '../ast/node';
import type { Block } from '../ast/statements';

const omittedBody: Block = { kind: 'block', start: 0, end: 0, statements: none };
const omittedValue: Expr = { kind: 'missing', start: 0, end: 0 };

/** Callers expand these default arguments themselves; the others are SIL functions. */
function exportedDefault(value: Expr): Expr {
  const { kind } = value;
  const isExpanded = kind === 'magicLiteral' || kind === 'nilLiteral' || kind === 'macroExpansion';
  return isExpanded ? value : omittedValue;
}

/** `node` as it is to be written. */
export function exportedNode(node: Decl | DeclContext | BindingEntry): object {
  switch (node.kind) {
    case 'sourceFile':
      return {
        ...node,
        path: basename(node.path),
        buffer: undefined,
        statements: none,
        skippedRanges: none,
        unsafeRanges: none,
      };
    case 'func':
    case 'init':
    case 'deinit':
    case 'accessor':
      return { ...node, body: node.body && omittedBody };
    case 'closure':
      return { ...node, captures: none, params: none, body: omittedBody };
    case 'bindingEntry':
      return { ...node, initializer: node.initializer && omittedValue };
    case 'param':
      return { ...node, defaultValue: node.defaultValue && exportedDefault(node.defaultValue) };
    default:
      return node;
  }
}

export function isLocationKey(key: string): boolean {
  return key === 'start' || key === 'end' || key === 'location' || key === 'closeLocation';
}

/** The long lists of a node, which reading the node must not drag in. */
export function isLazyKey(key: string): boolean {
  return key === 'members' || key === 'decls' || key === 'localTypes';
}
