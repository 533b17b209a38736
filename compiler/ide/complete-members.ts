/** Completion among the members of a type: overrides, and requirements that have no witness yet. */
import { hasModifier } from '../ast/attributes';
import { fullNameOf, isStaticDecl, moduleOf } from '../ast/decl-queries';
import type { ClassDecl, TypeContext, ValueDecl } from '../ast/decls';
import { displayStyle, printHead } from '../modules/interface/heads';
import { conformancesDeclaredBy } from '../sema/conformance/lookup';
import { chooseWitness } from '../sema/conformance/witnesses';
import { isFinal, superclassDeclOf } from '../sema/decls/classes';
import { initializerKindOf, isRequiredInitializer } from '../sema/decls/initializers';
import { overriddenOf } from '../sema/decls/overrides';
import { requirementsOf } from '../sema/decls/protocols';
import { accessLevelOf, effectiveAccessOf, isAccessible } from '../sema/lookup/access';
import { nominalOf } from '../sema/lookup/context';
import { escapeSnippet, Rank, type Suggestion } from './suggestions';

const bareStyle = { ...displayStyle, keepsModifier: () => false, keepsAttribute: () => false };

/** `written` are the words that stand before the cursor on its line, and need not be repeated. */
export function completeMembers(context: TypeContext, written: readonly string[]): Suggestion[] {
  const nominal = nominalOf(context);
  if (!nominal || nominal.kind === 'protocol') return [];
  const isPublic = ['public', 'open'].includes(effectiveAccessOf(nominal));
  const suggest = (decl: ValueDecl, modifiers: (string | false)[], rank: number): Suggestion[] => {
    const access = isPublic && ['public', 'open'].includes(accessLevelOf(decl)) && 'public';
    const words = [access, ...modifiers, ...printHead(decl, bareStyle).split(' ')];
    const introducer = written.find((word) => word === 'func' || word === 'var');
    if (introducer && introducer !== decl.kind) return [];
    // Modifiers cannot follow a keyword that is already there.
    const start = introducer ? words.indexOf(introducer) + 1 : 0;
    const head = words
      .slice(start)
      .filter((word) => word && !written.includes(word))
      .join(' ');
    const snippet = `${escapeSnippet(head)} {\n\t$0\n}`;
    return [{ label: fullNameOf(decl), snippet, detail: head, decl, rank }];
  };

  const missing = conformancesDeclaredBy(context).flatMap((root) =>
    requirementsOf(root.protocol).filter(
      (requirement) => chooseWitness(root, requirement).matches.length === 0,
    ),
  );
  const isClass = nominal.kind === 'class';
  return [
    ...missing.flatMap((decl) => {
      const modifiers = [
        isStaticDecl(decl) && 'static',
        !isClass && hasModifier(decl, 'mutating') && 'mutating',
        isClass && decl.kind === 'init' && !isFinal(nominal) && 'required',
      ];
      return suggest(decl, modifiers, Rank.ExpectedType);
    }),
    ...(context.kind === 'class' ? overridableIn(context) : []).flatMap((decl) => {
      const keyword = decl.kind === 'init' && isRequiredInitializer(decl) ? 'required' : 'override';
      return suggest(decl, [keyword, isStaticDecl(decl) && 'class'], Rank.Own);
    }),
  ];
}

/** The inherited members that `decl` may override and has not yet. */
function overridableIn(decl: ClassDecl): ValueDecl[] {
  const overridden = new Set<ValueDecl | undefined>();
  const found: ValueDecl[] = [];
  for (let owner: ClassDecl | undefined = decl; owner; owner = superclassDeclOf(owner)) {
    for (const member of owner.members) {
      if (
        member.kind !== 'func' &&
        member.kind !== 'var' &&
        member.kind !== 'subscript' &&
        member.kind !== 'init'
      )
        continue;
      overridden.add(overriddenOf(member));
      if (owner === decl || overridden.has(member) || !isAccessible(member, decl)) continue;
      const isOpen =
        member.kind === 'init'
          ? owner === superclassDeclOf(decl) && initializerKindOf(member) === 'designated'
          : !isFinal(member) &&
            (moduleOf(member) === moduleOf(decl) || accessLevelOf(member) === 'open');
      if (isOpen) found.push(member);
    }
  }
  return found;
}
