/**
 * Calls to and from C that pass structs by value. For scalars the two conventions agree; a struct
 * goes through memory, and from there by the rules in targets/c-structs.ts.
 */
import {
  type CPart,
  type CStruct,
  type UsedRegisters,
  decodeLeaves,
} from '../../targets/c-structs';
import { findAttribute } from '../ast/attributes';
import type { Type } from '../ast/types';
import type { SILFunction, Signature } from '../sil/module';
import { scalarOf } from '../sil/types';
import { callAdapted } from './adapters';
import { extensionOf } from './conventions';
import { IRBuilder, type Operand } from './ir-builder';
import type { IRModule } from './ir-module';
import { alignUp, layoutOf } from './layout';

/** How one value travels: as its `parts`, or else as a pointer with these attributes. */
type Route = { readonly parts: readonly CPart[] } | { readonly pointer: string };

function cStructOf(type: Type): CStruct | undefined {
  const attribute = type.kind === 'nominal' && findAttribute(type.decl, '_cLayout');
  if (!attribute) return undefined;
  const { size, alignment } = layoutOf(type);
  return { size, alignment, leaves: decodeLeaves(attribute.arguments[0] ?? '') };
}

/** Whether a C function of this signature needs this file. */
export function passesCStruct({ params, result }: Signature): boolean {
  return params.some(({ type }) => cStructOf(type)) || cStructOf(result) !== undefined;
}

function routesOf({ target }: IRModule, signature: Signature): { result: Route; params: Route[] } {
  const routeOf = (type: Type, used: UsedRegisters, role: 'sret' | 'byval'): Route => {
    const struct = cStructOf(type);
    if (!struct) {
      const { pieces } = layoutOf(type);
      used[scalarOf(type)?.kind === 'float' ? 'float' : 'integer'] += pieces.length;
      return { parts: pieces.map((piece) => ({ ...piece, attributes: extensionOf(type) })) };
    }
    const passing = target.cCallingRules.passStruct(struct, used);
    if (passing.kind === 'registers') return passing;
    if (passing.kind === 'reference' && role === 'byval') return { pointer: 'ptr' };
    const alignment = role === 'byval' ? Math.max(8, struct.alignment) : struct.alignment;
    return { pointer: `ptr ${role}([${struct.size} x i8]) align ${alignment}` };
  };
  const result = routeOf(signature.result, { integer: 0, float: 0 }, 'sret');
  const used = { integer: 'pointer' in result ? 1 : 0, float: 0 };
  return { result, params: signature.params.map(({ type }) => routeOf(type, used, 'byval')) };
}

function returnTypeOf(route: Route): string {
  const types = 'parts' in route ? route.parts.map((part) => part.type) : [];
  return types.length > 1 ? `{${types.join(', ')}}` : (types[0] ?? 'void');
}

/** Memory for a value, with room for parts that reach past its end. */
function scratchFor(builder: IRBuilder, type: Type): Operand {
  return builder.allocate(alignUp(layoutOf(type).size + 1, 16), 16);
}

function loadPart(builder: IRBuilder, { type, offset }: CPart, base: Operand): Operand {
  return builder.define(`load ${type}, ptr ${builder.offset(base, offset)}, align 8`);
}

function storePart(
  builder: IRBuilder,
  { type, offset }: CPart,
  value: Operand,
  base: Operand,
): void {
  builder.emit(`store ${type} ${value}, ptr ${builder.offset(base, offset)}, align 8`);
}

function parameterOf({ type, attributes = '' }: CPart, value: Operand): string {
  return `${type} ${attributes} ${value}`;
}

/** The declaration of a C function. LLVM would convert the arguments of a call that disagreed. */
export function cDeclarationOf(module: IRModule, symbol: Operand, signature: Signature): string {
  const { result, params } = routesOf(module, signature);
  const types = ('pointer' in result ? [result, ...params] : params).flatMap((route) =>
    'pointer' in route ? route.pointer : route.parts.map((part) => parameterOf(part, '')),
  );
  return `declare ${returnTypeOf(result)} ${symbol}(${types.join(', ')})`;
}

/** Calls the C function `code` with the values at `addresses`, and gives the result's address. */
export function callWithCStructs(
  builder: IRBuilder,
  signature: Signature,
  code: Operand,
  addresses: readonly Operand[],
): Operand {
  const { result, params } = routesOf(builder.module, signature);
  const resultAddress = scratchFor(builder, signature.result);
  const args = params.flatMap((route, i) => {
    const { type } = signature.params[i];
    const copy = scratchFor(builder, type);
    builder.copyBytes('memcpy', copy, addresses[i], layoutOf(type).size, 1);
    if ('pointer' in route) return `${route.pointer} ${copy}`;
    return route.parts.map((part) => parameterOf(part, loadPart(builder, part, copy)));
  });
  if ('pointer' in result) args.unshift(`${result.pointer} ${resultAddress}`);
  const returned = returnTypeOf(result);
  const call = `call ${returned} ${code}(${args.join(', ')})`;
  if ('pointer' in result || returned === 'void') {
    builder.emit(call);
    return resultAddress;
  }
  const all = builder.define(call);
  result.parts.forEach((part, i, parts) => {
    const value = parts.length > 1 ? builder.define(`extractvalue ${returned} ${all}, ${i}`) : all;
    storePart(builder, part, value, resultAddress);
  });
  return resultAddress;
}

/** Defines `symbol` as a C function that calls `target`. `linkage` is LLVM's keyword. */
export function defineCEntry(
  module: IRModule,
  symbol: Operand,
  linkage: string,
  target: SILFunction,
): void {
  const builder = new IRBuilder(module);
  const { signature } = target;
  const { result, params } = routesOf(module, signature);
  const declared: string[] = [];
  const receive = (route: Route, type: Type): Operand => {
    const address = 'pointer' in route ? builder.newRegister() : scratchFor(builder, type);
    if ('pointer' in route) declared.push(`${route.pointer} ${address}`);
    for (const part of 'parts' in route ? route.parts : []) {
      const value = builder.newRegister();
      declared.push(parameterOf(part, value));
      storePart(builder, part, value, address);
    }
    return address;
  };
  const resultAddress = receive('pointer' in result ? result : { parts: [] }, signature.result);
  const args = params.map((route, i) => ({ address: receive(route, signature.params[i].type) }));
  callAdapted(builder, target, { args, resultAddress, errorAddress: 'null', environment: 'null' });

  const returned = returnTypeOf(result);
  const parts = 'parts' in result ? result.parts : [];
  const all = parts.reduce((others, part, i) => {
    const value = loadPart(builder, part, resultAddress);
    if (parts.length === 1) return value;
    return builder.define(`insertvalue ${returned} ${others}, ${part.type} ${value}, ${i}`);
  }, 'poison');
  builder.emit(parts.length > 0 ? `ret ${returned} ${all}` : 'ret void');
  builder.finish(`${linkage}${returned} ${symbol}(${declared.join(', ')}) nounwind`);
}
