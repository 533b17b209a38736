/** The operators that make types and generic signatures. */
import { standardTypeLetters } from '../standard-types';
import {
  type Callable,
  type Item,
  malformed,
  type NameItem,
  popContext,
  qualified,
  type Reader,
  type Scope,
  type TypeItem,
} from './reader';

export function simpleType(text: string): TypeItem {
  return { kind: 'type', text, isLocal: false, isSimple: true };
}

export function compoundType(text: string): TypeItem {
  return { ...simpleType(text), isSimple: false };
}

export function popOperand(reader: Reader): string {
  return operandText(reader.pop('type'));
}

export function popMetatype(reader: Reader): string {
  const instance = reader.pop('type');
  return `${operandText(instance)}.${instance.isExistential ? 'Protocol' : 'Type'}`;
}

function operandText({ text, isSimple }: TypeItem): string {
  return isSimple ? text : `(${text})`;
}

function nominalType(context: Item & Scope, name: NameItem, operator: string, args = ''): TypeItem {
  const isLocal = name.isLocal || context.isLocal;
  const text = isLocal ? qualified(context, name) + args : qualified(context, name, args);
  return { ...simpleType(text), isLocal, nominal: { context, name, operator } };
}

export function readNominal(reader: Reader, operator: string): void {
  const name = reader.pop('name');
  reader.pushNumbered(nominalType(popContext(reader), name, operator));
}

export const swiftModule = { kind: 'module', text: 'Swift', isLocal: false } as const;

/** Reads what follows an `S`. */
export function readStandardType(reader: Reader): void {
  if (reader.accept('g')) return reader.pushNumbered(simpleType(`${popOperand(reader)}?`));
  const count = reader.natural();
  const letters = reader.accept('c') ? `c${reader.next()}` : reader.next();
  const [text] = [...standardTypeLetters].find((entry) => entry[1] === letters) ?? malformed();
  reader.push(
    nominalType(
      swiftModule,
      { kind: 'name', text, isLocal: false },
      text === 'MainActor' ? 'C' : 'V',
    ),
    count,
  );
}

/** Pops the arguments of each level of nesting, outermost first. */
export function popArgumentLevels(reader: Reader): TypeItem[][] {
  const levels: TypeItem[][] = [[]];
  while (!reader.popIf('empty')) {
    if (reader.popIf('separator')) levels.unshift([]);
    else levels[0].unshift(reader.pop('type'));
  }
  return levels;
}

export function readBoundGeneric(reader: Reader): void {
  const levels = popArgumentLevels(reader);
  reader.pushNumbered(bind(reader.pop('type'), levels));
}

function bind(type: TypeItem, levels: readonly TypeItem[][]): TypeItem {
  const { name, operator } = type.nominal ?? malformed();
  let { context } = type.nominal ?? malformed();
  const outerLevels = levels.slice(0, -1);
  if (outerLevels.length > 0 && context.kind === 'type') context = bind(context, outerLevels);
  if (outerLevels.length > 0 && context.kind === 'extension') {
    context = context.rebuild(bind(context.extended, outerLevels));
  }
  const args = (levels.at(-1) ?? []).map(({ text }) => text);
  if (type.text === 'Swift.Array') return simpleType(`[${args[0]}]`);
  if (type.text === 'Swift.Dictionary') return simpleType(`[${args[0]} : ${args[1]}]`);
  const written = args.length > 0 ? `<${args.join(', ')}>` : '';
  return nominalType(context as Item & Scope, name, operator, written);
}

export function readTuple(reader: Reader): void {
  const elements = reader.popList(() => {
    const dots = reader.popIf('variadic') ? '...' : '';
    const label = reader.popIf('name');
    return `${label ? `${label.text}: ` : ''}${reader.pop('type').text}${dots}`;
  });
  reader.push({ ...simpleType(`(${elements.join(', ')})`), elements });
}

export function popCallable(reader: Reader): Callable {
  const effects: string[] = [];
  for (let effect; (effect = reader.popIf('effect'));) effects.unshift(effect.text);
  const list = reader.popIf('empty') ? undefined : reader.pop('type');
  const result = reader.popIf('empty') ? '()' : reader.pop('type').text;
  const written = effects.filter((effect) => !effect.startsWith('@'));
  const attributes = effects.filter((effect) => effect.startsWith('@')).reverse();
  return {
    generics: attributes.map((attribute) => `${attribute} `).join(''),
    params: list ? (list.elements ?? [list.text]) : [],
    rest: [...written, '->', result].join(' '),
  };
}

export function callableText({ generics, params, rest }: Callable): string {
  return `${generics}(${params.join(', ')}) ${rest}`;
}

export function readFunctionType(reader: Reader, attribute: string): void {
  const callable = popCallable(reader);
  callable.generics = attribute + callable.generics;
  reader.push({ ...compoundType(callableText(callable)), callable });
}

export function readGenericType(reader: Reader): void {
  const generics = reader.pop('generics').text;
  const { text, callable } = reader.pop('type');
  const type = compoundType(`${generics}${callable ? '' : ' '}${text}`);
  reader.push({ ...type, callable: callable && { ...callable, generics } });
}

export function popProtocol(reader: Reader): string {
  const known = reader.popIf('type');
  if (known) return known.text;
  const name = reader.pop('name');
  return qualified(popContext(reader), name);
}

/** `before` and `after` are the bounds that stand beside the protocols. */
export function readExistential(reader: Reader, before: string[], after: string[]): void {
  const parts = [...before, ...reader.popList(() => popProtocol(reader)), ...after];
  reader.push({
    ...simpleType(parts.join(' & ') || 'Any'),
    isSimple: parts.length < 2,
    isExistential: true,
  });
}

function paramName(depth: number, index: number): string {
  let name = '';
  do name += String.fromCharCode(65 + (index % 26));
  while ((index = Math.floor(index / 26)) > 0);
  return depth === 0 ? name : `${name}${depth}`;
}

export function readParam(reader: Reader): string {
  if (reader.accept('z')) return paramName(0, 0);
  if (reader.accept('s')) return 'Self';
  if (reader.accept('d')) return paramName(reader.index() + 1, reader.index());
  return paramName(0, reader.index() + 1);
}

function popMemberName(reader: Reader): string {
  const protocol = reader.popIf('type');
  const { text } = reader.pop('name');
  return protocol ? `${protocol.text}.${text}` : text;
}

/** Makes `Base.A`, or for a capital `operator` a longer path. The base is popped if it is not given. */
export function popMemberType(reader: Reader, operator: string, base?: string): TypeItem {
  const popName = (): string => popMemberName(reader);
  const path = operator < 'a' ? reader.popList(popName) : [popName()];
  return reader.remember(simpleType([base ?? popOperand(reader), ...path].join('.')));
}

/** Reads what follows an `R`. */
export function readRequirement(reader: Reader): void {
  const letter = reader.text[reader.offset] ?? malformed();
  const operator = 'pPQbcCBstTSlmML'.includes(letter) ? reader.next() : '';
  let subject: string;
  if (operator === '' || 'bsl'.includes(operator)) subject = readParam(reader);
  else if ('QBSL'.includes(operator)) subject = reader.pop('type').text;
  else subject = popMemberType(reader, operator, readParam(reader)).text;

  let text: string;
  if (operator === '' || 'pPQ'.includes(operator)) text = `${subject}: ${popProtocol(reader)}`;
  else if ('bcCB'.includes(operator)) text = `${subject}: ${reader.pop('type').text}`;
  else if ('stTS'.includes(operator)) text = `${subject} == ${reader.pop('type').text}`;
  else text = reader.accept('C') ? `${subject}: AnyObject` : malformed();
  reader.push({ kind: 'requirement', text });
}

/** Reads the parameter counts after an `r`, up to the `l`. */
export function readParamCounts(reader: Reader): number[] {
  const counts = [];
  while (!reader.accept('l')) counts.push(reader.accept('z') ? 0 : reader.index() + 1);
  return counts;
}

export function pushGenerics(reader: Reader, counts: readonly number[]): void {
  const requirements: string[] = [];
  for (let each; (each = reader.popIf('requirement'));) requirements.unshift(each.text);
  const levels = counts.map((count, depth) =>
    Array.from({ length: count }, (_, index) => paramName(depth, index)).join(', '),
  );
  const clause = requirements.length > 0 ? ` where ${requirements.join(', ')}` : '';
  reader.push({ kind: 'generics', text: `<${levels.join('><')}${clause}>` });
}
