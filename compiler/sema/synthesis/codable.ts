/**
 * Derived `Encodable`, `Decodable` and `CodingKey`. Their members include nested types, which type
 * lookup must find, so they are added to the conforming declarations before checking begins, much as
 * a macro would add them. The bodies need the types of properties, and are written on demand.
 */
import { hasModifier } from '../../ast/attributes';
import { fullNameOf, isStaticDecl, moduleOf } from '../../ast/decl-queries';
import type {
  Decl,
  EnumCaseDecl,
  EnumDecl,
  FunctionDecl,
  NominalDecl,
  TypeContext,
} from '../../ast/decls';
import type { ModuleDecl } from '../../ast/module';
import { isSourceModule } from '../../ast/source-module';
import { parseMembers } from '../../parse/parse';
import { isUnavailable } from '../attributes/availability';
import { type RootConformance, rootConformanceOf } from '../conformance/lookup';
import { conformedProtocolsOf } from '../conformance/table';
import { isFinal } from '../decls/classes';
import { casesOf, hasRawType } from '../decls/members';
import { findKnownNominal, isKnown } from '../known';
import { accessLevelOf } from '../lookup/access';
import { writtenMembersNamed } from '../lookup/type-lookup';
import { caseKeysNameOf, deferCodingBody, payloadKeysOf, quoted } from './codable-bodies';

/** Adds the derived coding members to the types of `module`. */
export function deriveCodingMembers(module: ModuleDecl): void {
  if (!isSourceModule(module) || !findKnownNominal('CodingKey')) return;
  // The set grows as key enums are added, and the loop reaches those too.
  for (const nominal of module.contents.nominals) {
    if (nominal.kind === 'protocol') continue;
    const keys = nominal.kind === 'enum' && conformanceOf(nominal, 'CodingKey');
    if (keys) deriveCodingKey(nominal, keys.context);
    deriveCoding(nominal);
  }
}

function conformanceOf(nominal: NominalDecl, name: string): RootConformance | undefined {
  const protocol = findKnownNominal(name);
  return protocol?.kind === 'protocol' ? rootConformanceOf(nominal, protocol) : undefined;
}

function addMembers(nominal: NominalDecl, context: TypeContext, text: string): Decl[] {
  const members = parseMembers(text, context);
  const module = moduleOf(context);
  // Diagnostics belong to the conformance, not to text that nobody sees.
  for (const member of members) member.location = context.location;
  context.members = [...context.members, ...members];
  if (isSourceModule(module)) module.contents.addSynthesizedMembers(nominal, members);
  return members;
}

/** Whether `nominal` declares `fullName`, or gets it from an extension of one of its protocols. */
function isImplemented(nominal: NominalDecl, fullName: string): boolean {
  const named = (owner: NominalDecl): Decl[] =>
    writtenMembersNamed(owner, fullName.split('(')[0]).filter(
      (member) => fullNameOf(member) === fullName,
    );
  const isDefault = ({ parent }: Decl): boolean =>
    parent.kind === 'extension' && parent.whereClause.length === 0;
  return (
    named(nominal).length > 0 ||
    [...conformedProtocolsOf(nominal)].some((protocol) => named(protocol).some(isDefault))
  );
}

function accessOf(nominal: NominalDecl): string {
  return ['public', 'open'].includes(accessLevelOf(nominal)) ? 'public ' : '';
}

function deriveCoding(nominal: NominalDecl): void {
  const lacking = (protocol: string, fullName: string): TypeContext | undefined => {
    const context = conformanceOf(nominal, protocol)?.context;
    return context && !isImplemented(nominal, fullName) ? context : undefined;
  };
  const encoding = lacking('Encodable', 'encode(to:)');
  const decoding = lacking('Decodable', 'init(from:)');
  const context = encoding ?? decoding;
  if (!context || isCodedAsRawValue(nominal)) return;
  // The conformance then fails for lack of a witness.
  if (nominal.kind === 'enum' && !hasDistinctCases(nominal)) return;
  deriveKeyEnums(nominal, context);
  const add = (to: TypeContext, signature: string): void =>
    deferCodingBody(
      addMembers(nominal, to, `${accessOf(nominal)}${signature} throws {}`)[0] as FunctionDecl,
      nominal,
    );
  if (encoding) add(encoding, 'func encode(to encoder: any Swift.Encoder)');
  // A class's designated initializers stand in its body.
  const signature = 'init(from decoder: any Swift.Decoder)';
  if (!decoding) return;
  if (nominal.kind !== 'class') add(decoding, signature);
  else if (decoding === nominal || (isFinal(nominal) && decoding.whereClause.length === 0))
    add(nominal, `required ${signature}`);
  else if (isFinal(nominal)) add(decoding, signature);
}

/** Whether there are cases, and each can have a key of its own. */
function hasDistinctCases(decl: EnumDecl): boolean {
  const names = casesOf(decl).map(({ name }) => name);
  return names.length > 0 && new Set(names).size === names.length;
}

/** The library codes such a type. */
function isCodedAsRawValue(nominal: NominalDecl): boolean {
  return [...conformedProtocolsOf(nominal)].some((protocol) =>
    isKnown(protocol, 'RawRepresentable'),
  );
}

function deriveKeyEnums(nominal: NominalDecl, context: TypeContext): void {
  const add = (name: string, keys: readonly string[]): void => {
    if (writtenMembersNamed(nominal, name).length > 0) return;
    const cases = keys.map((key) => `case ${quoted(key)}`).join('\n');
    addMembers(nominal, context, `private enum ${name}: Swift.CodingKey {\n${cases}\n}`);
  };
  if (nominal.kind !== 'enum') return add('CodingKeys', codedPropertyNamesOf(nominal));
  add(
    'CodingKeys',
    casesOf(nominal).map(({ name }) => name),
  );
  for (const element of casesOf(nominal)) add(caseKeysNameOf(element), payloadKeysOf(element));
}

function codedPropertyNamesOf(nominal: NominalDecl): string[] {
  return nominal.members.flatMap((member) => {
    if (
      member.kind !== 'var' ||
      isStaticDecl(member) ||
      hasModifier(member, 'lazy') ||
      hasModifier(member, 'override')
    )
      return [];
    const isStored = member.accessors.every(
      ({ accessorKind }) => accessorKind === 'willSet' || accessorKind === 'didSet',
    );
    return isStored ? [member.name] : [];
  });
}

function deriveCodingKey(decl: EnumDecl, context: TypeContext): void {
  const [raw] = decl.inherited;
  const rawName = hasRawType(decl) && raw.kind === 'namedType' ? raw.name : undefined;
  const cases = casesOf(decl);
  // The library's extension serves keys that have strings as raw values.
  if ((rawName && rawName !== 'Int') || cases.some(({ params }) => params.length > 0)) return;
  const clauses = (clause: (element: EnumCaseDecl) => string): string =>
    cases.map(clause).join('\n');
  const members = {
    stringValue: `var stringValue: Swift.String { switch self {
      ${clauses(({ name }) => `case .${quoted(name)}: return "${name}"`)} } }`,
    'init(stringValue:)': `init?(stringValue: Swift.String) { switch stringValue {
      ${clauses((each) => (isUnavailable(each) ? '' : `case "${each.name}": self = .${quoted(each.name)}`))}
      default: return nil } }`,
    intValue: `var intValue: Swift.Int? { ${rawName ? 'rawValue' : 'nil'} }`,
    'init(intValue:)': `init?(intValue: Swift.Int) { ${rawName ? 'self.init(rawValue: intValue)' : 'return nil'} }`,
  };
  for (const [fullName, text] of Object.entries(members)) {
    if (!isImplemented(decl, fullName)) addMembers(decl, context, accessOf(decl) + text);
  }
}
