/**
 * Tells LLVM which memory accesses cannot overlap.
 *
 * Each class property and each global is a region of its own, and so is what unsafe pointers point
 * at, which is divided further by machine type. That holds only for a variable that no pointer is
 * ever made to. So while code is emitted, this file notes where addresses flow, and at the end it
 * merges each variable that reaches an `address_to_pointer` or an unknown function back into
 * `data`.
 */
import { isLibraryType } from '../ast/types';
import type { Instruction, Value } from '../sil/instructions';
import type { SILFunction } from '../sil/module';
import type { FunctionState } from './function-state';
import type { IRType } from './ir-builder';
import { type IRModule, quoted } from './ir-module';

/**
 * A path in a tree of regions. Two accesses can overlap only if one's region is inside the other's.
 * At the top are Swift values, an object's class, its counts, the runtime's caches and its flag for
 * threads. `constant` memory never changes once code can see it.
 */
export type Region =
  'data' | `data/${string}` | 'class' | 'counts' | 'cache' | 'threading' | 'constant';

const pointee = 'data/pointee';
const typedPointee: Region = 'data/pointee/typed';

/** The region of a machine value of `type` in memory of `region`. Bytes may be part of anything. */
export function pieceRegionOf(region: Region, type: IRType): Region {
  return region !== typedPointee ? region : type === 'i8' ? pointee : `${pointee}/${type}`;
}

/** The address that `address` is a projection of. */
function rootOf(address: Value): Value {
  for (let step = address.definition; isProjection(step); step = address.definition)
    address = step!.operands[0];
  return address;
}

function isProjection(step: Instruction | undefined): boolean {
  const op = step?.op;
  return (
    op === 'field_address' || op === 'payload_address' || op === 'cast' || op === 'open_address'
  );
}

function variableRegionOf({ definition }: Value): Region | undefined {
  if (definition?.op === 'global_address')
    return `data/${definition.detail.name.replaceAll('/', '')}`;
  if (definition?.op !== 'property_address') return undefined;
  const { type } = definition.operands[0];
  return type.kind === 'nominal' ? `data/${type.decl.name}.${definition.detail}` : undefined;
}

export function regionOf(state: FunctionState, address: Value): Region {
  if (!state.module.options.optimize) return 'data';
  let record = address;
  while (record.definition?.op === 'field_address') record = record.definition.operands[0];
  if (record.definition?.op === 'pointer_to_address') {
    const { type } = record.definition.operands[0];
    return isLibraryType(type, 'UnsafeMutablePointer') || isLibraryType(type, 'UnsafePointer')
      ? typedPointee
      : pointee;
  }
  const root = rootOf(address);
  return (
    variableRegionOf(root) ?? (root.definition?.op === 'pointer_to_address' ? pointee : 'data')
  );
}

/** A variable's region, or a function's parameter. */
type Origin = string;

const anywhere: Origin = '';

function parameterOrigin(owner: SILFunction, index: number): Origin {
  return `${index} ${owner.name}`;
}

/** Notes where `instruction` lets the addresses among its operands go. */
export function noteAddressFlow(state: FunctionState, instruction: Instruction): void {
  const { operands } = instruction;
  for (let i = 0; i < operands.length; i++) {
    if (operands[i].type.kind !== 'address') continue;
    const destination = destinationOf(instruction, i);
    if (destination === undefined) continue;
    const root = rootOf(operands[i]);
    const parameter = state.source.blocks[0].params.indexOf(root);
    const origin =
      parameter >= 0 ? parameterOrigin(state.source, parameter) : variableRegionOf(root);
    if (origin) state.module.regions.addFlow(origin, destination);
  }
}

function destinationOf(instruction: Instruction, position: number): Origin | undefined {
  switch (instruction.op) {
    case 'apply':
    case 'try_apply':
    case 'begin_apply':
      return instruction.detail.kind === 'direct'
        ? parameterOrigin(instruction.detail.target, position)
        : anywhere;
    case 'make_closure': {
      const { target } = instruction.detail;
      return parameterOrigin(
        target,
        target.signature.params.length - instruction.operands.length + position,
      );
    }
    case 'address_to_pointer':
    case 'branch':
    case 'yield':
      return anywhere;
    default:
      return undefined;
  }
}

/** The regions that a module uses, as LLVM's type-based alias metadata. */
export class Regions {
  private readonly nodes = new Map<Region, string>();
  /** For each place that addresses go, where they come from. */
  private readonly sources = new Map<Origin, Origin[]>();

  constructor(private readonly module: IRModule) {}

  /** What follows a load or store in `region`. */
  tag(region: Region): string {
    if (region === 'constant') return ', !invariant.load !{}';
    let node = this.nodes.get(region);
    if (!node) this.nodes.set(region, (node = this.module.newNode()));
    return `, !tbaa ${node}`;
  }

  addFlow(from: Origin, to: Origin): void {
    const known = this.sources.get(to);
    if (known) known.push(from);
    else this.sources.set(to, [from]);
  }

  /** Runs when all code has been emitted. */
  define(): void {
    const exposed = new Set([anywhere]);
    for (const place of exposed)
      for (const source of this.sources.get(place) ?? []) exposed.add(source);
    for (const [region, node] of this.nodes) {
      const path = exposed.has(region) ? ['data'] : region.split('/');
      const type = path.reduce((parent, name) => `!{!${quoted(name)}, ${parent}}`, '!{!"swift"}');
      this.module.add(`${node} = !{${type}, ${type}, i64 0}\n`);
    }
  }
}
