/** The part of a declaration that comes before its braces, as source text. */
import {
  type Attribute,
  type Modifier,
  hasModifier,
  isAccessLevel,
  writtenAccessOf,
} from '../../ast/attributes';
import { isValueDecl, moduleOf, writtenTypeOf } from '../../ast/decl-queries';
import type {
  Decl,
  DeclContext,
  ExtensionDecl,
  GenericClauses,
  NominalDecl,
  ParamDecl,
  RequirementRepr,
  VarDecl,
} from '../../ast/decls';
import type { Expr } from '../../ast/expressions';
import { printType } from '../../ast/print-type';
import {
  type ResolvedPrinter,
  printAttribute,
  printEffects,
  printName,
  printParameterType,
  printTypeRepr,
} from '../../ast/print-type-repr';
import type { Type } from '../../ast/type-kinds';
import type { TypeRepr } from '../../ast/type-reprs';
import { unreachable } from '../../basic/errors';
import { hasInferredType, interfaceTypeOf } from '../../sema/decls/interface-type';
import { genericSignatureOf } from '../../sema/decls/signature';
import { mapOutOfContext } from '../../sema/generics/substitute';
import { accessLevelOf } from '../../sema/lookup/access';
import { nominalOf, owningNominalOf } from '../../sema/lookup/context';
import { referencedNominals } from '../../sema/lookup/referenced-decls';
import { declarationResolution } from '../../sema/types/resolution';
import { resolveConstraint, resolveDeclaredType } from '../../sema/types/resolve';
import { codeAt } from './source-text';

/** What one use of the printer may do differently from another. */
export interface HeadStyle {
  /** Whether the types that nobody wrote start with their module's name. */
  readonly isQualified: boolean;
  keepsAttribute(attribute: Attribute, decl: Decl): boolean;
  keepsModifier(modifier: Modifier, decl: Decl): boolean;
  /** Whether `repr` names a type alias that is not printed, so that its meaning has to be. */
  namesHiddenAlias(repr: TypeRepr): boolean;
  /** The entries after the colon of a type or an extension, given the written ones. */
  inherited(decl: Decl, written: readonly string[]): readonly string[];
}

/** For people: what is written, but for the attributes that are the compiler's own business. */
export const displayStyle: HeadStyle = {
  isQualified: false,
  keepsAttribute: ({ name }) => !name.startsWith('_'),
  keepsModifier: () => true,
  namesHiddenAlias: () => false,
  inherited: (_, written) => written,
};

/** Prints an interface type of `decl`. */
export function typePrinterFor(decl: Decl, style: HeadStyle): ResolvedPrinter {
  return (type) => {
    const { params, names } = genericSignatureOf(decl);
    return printType(type, {
      params,
      names,
      qualifierOf: style.isQualified ? qualifierOf : undefined,
    });
  };
}

/** A module that declares something of its own name cannot be named. */
function qualifierOf(decl: Decl): string {
  const { name, contents } = moduleOf(decl);
  return contents.topLevel(name).length > 0 ? '' : `${name}.`;
}

export function printHead(
  decl: Decl,
  style: HeadStyle,
  addedModifiers: readonly string[] = [],
): string {
  const resolved = typePrinterFor(decl, style);
  const attributes = decl.attributes
    .filter((attribute) => style.keepsAttribute(attribute, decl))
    .map((attribute) => printAttribute(attribute, resolved));
  return [
    ...attributes,
    ...modifiersOf(decl, style),
    ...addedModifiers,
    printCore(decl, style),
  ].join(' ');
}

function modifiersOf(decl: Decl, style: HeadStyle): string[] {
  // An extension's access level moves to its members.
  const isInherited =
    decl.parent.kind === 'extension' && isValueDecl(decl) && decl.kind !== 'accessor';
  const level = isInherited && !writtenAccessOf(decl) ? accessLevelOf(decl) : 'internal';
  const written = decl.modifiers
    .filter((modifier) => !(decl.kind === 'extension' && isAccessLevel(modifier.name)))
    .filter((modifier) => style.keepsModifier(modifier, decl))
    .map(({ name, detail }) => (detail ? `${name}(${detail})` : name));
  return level === 'internal' ? written : [level, ...written];
}

/** What an entry of an inheritance clause stands for. */
function meaningOf(repr: TypeRepr, context: DeclContext): Type {
  const { decls } = referencedNominals(repr, context);
  const isConstraint = decls.length === 0 || decls.some(({ kind }) => kind === 'protocol');
  const resolve = isConstraint ? resolveConstraint : resolveDeclaredType;
  return mapOutOfContext(resolve(repr, declarationResolution(context)));
}

/** The type that `decl` extends, with the generic arguments that an alias for it binds. */
function extendedTypeOf(decl: ExtensionDecl, resolved: ResolvedPrinter): string {
  const nominal = nominalOf(decl)!;
  const bindsArguments =
    decl.whereClause.length === 0 &&
    nominal.kind !== 'protocol' &&
    genericSignatureOf(decl) !== genericSignatureOf(nominal);
  if (bindsArguments) return resolved(meaningOf(decl.extendedType, decl.parent));
  const pathOf = (each: NominalDecl): string => {
    const owner = owningNominalOf(each);
    return (owner ? `${pathOf(owner)}.` : qualifierOf(each)) + printName(each.name);
  };
  return pathOf(nominal);
}

function printCore(decl: Decl, style: HeadStyle): string {
  const resolved = typePrinterFor(decl, style);
  const type = (repr: TypeRepr): string => printTypeRepr(repr, resolved);
  // Access control lets a conformance or an extension go through a hidden alias.
  const supertype = (repr: TypeRepr, context: DeclContext): string =>
    style.namesHiddenAlias(repr)
      ? resolved(meaningOf(repr, context)).replace(/^any /, '')
      : type(repr);
  const optional = (prefix: string, repr?: TypeRepr): string => (repr ? prefix + type(repr) : '');
  const colon = (entries: readonly string[]): string =>
    entries.length > 0 ? `: ${entries.join(', ')}` : '';
  const angles = (entries: readonly string[]): string =>
    entries.length > 0 ? `<${entries.join(', ')}>` : '';
  const generics = ({ genericParams }: GenericClauses): string =>
    angles(genericParams.map((param) => printCore(param, style)));
  const where = (requirements: readonly RequirementRepr[]): string => {
    const printed = requirements.map(({ kind, subject, constraint }) =>
      [subject, constraint].map(type).join(kind === 'sameTypeRequirement' ? ' == ' : ': '),
    );
    return printed.length > 0 ? ` where ${printed.join(', ')}` : '';
  };
  const params = (list: readonly ParamDecl[]): string =>
    `(${list.map((param) => printHead(param, style)).join(', ')})`;

  switch (decl.kind) {
    case 'struct':
    case 'enum':
    case 'class':
    case 'protocol': {
      const keyword = decl.kind === 'class' && decl.isActor ? 'actor' : decl.kind;
      const parameters =
        decl.kind === 'protocol'
          ? angles(decl.primaryAssociatedTypes.map(({ name }) => name))
          : generics(decl);
      const inherited = colon(
        style.inherited(
          decl,
          decl.inherited.map((each) => supertype(each, decl)),
        ),
      );
      return `${keyword} ${printName(decl.name)}${parameters}${inherited}${where(decl.whereClause)}`;
    }
    case 'extension': {
      const inherited = colon(
        style.inherited(
          decl,
          decl.inherited.map((each) => supertype(each, decl)),
        ),
      );
      const extended = style.namesHiddenAlias(decl.extendedType)
        ? extendedTypeOf(decl, resolved)
        : type(decl.extendedType);
      return `extension ${extended}${inherited}${where(decl.whereClause)}`;
    }
    case 'typeAlias':
      return `typealias ${printName(decl.name)}${generics(decl)} = ${type(decl.underlyingType)}${where(decl.whereClause)}`;
    case 'associatedType': {
      const rest = optional(' = ', decl.defaultType) + where(decl.whereClause);
      return `associatedtype ${printName(decl.name)}${colon(decl.inherited.map(type))}${rest}`;
    }
    case 'genericParam':
      return (
        (decl.isPack ? 'each ' : decl.isValue ? 'let ' : '') +
        decl.name +
        colon(decl.inherited.map(type))
      );
    case 'enumCase': {
      const payload = decl.params.length > 0 ? params(decl.params) : '';
      return `case ${printName(decl.name)}${payload}${printValue(decl.rawValue, decl)}`;
    }
    case 'func':
    case 'macro':
    case 'subscript': {
      const effects = decl.kind === 'func' ? printEffects(decl.effects, resolved) : '';
      const result = optional(' -> ', decl.resultType) + where(decl.whereClause);
      const isOperator = decl.kind === 'func' && decl.isOperator;
      const name = isOperator ? `${decl.name} ` : printName(decl.name);
      const introducer = decl.kind === 'subscript' ? decl.kind : `${decl.kind} ${name}`;
      return `${introducer}${generics(decl)}${params(decl.params)}${effects}${result}`;
    }
    case 'init': {
      const mark = { none: '', optional: '?', implicitlyUnwrapped: '!' }[decl.failability];
      const rest = printEffects(decl.effects, resolved) + where(decl.whereClause);
      return `init${mark}${generics(decl)}${params(decl.params)}${rest}`;
    }
    case 'deinit':
      return 'deinit';
    case 'accessor': {
      const { valueParam } = decl;
      const name = valueParam && !valueParam.isImplicit ? `(${printName(valueParam.name)})` : '';
      return decl.accessorKind + name + printEffects(decl.effects, resolved);
    }
    case 'var':
      return `${decl.isLet ? 'let' : 'var'} ${printName(decl.name)}: ${variableType(decl, resolved)}`;
    case 'param': {
      const written = decl.type && printParameterType({ ...decl, type: decl.type }, resolved);
      const text = written ?? resolved(interfaceTypeOf(decl));
      const spelled = decl.forbidsCopies
        ? text
        : text.replace(/^consuming /, '__owned ').replace(/^borrowing /, '__shared ');
      return parameterNames(decl) + spelled + printValue(defaultValueOf(decl), decl);
    }
    case 'import':
      return ['import', decl.importKind, decl.path.map(({ name }) => name).join('.')]
        .filter(Boolean)
        .join(' ');
    case 'operator':
      return `operator ${decl.name}${decl.precedenceGroup ? ` : ${decl.precedenceGroup.name}` : ''}`;
    case 'precedenceGroup':
      return `precedencegroup ${decl.name}`;
    case 'binding':
    case 'macroExpansionDecl':
      return '';
    default:
      return unreachable(decl);
  }
}

/** A memberwise initializer takes its defaults from the properties. */
function defaultValueOf({ defaultValue, name, parent, location }: ParamDecl): Expr | undefined {
  if (
    !defaultValue ||
    parent.kind !== 'init' ||
    !parent.isImplicit ||
    parent.parent.kind !== 'struct'
  )
    return defaultValue;
  const property = parent.parent.members.find((each) => each.kind === 'var' && each.name === name);
  const value =
    property?.kind === 'var' && !hasModifier(property, 'lazy') && property.entry?.initializer;
  return value || { kind: 'nilLiteral', start: location, end: location };
}

function variableType(variable: VarDecl, resolved: ResolvedPrinter): string {
  const written = hasInferredType(variable) ? undefined : writtenTypeOf(variable);
  return written ? printTypeRepr(written, resolved) : resolved(interfaceTypeOf(variable));
}

/** The label and the name, as far as they have to be written, and the colon. */
function parameterNames({ label, name, parent }: ParamDecl): string {
  const spelled = name === '_' ? name : printName(name);
  if (parent.kind === 'enumCase') return label === undefined ? '' : `${printName(label)}: `;
  const takesLabels =
    parent.kind === 'init' ||
    parent.kind === 'macro' ||
    (parent.kind === 'func' && !parent.isOperator);
  const implied = takesLabels && name !== '_' ? name : undefined;
  if (label === implied) return `${spelled}: `;
  // Any keyword but `inout` is a label as it stands.
  const isBare = label === undefined || (label !== 'inout' && /^[a-zA-Z]+$/.test(label));
  return `${isBare ? (label ?? '_') : printName(label)} ${spelled}: `;
}

/** ` = value`. A binary module has no text for it, and shows a word in its place. */
export function printValue(value: Expr | undefined, decl: Decl): string {
  if (!value) return '';
  if (value.end > value.start) return ` = ${codeAt(value, decl)}`;
  if (value.kind === 'magicLiteral') return ` = #${value.name}`;
  if (value.kind === 'integerLiteral') return ` = ${value.value}`;
  if (value.kind === 'stringLiteral') return ` = ${JSON.stringify(value.value)}`;
  return value.kind === 'nilLiteral' ? ' = nil' : ' = default';
}
