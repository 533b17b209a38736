/** Textual interfaces: Swift source that has all a client needs of a module, and little else. */
import { hasAttribute, hasModifier } from '../../ast/attributes';
import { isNominalDecl, isTypeContext, isValueDecl, moduleOf } from '../../ast/decl-queries';
import type {
  ClassDecl,
  Decl,
  NominalDecl,
  PrecedenceGroupDecl,
  TypeContext,
} from '../../ast/decls';
import { docCommentOf } from '../../ast/doc-comments';
import type { ModuleDecl } from '../../ast/module';
import { TypeFlags } from '../../ast/type-kinds';
import { existentialType } from '../../ast/types';
import { walk } from '../../ast/walk';
import { isInlinable } from '../../sema/attributes/inlinable';
import { derivedMembersOf } from '../../sema/conformance/derived';
import { conformancesDeclaredBy } from '../../sema/conformance/lookup';
import { statedProtocolsOf } from '../../sema/conformance/table';
import { typeWitnessOf } from '../../sema/conformance/type-witnesses';
import { superclassDeclOf } from '../../sema/decls/classes';
import { initializerKindOf } from '../../sema/decls/initializers';
import { synthesizedInitializersOf } from '../../sema/decls/members';
import { associatedTypesOf } from '../../sema/decls/protocols';
import { referencedNominals } from '../../sema/lookup/referenced-decls';
import { forEachNested, isExported } from '../../symbols/visibility';
import { printHeader } from './header';
import { type HeadStyle, printHead, typePrinterFor } from './heads';
import { extendsNameable, isNameable, selectDeclarations, withWrapperVariables } from './selection';
import { codeAt } from './source-text';
import { printStorage, showsHiddenSetter } from './storage';

export interface InterfaceSettings {
  readonly triple: string;
  readonly languageMode?: 5 | 6;
  readonly docComments?: 'kept' | 'dropped';
}

interface Printer {
  readonly module: ModuleDecl;
  readonly settings: InterfaceSettings;
  readonly selected: Set<Decl>;
  readonly hiddenAliases: ReadonlySet<string>;
  /** The associated types that have been spelled out for each type. */
  readonly aliases: Map<NominalDecl, Set<string>>;
  readonly lines: string[];
}

/** The interface of a module whose declarations have been checked without errors. */
export function printInterface(module: ModuleDecl, settings: InterfaceSettings): string {
  const { name, options } = module;
  const selected = selectDeclarations(module);
  const hiddenAliases = new Set<string>();
  for (const file of module.files) {
    forEachNested(file.decls, (decl) => {
      if (decl.kind === 'typeAlias' && !selected.has(decl)) hiddenAliases.add(decl.name);
    });
  }
  const printer: Printer = {
    module,
    settings,
    selected,
    hiddenAliases,
    aliases: new Map(),
    lines: printHeader({
      name,
      options,
      triple: settings.triple,
      languageMode: settings.languageMode ?? 5,
    }),
  };
  const imports = module.files
    .flatMap((file) => file.imports)
    .filter((decl) => !hasAttribute(decl, '_implementationOnly'))
    .map((decl) => printHead(decl, styleOf(printer)));
  printer.lines.push(...new Set(imports));
  for (const file of module.files) for (const decl of file.decls) printDecl(printer, decl, '');
  return `${printer.lines.join('\n')}\n`;
}

/** These only matter where the module is compiled, and may name what is not exported. */
const internalAttributes = [
  'main',
  'testable',
  '_dynamicReplacement',
  '_specialize',
  'specialized',
];

function styleOf(printer: Printer): HeadStyle {
  const { module, selected } = printer;
  return {
    isQualified: true,
    keepsAttribute({ name, custom }, decl) {
      if (!custom) return !internalAttributes.includes(name);
      const { decls } = referencedNominals(custom.type, decl.parent);
      const isWrapper =
        decl.kind === 'var' && decls.some((each) => hasAttribute(each, 'propertyWrapper'));
      return !isWrapper && decls.every((each) => isNameable(each, module, selected));
    },
    keepsModifier: ({ detail }, decl) =>
      detail !== 'set' ||
      ((decl.kind === 'var' || decl.kind === 'subscript') && showsHiddenSetter(decl)),
    namesHiddenAlias(repr) {
      let isFound = false;
      walk(
        repr,
        (node) =>
          void (isFound ||= node.kind === 'namedType' && printer.hiddenAliases.has(node.name)),
      );
      return isFound;
    },
    inherited: (decl, written) =>
      isTypeContext(decl) ? inheritedOf(printer, decl, written) : written,
  };
}

/** A hidden protocol gives way to the visible ones that it implies. */
function inheritedOf(
  printer: Printer,
  context: TypeContext,
  written: readonly string[],
): readonly string[] {
  const isVisible = (decl: NominalDecl): boolean =>
    isNameable(decl, printer.module, printer.selected);
  if (statedProtocolsOf(context).every(isVisible)) return written;
  const others = written.filter((_, index) => {
    const { decls } = referencedNominals(context.inherited[index], context);
    return decls.every(({ kind, name }) => kind !== 'protocol' || name === 'Copyable');
  });
  const print = typePrinterFor(context, styleOf(printer));
  const protocols = conformancesDeclaredBy(context).map(({ protocol }) => protocol);
  const names = protocols.filter(isVisible).map((each) => print(existentialType([each])));
  return [...others, ...names.map((name) => name.replace(/^any /, ''))];
}

function printDecl(printer: Printer, decl: Decl, indent: string): void {
  const { lines, module, selected } = printer;
  if (decl.kind === 'precedenceGroup') return void lines.push(...printPrecedenceGroup(decl));
  const isProjection = decl.kind === 'var' && decl.isImplicit && isExported(decl);
  const isShown =
    decl.kind === 'operator' ||
    isProjection ||
    selected.has(decl) ||
    extendsNameable(decl, module, selected);
  if (!isShown) return;
  if (printer.settings.docComments === 'kept' && isExportedValue(decl)) {
    for (const line of docCommentOf(decl)?.split('\n') ?? []) lines.push(`${indent}/// ${line}`);
  }
  if (isTypeContext(decl)) printTypeContext(printer, decl, indent);
  else lines.push(indent + printLeaf(printer, decl, indent));
}

function isExportedValue(decl: Decl): boolean {
  return isValueDecl(decl) && isExported(decl);
}

function printLeaf(printer: Printer, decl: Decl, indent: string): string {
  const style = styleOf(printer);
  if (decl.kind === 'var' || decl.kind === 'subscript') return printStorage(decl, style, indent);
  // An actor's initializer is one of these without the word if its body delegates.
  const lacksWord =
    decl.kind === 'init' &&
    initializerKindOf(decl) === 'convenience' &&
    !hasModifier(decl, 'convenience');
  const head = printHead(
    decl,
    style,
    lacksWord && decl.parent.kind === 'class' ? ['convenience'] : [],
  );
  if (decl.kind === 'deinit') return `${head} {}`;
  const body = 'body' in decl && isInlinable(decl) ? decl.body : undefined;
  return body ? `${head} ${codeAt(body, decl)}` : head;
}

function printTypeContext(printer: Printer, context: TypeContext, indent: string): void {
  const { lines } = printer;
  const inner = `${indent}  `;
  const style = styleOf(printer);
  const isIncomplete = context.kind === 'class' && hasHiddenInitializer(printer, context);
  const mark = isIncomplete ? '@_hasMissingDesignatedInitializers ' : '';
  const start = lines.push(`${indent}${mark}${printHead(context, style)} {`);
  for (const member of withWrapperVariables(context.members)) printDecl(printer, member, inner);
  for (const init of testableInitializersOf(context)) lines.push(inner + printHead(init, style));
  for (const member of derivedMembersOf(context)) {
    if (isExported(member)) lines.push(`${inner}@_derived ${printLeaf(printer, member, inner)}`);
  }
  printTypeWitnesses(printer, context, inner);

  const isEmpty = lines.length === start;
  const saysNothing = context.kind === 'extension' && !statesConformance(printer, context);
  if (!isEmpty) lines.push(`${indent}}`);
  else if (saysNothing) lines.pop();
  else lines[start - 1] += '}';
}

/** The implicit initializers that tests may call. A client cannot derive them from what it sees. */
function testableInitializersOf(context: TypeContext): Decl[] {
  if (context.kind === 'extension' || !moduleOf(context).options.isTestable) return [];
  if (context.kind === 'class' && superclassDeclOf(context)) return [];
  return synthesizedInitializersOf(context).filter(isExported);
}

function statesConformance({ module, selected }: Printer, context: TypeContext): boolean {
  return conformancesDeclaredBy(context).some(({ protocol }) =>
    isNameable(protocol, module, selected),
  );
}

function hasHiddenInitializer({ selected }: Printer, decl: ClassDecl): boolean {
  return decl.members.some(
    (member) =>
      member.kind === 'init' && initializerKindOf(member) === 'designated' && !selected.has(member),
  );
}

/** Spells out the associated types that were inferred, so that a client need not infer them alike. */
function printTypeWitnesses(printer: Printer, context: TypeContext, indent: string): void {
  const print = typePrinterFor(context, styleOf(printer));
  for (const root of conformancesDeclaredBy(context)) {
    const { nominal, protocol, signature } = root;
    if (!isExported(nominal) || !isExported(protocol)) continue;
    const printed = printer.aliases.get(nominal) ?? new Set(signature.names);
    printer.aliases.set(nominal, printed);
    for (const associatedType of associatedTypesOf(protocol)) {
      const { name } = associatedType;
      if (printed.has(name) || isDeclaredIn(nominal, name, printer.module)) continue;
      printed.add(name);
      const type = typeWitnessOf(root, associatedType);
      // A client infers an opaque one from the member that declares it.
      if (type.flags & TypeFlags.OpaqueArchetype) continue;
      printer.lines.push(`${indent}public typealias ${name} = ${print(type)}`);
    }
  }
}

function isDeclaredIn(nominal: NominalDecl, name: string, module: ModuleDecl): boolean {
  return [module, moduleOf(nominal)].some(({ contents }) =>
    contents
      .members(nominal, name)
      .some((each) => each.kind === 'typeAlias' || isNominalDecl(each)),
  );
}

function printPrecedenceGroup(decl: PrecedenceGroupDecl): string[] {
  const lines = [`precedencegroup ${decl.name} {`];
  if (decl.associativity !== 'none') lines.push(`  associativity: ${decl.associativity}`);
  if (decl.isAssignment) lines.push('  assignment: true');
  for (const relation of ['higherThan', 'lowerThan'] as const) {
    const names = decl[relation].map(({ name }) => name);
    if (names.length > 0) lines.push(`  ${relation}: ${names.join(', ')}`);
  }
  return [...lines, '}'];
}
