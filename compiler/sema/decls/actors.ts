/** The members that make an actor run its jobs one at a time. */
import { moduleOf } from '../../ast/decl-queries';
import type { Decl, NominalDecl } from '../../ast/decls';
import { none } from '../../ast/node';
import { storedRequest } from '../../basic/request';
import { parseMembers } from '../../parse/parse';
import { conformedProtocolsOf } from '../conformance/table';
import { protocolOfRequirement } from '../lookup/context';
import { libraryName } from '../lookup/imports';
import { writtenMembersNamed } from '../lookup/type-lookup';

const defaultExecutor = `
let _defaultActor: Swift._DefaultActor = Swift._DefaultActor()
public nonisolated var unownedExecutor: Swift.UnownedSerialExecutor { _defaultActor.executor }
`;

/** What `nominal` gets if it is an actor that does not bring an executor of its own. */
export const actorMembersOf = storedRequest(
  'actorMembers',
  (nominal: NominalDecl): readonly Decl[] => {
    if (nominal.kind !== 'class' || !nominal.isActor) return none;
    const isWrittenFor = (owner: NominalDecl) =>
      writtenMembersNamed(owner, 'unownedExecutor').some(
        (member) => !protocolOfRequirement(member) && moduleOf(member).name !== libraryName,
      );
    if (
      writtenMembersNamed(nominal, 'unownedExecutor').length > 0 ||
      [...conformedProtocolsOf(nominal)].some(isWrittenFor)
    )
      return none;
    return parseMembers(defaultExecutor, nominal);
  },
);
