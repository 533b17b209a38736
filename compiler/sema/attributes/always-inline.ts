/** `@inline(always)` promises that every direct call is inlined, which recursion makes impossible. */
import { findAttribute } from '../../ast/attributes';
import { fullNameOf, moduleOf } from '../../ast/decl-queries';
import type { DeclContext, FuncDecl, InitDecl } from '../../ast/decls';
import type { TypedCall } from '../../ast/typed/exprs';
import { type TypedNode, forEachTypedChild } from '../../ast/typed/walk';
import { diagnose } from '../../basic/diagnostics';
import { checkedBodyOf } from '../body/check';
import { errors } from './diagnostics';

function isPromised(decl: DeclContext): decl is FuncDecl | InitDecl {
  return (
    (decl.kind === 'func' || decl.kind === 'init') &&
    findAttribute(decl, 'inline')?.arguments[0] === 'always'
  );
}

/** The calls in `node`, outside of closures, that must be inlined. */
function promisedCallsIn(node: TypedNode, calls: TypedCall[] = []): TypedCall[] {
  if (node.kind === 'call' && isPromised(node.callee.decl)) calls.push(node);
  if (node.kind !== 'closure') forEachTypedChild(node, (child) => promisedCallsIn(child, calls));
  return calls;
}

export function checkInliningEnds(code: TypedNode, context: DeclContext): void {
  if (!isPromised(context)) return;
  for (const { callee, location } of promisedCallsIn(code)) {
    const reached = new Set([callee.decl]);
    for (const decl of reached) {
      const body = moduleOf(decl) === moduleOf(context) ? checkedBodyOf(decl) : undefined;
      for (const call of body ? promisedCallsIn(body) : []) reached.add(call.callee.decl);
    }
    if (reached.has(context)) diagnose(location, errors.inlinesItself(fullNameOf(context)));
  }
}
