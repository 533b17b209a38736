/** Facts about the whole program, which hold when the module is all of it but the library. */
import { moduleOf } from '../../ast/decl-queries';
import type { ClassDecl, NominalDecl } from '../../ast/decls';
import type { Type } from '../../ast/types';
import { accessLevelOf } from '../../sema/lookup/access';
import { isFinal, isSubclassOf } from '../../sema/decls/classes';
import { loadedModules } from '../../sema/lookup/imports';
import type { Instruction } from '../../sil/instructions';
import type { SILFunction, SILModule } from '../../sil/module';
import { hasHiddenLayout } from '../../sil/resilience';
import {
  fieldTypesOf,
  hasDeinit,
  isAggregate,
  isTrivial,
  payloadTypesOf,
  propertyTypesOf,
  scalarOf,
} from '../../sil/types';

/** Their deinits only free memory, and they call the user's code only through what they are handed. */
const libraryModules = new Set(['Swift', 'Glibc']);

/** Whether `sil` is an executable that imports nothing but the library. */
export function isClosedProgram(sil: SILModule): boolean {
  return (
    sil.entryPoint !== undefined &&
    [...loadedModules()].every((module) => module === sil.decl || libraryModules.has(module.name))
  );
}

function hasWrittenDeinit({ members }: NominalDecl): boolean {
  return members.some((member) => member.kind === 'deinit' && !member.isImplicit);
}

function watchesReference(instruction: Instruction): boolean {
  return (
    instruction.op === 'make_reference' ||
    (instruction.op === 'builtin' && instruction.detail === 'isUnique')
  );
}

export class Program {
  /** Whether another thread, or C code, can run the program's own code. */
  readonly mayBeReentered: boolean;
  private readonly hasDeinit: boolean;
  /** Whether it has a weak reference, or asks if a reference is unique. */
  private readonly watchesReferences: boolean;
  private readonly initializers: Set<SILFunction | undefined>;
  private readonly holdsObjects = new Map<Type, boolean>();

  constructor(readonly sil: SILModule) {
    const isClosed = isClosedProgram(sil);
    this.initializers = new Set([...sil.globals.values()].map(({ initializer }) => initializer));
    this.hasDeinit = !isClosed || sil.nominals.some(hasWrittenDeinit);
    const functions = [...sil.functions.values()];
    const has = (test: (instruction: Instruction) => boolean): boolean =>
      functions.some(({ blocks }) => blocks.some(({ instructions }) => instructions.some(test)));
    this.watchesReferences = !isClosed || has(watchesReference);
    this.mayBeReentered =
      !isClosed ||
      functions.some(({ signature }) => signature.isAsync) ||
      has(({ op }) => op === 'c_function');
  }

  /** Whether `fn` is the entry point, or initializes a global. */
  runsOnce(fn: SILFunction): boolean {
    return fn === this.sil.entryPoint || this.initializers.has(fn);
  }

  addInitializer(fn: SILFunction): void {
    this.initializers.add(fn);
  }

  /** Whether destroying a value of `type` can run code that the user wrote. */
  mayRunDeinit(type: Type): boolean {
    return this.hasDeinit && this.mayHoldUserObject(type);
  }

  /** Whether the program could tell if a value of `type` were destroyed sooner. */
  isDeathObservable(type: Type): boolean {
    return (this.hasDeinit || this.watchesReferences) && this.mayHoldUserObject(type);
  }

  /** Whether a value of `type` can lead to an object or a function of the user's. */
  mayHoldUserObject(type: Type): boolean {
    let known = this.holdsObjects.get(type);
    if (known === undefined) {
      // Stands while a recursive type is being looked at.
      this.holdsObjects.set(type, true);
      this.holdsObjects.set(type, (known = this.findUserObject(type)));
    }
    return known;
  }

  private findUserObject(type: Type): boolean {
    const holds = (part: Type | undefined): boolean =>
      part !== undefined && this.mayHoldUserObject(part);
    if (type.kind === 'box' || type.kind === 'address') return holds(type.object);
    if (isTrivial(type)) return false;
    if (hasDeinit(type) || hasHiddenLayout(type)) return true;
    if (isAggregate(type)) return fieldTypesOf(type).some(holds);
    if (type.kind !== 'nominal') return true;
    if (type.decl.kind === 'enum') return payloadTypesOf(type).some(holds);
    if (type.decl.kind !== 'class') return scalarOf(type)?.kind !== 'taggedObject';
    const isLibraryStorage = libraryModules.has(moduleOf(type.decl).name) && isFinal(type.decl);
    return !isLibraryStorage || type.args.some(holds) || propertyTypesOf(type).some(holds);
  }

  /** `decl` and all its subclasses, or `undefined` if there can be some that this module does not see. */
  hierarchyBelow(decl: ClassDecl): ClassDecl[] | undefined {
    if (isFinal(decl)) return [decl];
    if (moduleOf(decl) !== this.sil.decl) return undefined;
    const classes = [...this.sil.vtables.keys()].filter((other) => isSubclassOf(other, decl));
    const isOpen =
      !this.sil.entryPoint && classes.some((member) => accessLevelOf(member) === 'open');
    return isOpen ? undefined : classes;
  }
}
