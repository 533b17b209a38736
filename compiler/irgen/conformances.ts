/** The records that tell the runtime how a type conforms to a protocol. */
import { moduleOf } from '../ast/decl-queries';
import type { NominalDecl, ProtocolDecl } from '../ast/decls';
import type { Requirement } from '../ast/generics';
import { internalError } from '../basic/errors';
import {
  type RootConformance,
  conditionalRequirementsOf,
  conformancesOf,
} from '../sema/conformance/lookup';
import { typeWitnessOf } from '../sema/conformance/type-witnesses';
import { associatedTypesOf, isMarkerProtocol } from '../sema/decls/protocols';
import type { Method, SILFunction } from '../sil/module';
import { isHiddenByEvolution } from '../sil/resilience';
import { lowerType } from '../sil/types';
import { RequirementCode } from './abi';
import { slotFunction } from './adapters';

import { descriptorOf } from './descriptors';
import type { Operand } from './ir-builder';
import { type Constant, type IRModule, constant, recordConstant } from './ir-module';
import { RecipeWriter } from './recipes';
import { requirementSlotsOf, slotOf } from './slots';

/**
 * The linker keeps a conformance if it keeps the descriptor that lists it. That is the type's,
 * except for these protocols of the standard library, which common types conform to at length but
 * few programs use.
 */
const protocolsThatListConformances = new Set([
  'CodingKeyRepresentable',
  'Decodable',
  'Encodable',
  'LosslessStringConvertible',
  'MutableCollection',
  'RangeReplaceableCollection',
  'SIMDScalar',
  'StringProtocol',
  '_CodablePrimitive',
]);

function isListedByProtocol({ protocol, nominal }: RootConformance): boolean {
  const module = moduleOf(protocol);
  return (
    module.name === 'Swift' &&
    moduleOf(nominal) === module &&
    protocolsThatListConformances.has(protocol.name)
  );
}

/** The conformances that the descriptor of `decl`, a type or a protocol, lists. */
export function conformancesListedBy(module: IRModule, decl: NominalDecl): RootConformance[] {
  if (decl.kind !== 'protocol')
    return conformancesOf(decl).filter((each) => needsRecord(each) && !isListedByProtocol(each));
  if (!protocolsThatListConformances.has(decl.name)) return [];
  return [...module.sil.witnessTables.keys()].filter(
    (each) => each.protocol === decl && isListedByProtocol(each),
  );
}

/** A `MethodEntry` record. */
export function methodEntry(module: IRModule, method: Method, target: SILFunction): Constant[] {
  const slot = slotOf(module, method);
  const [record, index] = typeof slot === 'number' ? ['null', slot] : [slot, 0];
  return [
    constant('ptr', record),
    constant('i64', index),
    constant('ptr', module.dispatches.entryFor(method, target)),
  ];
}

export function needsRecord(conformance: RootConformance): boolean {
  return !isMarkerProtocol(conformance.protocol);
}

/** An array of `Conformance` records. */
export function conformanceList(
  module: IRModule,
  conformances: readonly RootConformance[],
): Operand {
  if (conformances.length === 0) return 'null';
  const records = conformances.flatMap((conformance) => [
    descriptorOf(module, conformance.protocol),
    descriptorOf(module, conformance.nominal),
    conformanceRecipe(module, conformance),
    witnessTable(module, conformance),
  ]);
  return module.privateConstant(
    'conformances',
    recordConstant(records.map((field) => constant('ptr', field))),
  );
}

/** Conformances come before the requirements on associated types that they make valid. */
function checkingOrder(requirement: Requirement): number {
  if (requirement.kind !== 'conformance') return Number.MAX_SAFE_INTEGER;
  let depth = 0;
  for (let type = requirement.subject; type.kind === 'member'; type = type.base) depth++;
  return depth;
}

function conformanceRecipe(module: IRModule, conformance: RootConformance): Operand {
  const recipe = new RecipeWriter(module, conformance.signature);
  recipe.number(isHiddenByEvolution(conformance.protocol) ? 1 : 0);
  for (const associatedType of associatedTypesOf(conformance.protocol)) {
    recipe.measured(() => recipe.type(lowerType(typeWitnessOf(conformance, associatedType))));
  }
  const requirements = conditionalRequirementsOf(conformance)
    .filter(
      (requirement) =>
        requirement.kind !== 'conformance' || !isMarkerProtocol(requirement.protocol),
    )
    .sort((a, b) => checkingOrder(a) - checkingOrder(b));
  recipe.number(requirements.length);
  for (const requirement of requirements) {
    recipe.number(RequirementCode[requirement.kind]);
    recipe.type(requirement.subject);
    if (requirement.kind === 'conformance') recipe.descriptor(requirement.protocol);
    else if (requirement.kind !== 'class') recipe.type(lowerType(requirement.other));
  }
  const value = recordConstant(recipe.fields());
  return module.sharedSymbol('associated', value.value, (symbol) =>
    module.defineData(symbol, 'private constant', value),
  );
}

/**
 * An array of functions; or for a protocol whose slots may move, a list of entries that ends with
 * nulls.
 */
function witnessTable(module: IRModule, conformance: RootConformance): Operand {
  const { protocol } = conformance;
  const methods = [...requirementSlotsOf(protocol).keys()];
  const isListed = isHiddenByEvolution(protocol);
  if (methods.length === 0 && !isListed) return 'null';
  const table =
    module.sil.witnessTableOf(conformance) ?? internalError(`no witnesses for '${protocol.name}'`);
  const fields = methods.flatMap((method) => {
    const target = table.entries.get(method)!;
    return isListed
      ? methodEntry(module, method, target)
      : [constant('ptr', module.dispatches.entryFor(method, target))];
  });
  if (isListed) fields.push(constant('ptr', 'null'));
  return module.privateConstant('witnesses', recordConstant(fields));
}

/** An array with each requirement's default implementation, for a resilient protocol that has any. */
export function defaultWitnessTable(module: IRModule, protocol: ProtocolDecl): Operand {
  const { defaultWitnesses } = module.sil;
  if (defaultWitnesses.size === 0) return 'null';
  const witnesses = [...requirementSlotsOf(protocol).keys()].map((method) => {
    const target = defaultWitnesses.get(method);
    return constant('ptr', target ? slotFunction(module, method, target) : 'null');
  });
  if (witnesses.every(({ value }) => value === 'null')) return 'null';
  return module.privateConstant('defaults', recordConstant(witnesses));
}
