/**
 * Reports the ends of bodies that control must not reach: of functions, `guard`s and coroutines.
 */
import { isLocalDecl, memberContextOf } from '../../ast/decl-queries';
import { printType } from '../../ast/print-type';
import { isNever } from '../../ast/types';
import { diagnose } from '../../basic/diagnostics';
import type { Location } from '../../basic/source';
import { isStatic } from '../../sema/decls/self';
import type { Block } from '../../sil/instructions';
import type { SILFunction } from '../../sil/module';
import { errors } from './diagnostics';

function describe({ decl }: SILFunction): string {
  if (!decl) return 'closure';
  if (decl.kind !== 'func') return 'getter';
  if (!memberContextOf(decl)) return isLocalDecl(decl) ? 'local function' : 'global function';
  return isStatic(decl) ? 'static method' : 'instance method';
}

/** A coroutine must yield exactly once on each path that returns. */
function diagnoseYields(fn: SILFunction): void {
  const reached = [new Set<Block>([fn.blocks[0]]), new Set<Block>()];
  let earlyReturn: Location | undefined;
  for (const [yieldsBefore, blocks] of reached.entries()) {
    for (const block of blocks) {
      let yields = yieldsBefore;
      for (const { op, location } of block.instructions) {
        if (op === 'yield' && yields++ > 0) return void diagnose(location, errors.repeatedYield());
        if (op === 'return' && yields === 0) earlyReturn = location;
      }
      for (const successor of block.successors) reached[yields].add(successor);
    }
  }
  if (earlyReturn !== undefined) diagnose(earlyReturn, errors.missingYield());
}

export function diagnoseMissingExits(fn: SILFunction): void {
  const { result, yields } = fn.signature;
  for (const { terminator } of fn.blocks) {
    if (terminator.op !== 'unreachable') continue;
    if (terminator.detail === 'guardFallsThrough') {
      diagnose(terminator.location, errors.guardFallsThrough());
    } else if (terminator.detail === 'missingReturn') {
      const report = isNever(result) ? errors.neverReturns : errors.missingReturn;
      diagnose(terminator.location, report(describe(fn), printType(result)));
    }
  }
  if (yields) diagnoseYields(fn);
}
