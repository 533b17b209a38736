/** Sema's entry point. Everything is computed on demand; this demands all of a module. */
import type { ModuleDecl } from '../ast/module';
import { checkTopLevelCode } from './body/check';
import { checkCode, checkInterface, checkTopLevelScopes } from './decls/check';
import { bindExtensions } from './lookup/context';
import { registerModule } from './lookup/imports';
import { deriveCodingMembers } from './synthesis/codable';
import { deriveProjectedOverloads } from './synthesis/projected-arguments';
import { expandWrappedGlobals } from './synthesis/property-wrappers';
import { runPostponedChecks } from './types/postponed';

/** Checks the parsed source files of `module`, and reports whatever is wrong in them. */
export function checkModule(module: ModuleDecl): void {
  registerModule(module);
  bindExtensions(module);
  deriveCodingMembers(module);
  deriveProjectedOverloads(module);
  expandWrappedGlobals(module);
  // Statements go first, so that a script's variables get their types in order, not recursively.
  for (const file of module.files) if (file.isScript) checkTopLevelCode(file);
  for (const file of module.files) file.decls.forEach(checkInterface);
  for (const file of module.files) file.decls.forEach(checkCode);
  module.files.forEach(checkTopLevelScopes);
  runPostponedChecks();
}
