/** Random expressions and places. None can trap, and none mutates a variable that is in scope. */
import {
  type Scope,
  type Type,
  type Variable,
  digest,
  intType,
  nested,
  spell,
  stringType,
} from './model';

export interface Place {
  readonly text: string;
  readonly type: Type;
  readonly root: Variable;
  readonly isMutable: boolean;
}

/** Each variable, and the parts of it that can be named without a chance of trapping. */
export function placesIn({ variables, random }: Scope): Place[] {
  const places = variables.map((root): Place => ({
    text: root.name,
    type: root.type,
    root,
    isMutable: root.isMutable,
  }));
  for (const place of places) {
    const { text, type, root } = place;
    const add = (suffix: string, part: Type, isMutable = place.isMutable): void => {
      places.push({ text: text + suffix, type: part, root, isMutable });
    };
    if (places.length > 80) break;
    if (type.kind === 'struct') for (const field of type.fields) add(`.${field.name}`, field.type);
    else if (type.kind === 'class')
      for (const field of type.fields) add(`.${field.name}`, field.type, true);
    else if (type.kind === 'wrapper')
      add(random.pick(['.value', '.computed', '.lent']), type.element);
    else if (type.kind === 'pair') add('.0', type.first);
    // Arrays are never empty.
    else if (type.kind === 'array') add(`[wrapping: ${random.below(5)}]`, type.element);
  }
  return places;
}

export function condition(scope: Scope, depth: number): string {
  return `test(${expression(scope, intType, depth)})`;
}

export function expression(scope: Scope, type: Type, depth: number): string {
  const { random } = scope;
  const matching = placesIn(scope).filter((place) => spell(place.type) === spell(type));
  if (matching.length > 0 && (depth <= 0 || random.oneIn(2))) return random.pick(matching).text;
  if (depth <= 0 || random.oneIn(2)) return construct(scope, type, depth - 1);
  const same = (): string => expression(scope, type, depth - 1);
  const name = spell(type);
  const routines = scope.routines.filter(
    ({ params, result }) => spell(result) === name && !params.some((param) => param.isMutable),
  );
  if (routines.length > 0 && random.oneIn(2)) {
    const { name: callee, params } = random.pick(routines);
    const args = params.map((param) => expression(scope, param.type, depth - 1));
    return `recover({ () throws -> ${name} in try ${callee}(${args.join(', ')}) }, ${same()})`;
  }
  return random.pick([
    () => `(${condition(scope, depth - 1)} ? (${same()} as ${name}) : ${same()})`,
    () => `choose(${same()} as ${name}, ${same()}, ${condition(scope, 0)})`,
    () => `unspecialized(${same()} as ${name})`,
    () => `{ () -> ${name} in ${same()} }()`,
    () =>
      type.kind === 'optional'
        ? same()
        : `(${expression(scope, { kind: 'optional', element: type }, depth - 1)} ?? ${same()})`,
  ])();
}

function construct(scope: Scope, type: Type, depth: number): string {
  const { random } = scope;
  const make = (part: Type): string => expression(scope, part, depth);
  switch (type.kind) {
    case 'int': {
      const places = placesIn(scope);
      if (depth < 0 || places.length === 0) return String(random.below(20));
      const place = random.pick(places);
      return random.oneIn(3) ? `mix(${make(type)}, ${make(type)})` : digest(place.text, place.type);
    }
    case 'string':
      if (depth < 0)
        return random.pick(['"short"', '"a string that is too long to be inline"', '"é"']);
      return `join(${make(stringType)}, ${make(intType)})`;
    case 'existential':
      return `(${make(random.pick([stringType, ...scope.declared]))} as any Digestible)`;
    case 'closure': {
      // Only constants are captured, so that no closure can come to hold or call itself.
      const constants = scope.variables.filter(({ isMutable }) => !isMutable);
      const param = { name: scope.freshName(), type: intType, isMutable: false };
      const body = expression(
        nested({ ...scope, variables: constants, routines: [] }, param),
        intType,
        Math.max(depth, 1),
      );
      return `{ (${param.name}: Int) -> Int in ${body} }`;
    }
    case 'array':
      return `([${random.several(1, 3, () => make(type.element)).join(', ')}] as ${spell(type)})`;
    case 'dictionary':
      return `([${random.several(1, 2, (key) => `${key}: ${make(type.element)}`).join(', ')}] as ${spell(type)})`;
    case 'optional':
      return `Optional<${spell(type.element)}>.${random.oneIn(3) ? 'none' : `some(${make(type.element)})`}`;
    case 'wrapper':
      return `${spell(type)}(value: ${make(type.element)})`;
    case 'pair':
      return `((${make(type.first)}, ${make(type.second)}) as ${spell(type)})`;
    case 'enum': {
      const chosen = random.pick(type.fields);
      return random.oneIn(5)
        ? `${type.name}.empty`
        : `${type.name}.${chosen.name}(${make(chosen.type)})`;
    }
    case 'struct':
    case 'class': {
      const name = type.kind === 'class' && random.oneIn(3) ? `Sub${type.name}` : type.name;
      return `(${name}(${type.fields.map((field) => `${field.name}: ${make(field.type)}`).join(', ')}) as ${type.name})`;
    }
  }
}
