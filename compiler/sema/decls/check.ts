/** Checks a declaration in full: its interface, its members, and its code. */
import { isTypeContext, isValueDecl } from '../../ast/decl-queries';
import type { Decl } from '../../ast/decls';
import { checkBodiesOf } from '../body/check';
import { checkConformances } from '../conformance/check';
import { nominalOf } from '../lookup/context';
import { interfaceTypeOf } from './interface-type';
import { synthesizedMembersOf } from './members';
import { genericSignatureOf } from './signature';

/** Checks all about `decl` and its members but their code. */
export function checkInterface(decl: Decl): void {
  genericSignatureOf(decl);
  if (isValueDecl(decl)) interfaceTypeOf(decl);
  if (!isTypeContext(decl) || !nominalOf(decl)) return;
  decl.members.forEach(checkInterface);
  checkConformances(decl);
}

/** Checks the code of `decl` and of its members. */
export function checkCode(decl: Decl): void {
  checkBodiesOf(decl);
  if (!isTypeContext(decl) || !nominalOf(decl)) return;
  decl.members.forEach(checkCode);
  synthesizedMembersOf(decl).forEach(checkCode);
}

export function checkDecl(decl: Decl): void {
  checkInterface(decl);
  checkCode(decl);
}
