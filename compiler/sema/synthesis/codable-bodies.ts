/** The bodies of derived `encode(to:)` and `init(from:)`, written as Swift and checked as such. */
import type {
  EnumCaseDecl,
  EnumDecl,
  FunctionDecl,
  NominalDecl,
  VarDecl,
  VariableDecl,
} from '../../ast/decls';
import { resolvedTypeRepr } from '../../ast/make-decls';
import { printType } from '../../ast/print-type';
import type { TypedStmt } from '../../ast/typed/stmts';
import { type Type, TypeFlags, optionalPayload } from '../../ast/types';
import { perCompilation } from '../../basic/compilation';
import { type Message, diagnose } from '../../basic/diagnostics';
import type { Location } from '../../basic/source';
import { parseBody } from '../../parse/parse';
import { errors } from '../body/diagnostics';
import { checkFunctionBody } from '../body/functions';
import { conformsTo } from '../conformance/lookup';
import { superclassDeclOf } from '../decls/classes';
import { declaredTypeOf, interfaceTypeOf } from '../decls/interface-type';
import { casesOf, storedPropertiesOf } from '../decls/members';
import { genericSignatureOf } from '../decls/signature';
import { hasInitialValue } from '../decls/storage';
import { mapIntoContext } from '../generics/substitute';
import { knownProtocol } from '../known';
import { writtenMembersNamed } from '../lookup/type-lookup';
import { setSynthesizedBody } from './bodies';

/** The state of writing one body. */
interface Writer {
  readonly decl: FunctionDecl;
  readonly nominal: NominalDecl;
  /** The types that the text calls `_Coded0`, `_Coded1`, and so on. */
  readonly types: Type[];
  readonly obstacles: { location: Location; message: Message }[];
}

const codingMembers = perCompilation(() => new Set<FunctionDecl>());

/** Whether `decl` is a derived member that has to be built to find out whether it can be. */
export function isCodingMember(decl: FunctionDecl): boolean {
  return codingMembers().has(decl);
}

export function deferCodingBody(decl: FunctionDecl, nominal: NominalDecl): void {
  codingMembers().add(decl);
  setSynthesizedBody(decl, () => buildBody({ decl, nominal, types: [], obstacles: [] }));
}

export function quoted(name: string): string {
  return `\`${name}\``;
}

/** The name of the enum of keys for the associated values of a case. */
export function caseKeysNameOf({ name }: EnumCaseDecl): string {
  return `${name[0].toUpperCase()}${name.slice(1)}CodingKeys`;
}

export function payloadKeysOf({ params }: EnumCaseDecl): string[] {
  return params.map(({ label }, index) => label ?? `_${index}`);
}

function protocolNameOf({ decl }: Writer): string {
  return decl.kind === 'init' ? 'Decodable' : 'Encodable';
}

function buildBody(writer: Writer): TypedStmt[] {
  const { decl, nominal, types, obstacles } = writer;
  const isDecoding = decl.kind === 'init';
  const lines =
    nominal.kind === 'enum'
      ? (isDecoding ? decodeCases : encodeCases)(writer, nominal)
      : (isDecoding ? decodeProperties : encodeProperties)(writer);
  if (obstacles.length > 0) {
    const diagnostic = diagnose(
      decl.location,
      errors.cannotDerive(nominal.name, protocolNameOf(writer)),
    );
    for (const { location, message } of obstacles) diagnostic.note(location, message);
    return [];
  }
  const aliases = types.map((_, index) => `typealias _Coded${index} = ()`);
  decl.body = parseBody([...aliases, ...lines].join('\n'), decl);
  decl.body.statements.forEach((statement, index) => {
    if (statement.kind === 'declStmt' && statement.decl.kind === 'typeAlias') {
      statement.decl.underlyingType = resolvedTypeRepr(types[index]);
    }
  });
  return [checkFunctionBody(decl, decl.body)];
}

/** The cases of the member enum `name`. */
function keysOf(writer: Writer, name: string): string[] {
  const [member] = writtenMembersNamed(writer.nominal, name);
  const type =
    member.kind === 'enum' || member.kind === 'typeAlias' ? declaredTypeOf(member) : undefined;
  const isKeyType =
    type &&
    conformsTo(mapIntoContext(genericSignatureOf(member), type), knownProtocol('CodingKey'));
  if (isKeyType && type.kind === 'nominal' && type.decl.kind === 'enum') {
    return casesOf(type.decl).map((element) => element.name);
  }
  writer.obstacles.push({ location: member.location, message: errors.keysNotEnum(name) });
  return [];
}

/** The call that encodes `value`, or else decodes, under `key` in `container`. */
function codingCall(
  writer: Writer,
  container: string,
  key: string,
  source: VariableDecl,
  value?: string,
): string {
  const type = interfaceTypeOf(source);
  const payload = optionalPayload(type);
  const contextual = mapIntoContext(genericSignatureOf(writer.decl), type);
  const protocol = protocolNameOf(writer);
  if (type.flags & TypeFlags.Error || !conformsTo(contextual, knownProtocol(protocol))) {
    writer.obstacles.push({
      location: source.location,
      message: errors.fieldNotCodable(printType(contextual), protocol),
    });
  }
  const suffix = payload ? 'IfPresent' : '';
  if (value) return `try ${container}.encode${suffix}(${value}, forKey: .${quoted(key)})`;
  const alias = `_Coded${writer.types.push(payload ?? type) - 1}`;
  return `try ${container}.decode${suffix}(${alias}.self, forKey: .${quoted(key)})`;
}

/** The stored property for each key: for a wrapped property, the wrapper. */
function keyedProperties(writer: Writer): Map<string, VarDecl> {
  const stored = storedPropertiesOf(writer.nominal);
  const properties = new Map<string, VarDecl>();
  for (const key of keysOf(writer, 'CodingKeys')) {
    const property = stored.find(({ name, isImplicit }) => name === (isImplicit ? `_${key}` : key));
    if (property) properties.set(key, property);
    else
      writer.obstacles.push({
        location: writer.nominal.location,
        message: errors.keyWithoutField(key),
      });
  }
  return properties;
}

function encodeProperties(writer: Writer): string[] {
  const calls = [...keyedProperties(writer)].map(([key, property]) =>
    codingCall(writer, 'container', key, property, `self.${quoted(property.name)}`),
  );
  return ['var container = encoder.container(keyedBy: CodingKeys.self)', ...calls];
}

function decodeProperties(writer: Writer): string[] {
  const { nominal } = writer;
  const properties = keyedProperties(writer);
  const decoded = [...properties.values()];
  for (const property of storedPropertiesOf(nominal)) {
    if (decoded.includes(property) || hasInitialValue(property)) continue;
    writer.obstacles.push({
      location: property.location,
      message: errors.fieldWithoutKey(property.name),
    });
  }
  const assignments = [...properties]
    .filter(([, property]) => !(property.isLet && hasInitialValue(property)))
    .map(
      ([key, property]) =>
        `self.${quoted(property.name)} = ${codingCall(writer, 'container', key, property)}`,
    );
  const chaining = nominal.kind === 'class' && superclassDeclOf(nominal) ? ['super.init()'] : [];
  return [
    'let container = try decoder.container(keyedBy: CodingKeys.self)',
    ...assignments,
    ...chaining,
  ];
}

function nestedContainer(element: EnumCaseDecl): string {
  return `container.nestedContainer(keyedBy: ${caseKeysNameOf(element)}.self, forKey: .${quoted(element.name)})`;
}

function encodeCases(writer: Writer, decl: EnumDecl): string[] {
  const coded = keysOf(writer, 'CodingKeys');
  const clauses = casesOf(decl).flatMap((element) => {
    const { name, params } = element;
    if (!coded.includes(name)) {
      const context = `.init(codingPath: encoder.codingPath, debugDescription: "Case '${name}' has no coding key.")`;
      return [`case .${quoted(name)}: throw Swift.EncodingError.invalidValue(self, ${context})`];
    }
    const keys = keysOf(writer, caseKeysNameOf(element));
    const values = params.map((_, index) => `value${index}`);
    const calls = payloadKeysOf(element).flatMap((key, index) =>
      keys.includes(key) ? [codingCall(writer, 'nested', key, params[index], values[index])] : [],
    );
    const pattern =
      params.length > 0 ? `let .${quoted(name)}(${values.join(', ')})` : `.${quoted(name)}`;
    return [`case ${pattern}:`, `var nested = ${nestedContainer(element)}`, ...calls];
  });
  return [
    'var container = encoder.container(keyedBy: CodingKeys.self)',
    'switch self {',
    ...clauses,
    '}',
  ];
}

function decodeCases(writer: Writer, decl: EnumDecl): string[] {
  const clauses = keysOf(writer, 'CodingKeys').flatMap((name) => {
    const element = casesOf(decl).find((each) => each.name === name);
    if (element) return [`case .${quoted(name)}:`, ...decodeCase(writer, element)];
    writer.obstacles.push({ location: decl.location, message: errors.keyWithoutField(name) });
    return [];
  });
  const context =
    '.init(codingPath: container.codingPath, debugDescription: "Invalid number of keys found, expected one.")';
  return [
    'let container = try decoder.container(keyedBy: CodingKeys.self)',
    'let keys = container.allKeys',
    `guard keys.count == 1 else { throw Swift.DecodingError.typeMismatch(Self.self, ${context}) }`,
    'switch keys[0] {',
    ...clauses,
    '}',
  ];
}

function decodeCase(writer: Writer, element: EnumCaseDecl): string[] {
  const keys = keysOf(writer, caseKeysNameOf(element));
  const args = payloadKeysOf(element).flatMap((key, index) => {
    const param = element.params[index];
    const label = param.label ? `${quoted(param.label)}: ` : '';
    if (keys.includes(key)) return [label + codingCall(writer, 'nested', key, param)];
    if (!param.defaultValue)
      writer.obstacles.push({ location: param.location, message: errors.fieldWithoutKey(key) });
    return [];
  });
  const payload = element.params.length > 0 ? `(${args.join(', ')})` : '';
  return [
    `let nested = try ${nestedContainer(element)}`,
    `self = .${quoted(element.name)}${payload}`,
  ];
}
