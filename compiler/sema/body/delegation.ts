/** Where `self.init` and `super.init` may stand. */
import { fullNameOf } from '../../ast/decl-queries';
import type { InitDecl } from '../../ast/decls';
import { type TypedNode, forEachTypedChild } from '../../ast/typed/walk';
import { diagnose } from '../../basic/diagnostics';
import { errors } from './diagnostics';

/** The kinds of node that may lie between an initializer's body and a delegation. */
const transparentKinds = new Set([
  'expression',
  'try',
  'await',
  'block',
  'if',
  'guard',
  'switch',
  'do',
  'while',
  'repeat',
  'statement',
]);

export function checkDelegations(body: TypedNode, init: InitDecl): void {
  const visit = (node: TypedNode, isNested: boolean): void => {
    if (node.kind === 'delegateInit') {
      if (isNested)
        diagnose(
          node.location,
          errors.nestedDelegation(node.dispatch === 'super' ? 'super' : 'self'),
        );
      if (node.onFailure === 'propagate' && init.failability === 'none') {
        diagnose(node.location, errors.delegationToFailable(fullNameOf(node.callee.decl)));
      }
    }
    const isDiscarded = node.kind === 'assign' && node.target.kind === 'discard';
    const nests = isNested || !(transparentKinds.has(node.kind) || isDiscarded);
    forEachTypedChild(node, (child) => visit(child, nests));
  };
  visit(body, false);
}
