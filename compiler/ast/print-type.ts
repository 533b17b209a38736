/** Types as Swift source spells them, for diagnostics and dumps. */
import { unreachable } from '../basic/errors';
import { isNominalDecl } from './decl-queries';
import type { NominalDecl, ProtocolDecl } from './decls';
import type { GenericSignature, Requirement } from './generics';
import { decodeInteger } from './integer-arguments';
import { elementsOf } from './pack-types';
import {
  type ArchetypeType,
  type ExistentialType,
  type FunctionParam,
  type FunctionType,
  isLibraryType,
  type NominalType,
  type Type,
} from './types';

/** The names of generic parameters, as a signature has them, and what precedes a top-level name. */
export interface Naming extends Pick<GenericSignature, 'params' | 'names'> {
  qualifierOf?(decl: NominalDecl): string;
}

/** `type` with sugar such as `[Int]?`. */
export function printType(type: Type, naming?: Naming): string {
  switch (type.kind) {
    case 'nominal':
      return printNominal(type, naming);
    case 'tuple':
      return printTuple(type.elements, type.labels, naming);
    case 'function':
      return printFunction(type, naming);
    case 'metatype':
      return `${printOperand(type.instance, naming)}.Type`;
    case 'existentialMetatype':
      return printExistentialMetatype(type.instance, naming);
    case 'existential':
      return (type.protocols.length > 0 ? 'any ' : '') + printConstraint(type, naming);
    case 'genericParam':
      return naming?.names[naming.params.indexOf(type)] ?? `τ_${type.depth}_${type.index}`;
    case 'member':
      return `${printOperand(type.base, naming)}.${type.name}`;
    case 'archetype':
      return printArchetype(type);
    case 'dynamicSelf':
      return 'Self';
    case 'typeVariable':
      return `$T${type.index}`;
    case 'placeholder':
      return '_';
    case 'error':
      return '<<error type>>';
    case 'module':
      return `module<${type.module.name}>`;
    case 'pack':
      return type.elements.map((element) => printType(element, naming)).join(', ');
    case 'packTuple':
      return printTuple(elementsOf(type.pack), type.labels ?? [], naming);
    case 'expansion':
      return `repeat ${printType(type.pattern, naming).replace(/#(\d+)/g, (_, index: string) => `each ${printType(type.packs[+index], naming)}`)}`;
    case 'packElement':
      return `#${type.index}`;
    case 'token':
      return '@token';
    case 'inout':
      return `inout ${printType(type.object, naming)}`;
    case 'address':
      return `*${printOperand(type.object, naming)}`;
    case 'lvalue':
    case 'box':
    case 'weak':
    case 'unowned':
    case 'unmanaged':
      return `@${type.kind} ${printType(type.object, naming)}`;
    default:
      return unreachable(type);
  }
}

export function printRequirement(requirement: Requirement, signature?: GenericSignature): string {
  const subject = printType(requirement.subject, signature);
  switch (requirement.kind) {
    case 'conformance':
      return `${subject} : ${requirement.protocol.name}`;
    case 'superclass':
      return `${subject} : ${printType(requirement.other, signature)}`;
    case 'sameType':
      return `${subject} == ${printType(requirement.other, signature)}`;
    case 'class':
      return `${subject} : AnyObject`;
  }
}

/** `<T, U where T : P>`, or nothing for the empty signature. */
export function printSignature(signature: GenericSignature): string {
  if (signature.params.length === 0) return '';
  const requirements = signature.requirements.map((each) => printRequirement(each, signature));
  const clause = requirements.length > 0 ? ` where ${requirements.join(', ')}` : '';
  return `<${signature.names.join(', ')}${clause}>`;
}

/** `type` as it stands before a `?` or a `.`, in parentheses if it needs them. */
function printOperand(type: Type, naming: Naming | undefined): string {
  const text = printType(type, naming);
  return type.kind === 'function' || /^(any|some) /.test(text) ? `(${text})` : text;
}

function printTuple(
  elements: readonly Type[],
  labels: readonly string[],
  naming: Naming | undefined,
): string {
  const printed = elements.map(
    (element, i) => (labels[i] ? `${labels[i]}: ` : '') + printType(element, naming),
  );
  return `(${printed.join(', ')})`;
}

function printNominal(type: NominalType, naming: Naming | undefined): string {
  const integer = decodeInteger(type);
  if (integer !== undefined) return `${integer}`;
  const { args } = type;
  if (args.length > 0) {
    if (isLibraryType(type, 'Optional')) return `${printOperand(args[0], naming)}?`;
    if (isLibraryType(type, 'Array')) return `[${printType(args[0], naming)}]`;
    if (isLibraryType(type, 'Dictionary')) {
      return `[${printType(args[0], naming)} : ${printType(args[1], naming)}]`;
    }
  }
  return printQualified(type.decl, args, naming);
}

function printQualified(
  decl: NominalDecl,
  args: readonly Type[],
  naming: Naming | undefined,
): string {
  const outerCount = Math.max(0, args.length - decl.genericParams.length);
  const outerArgs = args.slice(0, outerCount);
  const own = decl.name + printArguments(args.slice(outerCount), naming);
  const { parent } = decl;
  const outer = parent.kind === 'extension' ? parent.boundNominal : parent;
  return outer && isNominalDecl(outer)
    ? `${printQualified(outer, outerArgs, naming)}.${own}`
    : (naming?.qualifierOf?.(decl) ?? '') + own;
}

function printArguments(args: readonly Type[], naming: Naming | undefined): string {
  return args.length > 0 ? `<${args.map((arg) => printType(arg, naming)).join(', ')}>` : '';
}

function printFunction(type: FunctionType, naming: Naming | undefined): string {
  let text = type.convention === 'c' ? '@convention(c) ' : '';
  if (type.globalActor) text += `@${printType(type.globalActor, naming)} `;
  if (type.isSendable) text += '@Sendable ';
  text += `(${type.params.map((param) => printParam(param, naming)).join(', ')})`;
  if (type.isAsync) text += ' async';
  if (type.thrown) {
    const thrown = printType(type.thrown, naming);
    text += /^any (Swift\.)?Error$/.test(thrown) ? ' throws' : ` throws(${thrown})`;
  }
  const result = printType(type.result, naming);
  return `${text} -> ${result === '()' ? 'Void' : result}`;
}

function printParam(param: FunctionParam, naming: Naming | undefined): string {
  let text = param.ownership === 'default' ? '' : `${param.ownership} `;
  if (param.isAutoclosure) text += '@autoclosure ';
  if (param.isVariadic) return `${text}${printOperand(param.type, naming)}...`;
  if (param.type.kind === 'function' && !param.type.isNoEscape) text += '@escaping ';
  return text + printType(param.type, naming);
}

/** The marker protocols that stand for a suppressed conformance. */
const suppressions = new Map([
  ['_Noncopyable', '~Copyable'],
  ['_Nonescapable', '~Escapable'],
]);

function printConstraint(type: ExistentialType, naming: Naming | undefined): string {
  const isSuppression = ({ name }: ProtocolDecl): number => +suppressions.has(name);
  const protocols = type.protocols.toSorted((a, b) => isSuppression(a) - isSuppression(b));
  const parts = protocols.map((protocol) => {
    const suppressed = suppressions.get(protocol.name);
    if (suppressed) return suppressed;
    const args = protocol.primaryAssociatedTypes.flatMap(({ name }) =>
      type.constraints.filter((each) => each.associatedType.name === name).map((each) => each.type),
    );
    return printQualified(protocol, [], naming) + printArguments(args, naming);
  });
  if (type.superclass) parts.unshift(printType(type.superclass, naming));
  if (type.isAnyObject) parts.push('AnyObject');
  return parts.length > 0 ? parts.join(' & ') : 'Any';
}

function printExistentialMetatype(instance: Type, naming: Naming | undefined): string {
  if (instance.kind !== 'existential') return `${printType(instance, naming)}.Type`;
  const constraint = printConstraint(instance, naming);
  const operand = constraint.includes(' & ') ? `(${constraint})` : constraint;
  return `${instance.protocols.length > 0 ? 'any ' : ''}${operand}.Type`;
}

function printArchetype({ environment, interfaceType }: ArchetypeType): string {
  const { signature } = environment;
  if (environment.kind === 'primary') return printType(interfaceType, signature);
  const describe = (parameter: Type): string => {
    if (parameter.kind === 'member') return `(${describe(parameter.base)}).${parameter.name}`;
    const bounds = signature.requirements.flatMap((requirement) => {
      if (requirement.subject !== parameter || requirement.kind === 'sameType') return [];
      return printRequirement(requirement, signature).replace(/^.*? : /, '');
    });
    return `${environment.kind === 'opaque' ? 'some' : 'any'} ${bounds.join(' & ') || 'Any'}`;
  };
  return describe(interfaceType);
}
