/** When a dependency has lost a type, the declarations that need it drop out, and the rest still work. */
import { isNominalDecl, moduleOf } from '../ast/decl-queries';
import type { ExtensionDecl, ValueDecl } from '../ast/decls';
import type { ModuleContents } from '../ast/module';
import { forEachType } from '../ast/type-transform';
import { compilation, perCompilation } from '../basic/compilation';
import { diagnose } from '../basic/diagnostics';
import { request } from '../basic/request';
import { inheritanceOf } from '../sema/decls/inheritance';
import { interfaceTypeOf } from '../sema/decls/interface-type';
import { casesOf, storedPropertiesOf } from '../sema/decls/members';
import { genericSignatureOf } from '../sema/decls/signature';
import { errors } from './diagnostics';
import { LostDeclaration } from './named-references';

/** The declarations that lookups have left out. */
const dropped = perCompilation(() => new Set<ValueDecl>());

/** What `decl` needs, directly or not, that is gone. */
const lossOf = request(
  'lostDependency',
  (decl: ValueDecl | ExtensionDecl): LostDeclaration | undefined => {
    try {
      return needsOf(decl).map(lossOf).find(Boolean);
    } catch (thrown) {
      if (thrown instanceof LostDeclaration) return thrown;
      throw thrown;
    }
  },
  () => undefined,
);

/** The declarations of its own module without which `decl` is of no use. */
function needsOf(decl: ValueDecl | ExtensionDecl): ValueDecl[] {
  const needs: ValueDecl[] = [];
  genericSignatureOf(decl);
  if (decl.kind === 'extension' || isNominalDecl(decl)) {
    needs.push(...inheritanceOf(decl).decls);
    if (decl.kind === 'enum') needs.push(...casesOf(decl));
    if (decl.kind === 'struct' || decl.kind === 'class') needs.push(...storedPropertiesOf(decl));
  } else {
    forEachType(interfaceTypeOf(decl), (type) => {
      if (type.kind === 'nominal') needs.push(type.decl);
      if (type.kind === 'existential') needs.push(...type.protocols);
    });
  }
  return needs.filter((each) => moduleOf(each) === moduleOf(decl));
}

function intactOnly<Value extends ValueDecl>(decls: readonly Value[]): Value[] {
  for (const decl of decls) if (lossOf(decl)) dropped().add(decl);
  return decls.filter((decl) => !lossOf(decl));
}

/** `contents` without the declarations that need something that is gone. */
export function withoutLostDeclarations(contents: ModuleContents): ModuleContents {
  return {
    ...contents,
    topLevel: (name) => intactOnly(contents.topLevel(name)),
    members: (nominal, name) => intactOnly(contents.members(nominal, name)),
    extensions: (nominal) => contents.extensions(nominal).filter((each) => !lossOf(each)),
    operatorFunctions: (name) => intactOnly(contents.operatorFunctions(name)),
  };
}

/** After type checking: names the cause wherever an error mentions a declaration that dropped out. */
export function explainLostDeclarations(): void {
  for (const decl of dropped()) {
    const loss = lossOf(decl);
    for (const { location, message } of [...compilation().reported.all]) {
      if (!loss || message.id === 'needsLost' || !message.text.includes(`'${decl.name}'`)) continue;
      diagnose(
        location,
        errors.needsLost(decl.name, moduleOf(decl).name, loss.declName, loss.moduleName),
      );
    }
  }
}
