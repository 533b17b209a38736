/** The entry point that `@main` designates. */
import { findAttribute, hasAttribute } from '../../ast/attributes';
import { moduleOf } from '../../ast/decl-queries';
import type { FuncDecl, TypeContext, ValueDecl } from '../../ast/decls';
import { voidType } from '../../ast/types';
import { type Message, diagnose } from '../../basic/diagnostics';
import { request } from '../../basic/request';
import { typeContextsOf } from '../conformance/module';
import { nominalOf, protocolContextOf } from '../lookup/context';
import { lookupMember } from '../lookup/members';
import { isMemberApplicable } from './context-arguments';
import { errors } from './diagnostics';
import { resultTypeOf, selfTypeOf } from './interface-type';
import { isStatic } from './self';
import { genericSignatureOf } from './signature';

function placementProblem(context: TypeContext): Message | undefined {
  const module = moduleOf(context);
  if (genericSignatureOf(context).params.length > 0) return errors.mainIsGeneric();
  if (typeContextsOf(module).find((other) => hasAttribute(other, 'main')) !== context)
    return errors.secondMain();
  const hasStatements = module.files.some(
    (file) => file.isScript && file.statements.some(({ kind }) => kind !== 'declStmt'),
  );
  return hasStatements ? errors.mainInScript() : undefined;
}

/** The `static func main()` of `context`, a type or extension that is marked `@main`. */
export const mainFunctionOf = request(
  'mainFunction',
  (context: TypeContext): FuncDecl | undefined => {
    const type = selfTypeOf(context);
    const isEntryPoint = (decl: ValueDecl): decl is FuncDecl =>
      decl.kind === 'func' &&
      isStatic(decl) &&
      decl.params.length === 0 &&
      resultTypeOf(decl) === voidType &&
      isMemberApplicable(type, decl);
    const problem = placementProblem(context);
    const candidates = problem ? [] : lookupMember(type, 'main', context).filter(isEntryPoint);
    if (candidates.length === 0) {
      diagnose(
        findAttribute(context, 'main')!.start,
        problem ?? errors.mainNeedsFunction(nominalOf(context)!.name),
      );
    }
    return candidates.find((decl) => !protocolContextOf(decl)) ?? candidates[0];
  },
);
