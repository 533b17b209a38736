/**
 * Which SIL bodies a client can use. It compiles its own copy of any function that is not public, but
 * a variable or a type descriptor must exist once, so a body that needs a hidden one is left out.
 */
import { moduleOf } from '../ast/decl-queries';
import type { ModuleDecl } from '../ast/module';
import { containsType } from '../ast/type-transform';
import type { Type } from '../ast/types';
import type { Instruction } from '../sil/instructions';
import { SILFunction, SILGlobal, type SILModule } from '../sil/module';
import { linkageOf } from '../symbols/linkage';
import { exportsEverything } from '../symbols/visibility';

/** The functions of `sil` whose bodies its binary module must not have. */
export function unlinkableBodiesOf(sil: SILModule): Set<SILFunction> {
  const unlinkable = new Set<SILFunction>();
  if (exportsEverything(sil.decl)) return unlinkable;
  const isHidden = hiddenTypeTest(sil.decl);
  const callers = new Map<SILFunction, SILFunction[]>();
  for (const fn of sil.functions.values()) {
    if (fn.isImported) continue;
    if (fn.blocks[0]?.params.some(({ type }) => isHidden(type))) unlinkable.add(fn);
    for (const instruction of fn.blocks.flatMap((block) => block.instructions)) {
      const types = [...instruction.types, ...instruction.results.map(({ type }) => type)];
      const target = targetOf(instruction);
      const isForeignOrPublic = !target || target.isImported || target.linkage === 'public';
      if (types.some(isHidden) || (!isForeignOrPublic && target instanceof SILGlobal)) {
        unlinkable.add(fn);
      } else if (!isForeignOrPublic && target instanceof SILFunction) {
        if (!callers.has(target)) callers.set(target, []);
        callers.get(target)?.push(fn);
      }
    }
  }
  // The iterator also reaches what is added on the way.
  for (const fn of unlinkable) callers.get(fn)?.forEach((caller) => unlinkable.add(caller));
  return unlinkable;
}

function targetOf({ detail }: Instruction): SILFunction | SILGlobal | undefined {
  if (detail instanceof SILFunction || detail instanceof SILGlobal) return detail;
  return typeof detail === 'object' && 'target' in detail ? detail.target : undefined;
}

function hiddenTypeTest(module: ModuleDecl): (type: Type) => boolean {
  const known = new Map<Type, boolean>();
  const namesHidden = (type: Type): boolean => {
    const decls =
      type.kind === 'nominal' ? [type.decl] : type.kind === 'existential' ? type.protocols : [];
    return decls.some(
      (decl) =>
        moduleOf(decl) === module && linkageOf({ kind: 'typeDescriptor', decl }) !== 'public',
    );
  };
  return (type) => {
    if (!known.has(type)) known.set(type, containsType(type, namesHidden));
    return known.get(type) === true;
  };
}
