/** The types of a random program, and what is in scope at a point of it. */
import type { Random } from './random';

export interface Field {
  readonly name: string;
  readonly type: Type;
}

export type Type =
  | { readonly kind: 'int' | 'string' | 'existential' | 'closure' }
  | { readonly kind: 'array' | 'dictionary' | 'optional' | 'wrapper'; readonly element: Type }
  | { readonly kind: 'pair'; readonly first: Type; readonly second: Type }
  | DeclaredType;

/** Its fields, or an enum's payloads, have only earlier types, so that no value can hold itself. */
export interface DeclaredType {
  readonly kind: 'struct' | 'class' | 'enum';
  readonly name: string;
  readonly fields: readonly Field[];
}

export const intType: Type = { kind: 'int' };
export const stringType: Type = { kind: 'string' };

export interface Variable extends Field {
  readonly isMutable: boolean;
  /** An escaping closure cannot capture it. */
  readonly isInout?: boolean;
}

export interface Routine {
  readonly name: string;
  readonly params: readonly Variable[];
  readonly result: Type;
}

export interface Scope {
  readonly random: Random;
  readonly declared: readonly DeclaredType[];
  /** The types that variables are given. A small pool makes values meet often. */
  readonly pool: readonly Type[];
  readonly routines: readonly Routine[];
  readonly variables: Variable[];
  readonly freshName: () => string;
}

export function nested(scope: Scope, ...added: Variable[]): Scope {
  return { ...scope, variables: [...scope.variables, ...added] };
}

export function spell(type: Type): string {
  switch (type.kind) {
    case 'int':
      return 'Int';
    case 'string':
      return 'String';
    case 'existential':
      return '(any Digestible)';
    case 'closure':
      return '((Int) -> Int)';
    case 'array':
      return `[${spell(type.element)}]`;
    case 'dictionary':
      return `[Int: ${spell(type.element)}]`;
    case 'optional':
      return `${spell(type.element)}?`;
    case 'wrapper':
      return `Wrapper<${spell(type.element)}>`;
    case 'pair':
      return `(${spell(type.first)}, ${spell(type.second)})`;
    default:
      return type.name;
  }
}

/** An `Int` expression that depends on all of `value`. */
export function digest(value: string, type: Type): string {
  const each = (element: Type): string =>
    `{ (e: ${spell(element)}) -> Int in ${digest('e', element)} }`;
  switch (type.kind) {
    case 'int':
      return value;
    case 'closure':
      return `${value}(1)`;
    case 'array':
    case 'dictionary':
    case 'optional':
      return `fold(${value}, ${each(type.element)})`;
    case 'wrapper':
      return digest(`${value}.value`, type.element);
    case 'pair':
      return `mix(${digest(`${value}.0`, type.first)}, ${digest(`${value}.1`, type.second)})`;
    default:
      return `${value}.digest`;
  }
}

/** A type made of `declared` ones. Closures and existentials could close a cycle, so fields have none. */
export function randomType(
  random: Random,
  declared: readonly DeclaredType[],
  leaves: readonly Type[],
  depth: number,
): Type {
  const inner = (): Type => randomType(random, declared, leaves, depth - 1);
  if (depth === 0 || random.oneIn(3))
    return declared.length > 0 && !random.oneIn(3) ? random.pick(declared) : random.pick(leaves);
  if (random.oneIn(6)) return { kind: 'pair', first: inner(), second: inner() };
  const kind = random.pick(['array', 'array', 'dictionary', 'optional', 'wrapper'] as const);
  const element = inner();
  return kind === 'optional' && element.kind === 'optional' ? element : { kind, element };
}
