// Functions, under their own names or those that `swift_name` gives them.
import { bareType, type CFunction, type CType, isVaList, isVoid } from './c-tree';
import { holdsUnusualNumber } from './c-layout';
import { reasons } from './diagnostics';
import { declareRenamed } from './renaming';
import { identifier, NotImportable, swiftNameOf, type Translation } from './translation';
import { parameterType, valueType } from './types';

/** In Swift. */
export interface Signature {
  readonly parameters: readonly string[];
  readonly result: string;
}

export function translateFunction(translation: Translation, decl: CFunction): void {
  if (decl.type.isVariadic) throw new NotImportable(reasons.variadic);
  // A bridge needs the symbol even if nothing calls it, and math.h declares `__sinl` without one.
  if (!decl.isStatic && decl.name.startsWith('__') && needsBridge(decl))
    throw new NotImportable(reasons.reserved);
  const { parameters, result } = decl.type;
  const signature: Signature = {
    parameters: parameters.map((type, index) =>
      parameterType(translation, annotate(decl, type, index), '!'),
    ),
    result: neverReturns(decl) ? 'Swift.Never' : valueType(translation, result, '!'),
  };
  const swiftName = swiftNameOf(decl);
  const name = swiftName ? `_${decl.name}` : identifier(decl.name);
  const list = signature.parameters.map((type, index) => `_ a${index}: ${type}`).join(', ');
  const head = `${resultAttribute(decl)}public func ${name}(${list}) -> ${signature.result}`;
  const declaration = needsBridge(decl)
    ? `${head} {\n${bridgedCall(translation, decl, signature)}}\n`
    : `@_extern(c, "${decl.symbol}") ${head}\n`;
  translation.swift += declaration;
  if (swiftName) declareRenamed(translation, decl, swiftName, name, signature);
}

function needsBridge({ isStatic, type }: CFunction): boolean {
  return (
    isStatic ||
    [...type.parameters, type.result].some((each) => !isVaList(each) && holdsUnusualNumber(each))
  );
}

/** Applies `__attribute__((nonnull))`, which counts parameters from 1 or else means them all. */
function annotate({ attributes }: CFunction, type: CType, index: number): CType {
  const lists = [...attributes.matchAll(/\(\(nonnull(?:\(([\d, ]*)\))?\)\)/g)];
  const applies = lists.some(
    ([, list]) =>
      !list ||
      list
        .split(',')
        .map(Number)
        .includes(index + 1),
  );
  return applies ? { kind: 'annotated', nullability: 'nonnull', type } : type;
}

function neverReturns({ attributes, typeSpelling }: CFunction): boolean {
  return /\b(noreturn|_Noreturn)\b/.test(attributes) || typeSpelling.endsWith('((noreturn))');
}

export function resultAttribute(decl: CFunction): string {
  const matters = /\b(warn_unused_result|nodiscard)\b/.test(decl.attributes);
  return matters || isVoid(decl.type.result) ? '' : '@discardableResult ';
}

/** The body of a Swift function that calls the C function through a bridge. */
function bridgedCall(
  translation: Translation,
  decl: CFunction,
  { parameters, result }: Signature,
): string {
  const cArguments = decl.type.parameters.map((type, index) => {
    if (isVaList(type)) return `**(__builtin_va_list **)a${index}`;
    const isAddress = ['pointer', 'array', 'function'].includes(bareType(type).kind);
    return `*(${isAddress ? 'void *' : `__typeof__(${decl.parameterSpellings[index]})`} *)a${index}`;
  });
  // The parentheses keep a macro of the same name out of it.
  const call = `(${decl.name})(${cArguments.join(', ')})`;
  const hasResult = !isVoid(decl.type.result) && !neverReturns(decl);
  const slots = parameters.map((type, index) => ({ name: `a${index}`, type }));
  if (hasResult) slots.push({ name: 'result', type: result });
  const stored = (type: string): string => type.replace(/!$/, '?');

  const addressList = slots.map(({ name }) => `_ ${name}: Swift.UnsafeMutableRawPointer`);
  const bridge = translation.bridge(
    decl.name,
    {
      parameters: slots.map(({ name }) => `void *${name}`).join(', '),
      result: 'void',
      body: hasResult
        ? `__auto_type value = ${call}; __builtin_memcpy(result, &value, sizeof value);`
        : `${call};`,
    },
    `(${addressList.join(', ')})${hasResult ? '' : ` -> ${result}`}`,
  );
  const copies = slots.map(({ name, type }) => {
    const initial = name === 'result' ? `Swift._cZeroed((${stored(type)}).self)` : name;
    return `  var _${name}: ${stored(type)} = ${initial}\n`;
  });
  const addresses = slots.map(({ name }) => `&_${name}`).join(', ');
  return `${copies.join('')}  ${bridge}(${addresses})\n${hasResult ? '  return _result\n' : ''}`;
}
