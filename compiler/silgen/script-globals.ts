/**
 * A variable of top-level code that is declared without a value is a global, which functions and
 * closures reach without capturing it. So it must have a value where they are defined.
 */
import { isFunctionDecl } from '../ast/decl-queries';
import type { Decl } from '../ast/decls';
import type { SourceFile } from '../ast/module';
import type { Variable } from '../ast/typed/exprs';
import type { TypedNode } from '../ast/typed/walk';
import type { Location } from '../basic/source';
import { initialValueOf } from '../sema/body/bindings';
import { checkedBodyOf, topLevelCodeOf } from '../sema/body/check';
import { isStatic } from '../sema/decls/self';
import { wrapperExpansionOf } from '../sema/synthesis/property-wrappers';
import type { Value } from '../sil/instructions';
import { forEachNested } from '../symbols/visibility';
import { scoped } from './cleanups';
import { isGlobalVariable } from './globals';
import { someNode } from './mutation';
import type { Emitter } from './state';
import { emitStatement } from './statements';

function unsetGlobalsOf({ variables }: Emitter): [Variable, Value][] {
  return [...variables].flatMap(([variable, home]): [Variable, Value][] =>
    home.kind === 'memory' && isGlobalVariable(variable) ? [[variable, home.address]] : [],
  );
}

/** Has definite initialization check the globals that `code`, defined at `location`, mentions. */
export function requireGlobalsOf(emitter: Emitter, code: TypedNode, location: Location): void {
  if (!emitter.tracksGlobals) return;
  const { builder } = emitter;
  const outer = builder.location;
  builder.location = location;
  for (const [global, address] of unsetGlobalsOf(emitter)) {
    if (someNode(code, (node) => node.kind === 'variable' && node.decl === global))
      builder.emit('init_checkpoint', 'capture', [address]);
  }
  builder.location = outer;
}

function requireGlobalsOfDecl(emitter: Emitter, root: Decl): void {
  forEachNested([root], (decl) => {
    const isMember = decl.parent.kind !== 'sourceFile';
    const functions = 'accessors' in decl ? decl.accessors : isFunctionDecl(decl) ? [decl] : [];
    for (const fn of functions) {
      const body = fn.body && checkedBodyOf(fn);
      if (body) requireGlobalsOf(emitter, body, fn.location);
    }
    const isInstanceProperty = isMember && decl.kind === 'var' && !isStatic(decl);
    const value =
      isInstanceProperty &&
      decl.entry?.initializer &&
      !wrapperExpansionOf(decl) &&
      initialValueOf(decl.entry).value;
    if (value) requireGlobalsOf(emitter, value, decl.location);
  });
}

/** Emits the statements of `file`, each after the declarations that stand before it. */
export function emitTopLevelCode(emitter: Emitter, file: SourceFile): void {
  const { statements, end } = topLevelCodeOf(file);
  let next = 0;
  const passDeclarations = (limit: Location): void => {
    for (; next < file.decls.length && file.decls[next].location < limit; next++) {
      if (emitter.tracksGlobals) requireGlobalsOfDecl(emitter, file.decls[next]);
    }
  };
  scoped(emitter, () => {
    for (const statement of statements) {
      passDeclarations(statement.location);
      emitStatement(emitter, statement);
    }
    passDeclarations(end);
    emitter.builder.location = end;
  });
}
