/** Declarations as people are shown them. */
import { enclosingTypeContext, isTypeContext, isValueDecl, moduleOf } from '../ast/decl-queries';
import type { Decl, TypeContext, ValueDecl } from '../ast/decls';
import { docCommentOf } from '../ast/doc-comments';
import { displayStyle, printHead } from '../modules/interface/heads';
import { storageOf } from '../sema/decls/storage';
import { effectiveAccessOf } from '../sema/lookup/access';
import { extensionsOf, nominalOf } from '../sema/lookup/context';

/** `decl` without its body, but with what a property's accessors allow. */
export function summaryOf(decl: Decl): string {
  const head = printHead(decl, displayStyle);
  if (decl.kind !== 'var' && decl.kind !== 'subscript') return head;
  const { hasStorage, isSettable } = storageOf(decl);
  return hasStorage ? head : `${head} { ${isSettable ? 'get set' : 'get'} }`;
}

/** Markdown with the declaration and its doc comment. */
export function hoverText(decl: ValueDecl): string {
  const comment = docCommentOf(decl);
  return `\`\`\`swift\n${summaryOf(decl)}\n\`\`\`${comment ? `\n\n${comment}` : ''}`;
}

/** A page of a library's declarations, for when its source is not at hand. */
export interface GeneratedInterface {
  /** A name for the page, such as `Swift.Array`. */
  readonly title: string;
  readonly text: string;
  /** Where the declaration that was asked for stands, counted from 0. */
  readonly line: number;
}

/** The page that has `target`: its type with the extensions, or else the overloads of its name. */
export function generateInterface(target: ValueDecl): GeneratedInterface {
  const module = moduleOf(target);
  const context = enclosingTypeContext(isTypeContext(target) ? target : target.parent);
  const nominal = context && nominalOf(context);
  const decls: readonly Decl[] = nominal
    ? [nominal, ...extensionsOf(nominal)].filter((each) => moduleOf(each) === module)
    : module.contents.topLevel(target.name);

  const lines = [`// The module ${module.name}, as its clients see it.`];
  let line = 0;
  const print = (decl: Decl, indent: string): void => {
    lines.push(
      '',
      ...(docCommentOf(decl)?.split('\n') ?? []).map((text) => `${indent}/// ${text}`),
    );
    if (decl === target || (decl === context && line === 0)) line = lines.length;
    const members = isTypeContext(decl) && indent === '' ? shownMembersOf(decl, target) : undefined;
    lines.push(indent + summaryOf(decl) + (members ? ' {' : ''));
    for (const member of members ?? []) print(member, '  ');
    if (members) lines.push('}');
  };
  for (const decl of decls) print(decl, '');
  const title = `${module.name}.${(nominal ?? target).name}`;
  return { title, text: `${lines.join('\n')}\n`, line };
}

function shownMembersOf(context: TypeContext, target: ValueDecl): ValueDecl[] {
  return context.members.filter(isValueDecl).filter((member) => {
    const level = effectiveAccessOf(member);
    const isPublic = level === 'public' || level === 'open';
    return member === target || (isPublic && !member.name.startsWith('_'));
  });
}
