/**
 * A variable that a script's top-level `guard` binds is local, yet the functions and types after it
 * may use it. Such a variable moves into a global once the `guard` has passed.
 */
import { implicitHeader, makeBoundVar, resolvedTypeRepr } from '../../ast/make-decls';
import type { SourceFile } from '../../ast/module';
import { variablesOf } from '../../ast/patterns';
import type { GuardStmt } from '../../ast/statements';
import type { TypedStmt } from '../../ast/typed/stmts';
import { walk } from '../../ast/walk';
import { request } from '../../basic/request';
import { bindPattern, variableExpr } from '../apply/build';
import { redirectVariable, typeOfVariable } from './variables';

const namesUsedByDeclarations = request('namesUsedByDeclarations', (file: SourceFile) => {
  const names = new Set<string>();
  for (const decl of file.decls) {
    if (decl.kind !== 'binding')
      walk(decl, (node) => void (node.kind === 'name' && names.add(node.name)));
  }
  return names;
});

/** The statements that move the variables of `guard` into globals, where that is needed. */
export function shareGuardVariables(guard: GuardStmt, file: SourceFile): TypedStmt[] {
  const bound = guard.conditions.flatMap((each) =>
    'pattern' in each ? variablesOf(each.pattern) : [],
  );
  return bound
    .filter(({ name }) => namesUsedByDeclarations(file).has(name))
    .map((local): TypedStmt => {
      const { name, location } = local;
      const type = resolvedTypeRepr(typeOfVariable(local));
      const initializer = { kind: 'missing', start: location, end: location } as const;
      const header = implicitHeader(file, location, ['fileprivate']);
      const global = makeBoundVar(
        header,
        local.isLet ? 'let' : 'var',
        `${name}$${location - file.start}`,
        type,
        initializer,
      );
      global.entry.context = file.topLevelCode;
      redirectVariable(local, global);
      return {
        kind: 'binding',
        location,
        pattern: bindPattern(global),
        value: variableExpr(local, location),
      };
    });
}
