/**
 * The positions of methods in witness tables and vtables, and of cases in enums. Where a resilient
 * module may change one, code finds it at run time from a constant that the module exports.
 */
import type { ClassDecl, EnumDecl, NominalDecl, ProtocolDecl, ValueDecl } from '../ast/decls';
import type { NominalType } from '../ast/types';
import { internalError } from '../basic/errors';
import { pairCache, request } from '../basic/request';
import { superclassDeclOf } from '../sema/decls/classes';
import { casesOf } from '../sema/decls/members';
import { requirementsOf } from '../sema/decls/protocols';
import type { Method, SILModule, VTable } from '../sil/module';
import { isHiddenByEvolution } from '../sil/resilience';
import { type Member, entityOf, methodOf, rolesOf, slotsOf } from '../silgen/methods';
import type { DeclEntity, Entity } from '../symbols/entity';
import { mangleEntity } from '../symbols/mangle';
import { descriptorOf } from './descriptors';
import type { Operand } from './ir-builder';
import { type IRModule, constant, recordConstant, symbolOperand } from './ir-module';

/** An index, or the `Slot` record from which the runtime computes it. */
export type Slot = number | Operand;

function positionsOf(methods: readonly Method[]): ReadonlyMap<Method, number> {
  return new Map(methods.map((method, index) => [method, index]));
}

export const requirementSlotsOf = request('requirement slots', (protocol: ProtocolDecl) =>
  positionsOf(
    requirementsOf(protocol).flatMap((decl) => rolesOf(decl).map((role) => methodOf(decl, role))),
  ),
);

export function vtableOf(sil: SILModule, decl: ClassDecl): VTable {
  return sil.vtableOf(decl) ?? internalError(`class '${decl.name}' has no vtable`);
}

/** The slots that a class adds after those that it inherits. */
export const ownSlotsOf = pairCache((sil: SILModule, decl: ClassDecl) =>
  positionsOf(
    [...vtableOf(sil, decl).entries.keys()].filter((method) => method.decl.parent === decl),
  ),
);

function ownerOf(member: ValueDecl): NominalDecl {
  return member.parent as NominalDecl;
}

/** The position among the slots that the method's own class or protocol declares. */
function ownIndexOf(sil: SILModule, method: Method): number {
  const owner = ownerOf(method.decl);
  const slots =
    owner.kind === 'protocol' ? requirementSlotsOf(owner) : ownSlotsOf(sil, owner as ClassDecl);
  return slots.get(method) ?? internalError(`'${method.decl.name}' has no slot`);
}

/** The symbol of a constant that another module defines. */
export function importedConstant(module: IRModule, entity: Entity): Operand {
  const symbol = symbolOperand(mangleEntity(entity));
  module.declare(symbol, () => `${symbol} = external constant i64, align 8`);
  return symbol;
}

function defineSlot(module: IRModule, symbol: Operand, qualifiers: string, method: Method): void {
  const owner = ownerOf(method.decl);
  const descriptor = owner.kind === 'class' ? descriptorOf(module, owner) : 'null';
  const fields = [constant('ptr', descriptor), constant('i64', ownIndexOf(module.sil, method))];
  module.defineData(symbol, qualifiers, recordConstant(fields));
}

export function slotOf(module: IRModule, method: Method): Slot {
  const owner = ownerOf(method.decl);
  if (isHiddenByEvolution(owner)) {
    return importedConstant(module, {
      kind: 'methodDescriptor',
      member: entityOf(method.decl, method.role),
    });
  }
  let index = ownIndexOf(module.sil, method);
  for (
    let decl = owner.kind === 'class' && superclassDeclOf(owner);
    decl;
    decl = superclassDeclOf(decl)
  ) {
    if (isHiddenByEvolution(decl)) {
      const key = `${method.decl.id}${method.role}`;
      return module.sharedSymbol('slot', key, (symbol) =>
        defineSlot(module, symbol, 'private constant', method),
      );
    }
    index += ownSlotsOf(module.sil, decl).size;
  }
  return index;
}

/** Exports the slot of `member`. An override names the slot that it shares. */
export function defineMethodDescriptor(module: IRModule, member: DeclEntity): void {
  const role = (member.kind === 'accessor' ? member.role : member.kind) as Method['role'];
  const method =
    member.decl.parent.kind === 'protocol'
      ? methodOf(member.decl, role)
      : slotsOf(member.decl as Member, role)[0].method;
  const symbol = symbolOperand(mangleEntity({ kind: 'methodDescriptor', member }));
  if (!isHiddenByEvolution(ownerOf(method.decl)))
    return defineSlot(module, symbol, 'constant', method);
  // Clients see the same override, and so use the symbol of the module that introduced the slot.
  module.defineData(
    symbol,
    'constant',
    recordConstant([constant('ptr', 'null'), constant('i64', -1)]),
  );
}

/** The constant `i32` that says where the case that this module sees at `index` really is. */
export function caseTagOf(module: IRModule, type: NominalType, index: number): Operand {
  return importedConstant(module, {
    kind: 'enumCaseTag',
    decl: casesOf(type.decl as EnumDecl)[index],
  });
}
