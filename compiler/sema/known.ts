/** The declarations of the standard library that the compiler refers to by name. */
import { fullNameOf, isNominalDecl } from '../ast/decl-queries';
import type { Decl, FuncDecl, NominalDecl, ProtocolDecl, ValueDecl } from '../ast/decls';
import {
  type ExistentialType,
  type NominalType,
  type Type,
  existentialType,
  nominalType,
} from '../ast/types';
import { internalError } from '../basic/errors';
import { pairCache, request } from '../basic/request';

import { libraryModule, libraryName } from './lookup/imports';
import { directMembersNamed } from './lookup/members';

function missing(name: string): never {
  return internalError(`the standard library has no '${name}'`);
}

/** The library's top-level type `name`, if it has one. */
export const findKnownNominal = request('knownNominal', (name: string): NominalDecl | undefined =>
  libraryModule().contents.topLevel(name).find(isNominalDecl),
);

export function knownNominal(name: string): NominalDecl {
  return findKnownNominal(name) ?? missing(name);
}

export function knownProtocol(name: string): ProtocolDecl {
  const decl = findKnownNominal(name);
  return decl?.kind === 'protocol' ? decl : missing(name);
}

export function knownFunction(name: string): FuncDecl {
  const decls = libraryModule().contents.topLevel(name);
  return decls.find((decl) => decl.kind === 'func') ?? missing(name);
}

/** The member of `nominal` with a full name such as `init(arrayLiteral:)`, or a case's base name. */
export const knownMember = pairCache((nominal: NominalDecl, fullName: string): ValueDecl => {
  const members = directMembersNamed(nominal, fullName.split('(')[0]);
  const matches = members.filter(
    (decl) => fullNameOf(decl) === fullName || (decl.kind === 'enumCase' && decl.name === fullName),
  );
  const inBody = matches.find((decl) => decl.parent === nominal);
  return inBody ?? matches[0] ?? missing(`${nominal.name}.${fullName}`);
});

export function knownType(name: string, ...args: Type[]): NominalType {
  return nominalType(knownNominal(name), args);
}

/** Whether `decl` is the library's top-level declaration `name`. */
export function isKnown(decl: Decl, name: string): boolean {
  const { parent } = decl;
  return (
    'name' in decl &&
    decl.name === name &&
    parent.kind === 'sourceFile' &&
    parent.module.name === libraryName
  );
}

export function optionalOf(wrapped: Type): NominalType {
  return knownType('Optional', wrapped);
}

export function arrayOf(element: Type): NominalType {
  return knownType('Array', element);
}

export function dictionaryOf(key: Type, value: Type): NominalType {
  return knownType('Dictionary', key, value);
}

export function arrayElementOf(type: Type): Type | undefined {
  return type.kind === 'nominal' && isKnown(type.decl, 'Array') ? type.args[0] : undefined;
}

/** `any Error`. */
export function anyErrorType(): ExistentialType {
  return existentialType([knownProtocol('Error')]);
}
