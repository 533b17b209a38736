/** SIL as text, for people and for tests. Nothing reads it back. */
import { printType } from '../ast/print-type';
import type { Type } from '../ast/types';
import { numberBlocks } from './cfg';
import type { Block, Callee, Instruction, Value } from './instructions';
import type { Method, SILFunction, SILModule, Signature } from './module';
import { ownershipOf } from './ownership';
import { numberValues } from './values';

export function printModule(sil: SILModule): string {
  const parts: string[] = [];
  for (const { name, type, linkage } of sil.globals.values()) {
    parts.push(`sil_global ${linkage} @${name} : ${printSILType(type)}\n`);
  }
  for (const fn of sil.functions.values()) parts.push(printFunction(fn));
  for (const { decl, entries } of sil.vtables.values()) {
    const slots = [...entries].map(([method, { target }]) => printSlot(method, target));
    parts.push(`sil_vtable ${decl.name} {\n${slots.join('')}}\n`);
  }
  for (const { conformance, entries } of sil.witnessTables.values()) {
    const slots = [...entries].map(([method, target]) => printSlot(method, target));
    parts.push(
      `sil_witness_table ${conformance.nominal.name}: ${conformance.protocol.name} {\n${slots.join('')}}\n`,
    );
  }
  return parts.join('\n');
}

export function printFunction(fn: SILFunction): string {
  const comment = fn.decl && 'name' in fn.decl ? `// ${fn.decl.name}\n` : '';
  const hint = fn.inline === 'default' ? '' : ` [${fn.inline}]`;
  const head = `${comment}sil ${fn.linkage}${hint} @${fn.name} : ${printSignature(fn.signature)}`;
  if (fn.blocks.length === 0) return `${head}\n`;
  numberBlocks(fn);
  numberValues(fn);
  return `${head} {\n${fn.blocks.map(printBlock).join('')}}\n`;
}

function printSlot(method: Method, target: SILFunction): string {
  return `  ${printMethod(method)}: @${target.name}\n`;
}

function printMethod({ decl, role }: Method): string {
  return `#${decl.name}${role === 'function' ? '' : `!${role}`}`;
}

export function printSILType(type: Type): string {
  switch (type.kind) {
    case 'address':
      return `*${printSILType(type.object)}`;
    case 'box':
    case 'weak':
    case 'unowned':
    case 'unmanaged':
      return `@${type.kind} ${printSILType(type.object)}`;
    case 'token':
      return '@token';
    default:
      return printType(type);
  }
}

function printSignature({ generics, params, result, thrown, yields }: Signature): string {
  const printed = params.map(
    ({ type, convention }) =>
      (convention === 'borrowed' ? '' : `@${convention} `) + printSILType(type),
  );
  return (
    (generics.params.length > 0 ? `<${generics.names.join(', ')}> ` : '') +
    `(${printed.join(', ')})` +
    (thrown ? ` throws(${printSILType(thrown)})` : '') +
    (yields ? ` yields ${printSILType(yields)}` : ` -> ${printSILType(result)}`)
  );
}

function printBlock(block: Block): string {
  const params = block.params.map((param) => `%${param.id} : ${printValueType(param)}`);
  const head = `bb${block.id}${params.length > 0 ? `(${params.join(', ')})` : ''}:\n`;
  return (
    head + block.instructions.map((instruction) => `  ${printInstruction(instruction)}\n`).join('')
  );
}

function printValueType(value: Value): string {
  return (ownershipOf(value) === 'borrowed' ? '@borrowed ' : '') + printSILType(value.type);
}

export function printInstruction(instruction: Instruction): string {
  const { op, operands, results, types, targets } = instruction;
  const list = (values: readonly Value[]): string =>
    values.map((value) => `%${value.id}`).join(', ');
  const words = [
    results.length > 0 ? `${list(results)} =` : '',
    op,
    printDetail(instruction) + (types.length > 0 ? `<${types.map(printSILType).join(', ')}>` : ''),
    list(operands),
    targets.length > 0 ? `-> ${targets.map((target) => `bb${target.id}`).join(', ')}` : '',
    results.length > 0 ? `: ${results.map(printValueType).join(', ')}` : '',
  ];
  return words.filter((word) => word !== '').join(' ');
}

function printDetail(instruction: Instruction): string {
  switch (instruction.op) {
    case 'apply':
    case 'try_apply':
    case 'begin_apply':
      return printCallee(instruction.detail);
    case 'make_closure':
      return `[${instruction.detail.context}] @${instruction.detail.target.name}`;
    case 'global_address':
    case 'c_function':
      return `@${instruction.detail.name}`;
    case 'mark_uninitialized':
      return `[${instruction.detail.role}]`;
    case 'bytes':
    case 'trap':
      return JSON.stringify(instruction.detail);
    case 'switch_enum':
      return `[${instruction.detail.join(', ')}]`;
    default:
      return instruction.detail === undefined ? '' : String(instruction.detail);
  }
}

function printCallee(callee: Callee): string {
  switch (callee.kind) {
    case 'direct':
      return `@${callee.target.name}`;
    case 'value':
      return '[value]';
    case 'witness':
    case 'class':
      return `[${callee.kind}] ${printMethod(callee.method)}`;
  }
}
