/** Types as Swift source spells them, for diagnostics and dumps. */
import { unreachable } from '../basic/errors';
import { isNominalDecl } from './decl-queries';
import type { NominalDecl } from './decls';
import type { GenericSignature, Requirement } from './generics';
import {
  type ArchetypeType,
  type ExistentialType,
  type FunctionParam,
  type FunctionType,
  isLibraryType,
  type NominalType,
  type Type,
} from './types';

/** `type` with sugar such as `[Int]?`. `signature` names the parameters of an interface type. */
export function printType(type: Type, signature?: GenericSignature): string {
  switch (type.kind) {
    case 'nominal':
      return printNominal(type, signature);
    case 'tuple': {
      const elements = type.elements.map(
        (element, i) =>
          (type.labels[i] ? `${type.labels[i]}: ` : '') + printType(element, signature),
      );
      return `(${elements.join(', ')})`;
    }
    case 'function':
      return printFunction(type, signature);
    case 'metatype':
      return `${printOperand(type.instance, signature)}.Type`;
    case 'existentialMetatype':
      return printExistentialMetatype(type.instance, signature);
    case 'existential':
      return (type.protocols.length > 0 ? 'any ' : '') + printConstraint(type, signature);
    case 'genericParam':
      return signature?.names[signature.params.indexOf(type)] ?? `τ_${type.depth}_${type.index}`;
    case 'member':
      return `${printOperand(type.base, signature)}.${type.name}`;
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
    case 'token':
      return '@token';
    case 'inout':
      return `inout ${printType(type.object, signature)}`;
    case 'address':
      return `*${printOperand(type.object, signature)}`;
    case 'lvalue':
    case 'box':
    case 'weak':
    case 'unowned':
    case 'unmanaged':
      return `@${type.kind} ${printType(type.object, signature)}`;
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
function printOperand(type: Type, signature: GenericSignature | undefined): string {
  const text = printType(type, signature);
  return type.kind === 'function' || /^(any|some) /.test(text) ? `(${text})` : text;
}

function printNominal(type: NominalType, signature: GenericSignature | undefined): string {
  const { args } = type;
  if (args.length > 0) {
    if (isLibraryType(type, 'Optional')) return `${printOperand(args[0], signature)}?`;
    if (isLibraryType(type, 'Array')) return `[${printType(args[0], signature)}]`;
    if (isLibraryType(type, 'Dictionary')) {
      return `[${printType(args[0], signature)} : ${printType(args[1], signature)}]`;
    }
  }
  return printQualified(type.decl, args, signature);
}

function printQualified(
  decl: NominalDecl,
  args: readonly Type[],
  signature: GenericSignature | undefined,
): string {
  const outerCount = Math.max(0, args.length - decl.genericParams.length);
  const outerArgs = args.slice(0, outerCount);
  const own = decl.name + printArguments(args.slice(outerCount), signature);
  const { parent } = decl;
  const outer = parent.kind === 'extension' ? parent.boundNominal : parent;
  return outer && isNominalDecl(outer)
    ? `${printQualified(outer, outerArgs, signature)}.${own}`
    : own;
}

function printArguments(args: readonly Type[], signature: GenericSignature | undefined): string {
  return args.length > 0 ? `<${args.map((arg) => printType(arg, signature)).join(', ')}>` : '';
}

function printFunction(type: FunctionType, signature: GenericSignature | undefined): string {
  let text = type.convention === 'c' ? '@convention(c) ' : '';
  if (type.isSendable) text += '@Sendable ';
  text += `(${type.params.map((param) => printParam(param, signature)).join(', ')})`;
  if (type.isAsync) text += ' async';
  if (type.thrown) {
    const thrown = printType(type.thrown, signature);
    text += thrown === 'any Error' ? ' throws' : ` throws(${thrown})`;
  }
  const result = printType(type.result, signature);
  return `${text} -> ${result === '()' ? 'Void' : result}`;
}

function printParam(param: FunctionParam, signature: GenericSignature | undefined): string {
  let text = param.ownership === 'default' ? '' : `${param.ownership} `;
  if (param.isAutoclosure) text += '@autoclosure ';
  if (param.isVariadic) return `${text}${printOperand(param.type, signature)}...`;
  if (param.type.kind === 'function' && !param.type.isNoEscape) text += '@escaping ';
  return text + printType(param.type, signature);
}

function printConstraint(type: ExistentialType, signature: GenericSignature | undefined): string {
  const parts = type.protocols.map((protocol) => {
    const args = protocol.primaryAssociatedTypes.flatMap(({ name }) =>
      type.constraints.filter((each) => each.associatedType.name === name).map((each) => each.type),
    );
    return protocol.name + printArguments(args, signature);
  });
  if (type.superclass) parts.unshift(printType(type.superclass, signature));
  if (type.isAnyObject) parts.push('AnyObject');
  return parts.length > 0 ? parts.join(' & ') : 'Any';
}

function printExistentialMetatype(instance: Type, signature: GenericSignature | undefined): string {
  if (instance.kind !== 'existential') return `${printType(instance, signature)}.Type`;
  const constraint = printConstraint(instance, signature);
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
