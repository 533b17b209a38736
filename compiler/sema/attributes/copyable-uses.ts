/** A noncopyable type may stand only where the code at the other end has promised to make no copies. */
import { fullNameOf, isTypeDecl, moduleOf } from '../../ast/decl-queries';
import type { ValueDecl } from '../../ast/decls';
import { elementsOf } from '../../ast/pack-types';
import type { TypedExpr } from '../../ast/typed/exprs';
import type { TypedNode } from '../../ast/typed/walk';
import type { GenericParamType, Type } from '../../ast/types';
import { type Message, diagnose } from '../../basic/diagnostics';
import { type LiftedParams, isNoncopyable, liftedParamsOf } from '../decls/copyability';
import { parameterListOf } from '../decls/generic-params';
import { genericSignatureOf } from '../decls/signature';
import { owningNominalOf } from '../lookup/context';
import { libraryName } from '../lookup/imports';
import { errors } from './diagnostics';

/** What is wrong with the type of an existing value was reported where that type was made. */
function accepts(decl: ValueDecl, param: GenericParamType): boolean {
  if (liftedParamsOf(decl).has(param)) return true;
  const owner = decl.kind === 'init' || isTypeDecl(decl) ? undefined : owningNominalOf(decl);
  if (!owner || owner.kind === 'protocol') return false;
  return parameterListOf(owner).params.includes(param) && !liftedParamsOf(owner).has(param);
}

function argumentProblem(
  decl: ValueDecl,
  args: readonly Type[],
  lifted: LiftedParams,
): Message | undefined {
  for (let index = 0; index < args.length; index++) {
    const elements = args[index].kind === 'pack' ? elementsOf(args[index]) : [args[index]];
    const type = elements.find((element) => isNoncopyable(element, lifted));
    if (type && !accepts(decl, genericSignatureOf(decl).params[index]))
      return errors.needsCopyable(fullNameOf(decl), type);
  }
  return undefined;
}

function problemWith(node: TypedNode, lifted: LiftedParams): Message | undefined {
  switch (node.kind) {
    case 'call':
      return argumentProblem(node.callee.decl, node.callee.args, lifted);
    case 'property':
    case 'subscript':
      // The library reads its own storage in place, whatever its extensions say.
      return moduleOf(node.member.decl).name === libraryName
        ? undefined
        : argumentProblem(node.member.decl, node.member.args, lifted);
    case 'enumCase':
    case 'array':
      return node.type.kind === 'nominal'
        ? argumentProblem(node.type.decl, node.type.args, lifted)
        : undefined;
    case 'erase':
      return isNoncopyable(node.operand.type, lifted) && !isNoncopyable(node.type, lifted)
        ? errors.noncopyableErased(node.operand.type, node.type)
        : undefined;
    case 'dynamicCast':
      return isNoncopyable(node.operand.type, lifted) || isNoncopyable(node.target, lifted)
        ? errors.noncopyableCast()
        : undefined;
    default:
      return undefined;
  }
}

/** Checks `node` itself, in code where the `lifted` parameters may be noncopyable. */
export function checkCopyableUse(node: TypedNode, lifted: LiftedParams): void {
  const problem = problemWith(node, lifted);
  if (problem) diagnose((node as TypedExpr).location, problem);
}
