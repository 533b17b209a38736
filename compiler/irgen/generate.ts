/**
 * Turns a SIL module into the text of an LLVM module. It starts from what other code can see, and
 * everything else is emitted when something refers to it. docs/abi.md describes the result.
 */
import type { Target } from '../../targets';
import { moduleOf } from '../ast/decl-queries';
import type { EnumDecl } from '../ast/decls';
import { casesOf } from '../sema/decls/members';
import { isMarkerProtocol } from '../sema/decls/protocols';
import { genericSignatureOf } from '../sema/decls/signature';
import type { SILFunction, SILModule } from '../sil/module';
import { describedUnderlyingTypesOf } from '../sil/types';
import { exportedEntitiesOf } from '../symbols/exports';
import { mangleEntity } from '../symbols/mangle';
import { conformanceList, needsRecord } from './conformances';
import { descriptorOf, isDescriptorPublic } from './descriptors';
import { functionSymbol, isDefinedHere } from './functions';
import { emitLeakRoots, globalSymbol } from './globals';
import { IRBuilder } from './ir-builder';
import { IRModule, type IROptions, constant, recordConstant, symbolOperand } from './ir-module';
import { keepUsedSymbols } from './placement';
import { RecipeWriter } from './recipes';
import { callRuntime } from './runtime-functions';
import { defineMethodDescriptor } from './slots';

export function generateIR(sil: SILModule, target: Target, options: IROptions): string {
  const module = new IRModule(sil, target, options);
  if (sil.entryPoint) defineMain(module, sil.entryPoint);
  for (const source of sil.functions.values()) {
    if (source.linkage === 'public' && isDefinedHere(source)) functionSymbol(module, source);
  }
  for (const global of sil.globals.values()) {
    if (global.linkage === 'public' && !global.isImported) globalSymbol(module, global);
  }
  for (const decl of sil.nominals) {
    const isMarker = decl.kind === 'protocol' && isMarkerProtocol(decl);
    if (isDescriptorPublic(decl) && !isMarker) descriptorOf(module, decl);
  }
  defineExportedConstants(module);
  registerRetroactiveConformances(module);
  keepUsedSymbols(module);
  return module.finish();
}

/** Tells clients what the opaque results are, and where a resilient module's methods and cases are. */
function defineExportedConstants(module: IRModule): void {
  for (const entity of exportedEntitiesOf(module.sil.decl)) {
    if (entity.kind === 'methodDescriptor') {
      defineMethodDescriptor(module, entity.member);
    } else if (entity.kind === 'enumCaseTag') {
      const index = casesOf(entity.decl.parent as EnumDecl).indexOf(entity.decl);
      module.defineData(symbolOperand(mangleEntity(entity)), 'constant', constant('i32', index));
    } else if (entity.kind === 'opaqueTypeDescriptor') {
      const recipe = new RecipeWriter(module, genericSignatureOf(entity.decl));
      recipe.types(describedUnderlyingTypesOf(entity.decl));
      module.defineData(
        symbolOperand(mangleEntity(entity)),
        'constant',
        recordConstant(recipe.fields()),
      );
    }
  }
}

function defineMain(module: IRModule, entryPoint: SILFunction): void {
  const builder = new IRBuilder(module);
  callRuntime(builder, 'reportFaults');
  builder.call([], functionSymbol(module, entryPoint), []);
  if (module.options.optimize) emitLeakRoots(builder);
  builder.return(['i32'], ['0']);
  builder.finish('i32 @main() nounwind');
}

/**
 * A type's descriptor lists only its own module's conformances. The others are announced at load
 * time.
 */
function registerRetroactiveConformances(module: IRModule): void {
  const { sil } = module;
  const conformances = [...sil.witnessTables.keys()].filter(
    (conformance) => moduleOf(conformance.nominal) !== sil.decl && needsRecord(conformance),
  );
  if (conformances.length === 0) return;
  module.atLoadTime('register', (builder) => {
    callRuntime(
      builder,
      'registerConformances',
      conformanceList(module, conformances),
      `${conformances.length}`,
    );
  });
}
