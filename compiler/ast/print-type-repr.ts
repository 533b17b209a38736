/** Written types, printed back in a uniform style. */
import { compilation } from '../basic/compilation';
import { unreachable } from '../basic/errors';
import type { Attribute } from './attributes';
import { keywords } from './keywords';
import type { Effects, FunctionTypeParam, TypeRepr } from './type-reprs';
import type { Type } from './types';

/** Prints the types that the compiler has put into synthesized declarations. */
export type ResolvedPrinter = (type: Type) => string;

/** `name` as source must spell it. */
export function printName(name: string): string {
  return keywords.has(name) || /[\s!-#%-/:-@[-^{-~]|^\d/.test(name) ? `\`${name}\`` : name;
}

/** The words that the parser takes for attributes, though they have no `@`. */
const bareAttributes = ['sending', 'isolated', '_const'];

export function printAttribute(attribute: Attribute, resolved: ResolvedPrinter): string {
  const { name, start, end, custom } = attribute;
  if (end > start) return compilation().sources.text(start, end);
  if (custom) return `@${printTypeRepr(custom.type, resolved)}`;
  if (attribute.arguments.length > 0) return `@${name}(${attribute.arguments.join(', ')})`;
  return bareAttributes.includes(name) ? name : `@${name}`;
}

/** With a space before each word. */
export function printEffects(effects: Effects, resolved: ResolvedPrinter): string {
  const { isAsync, throws, thrownType } = effects;
  const thrown = thrownType ? `(${printTypeRepr(thrownType, resolved)})` : '';
  return (isAsync ? ' async' : '') + (throws === 'none' ? '' : ` ${throws}${thrown}`);
}

export function printParameterType(param: FunctionTypeParam, resolved: ResolvedPrinter): string {
  const specifier = param.specifier ? `${param.specifier} ` : '';
  return specifier + printTypeRepr(param.type, resolved) + (param.isVariadic ? '...' : '');
}

const prefixes = {
  opaqueType: 'some ',
  existentialType: 'any ',
  inverseType: '~',
  packExpansionType: 'repeat ',
  packElementType: 'each ',
} as const;

const suffixes = {
  optionalType: '?',
  implicitlyUnwrappedType: '!',
  metatypeType: '.Type',
  protocolMetatypeType: '.Protocol',
} as const;

export function printTypeRepr(repr: TypeRepr, resolved: ResolvedPrinter): string {
  const print = (inner: TypeRepr): string => printTypeRepr(inner, resolved);
  switch (repr.kind) {
    case 'namedType': {
      const args = repr.genericArgs ? `<${repr.genericArgs.map(print).join(', ')}>` : '';
      const selector = repr.moduleSelector ? `${repr.moduleSelector.name}::` : '';
      const name = repr.name === 'Self' || repr.name === 'Any' ? repr.name : printName(repr.name);
      return `${repr.base ? `${print(repr.base)}.` : ''}${selector}${name}${args}`;
    }
    case 'tupleType': {
      const elements = repr.elements.map(
        ({ label, type }) => (label === undefined ? '' : `${printName(label)}: `) + print(type),
      );
      return `(${elements.join(', ')})`;
    }
    case 'functionType': {
      const params = repr.params.map((param) => printParameterType(param, resolved));
      return `(${params.join(', ')})${printEffects(repr.effects, resolved)} -> ${print(repr.result)}`;
    }
    case 'arrayType':
      return `[${print(repr.element)}]`;
    case 'dictionaryType':
      return `[${print(repr.key)}: ${print(repr.value)}]`;
    case 'compositionType':
      return repr.members.map(print).join(' & ');
    case 'attributedType':
      return [
        ...repr.attributes.map((each) => printAttribute(each, resolved)),
        print(repr.base),
      ].join(' ');
    case 'optionalType':
    case 'implicitlyUnwrappedType':
    case 'metatypeType':
    case 'protocolMetatypeType': {
      // Written parentheses are in the tree, but a resolved type may need some.
      const base = print(repr.base);
      return (
        (repr.base.kind === 'resolved' && base.includes(' ') ? `(${base})` : base) +
        suffixes[repr.kind]
      );
    }
    case 'opaqueType':
    case 'existentialType':
    case 'inverseType':
    case 'packExpansionType':
    case 'packElementType':
      return prefixes[repr.kind] + print(repr.base);
    case 'integerType':
      return String(repr.value);
    case 'placeholderType':
    case 'missingType':
      return '_';
    case 'resolved':
      return resolved(repr.type);
    default:
      return unreachable(repr);
  }
}
