/** `Module::name`, which means only what that module declares or re-exports. */
import { moduleOf, sourceFileOf } from '../../ast/decl-queries';
import type { DeclContext, ValueDecl } from '../../ast/decls';
import type { ModuleDecl } from '../../ast/module';
import { type Identifier, none } from '../../ast/node';
import { diagnose } from '../../basic/diagnostics';
import { errors } from './diagnostics';
import { lookupInModule } from './global';
import { exportsOf, visibleModuleNamed } from './imports';

function selectedModule({ name, location }: Identifier, from: DeclContext): ModuleDecl | undefined {
  const module = visibleModuleNamed(name, sourceFileOf(from));
  if (!module) diagnose(location, errors.moduleNotImported(name));
  return module;
}

/** What a bare `selector::name` denotes. Neither locals nor members of enclosing types count. */
export function lookupSelected(
  selector: Identifier,
  name: string,
  from: DeclContext,
): readonly ValueDecl[] {
  const module = selectedModule(selector, from);
  return module ? lookupInModule(module, name, from) : none;
}

/** Those of `members` that `base.selector::name` can denote. */
export function selectMembers<T extends ValueDecl>(
  members: readonly T[],
  selector: Identifier,
  from: DeclContext,
): readonly T[] {
  const module = selectedModule(selector, from);
  return module ? members.filter((member) => exportsOf(module).includes(moduleOf(member))) : none;
}
